package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.rig.hardware.Harnesses;
import dev.bareglass.rig.probe.Fixture;
import dev.bareglass.rig.probe.Interview;
import dev.bareglass.rig.probe.Pinout;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.io.WholeFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass probe}. */
@Command(
        name = "probe",
        description = "Find an unknown glass's pinout, and write its board file.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ProbeCommand implements Callable<Integer> {
    private static final int MOST_PINS = 128;

    private final Console console;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "The board file to write (default: probed.toml).")
    private Path file = Path.of("probed.toml");

    @Option(names = "--pins", description = "How many pins the glass has. Pin n is on output n-1 of --board's chain.")
    private int pins;

    @Option(
            names = "--gpio",
            split = ",",
            paramLabel = "N",
            description = "In place of a chain: each glass pin's GPIO, in order.")
    private List<Integer> gpios = new ArrayList<>();

    @Option(
            names = "--practice",
            paramLabel = "PART",
            description = "On the mock: the catalogue part to hide, scrambled.")
    private String part = "LCD-S401C39TR";

    @Option(names = "--seed", description = "On the mock: picks the scramble.")
    private long seed;

    @Option(names = "--json", description = "Ask in JSON lines, for a script; on the mock they say what is lit.")
    private boolean json;

    @Mixin
    private BoardOptions boardOptions = new BoardOptions();

    public ProbeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (Files.exists(file)) {
            throw new InputException(file + " exists; name another file, or delete it");
        }
        Optional<GlassSpec> hidden = Optional.of(part)
                .filter(name -> boardOptions.isMock())
                .map(name -> CheckedBoard.specOf(Board.load("mux-595", Map.of("glass.part", name, "drive.scheme", "")))
                        .glass());
        Fixture fixture = fixture(hidden.map(GlassSpec::pinCount).orElse(0));
        Stage stage = hidden.map(glass -> Stage.simulated(
                        fixture.board(Pinout.scrambled(glass, fixture.pins(), seed), "the hidden glass"), false))
                .orElseGet(() -> Stage.real(boardOptions.realBackend()));
        Path notes = Path.of(file + ".answers");
        Interview interview = new Interview(console, stage, fixture, notes, json);
        Optional<Pinout> pinout = interview.conduct(fixture.pins() + " pins " + gpios
                + hidden.map(glass -> " of " + part + " " + seed).orElse(""));
        if (pinout.isEmpty()) {
            console.complain("stopped after " + interview.questions() + " answers, which are in " + notes
                    + "; the same command resumes");
            return 0;
        }
        WholeFile.write(file, fixture.boardFile(pinout.get()));
        if (!notes.toFile().delete()) {
            console.complain(notes + " is no longer needed");
        }
        Map<String, Object> report = new LinkedHashMap<>(Map.of(
                "file",
                file,
                "questions",
                interview.questions(),
                "commons",
                pinout.get().commons()));
        stage.finish().ifPresent(end -> report.put("worst_dc_mv", end.worstDcMillivolts()));
        console.print(
                json
                        ? Json.of(report) + "\n"
                        : "\nFound " + pinout.get().places().size() + " segments, with commons on "
                                + pinout.get().commons() + ", in " + interview.questions()
                                + " questions. Try: bareglass pattern count --board " + file + "\n");
        return 0;
    }

    private Fixture fixture(int hiddenPins) {
        int count = !gpios.isEmpty() ? gpios.size() : pins > 0 ? pins : hiddenPins;
        if (count < Math.max(3, hiddenPins) || count > MOST_PINS) {
            throw new InputException("give the glass's pins with --pins or --gpio: from " + Math.max(3, hiddenPins)
                    + " to " + MOST_PINS + " of them");
        }
        return new Fixture(
                count,
                gpios.isEmpty()
                        ? Harnesses.of(CheckedBoard.specOf(boardOptions.load(console)))
                        : Harnesses.onGpios(gpios));
    }
}
