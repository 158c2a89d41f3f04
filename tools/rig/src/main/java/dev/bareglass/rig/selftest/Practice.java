package dev.bareglass.rig.selftest;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.internal.Rig;
import dev.bareglass.sim.internal.VirtualPace;
import dev.bareglass.sim.internal.measure.Analyser;
import dev.bareglass.sim.internal.measure.MockSampler;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The mock as a subject, with the faults that the user has planted in it. */
public final class Practice {
    public static final List<String> FORMS = List.of(
            "stuck-low=SIGNAL",
            "stuck-high=SIGNAL",
            "bridged=A,B",
            "unplugged",
            "wrong-bit=SIGNAL",
            "high-blanking",
            "ignored-flip",
            "torn-flip",
            "wrong-clock",
            "slow-sampler",
            "held-up-sampler");

    private static final long USUAL_PERIOD_NANOS = 100;

    /** A Pi 5's, whose registers are at the far end of PCIe. */
    private static final long SLOW_PERIOD_NANOS = 1_600;

    private static final long MOST_BUSY_DELAY_NANOS = 50_000;

    private final BoardSpec board;
    private final Map<String, Integer> pinsByFault = new HashMap<>();

    /** Throws {@link InputException} for a fault that there is not, or that this board cannot have. */
    public Practice(Board board, List<String> faults) {
        this.board = CheckedBoard.specOf(board);
        faults.forEach(this::plant);
    }

    private void plant(String fault) {
        String[] parts = fault.split("=", 2);
        List<String> names = FORMS.stream().map(form -> form.split("=", -1)[0]).toList();
        int index = Spelling.indexOf(parts[0].strip(), names);
        if (index < 0) {
            throw new InputException(
                    "--practice " + TextInput.quoted(fault) + " is no fault; " + Spelling.remedy(fault, FORMS));
        }
        String name = names.get(index);
        int pins = parts.length == 1
                ? 0
                : Stream.of(parts[1].split(",", -1))
                        .mapToInt(this::pinOf)
                        .distinct()
                        .sum();
        if (Integer.bitCount(pins) != FORMS.get(index).split("[=,]", -1).length - 1) {
            throw new InputException("--practice " + TextInput.quoted(fault) + " should be like " + FORMS.get(index));
        }
        WiringSpec wiring = board.wiring();
        int scanned = board.drive().dpi().isEmpty()
                ? 0
                : wiring.scannedOut().stream().mapToInt(wiring::maskOf).sum();
        if (name.matches(".*-(bit|blanking|flip|clock)") && (scanned == 0 || (pins & ~scanned) != 0)) {
            throw new InputException("--practice " + name
                    + " is for the pins of a board that DPI plays; add --set drive.player=dpi, or name another signal");
        }
        if (name.equals("unplugged") && wiring.i2c().isEmpty()) {
            throw new InputException(
                    "--practice unplugged is for a board on I2C, where an answer can be missed; plant another fault");
        }
        pinsByFault.merge(name, pins, (a, b) -> a | b);
    }

    private int pinOf(String signal) {
        List<String> signals = List.copyOf(board.wiring().gpio().keySet());
        int index = Spelling.indexOf(signal.strip(), signals);
        if (index < 0) {
            throw new InputException(board.name() + " has no signal " + TextInput.quoted(signal) + "; "
                    + Spelling.remedy(signal, signals));
        }
        return board.wiring().maskOf(signals.get(index));
    }

    boolean has(String fault) {
        return pinsByFault.containsKey(fault);
    }

    /** The pins that it was planted on. */
    int pins(String fault) {
        return pinsByFault.getOrDefault(fault, 0);
    }

    /** The seed decides the chips' first state, the sampler's gaps and the delays under load. */
    public Subject subject(long seed) {
        return subject(new Rig(board, seed), seed, UnaryOperator.identity());
    }

    /** The pins lead to {@code chips}, through {@code tamper}. */
    Subject subject(Rig chips, long seed, UnaryOperator<PinListener> tamper) {
        VirtualClock clock = new VirtualClock();
        MockBackend mock = new MockBackend(clock, tamper.apply(chips), gpio -> {
            int pin = 1 << gpio;
            return (pins("stuck-high") & pin) != 0
                    || (((pins("stuck-low") | pins("bridged")) & pin) == 0 && chips.isHigh(gpio));
        });
        mock.setI2cConnected(!has("unplugged"));
        Backend backend = new PracticeDpi(mock, this);
        Analyser analyser = Analyser.onMock(
                board,
                chips,
                new VirtualPace(clock, mock, backend),
                new MockSampler.Habits(
                        has("slow-sampler") ? SLOW_PERIOD_NANOS : USUAL_PERIOD_NANOS,
                        has("held-up-sampler") ? OptionalLong.of(seed) : OptionalLong.empty()));
        Random delays = new Random(seed);
        return new Subject(
                backend, Optional.of(new Subject.Probes(new PracticePads(board, this, chips, clock), analyser)), () -> {
                    // Only a thread that has slept wakes up late.
                    clock.delayWakeUps(
                            wait -> wait > 4 * MOST_BUSY_DELAY_NANOS ? delays.nextLong(MOST_BUSY_DELAY_NANOS) : 0);
                    return () -> clock.delayWakeUps(wait -> 0);
                });
    }
}
