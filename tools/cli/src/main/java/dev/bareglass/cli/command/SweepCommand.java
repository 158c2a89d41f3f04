package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.boards.internal.toml.Section;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.cli.run.MeasureOption;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.rig.sweep.GlassEdit;
import dev.bareglass.rig.sweep.Mcp3008;
import dev.bareglass.rig.sweep.Measured;
import dev.bareglass.rig.sweep.Sweep;
import dev.bareglass.sim.Reading;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.io.Prompt;
import dev.bareglass.stage.io.WholeFile;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code bareglass sweep}. */
public final class SweepCommand implements Command {

    private static final List<String> OPTICS = List.of("v10", "v90", "on_ms", "off_ms");

    private final Console console;
    private boolean frequency;
    private @Nullable Integer bus;
    private int channel;
    private boolean keys;
    private @Nullable Path csv;
    private @Nullable Path svg;
    private boolean save;
    private final Map<String, String> hidden = new LinkedHashMap<>();
    private boolean json;
    private final MeasureOption measure = new MeasureOption();
    private final BoardOptions boardOptions = new BoardOptions();

    public SweepCommand(Console console) {
        this.console = console;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("Measure the glass's thresholds and response times.")
                .flag("--frequency", "Step the frequency instead of the RMS.", on -> frequency = on)
                .option(
                        "--sensor 0|1",
                        "The SPI bus of an MCP3008 with a photodiode. The mock always has one.",
                        Form.INTEGER,
                        given -> bus = given)
                .option("--channel 0-7", "The MCP3008's input (default: 0).", Form.INTEGER, given -> channel = given)
                .flag("--keys", "Judge by eye, as is the default on a Pi without --sensor.", on -> keys = on)
                .option("--csv FILE", "Write the readings.", Form.PATH, given -> csv = given)
                .option("--svg FILE", "Write the curve.", Form.PATH, given -> svg = given)
                .flag("--save", "Put what is found into the glass's file.", on -> save = on)
                .option(
                        "--hidden KEY=VALUE",
                        "On the mock: make the glass differ from its file, as in v10=1.4.",
                        Form.pair(Form.TEXT, Form.TEXT),
                        hidden::putAll)
                .flag("--json", "Print only the report, as JSON.", on -> json = on)
                .with(boardOptions)
                .with(measure);
    }

    @Override
    public int run() {
        BoardSpec board = CheckedBoard.specOf(boardOptions.load(console));
        boolean byEye = keys || (bus == null && !boardOptions.isMock());
        requireSuitable(board, byEye);
        Optional<GlassEdit> edit =
                Optional.of(boardOptions.source()).filter(source -> save).map(GlassEdit::new);
        Board glass = boardOptions.isMock() ? hiddenGlass() : boardOptions.reload(Map.of());
        Stage stage = measure.plainStage(boardOptions, glass);
        Map<String, Double> found = new LinkedHashMap<>();
        try (WholeFile table = csv == null ? null : new WholeFile(csv);
                WholeFile picture = svg == null ? null : new WholeFile(svg)) {
            Measured measured = sweep(stage, byEye);
            Optional<Reading> end = stage.finish();
            measured.keys()
                    .forEach((key, value) -> found.put(
                            key,
                            BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue()));
            Optional.ofNullable(table)
                    .ifPresent(file -> file.keep(measured.curve().csv().getBytes(StandardCharsets.UTF_8)));
            Optional.ofNullable(picture)
                    .ifPresent(file -> file.keep(
                            measured.curve().svg(board.glass().description()).getBytes(StandardCharsets.UTF_8)));
            Map<String, Object> report = new LinkedHashMap<>(found);
            report.putAll(measure.keys(board, end));
            console.print(
                    json
                            ? Json.of(report) + "\n"
                            : found.isEmpty()
                                    ? measured.curve().csv()
                                    : found.entrySet().stream()
                                            .map(key -> key.getKey() + " = " + Section.plain(key.getValue()) + "\n")
                                            .collect(Collectors.joining()));
            measure.sentence(board, end).filter(any -> !json).ifPresent(console::complain);
        }
        edit.ifPresent(file -> console.complain("saved in " + file.save(found)));
        return 0;
    }

    private Board hiddenGlass() {
        Map<String, String> overrides = new LinkedHashMap<>();
        hidden.forEach((key, value) -> {
            String name = key.replaceFirst("^glass\\.", "");
            if (!OPTICS.contains(name)) {
                throw new InputException(
                        "--hidden: a sweep cannot find " + TextInput.quoted(key) + "; " + Spelling.remedy(key, OPTICS));
            }
            overrides.put("glass." + name, value);
        });
        return boardOptions.reload(
                overrides, key -> "--hidden " + key.substring(key.indexOf('.') + 1) + "=" + overrides.get(key));
    }

    private Measured sweep(Stage stage, boolean byEye) {
        Sweep sweep = new Sweep(console, stage, boardOptions::reload);
        return byEye
                ? sweep.byEye(new Prompt(console))
                : sweep.bySensor(Objects.requireNonNullElse(bus, 0), channel, frequency);
    }

    private void requireSuitable(BoardSpec board, boolean byEye) {
        if (!board.wiring().hasPlayer()) {
            throw new InputException(board.name()
                    + " has no dead time to step its RMS by, since its controller makes the"
                    + " waveform; sweep bare glass");
        }
        if (!board.drive().scheme().hasDeadTime() && !frequency) {
            throw new InputException(board.name()
                    + " has no dead time to step its RMS by; sweep segment glass, or a matrix with --frequency");
        }
        if (frequency && (byEye || save)) {
            throw new InputException(
                    "a frequency sweep needs a sensor, and finds nothing to save; give --sensor, and leave"
                            + " out --keys and --save");
        }
        if (!hidden.isEmpty() && !boardOptions.isMock()) {
            throw new InputException("--hidden changes only the mock's glass; leave it out with a real backend");
        }
        if (channel < 0 || channel > 7 || (bus != null && bus != 0 && bus != 1)) {
            throw new InputException("--sensor is 0 or 1, and --channel from 0 to 7");
        }
        if (bus != null) {
            Mcp3008.requireOwnBus(board, bus);
        }
    }
}
