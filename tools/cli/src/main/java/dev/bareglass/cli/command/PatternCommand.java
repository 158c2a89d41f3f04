package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.cli.run.Programme;
import dev.bareglass.cli.run.Run;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.PatternRun;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.stage.io.Console;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** {@code bareglass pattern}. */
public final class PatternCommand implements Command, Programme {

    private final Console console;
    private TestPattern pattern = TestPattern.ALL;
    private @Nullable Duration every;
    private long first;
    private final Run run = new Run();

    public PatternCommand(Console console) {
        this.console = console;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("Show a test pattern.")
                .argument(
                        "PATTERN",
                        "all, none, checker, walk or count.",
                        Form.choice(TestPattern.values()),
                        given -> pattern = given)
                .option(
                        "--every TIME",
                        "How often to take a step (default: 500ms for walk and count, never for checker).",
                        Form.TIME,
                        given -> every = given)
                .option("--from STEP", "The first step (default: 0).", Form.LONG, given -> first = given)
                .with(run);
    }

    @Override
    public int run() {
        if (first < 0) {
            throw new InputException("--from must be 0 or more");
        }
        return run.perform(console, board -> this);
    }

    @Override
    public boolean isSoak() {
        return true;
    }

    @Override
    public void begin(Display display) {
        display.show(display.picture()
                .withPattern(new PatternRun(
                        pattern,
                        first,
                        Objects.requireNonNullElse(every, PatternRun.of(pattern).every()))));
    }
}
