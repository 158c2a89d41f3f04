package dev.bareglass.service.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.Headers;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Who may use the HTTP server, by the headers alone. */
class GateTest {
    private static final String SECRET = "twelve-or-more";
    private static final Gate OPEN = new Gate(Optional.empty());
    private static final Gate LOCKED = new Gate(Optional.of(SECRET));

    @ParameterizedTest
    @ValueSource(
            strings = {"localhost", "LocalHost:8080", "127.0.0.1", "127.1.20.255:80", "[::1]:8080", "[0:0:0:0:0:0:0:1]"
            })
    void loopbackNeedsNoToken(String host) {
        assertThat(OPEN.foreign(headers("Host", host))).isEmpty();
        assertThat(OPEN.admits(headers("Host", host))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "localhost.example",
                "localhost.example:8080",
                "localhost:8080.example",
                "notlocalhost",
                "127.0.0.1.example",
                "127.0.0.example",
                "127a0b0c1",
                "192.0.2.127",
                "[::1].example",
                "[::11]",
                ""
            })
    void aHostThatOnlyLooksLikeLoopbackNeedsAToken(String host) {
        assertThat(OPEN.foreign(headers("Host", host)).orElse("")).contains("the Host must be localhost");
        assertThat(LOCKED.foreign(headers("Host", host))).isEmpty();
    }

    @Test
    void aRequestWithNoHeadersIsRefused() {
        assertThat(OPEN.foreign(headers())).isPresent();
        assertThat(LOCKED.admits(headers())).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "http://localhost:8080, false",
        "HTTPS://LOCALHOST:8080, false",
        "http://localhost:8081, true",
        "http://localhost, true",
        "http://localhost:8080.example, true",
        "https://other.example, true",
        "null, true"
    })
    void onlyItsOwnPageMayCallWithATokenOrWithout(String origin, boolean refused) {
        Headers request = headers("Host", "localhost:8080", "Origin", origin);
        assertThat(OPEN.foreign(request).isPresent()).isEqualTo(refused);
        assertThat(LOCKED.foreign(request).isPresent()).isEqualTo(refused);
    }

    @ParameterizedTest
    @CsvSource({
        "Bearer twelve-or-more, true",
        "Bearer twelve-or-mor, false",
        "Bearer twelve-or-more!, false",
        "Bearer TWELVE-OR-MORE, false",
        "twelve-or-more, false"
    })
    void onlyTheWholeTokenAdmits(String given, boolean admitted) {
        assertThat(LOCKED.admits(headers("Authorization", given))).isEqualTo(admitted);
    }

    @Test
    void aTokenBeyondAsciiMayComeInLatin1OrUtf8() {
        Gate gate = new Gate(Optional.of("zwölf-zeichen"));
        String latin1 = "Bearer zwölf-zeichen";
        String utf8 = new String(latin1.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);

        assertThat(gate.admits(headers("Authorization", latin1))).isTrue();
        assertThat(gate.admits(headers("Authorization", utf8))).isTrue();
    }

    private static Headers headers(String... namesAndValues) {
        Headers headers = new Headers();
        for (int i = 0; i < namesAndValues.length; i += 2) {
            headers.add(namesAndValues[i], namesAndValues[i + 1]);
        }
        return headers;
    }
}
