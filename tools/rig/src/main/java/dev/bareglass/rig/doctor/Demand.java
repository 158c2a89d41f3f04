package dev.bareglass.rig.doctor;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.BusSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.internal.linux.LinePins;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.stage.StandIn;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.LongStream;

/**
 * What a board asks of the machine, found by running it on a stand-in.
 *
 * @param stepNanos the mean time between the player's sleeps, or 0 if no thread has to keep time
 * @param pinChangesPerSecond leaving out what a bus controller does
 */
public record Demand(Board source, long stepNanos, double pinChangesPerSecond) {
    private static final double MICROS_PER_CALL = LinePins.CALL_NANOS / 1e3;

    private static final double MOST_OF_A_CORE = 0.4;
    private static final double FALLS_BEHIND = 1.1;
    private static final long SLEEP_NANOS = 100_000;

    public static Demand of(Board board) {
        BoardSpec spec = CheckedBoard.specOf(board);
        if (!spec.wiring().hasPlayer() || spec.drive().dpi().isPresent()) {
            return new Demand(board, 0, 0);
        }
        int busPins = spec.wiring().buses().stream().mapToInt(BusSpec::pins).sum();
        long[] last = new long[1];
        long[] changes = new long[1];
        VirtualClock clock = new VirtualClock();
        LongStream.Builder sleeps = LongStream.builder();
        clock.delayWakeUps(wait -> {
            sleeps.add(wait);
            return 0;
        });
        try (Display display = board.open(StandIn.of(board, clock, (nanos, driven, high) -> {
            long state = (long) (driven & ~busPins) << Integer.SIZE | (high & ~busPins);
            changes[0] += Long.bitCount(state ^ last[0]);
            last[0] = state;
        }))) {
            display.showPattern(TestPattern.CHECKER, 0);
            clock.advance(Duration.ofMillis(100));
        }
        long step = spec.glass().layout() instanceof Layout.Cells cells
                ? Math.round(1e9 / spec.drive().hz() / cells.lines())
                : clock.nanos()
                        / Math.max(
                                1,
                                sleeps.build()
                                        .filter(wait -> wait > SLEEP_NANOS)
                                        .count());
        return new Demand(board, step, (double) changes[0] * 1e9 / (double) clock.nanos());
    }

    BoardSpec board() {
        return CheckedBoard.specOf(source);
    }

    /** {@code writeNanos} is how long the backend takes to write a pin. */
    public Optional<Finding> wholeCore(long writeNanos) {
        if (!CheckedBoard.needsWholeCore(source, writeNanos)) {
            return Optional.empty();
        }
        String ways =
                board().drive().scheme().scan().filter(Scheme.Scan::continuous).isPresent()
                        ? "set drive.clock = \"gated\", or lower drive.capacity and drive.oscillator_hz together"
                        : board().wiring().serialLink().isPresent()
                                ? "use an SPI link, raise wiring.clock_hz or lower drive.hz"
                                : "lower drive.hz";
        double share = CheckedBoard.coreShare(source, writeNanos);
        if (share > FALLS_BEHIND) {
            return Optional.of(new Finding(
                    "cpu",
                    Finding.Verdict.FAIL,
                    String.format(
                            Locale.ROOT,
                            "%s needs more than a whole core: at %.1f µs a write, it would run at about"
                                    + " %.0f %% of its frequency",
                            source.name(),
                            writeNanos / 1e3,
                            100 / share),
                    ways));
        }
        return Optional.of(new Finding(
                "cpu",
                Finding.Verdict.NOTE,
                source.name() + " needs a whole core: its player never sleeps, so it gets no real-time priority",
                ways + "; or give it a core of its own, with isolcpus and --cpu"));
    }

    public Optional<String> pinByPinWarning() {
        double core = pinChangesPerSecond * MICROS_PER_CALL / 1e6;
        return Optional.of(String.format(
                        Locale.ROOT,
                        "this backend writes pin by pin, which is too slow here: %.0f changes a second, at an"
                                + " estimated %.1f µs each,"
                                + " take %.0f %% of the time; use the diozero backend's registers, an SPI"
                                + " link or a gated clock",
                        pinChangesPerSecond,
                        MICROS_PER_CALL,
                        100 * core))
                .filter(warning -> core > MOST_OF_A_CORE);
    }

    Optional<BusSpec> bus(BusSpec.Protocol protocol) {
        return board().wiring().buses().stream()
                .filter(bus -> bus.protocol() == protocol)
                .findFirst();
    }
}
