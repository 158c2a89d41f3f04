package dev.bareglass.service.systemd;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.newsclub.net.unix.AFUNIXDatagramSocket;
import org.newsclub.net.unix.AFUNIXSocketAddress;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The datagram socket on which systemd hears from a service. Java has no such sockets of its own; and running
 * systemd-notify instead would hand each new process our GPIO lines, until it had started.
 */
final class NotifySocket implements Consumer<String> {
    private static final Logger LOG = LoggerFactory.getLogger(NotifySocket.class);

    private final String name;

    /** {@code name} is a path, or starts with @ if it is abstract. */
    NotifySocket(String name) {
        this.name = name;
    }

    @Override
    public void accept(String state) {
        byte[] message = state.getBytes(StandardCharsets.US_ASCII);
        try (DatagramSocket socket = AFUNIXDatagramSocket.newInstance()) {
            socket.connect(
                    name.startsWith("@")
                            ? AFUNIXSocketAddress.inAbstractNamespace(name.substring(1))
                            : AFUNIXSocketAddress.of(Path.of(name)));
            socket.send(new DatagramPacket(message, message.length));
        } catch (IOException | LinkageError e) {
            LOG.warn("systemd cannot be notified at {}: {}", name, e.toString());
        }
    }
}
