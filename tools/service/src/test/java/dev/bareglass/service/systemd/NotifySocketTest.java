package dev.bareglass.service.systemd;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.newsclub.net.unix.AFUNIXDatagramSocket;
import org.newsclub.net.unix.AFUNIXSocketAddress;

class NotifySocketTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @EnabledOnOs(OS.LINUX)
    void aStateIsOneDatagram(boolean isAbstract) throws IOException {
        Path path = folder.resolve("notify");
        try (DatagramSocket systemd = AFUNIXDatagramSocket.newInstance()) {
            systemd.bind(
                    isAbstract
                            ? AFUNIXSocketAddress.inAbstractNamespace(path.toString())
                            : AFUNIXSocketAddress.of(path));
            systemd.setSoTimeout(60_000);
            new NotifySocket((isAbstract ? "@" : "") + path).accept("READY=1");

            DatagramPacket packet = new DatagramPacket(new byte[64], 64);
            systemd.receive(packet);
            assertThat(new String(packet.getData(), 0, packet.getLength(), StandardCharsets.US_ASCII))
                    .isEqualTo("READY=1");
        }
    }
}
