package dev.bareglass.sim;

import dev.bareglass.firmware.internal.player.Playback;
import dev.bareglass.firmware.internal.player.PortOutput;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.scheme.Levels;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A port of seven pins on which each step writes its own name in ASCII, so that the pins tell what was played.
 *
 * <p>{@code A10/2} is a step of 10 ms that may not be under 2 ms. {@code A}, {@code B} and {@code C} each raise one of
 * three electrodes, a small letter is its capital's opposite, and {@code -} is a rest. The park writes {@code (.)}.
 */
final class Letters implements Clock {
    static final int PINS = 0x7F;
    static final PortPlan PLAN = new PortPlan(
            PortPlan.Claim.logic(PINS, 0),
            Optional.empty(),
            List.of(),
            new Transition(List.of(write('(')), write('.'), List.of(write(')'))));

    final VirtualClock clock = new VirtualClock();
    private final StringBuilder order = new StringBuilder();
    private final List<Long> times = new ArrayList<>();
    final MockBackend backend = new MockBackend(this, (nanos, driven, high) -> written(nanos, (char) high));

    /** Runs inside each write, which it may delay or fail. */
    Consumer<Character> withinWrites = letter -> {};

    /** Sees the player as it is handed to the clock. */
    Consumer<TimedTask> onStart = task -> {};

    static Write write(char letter) {
        return new Write.Pins(PINS, letter);
    }

    static Waveform waveform(String cycle) {
        return waveform(Stream.of(cycle.split(" ")).map(Letters::step).toList());
    }

    static Waveform waveform(List<Step> steps) {
        return new Waveform(steps, List.of("A", "B", "C"));
    }

    static Step step(String word) {
        char letter = word.charAt(0);
        Levels one = Levels.highWhere(3, electrode -> electrode == Character.toUpperCase(letter) - 'A');
        String[] millis = (word.substring(1) + "/0").split("/");
        return new Step(
                Character.isLowerCase(letter) ? one.inverse() : one,
                Transition.by(write(letter)),
                Long.parseLong(millis[0]) * 1_000_000,
                Long.parseLong(millis[1]) * 1_000_000);
    }

    Playback start(String cycle) {
        return start(waveform(cycle));
    }

    Playback start(Waveform first) {
        return new PortOutput(PLAN).start(backend, first, first);
    }

    void run(int millis) {
        clock.advance(Duration.ofMillis(millis));
    }

    char now() {
        return order.charAt(order.length() - 1);
    }

    String order() {
        return order.toString();
    }

    /** Each letter but the last, with the milliseconds for which it was held, to the microsecond. */
    String held() {
        return IntStream.range(1, times.size())
                .mapToObj(i -> order.charAt(i - 1)
                        + BigDecimal.valueOf((times.get(i) - times.get(i - 1) + 500) / 1000, 3)
                                .stripTrailingZeros()
                                .toPlainString())
                .collect(Collectors.joining(" "));
    }

    @Override
    public long nanos() {
        return clock.nanos();
    }

    @Override
    public void pause(long nanos) {
        clock.pause(nanos);
    }

    @Override
    public Running start(TimedTask task) {
        onStart.accept(task);
        return clock.start(task);
    }

    private void written(long nanos, char letter) {
        if (letter != 0) {
            order.append(letter);
            times.add(nanos);
            withinWrites.accept(letter);
        }
    }
}
