package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;

/** Tells from a waveform whether its player would ever get to sleep. */
public final class Workload {
    /** Linux stops a real-time thread at 95 %, and repaying a stall takes some more than usual. */
    private static final double MOST_OF_A_CORE = 0.9;
    /** A shorter wait is spun through. */
    private static final long SPIN_NANOS = 100_000;

    private Workload() {}

    /** The share of a core that it takes, on a backend that takes this long to write a pin. Over 1, it falls behind. */
    public static double of(Waveform waveform, PortPlan plan, long writeNanos) {
        long awake = 0;
        for (int index = 0; index < waveform.size(); index++) {
            Step step = waveform.step(index);
            long busy = plan.link()
                    .filter(link -> !step.isReserve())
                    .map(link -> bitBangingNanos(step, link, writeNanos))
                    .orElse(0L);
            awake += Math.max(busy, Math.min(step.nanos(), busy + SPIN_NANOS));
        }
        return (double) awake / (double) waveform.nanos();
    }

    public static boolean needsWholeCore(double share) {
        return share > MOST_OF_A_CORE;
    }

    /** While a controller sends, its caller sleeps. */
    private static long bitBangingNanos(Step step, Link link, long writeNanos) {
        long nanos = 0;
        for (Write write : step.transition().before()) {
            if (write instanceof Write.Shift shift && link instanceof Link.BitBang pins) {
                nanos += 2 * Math.max(pins.halfPeriodNanos(), writeNanos + pins.leastHalfPeriodNanos()) * shift.bits();
            }
        }
        return nanos;
    }
}
