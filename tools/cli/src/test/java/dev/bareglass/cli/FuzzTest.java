package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.bareglass.boards.BdfFont;
import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Catalogue;
import dev.bareglass.cli.csv.Samples;
import dev.bareglass.cli.hookup.HookUpDrawing;
import dev.bareglass.cli.syntax.Durations;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.firmware.internal.characters.Escapes;
import dev.bareglass.service.instrument.Instrument;
import dev.bareglass.service.lcdproc.Lcdproc;
import dev.bareglass.service.lines.Conversation;
import dev.bareglass.service.scpi.Scpi;
import dev.bareglass.service.settings.Description;
import dev.bareglass.service.settings.Request;
import dev.bareglass.sim.VirtualBench;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.io.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every parser gives a result or a clear error, whatever it is fed. */
@Timeout(120)
class FuzzTest {
    private static final List<String> TOKENS = List.of(
            "0",
            "-1",
            "1e999",
            "99999999999999999999",
            "nan",
            "\"\"",
            "\"",
            "[]",
            "[[1]]",
            "{}",
            "true",
            "\n",
            "\0",
            "\uFEFF",
            "é",
            "💥",
            ",",
            ";",
            ":",
            ".",
            "#",
            "$end",
            "=",
            " ",
            "1",
            "2",
            "4",
            "8",
            "16",
            "64",
            "512",
            "0.5",
            "\"auto\"",
            "\"COM\"",
            "\"1A\"",
            "1979-05-27",
            "%s",
            "\\");
    private static final Pattern WORD = Pattern.compile("\"[^\"\n]*\"|[\\w.]+|[^\\w\\s]");

    private final Random random = new Random(8);

    @TempDir
    Path folder;

