package dev.bareglass.cli.run;

import dev.bareglass.boards.InputException;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.stage.Stage;
import org.jspecify.annotations.Nullable;

/** How the player's thread is scheduled. */
public final class PlayerOptions implements Options {
    private @Nullable Integer priority;
    private @Nullable Integer cpu;
    private boolean realTime;

    @Override
    public void addTo(Syntax syntax) {
        syntax.flag("--realtime", "Run the mock on the real clock.", on -> realTime = on)
                .option(
                        "--priority 0-99",
                        "The player's real-time priority (default: 50 on a Pi, 0 for none on the mock).",
                        Form.INTEGER,
                        given -> priority = given)
                .option("--cpu N", "Keep the player on this CPU.", Form.INTEGER, given -> cpu = given);
    }

    /** The mock's. A run that is {@code live} keeps to the wall clock. */
    public Stage.Time time(boolean live) {
        if (realTime || (live && (priority != null || cpu != null))) {
            return Stage.Time.REAL;
        }
        return live ? Stage.Time.PACED : Stage.Time.VIRTUAL;
    }

    public void apply() {
        if (priority != null) {
            if (priority < 0 || priority > 99) {
                throw new InputException("--priority must be from 0 to 99, not " + priority);
            }
            System.setProperty("bareglass.priority", priority.toString());
        }
        if (cpu != null) {
            System.setProperty("bareglass.cpu", cpu.toString());
        }
    }
}
