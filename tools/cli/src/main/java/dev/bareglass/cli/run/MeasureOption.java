package dev.bareglass.cli.run;

import dev.bareglass.boards.Board;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.stage.Stage;
import java.util.Optional;

/** Whether the bench judges what the pads show, in place of what was written. */
public final class MeasureOption implements Options {
    private static final String NO_REGISTERS = "--measure reads the pins through the GPIO registers,"
            + " which cannot be used here; leave it out, or see what bareglass doctor says of them";

    private boolean measure;

    @Override
    public void addTo(Syntax syntax) {
        syntax.flag("--measure", "Sample the pins on a spare core, and judge those samples.", on -> measure = on);
    }

    /** Empty unless it was asked for. {@code realTime} is for the mock. */
    public Optional<Stage> stage(BoardOptions options, Board board, boolean realTime) {
        if (!measure) {
            return Optional.empty();
        }
        return Optional.of(
                options.isMock()
                        ? Stage.measured(board, realTime)
                        : Stage.measured(
                                board,
                                options.realBackend(),
                                options.pads().orElseThrow(() -> new HardwareException(NO_REGISTERS))));
    }
}