    @Test
    void boardAndGlassFiles() {
        List<String> samples = new ArrayList<>(Catalogue.BOARDS.names().stream()
                .map(name -> Outcome.of("boards", name).out())
                .toList());
        Catalogue.GLASS
                .names()
                .forEach(part -> samples.add(Outcome.of("boards", part).out()
                        + "[wiring]\ntype = \"chain\"\nchip = \"74HC595\"\ngpio = { SER = 10,"
                        + " SRCLK = 11, RCLK = 25, OE = 5 }\n"));
        fuzzFile(samples.stream().map(text -> text.replaceAll("#.*", "")).toList(), 4000, file -> {
            Board board = Board.load(file);
            HookUpDrawing.of(board.name(), CheckedBoard.netlistOf(CheckedBoard.specOf(board)));
            VirtualBench bench = VirtualBench.of(board);
            try (Display lcd = board.open(bench.backend())) {
                lcd.showPattern(TestPattern.ALL, 0);
                bench.run(Duration.ZERO).drawing();
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"static-timeshare", "mux-595", "hd44780-20x4-i2c", "dots-16x2"})
    void traces(String name) throws IOException {
        Path vcd = folder.resolve("sample.vcd");
        Outcome.of("show", "1", "--board", name, "--for", "1ms", "--vcd", vcd.toString());
        Board board = Board.load(name);
        String trace = Files.readString(vcd).lines().limit(300).collect(Collectors.joining("\n"));
        fuzzFile(
                Stream.of("Bareglass", "other", "Acquisition with 4/8 channels at 24 MHz")
                        .map(maker -> trace.replace("Bareglass", maker))
                        .toList(),
                500,
                file -> VirtualBench.replay(board, file).text());
    }

    @ParameterizedTest
    @ValueSource(strings = {"busy-poll.vcd", "vector-bus.vcd", "saleae.csv"})
    void otherCaptures(String name) throws IOException {
        Board board = Board.load("hd44780-16x2");
        fuzzFile(
                List.of(Files.readString(Path.of("src/test/resources/cases", name))),
                1000,
                file -> VirtualBench.replay(board, file).text());
    }

    @Test
    void fonts() {
        fuzzFile(
                List.of("STARTFONT 2.1\nCHARSET_REGISTRY \"ISO8859\"\nCHARSET_ENCODING \"1\"\n"
                        + "STARTCHAR a\nENCODING 97\nBBX 5 2 0 -1\nBITMAP\n70\nF8\nENDCHAR\n".repeat(2) + "ENDFONT\n"),
                3000,
                BdfFont::load);
    }

    @Test
    void tables() {
        fuzz(
                List.of(
                        "Log\nt;v\n1;1,5\n2;\n3;1.234,5\n",
                        "t,v\n\"a\",\"1,234\"\nb,2\n",
                        "1\n2.5\nNaN\n",
                        "a=1 v=2.5 mV\na=2 v=OL\n",
                        "{\"t\": \"x\", \"v\": 1.5}\n{\"v\": null}\n",
                        "n,v,u\n1,900,mV\n2,1.1,V,7\n",
                        " cpu\n t    v\n 1  900\n 2     \n 3  100\n",
                        "Rate,5\nt,v,\ns,V,\n\"a\nb\",1,\nc,2,\nTotal,3,\n"),
                10_000,
                text -> {
                    Samples samples = new Samples(
                            List.of(List.<String>of(), List.of("v"), List.of("2", "1"))
                                    .get(random.nextInt(3)),
                            Optional.empty(),
                            new Samples.Sink(row -> assertThat(row).isNotEmpty(), notice -> {}, problem -> {}));
                    text.lines().forEach(line -> {
                        samples.take(line, "here");
                        samples.preview();
                    });
                    samples.end("here");
                });
    }

    @Test
    void pipedText() {
        Board board = Board.load("hd44780-20x4-i2c");
        try (CharacterDisplay lcd = board.open(VirtualBench.of(board).backend(), CharacterDisplay.class)) {
            fuzz(List.of("\033[1;32m ok \033]0;t\007 \033[2J ℃ e\u0301 👍🏽 🇩🇪 ガ ﷺ Щ \b"), 500, text -> {
                assertThat(Escapes.dropped(text)).doesNotContain("\033");
                lcd.setRow(0, Escapes.dropped(text));
            });
        }
    }

    @Test
    void durations() {
        fuzz(
                List.of("500 ms", "1.5 s", "24 h"),
                3000,
                text -> assertThat(Durations.parse(text)).isPositive());
    }

    @Test
    void scpi() {
        try (Instrument instrument = instrument("static-595")) {
            Scpi scpi = new Scpi(instrument, "0");
            fuzz(
                    List.of(
                            "DISP:TEXT \"12\",'3';TEXT?;:SOUR:FREQ 75;CONT 50;*OPC?",
                            "*ESE 36;*SRE 4;*STB?;:FREQ? MAX;:MEAS:RMS? 1A;*TST?",
                            "OUTP OFF;:DISP:PATT WALK;:MEAS:DC?;*RST"),
                    3000,
                    text -> {
                        scpi.execute(text);
                        assertThat(scpi.execute("SYST:ERR?").orElseThrow()).matches("(0|-\\d{3}),\".+\"");
                    });
        }
    }

    @Test
    void lcdprocMenus() {
        try (Instrument instrument = instrument("hd44780-16x2")) {
            Lcdproc server = new Lcdproc(instrument);
            List<String> keys = List.copyOf(instrument.remoteKeys());
            Set<String> events = new HashSet<>();
            fuzz(
                    IntStream.range(0, 20)
                            .mapToObj(seed -> String.join("\n", RandomMenus.opening(new Random(seed)))
                                    + "\nmenu_goto i1\nmenu_del_item {} i1")
                            .toList(),
                    300,
                    text -> {
                        Conversation client = server.admit(events::add);
                        text.lines().forEach(line -> {
                            assertThat(client.hear(line.getBytes(StandardCharsets.UTF_8)))
                                    .allMatch(reply -> reply.matches("success|connect .*|huh\\? .+"));
                            random.ints(3, 0, keys.size()).forEach(key -> instrument.press(keys.get(key)));
                        });
                        client.end();
                    });
            assertThat(events).hasSizeGreaterThan(50);
        }
    }

    @Test
    void lcdproc() {
        try (Instrument instrument = instrument("hd44780-16x2")) {
            Lcdproc server = new Lcdproc(instrument);
            instrument.start();
            Set<Object> pictures = new HashSet<>();
            fuzz(
                    Stream.of(
                                    "string|1 2 {a b}",
                                    "title|\"a title that is too long\"",
                                    "hbar|1 1 13",
                                    "vbar|2 2 9",
                                    "pbar|1 1 9 500 a b",
                                    "icon|1 1 FF",
                                    "num|1 8",
                                    "scroller|1 1 4 2 v 1 abcdefghijklm",
                                    "scroller|1 1 4 1 m -2 abcdefg",
                                    "scroller|1 1 4 1 h -3 abcde")
                            .map(widget -> "hello\nscreen_add a\nscreen_set a -hgt 3 -duration 4 -cursor on"
                                    + " -cursor_x 2\nwidget_add a f frame\n"
                                    + "widget_set a f 1 1 16 2 16 4 v 1\nwidget_add a w "
                                    + widget.replace("|", " -in f\nwidget_set a w ") + "\nwidget_del a f")
                            .toList(),
                    3000,
                    text -> {
                        Conversation client =
                                server.admit(line -> assertThat(line).matches("(listen|ignore) .*"));
                        text.lines().forEach(line -> {
                            assertThat(client.hear(line.getBytes(StandardCharsets.UTF_8)))
                                    .allMatch(reply -> reply.matches("success|connect .*|huh\\? .+"));
                            if (line.startsWith("widget_set a w")) {
                                assertThatCode(() -> server.showFrame(random.nextInt(1000)))
                                        .as(text)
                                        .doesNotThrowAnyException();
                                pictures.add(instrument.stage().read().codes());
                            }
                        });
                        client.end();
                    });
            assertThat(pictures).hasSizeGreaterThan(20);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        hd44780-16x2 | {"row": 2, "text": "a", "bars": {"2": 5}, "cursor": [1, 2], "glyphs": {"a": "#"}}
        static-595   | {"clear": true, "text": ["12"], "symbols": ["COLON"], "scroll": true, "clock": "off"}
        walsh-plot   | {"samples": [[1, 2], [3, null]], "append": [4, 8], "min": 0, "max": 16, "axis": true}
        """)
    void settings(String board, String sample) {
        try (Instrument instrument = instrument(board)) {
            fuzz(List.of(sample), 600, text -> {
                try {
                    instrument.preset(new Request(instrument, Request.object(text)));
                } catch (CannotShowException e) {
                    throw new InputException(e.getMessage());
                }
                assertThat(Json.of(Description.of(instrument))).contains("output");
            });
        }
    }

    private static Instrument instrument(String board) {
        return new Instrument(
                Stage.simulated(Board.load(board), Stage.Time.VIRTUAL), keys -> Board.load(board, keys), List.of());
    }

    private void fuzzFile(List<String> samples, int tries, Consumer<Path> parse) {
        Path file = folder.resolve("fuzzed");
        fuzz(samples, tries, text -> {
            try {
                parse.accept(Files.write(file, text.getBytes(StandardCharsets.UTF_8)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            } catch (InputException e) {
                assertThat(e).hasMessageMatching("(?s)[^\n]*:\\d+: .+");
                throw e;
            }
        });
    }

    private void fuzz(List<String> samples, int tries, Consumer<String> parse) {
        int accepted = 0;
        for (int attempt = 0; attempt < tries; attempt++) {
            String text = mutated(samples.get(random.nextInt(samples.size())));
            Throwable thrown = catchThrowable(() -> parse.accept(text));
            accepted += thrown == null ? 1 : 0;
            if (thrown != null && !(thrown instanceof InputException)) {
                throw new AssertionError("no clear error for:\n" + text, thrown);
            }
        }
        assertThat(accepted).as("inputs that got all the way through").isGreaterThan(tries / 100);
    }

    private String mutated(String sample) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
            List<MatchResult> words = WORD.matcher(text.toString()).results().toList();
            if (!words.isEmpty()) {
                MatchResult word = words.get(random.nextInt(words.size()));
                int lineEnd = text.indexOf("\n", word.start());
                switch (random.nextInt(8)) {
                    case 0 -> text.setLength(word.start());
                    case 1, 2 ->
                        text.delete(text.lastIndexOf("\n", word.start()) + 1, lineEnd < 0 ? text.length() : lineEnd);
                    case 3, 4 ->
                        text.replace(
                                word.start(),
                                word.end(),
                                words.get(random.nextInt(words.size())).group());
                    default -> text.replace(word.start(), word.end(), TOKENS.get(random.nextInt(TOKENS.size())));
                }
            }
        }
        return text.toString();
    }
}
