package dev.bareglass.cli.run;

import dev.bareglass.boards.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How the player's thread is scheduled. */
public final class PlayerOptions {
    @Option(
            names = "--priority",
            paramLabel = "0-99",
            description = "The player's real-time priority (default: 50 on a Pi, 0 for none on the mock).")
    private @Nullable Integer priority;

    @Option(names = "--cpu", paramLabel = "N", description = "Keep the player on this CPU.")
    private @Nullable Integer cpu;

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
