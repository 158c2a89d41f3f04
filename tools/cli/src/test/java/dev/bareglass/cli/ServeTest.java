package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.SocketException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Both servers, on loopback. */
class ServeTest {
    private Session serve;
    private int http;
    private int scpi;

    private void start(String... options) throws Exception {
        serve = new Session(
                Stream.concat(Stream.of("serve", "--http", "127.0.0.1:0", "--scpi", "127.0.0.1:0"), Stream.of(options))
                        .toArray(String[]::new));
        http = Integer.parseInt(serve.read().replaceAll(".*:|/", ""));
        scpi = Integer.parseInt(serve.read().replaceAll(".*:", ""));
    }

    @AfterEach
    void stop() throws IOException {
        if (serve != null) {
            serve.close();
        }
    }

    @Test
    void theApiChangesAllOfItsSettingsOrNone() throws Exception {
        start();
        assertThat(post("{\"text\": \"12:34\", \"hz\": 75}")).startsWith("HTTP/1.1 200");
        assertThat(post("{\"text\": \"1\", \"hz\": 500}"))
                .startsWith("HTTP/1.1 400")
                .contains("outside the glass's range");
        assertThat(post("{\"scan\": 2}")).contains("no setting");
        assertThat(post("[")).contains("must be a JSON object");
        assertThat(get("/api/state")).contains("\"text\": [\"12:34\"], \"lit\"");
        assertThat(get("/api/state")).contains("\"hz\": 75.0", "\"simulated\": true");
        assertThat(get("/api/element?name=1B")).contains("-3.3]", " 3.3]");
        assertThat(post("{\"output\": false}")).contains("\"lit\": []");
        assertThat(request("POST /api/text", "Host: localhost", "1")).contains("the output is off");
    }

    @Test
    void textThatIsNotUtf8IsRefusedAndNotGarbled() throws Exception {
        start("--board", "hd44780-16x2");
        assertThat(post("{\"text\": \"Grüße\"}")).startsWith("HTTP/1.1 400").contains("not UTF-8");
        assertThat(post("{\0}\0")).contains("not UTF-8");
        assertThat(ask("DISP:TEXT \"Grüße\"\nSYST:ERR?")).startsWith("-151,");
    }

    @Test
    void aMatrixHasScanAndDoubleHeight() throws Exception {
        start("--board", "dots-16x2");
        assertThat(post("{\"text\": [\"Up\", \"down\"], \"scan\": \"auto\", \"double_height\": 1}"))
                .contains("\"scan\": \"auto\"", "\"double_height\": 1");
        assertThat(ask("SOUR:CONT 50\nSYST:ERR?")).startsWith("-221,");
    }

    @Test
    void anotherSitesPageCanDriveNeither() throws Exception {
        start();
        assertThat(request(
                        "POST /api/settings",
                        "Host: 127.0.0.1:" + http + "\r\nOrigin: http://other.invalid",
                        "{\"text\": \"1\"}"))
                .startsWith("HTTP/1.1 403");
        assertThat(request(
                        "POST /api/settings",
                        "Host: other.invalid\r\nOrigin: http://other.invalid",
                        "{\"text\": \"2\"}"))
                .startsWith("HTTP/1.1 403");
        assertThat(exchange(scpi, "POST / HTTP/1.1\r\nHost: x\r\n\r\nDISP:TEXT \"3\"\n*IDN?\n"))
                .isEmpty();
        assertThat(exchange(scpi, "POST /" + "a".repeat(5000) + " HTTP/1.1\r\n\r\nDISP:TEXT \"4\"\n"))
                .isEmpty();
        assertThat(ask("DISP:TEXT?")).isEqualTo("\"\"");
    }

    @Test
    void aTokenGuardsTheApi() throws Exception {
        start("--token", "twelve-letters");
        assertThat(get("/")).startsWith("HTTP/1.1 200");
        assertThat(get("/api/state")).startsWith("HTTP/1.1 401");
        assertThat(request("GET /api/state", "Host: pi\r\nAuthorization: Bearer twelve-letterz", ""))
                .startsWith("HTTP/1.1 401");
        assertThat(request("GET /api/state", "Host: pi\r\nAuthorization: Bearer twelve-letters", ""))
                .startsWith("HTTP/1.1 200");
    }

    @Test
    void otherAddressesAreRefusedBeforeAnythingListens() {
        assertThat(Outcome.of("serve", "--http", "0.0.0.0:0", "--token", "", "--for", "1ms")
                        .err())
                .contains("needs a token");
        assertThat(Outcome.of("serve", "--http", "0", "--token", "1234", "--for", "1ms")
                        .err())
                .contains("easy to guess");
        assertThat(Outcome.of("serve", "--scpi", "0.0.0.0:0", "--for", "1ms").err())
                .contains("--scpi-without-authentication");
    }

    /** Status 2 would keep systemd from trying again. No resolver is asked about a name that is too long to exist. */
    @Test
    void aHostThatIsNotKnownYetIsAFaultAndNoMistake() {
        Outcome unknown = Outcome.of("serve", "--http", "a".repeat(300) + ".invalid:8080", "--for", "1ms");

        assertThat(unknown.err()).contains("is not known");
        assertThat(unknown.status()).isEqualTo(1);
        assertThat(Outcome.of("serve", "--http", "localhost:port").status()).isEqualTo(2);
    }

