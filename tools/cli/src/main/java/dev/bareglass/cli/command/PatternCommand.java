package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.cli.run.Programme;
import dev.bareglass.cli.run.Run;
import dev.bareglass.cli.run.Timeline;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.stage.io.Console;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass pattern}. */
@Command(name = "pattern", description = "Show a test pattern.", sortOptions = false)
public final class PatternCommand implements Callable<Integer>, Programme {
    private static final Duration USUAL_STEP = Duration.ofMillis(500);

    private final Console console;

    @Parameters(paramLabel = "PATTERN", description = "all, none, checker, walk or count.")
    private TestPattern pattern = TestPattern.ALL;

    @Option(
            names = "--every",
            paramLabel = "TIME",
            description = "How often to take a step (default: 500ms for walk and count, never for checker).")
    private @Nullable Duration every;

    @Option(names = "--from", paramLabel = "STEP", description = "The first step (default: 0).")
    private long first;

    @Mixin
    private Run run = new Run();

    public PatternCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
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
        display.showPattern(pattern, first);
    }

    @Override
    public void carryOn(Display display, Timeline time) {
        if (every == null && pattern != TestPattern.WALK && pattern != TestPattern.COUNT) {
            time.passRest();
            return;
        }
        Duration each = Objects.requireNonNullElse(every, USUAL_STEP);
        for (long steps = 1; time.pass(each.multipliedBy(steps).minus(time.elapsed())); steps++) {
            display.showPattern(pattern, first + steps);
        }
    }
}
