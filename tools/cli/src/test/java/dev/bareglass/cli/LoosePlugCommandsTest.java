package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands make of a module that does not answer. */
class LoosePlugCommandsTest {
    private static final String BOARD = " --board hd44780-20x4-i2c --backend loose";

    @BeforeEach
    void unplug() {
        LooseProvider.PI.setI2cConnected(false);
    }

    @Test
    void theServiceKeepsTheTextTellsEveryClientAndLogsItOnce() throws Exception {
        PrintStream usual = System.err;
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
        int scpi = Program.freePort();
        try (Served served = new Served(("--scpi " + scpi + BOARD).split(" "))) {
            Outcome sent = served.send("Kept");
            assertThat(sent.status()).isEqualTo(1);
            assertThat(sent.err()).contains("0x27 on bus 1 did not answer", "the text is kept");
            assertThat(sent.json().get("fault").getAsString()).contains("did not answer");
            assertThat(sent.text())
                    .as("what failed to arrive is not on the bench")
                    .isBlank();
            assertThat(ask(scpi, "*TST?;SYST:ERR?")).startsWith("1;-330,").contains("did not answer");
            HttpURLConnection curl = (HttpURLConnection) URI.create("http://" + served.http + "/api/text?row=2")
                    .toURL()
                    .openConnection();
            curl.setDoOutput(true);
            curl.getOutputStream().write('2');
            assertThat(curl.getResponseCode()).isEqualTo(503);

            LooseProvider.PI.setI2cConnected(true);

            Program.waitUntil(() -> served.pipe("", "-").status() == 0);
            assertThat(served.glass()).isEqualTo("Kept|2||");
            assertThat(ask(scpi, "*TST?")).isEqualTo("0");
        } finally {
            System.setErr(usual);
        }
        assertThat(log.toString(StandardCharsets.UTF_8))
                .containsOnlyOnce("did not answer")
                .containsOnlyOnce("answers again");
    }

    @ParameterizedTest
    @CsvSource({"show Hi, 'bareglass: the I2C'", "show -, never shown", "clock, never shown", "pattern all, never shown"
    })
    void aOneOffFailsAtOnceAndALongRunOnlyIfItEndsUnanswered(String command, String words) {
        Outcome run = Outcome.of((command + " --for 100ms" + BOARD).split(" "));

        assertThat(run.err()).contains(words, "did not answer");
        assertThat(run.status()).isEqualTo(1);
    }

    private static String ask(int port, String line) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        }
    }
}
