package dev.bareglass.cli.run;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.sim.Reading;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.Stage;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Whether the bench judges what the pads show, in place of what was written. */
public final class MeasureOption implements Options {
    private static final String NO_REGISTERS = "--measure reads the pins through the GPIO registers,"
            + " which cannot be used here; leave it out, or see what bareglass doctor says of them";

    private static final Set<String> FIGURES =
            Set.of("measured", "sample_hz", "seen_percent", "worst_dc_mv", "dc_bound_mv", "not_judged");

    private boolean measure;

    @Override
    public void addTo(Syntax syntax) {
        syntax.flag("--measure", "Sample the pins on a spare core, and judge those samples.", on -> measure = on);
    }

    public boolean isChosen() {
        return measure;
    }

    /** For a command with a report of its own: what the samples showed of DC, if they were asked for. */
    public Map<String, Object> keys(BoardSpec board, Optional<Reading> end) {
        Map<String, Object> keys = new Report(board, end, Optional.empty(), false).keys();
        keys.keySet().retainAll(measure ? FIGURES : Set.of());
        return keys;
    }

    /** The same, as a sentence. */
    public Optional<String> sentence(BoardSpec board, Optional<Reading> end) {
        Map<String, Object> keys = keys(board, end);
        return Optional.ofNullable(keys.get("seen_percent"))
                .map(seen -> "Measured at the pins, with " + seen + " % of the drive seen"
                        + (keys.containsKey("worst_dc_mv")
                                ? ": worst DC " + keys.get("worst_dc_mv") + " mV, within " + keys.get("dc_bound_mv")
                                        + " mV."
                                : "."));
    }

    /** For a command that needs no bench beside real pins, unless they are measured. */
    public Stage plainStage(BoardOptions options, Board board) {
        return stage(options, board, Stage.Time.VIRTUAL)
                .orElseGet(() -> options.isMock()
                        ? Stage.simulated(board, Stage.Time.VIRTUAL)
                        : Stage.real(options.realBackend()));
    }

    /** Empty unless it was asked for. {@code time} is for the mock. */
    public Optional<Stage> stage(BoardOptions options, Board board, Stage.Time time) {
        if (!measure) {
            return Optional.empty();
        }
        return Optional.of(
                options.isMock()
                        ? Stage.measured(board, time)
                        : Stage.measured(
                                board,
                                options.realBackend(),
                                options.pads().orElseThrow(() -> new HardwareException(NO_REGISTERS))));
    }
}
