package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Slips that would otherwise cost a file, a digit or a running clock. */
class NothingIsLostTest {
    @TempDir
    Path folder;

    @Test
    void anOutputDoesNotReplaceAnInputOfAnotherKind() throws IOException {
        Path board = Files.writeString(folder.resolve("mine.toml"), "precious");
        assertThat(Outcome.of("show", "1", "--vcd", board.toString()).status()).isEqualTo(2);
        assertThat(Outcome.of("show", "1", "--png", board.toString()).status()).isEqualTo(2);
        assertThat(board).hasContent("precious");
    }

    @Test
    void aBarDoesNotCoverText() {
        assertThat(Outcome.of("show", "1013", "--board", "dots-4x2", "--bar", "1=0")
                        .err())
                .contains("may cover text");
        assertThat(Outcome.of("show", "101325", "--board", "dots-4x2", "--bar", "2=0")
                        .err())
                .contains("may cover text");
    }

    @Test
    void aClockWithoutBlankDigitsGoesOnPastOne() {
        Outcome.of("clock", "--json", "--board", "walsh-digits", "--12h", "--at", "12:59:59", "--for", "3s")
                .assertShowed("0100");
    }

    @Test
    void aTraceWithOnlyAHeaderDoesNotPass() throws IOException {
        Path trace = folder.resolve("cut.vcd");
        Outcome.of("show", "1", "--vcd", trace.toString());
        Files.writeString(trace, Files.readString(trace).replaceFirst("(?s)(enddefinitions \\$end).*", "$1"));
        assertThat(Outcome.of("replay", trace.toString()).err()).contains("no time passes");
    }
}
