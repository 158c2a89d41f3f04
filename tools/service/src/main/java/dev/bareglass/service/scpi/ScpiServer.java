package dev.bareglass.service.scpi;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** SCPI on a raw socket, with a thread for each client. */
public final class ScpiServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ScpiServer.class);
    private static final int MOST_CLIENTS = 16;
    private static final int MOST_LINE_BYTES = 4096;
    private static final int IDLE_MILLIS = 3_600_000;
    /** Any page in the user's browser can send HTTP or TLS here, with commands in its body. */
    private static final Pattern NOT_SCPI = Pattern.compile("(?is)[A-Z]+ \\S+ HTTP/.*|.*[\\x00-\\x08\\x0e-\\x1f].*");

    private final Scpi scpi;
    private final ServerSocket server = new ServerSocket();
    private final Set<Socket> clients = ConcurrentHashMap.newKeySet();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    public ScpiServer(Scpi scpi, InetSocketAddress address) throws IOException {
        this.scpi = scpi;
        server.bind(address);
        threads.execute(this::accept);
    }

    public int port() {
        return server.getLocalPort();
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                Socket client = server.accept();
                if (clients.size() < MOST_CLIENTS && clients.add(client)) {
                    threads.execute(() -> serve(client));
                } else {
                    client.close();
                }
            } catch (IOException e) {
                LOG.debug("accepting ended", e);
            }
        }
    }

    private void serve(Socket client) {
        try (client) {
            client.setSoTimeout(IDLE_MILLIS);
            client.setTcpNoDelay(true);
            InputStream in = new BufferedInputStream(client.getInputStream());
            for (String line = readLine(in);
                    line != null && !NOT_SCPI.matcher(line).matches();
                    line = readLine(in)) {
                Optional<String> answer = scpi.execute(line);
                if (answer.isPresent()) {
                    client.getOutputStream().write((answer.get() + "\n").getBytes(StandardCharsets.UTF_8));
                }
            }
        } catch (IOException e) {
            LOG.debug("a client left", e);
        } finally {
            clients.remove(client);
        }
    }

    /** Null at the end. An overlong line is one too, since it might be an HTTP request whose end is yet to come. */
    private @Nullable String readLine(InputStream in) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        int next = in.read();
        for (; next >= 0 && next != '\n'; next = in.read()) {
            if (line.size() == MOST_LINE_BYTES) {
                scpi.queue("-363,\"Input buffer overrun\"");
                return null;
            }
            line.write(next);
        }
        return next < 0 && line.size() == 0 ? null : line.toString(StandardCharsets.UTF_8);
    }

    @Override
    public void close() throws IOException {
        server.close();
        for (Socket client : clients) {
            client.close();
        }
        threads.shutdown();
    }
}
