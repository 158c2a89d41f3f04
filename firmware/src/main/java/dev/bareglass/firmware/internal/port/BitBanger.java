package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;

/** A serial link in software, on pins that its owner has claimed. */
final class BitBanger implements Serial {
    private final PinGroup pins;
    private final Clock clock;
    private final int dataPin;
    private final int clockPin;
    private final int clockWhileChanging;
    private final long halfPeriodNanos;
    private final long leastHalfPeriodNanos;

    BitBanger(PinGroup pins, Clock clock, Link.BitBang link) {
        this.pins = pins;
        this.clock = clock;
        this.dataPin = 1 << link.dataGpio();
        this.clockPin = 1 << link.clockGpio();
        this.clockWhileChanging = link.samplesOnFall() ? clockPin : 0;
        this.halfPeriodNanos = link.halfPeriodNanos();
        this.leastHalfPeriodNanos = link.leastHalfPeriodNanos();
    }

    @Override
    public void send(Write.Shift shift) {

        long due = clock.nanos();
        for (int left = shift.bits() - 1; left >= 0; left--) {

            pins.write(dataPin | clockPin, shift.bit(left) * dataPin | clockWhileChanging);
            due = waitHalfPeriod(due);
            pins.write(clockPin, ~clockWhileChanging);
            due = waitHalfPeriod(due);
        }
        pins.write(clockPin, 0);
    }

    /** Edges keep to a schedule, so that the time that writing takes does not slow the clock. */
    private long waitHalfPeriod(long lastDue) {
        long due = lastDue + halfPeriodNanos;
        clock.pause(Math.max(leastHalfPeriodNanos, due - clock.nanos()));
        return due;
    }
}
