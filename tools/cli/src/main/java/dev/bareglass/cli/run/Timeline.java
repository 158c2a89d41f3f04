package dev.bareglass.cli.run;

import dev.bareglass.cli.io.LiveOutput;
import dev.bareglass.firmware.Display;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.io.Console;
import java.time.Duration;
import java.util.Optional;

/** The time of a run, real or virtual, as a programme spends it. */
public final class Timeline {
    /** How often the picture is redrawn, and a fault is noticed, in real time. */
    private static final Duration REAL_SLICE = Duration.ofMillis(50);

    private static final Duration VIRTUAL_SLICE = Duration.ofSeconds(1);
    private static final Duration VIRTUAL_DEFAULT = Duration.ofSeconds(1);
    private static final Duration FOR_EVER = Duration.ofDays(100 * 365);

    private final Stage stage;
    private final Display display;
    private final Console console;
    private final LiveOutput screen;
    private final Runnable redraw;
    private final boolean limited;
    private final long began;
    private Duration end;
    private boolean badInput;

    Timeline(
            Stage stage,
            Display display,
            Optional<Duration> length,
            Console console,
            LiveOutput screen,
            Runnable redraw) {
        this.stage = stage;
        this.display = display;
        this.console = console;
        this.screen = screen;
        this.redraw = redraw;
        this.limited = length.isPresent();
        this.began = stage.nanos();
        this.end = length.orElse(stage.isVirtual() ? VIRTUAL_DEFAULT : FOR_EVER);
    }

    public boolean isVirtual() {
        return stage.isVirtual();
    }

    public Duration elapsed() {
        return Duration.ofNanos(stage.nanos() - began);
    }

    /** Lets time pass, and returns false if the run is over: by its length, a signal or a fault. */
    public boolean pass(Duration duration) {
        Duration until = shorter(elapsed().plus(duration), end);
        do {
            Duration left = until.minus(elapsed());
            stage.pass(left.isNegative() ? Duration.ZERO : shorter(left, isVirtual() ? VIRTUAL_SLICE : REAL_SLICE));
            redraw.run();
        } while (isOn() && elapsed().compareTo(until) < 0);
        return isOn();
    }

    public void passRest() {
        pass(FOR_EVER);
    }

    /** Lets virtual time pass without counting it towards the run's length. */
    public boolean passExtra(Duration duration) {
        end = end.plus(duration);
        return pass(duration);
    }

    /** The input has ended. Unless the run has a length, it ends once the glass has had time to show the last of it. */
    public void passRestAfterInput() {
        pass(limited || isVirtual() ? FOR_EVER : Duration.ofMillis(300));
    }

    /** Reports bad input that the run can survive; the exit status will say so. */
    public void reject(String message) {
        badInput = true;
        screen.complain(message);
    }

    /** A message that changes nothing. */
    public void remark(String message) {
        screen.complain(message);
    }

    boolean hadBadInput() {
        return badInput;
    }

    private boolean isOn() {
        return !console.isStopped() && display.isOpen() && elapsed().compareTo(end) < 0;
    }

    private static Duration shorter(Duration a, Duration b) {
        return a.compareTo(b) < 0 ? a : b;
    }
}