    @Test
    void sizesAndClientsAreLimitedAndStuckClientsBlockNobody() throws Exception {
        start();
        List<Socket> stuck = new ArrayList<>();
        try {
            for (int client = 0; client < 30; client++) {
                stuck.add(new Socket(InetAddress.getLoopbackAddress(), client < 15 ? http : scpi));
                stuck.get(client).getOutputStream().write("POST /api".getBytes(StandardCharsets.UTF_8));
            }
            assertThat(post("x".repeat(17_000))).startsWith("HTTP/1.1 413");
            assertThat(ask("*OPC?")).isEqualTo("1");
            Program.waitUntil(() -> {
                stuck.add(new Socket(InetAddress.getLoopbackAddress(), scpi));
                return ask("*OPC?").isEmpty();
            });
        } finally {
            for (Socket client : stuck) {
                client.close();
            }
        }
    }

    @Test
    void scpiTakesShortAndLongFormsInAnyCaseAndCompoundCommands() throws Exception {
        start();
        assertThat(ask("*idn?")).startsWith("Bareglass,static-595,0,");
        assertThat(ask("display:text '1\"2';TEXT?;:SOUR:FREQ 7.5E1 Hz;*OPC?;CONTrast 80;:freq?;:SOURCE:CONT?\r"))
                .isEqualTo("\"1\"\"2\";1;75;80");
        assertThat(ask("DISP:PATT chec;PATT?;:OUTP OFF;OUTP:STAT?;*RST;:CONT?;OUTP?"))
                .isEqualTo("CHECKER;0;AUTO;1");
        assertThat(Double.parseDouble(ask("MEAS:DC?"))).isBetween(0.0, 0.05);
    }

    @Test
    void scpiQueuesTheStandardErrors() throws Exception {
        start();
        Map.of(
                        "DISPL:TEXT \"1\"",
                        -113,
                        "DISP:TEXT",
                        -109,
                        "*RST 1",
                        -108,
                        "FREQ fast",
                        -104,
                        "FREQ 500",
                        -222,
                        "DISP:TEXT \"12345\"",
                        -224,
                        "DISP:TEXT \"1",
                        -151,
                        "1+1",
                        -102)
                .forEach((command, code) -> assertThat(ask(command + "\nSYST:ERR?;ERR:NEXT?"))
                        .startsWith(code + ",\"")
                        .endsWith(";0,\"No error\""));
        assertThat(ask("X\n".repeat(20) + "SYST:ERR?\n".repeat(16))).endsWith("-350,\"Queue overflow\"");
        assertThat(ask("X\n*CLS;SYST:ERR?")).isEqualTo("0,\"No error\"");
    }

    @Test
    void plainTextIsALineForEachRow() throws Exception {
        start("--board", "hd44780-16x2");
        assertThat(request("POST /api/text", "Host: localhost", "Up\r\nDown\r\n"))
                .contains("{\"text\": [\"Up  ", "\"Down  ");
        assertThat(request("POST /api/text?row=1&clip", "Host: localhost", "abcdefghijklmnopq"))
                .contains("\"abcdefghijklmnop\", \"Down  ");
        assertThat(request("POST /api/text?bars=%7B2:100%7D", "Host: [0:0:0:0:0:0:0:1]:80", "Up"))
                .contains("\"Up  ");
        assertThat(get("/api/state")).contains("\"bars\": {\"2\": 100.0}");
        assertThat(request("POST /api/text?clock=24h", "Host: localhost", "")).containsPattern("\\d\\d:\\d\\d");
        assertThat(request("POST /api/text?row=3", "Host: localhost", "x")).startsWith("HTTP/1.1 400");
    }

    @Test
    void aQueryAppendsToAPlot() throws Exception {
        start("--board", "walsh-plot");
        request("POST /api/text?append=1", "Host: localhost", "");
        request("POST /api/text?append=2", "Host: localhost", "");
        assertThat(get("/api/state")).contains("\"samples\": [[1.0, 2.0]]");
    }

    @Test
    void lcdprocHasTheSameProtections() throws Exception {
        assertThat(Outcome.of("serve", "--lcdproc", "0.0.0.0:0", "--for", "1ms").err())
                .contains("--lcdproc-without-authentication");
        assertThat(Outcome.of("serve", "--http", "0", "--lcdproc", "0", "--for", "1ms")
                        .err())
                .contains("needs a character display");
        start("--board", "hd44780-16x2", "--lcdproc", "127.0.0.1:0", "--text", "Sent");
        int port = Integer.parseInt(serve.read().replaceAll(".*:", ""));
        assertThat(exchange(port, "POST / HTTP/1.1\r\n\r\nhello\n")).isEmpty();
        assertThat(exchange(port, "hello\n" + "x".repeat(9000) + "\nnoop\n")).doesNotContain("noop");
        try (Socket client = new Socket(InetAddress.getLoopbackAddress(), port)) {
            client.getOutputStream()
                    .write("hello\r\nscreen_add a\nwidget_add a t title\nwidget_set a t Up\n"
                            .getBytes(StandardCharsets.UTF_8));
            Program.waitUntil(() -> get("/api/state").contains("██ Up █"));
        }
        Program.waitUntil(() -> get("/api/state").contains("\"Sent  "));
    }

    private String ask(String lines) {
        return exchange(scpi, lines + "\n").strip();
    }

    private String get(String path) {
        return request("GET " + path, "Host: localhost", "");
    }

    private String post(String body) {
        return request("POST /api/settings", "Host: localhost", body);
    }

    private String request(String line, String headers, String body) {
        return exchange(
                http,
                line + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\nContent-Length: " + body.length()
                        + "\r\n\r\n" + body);
    }

    /** Empty if the server hangs up. */
    private static String exchange(int port, String text) {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write(text.getBytes(StandardCharsets.ISO_8859_1));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (SocketException reset) {
            return "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
