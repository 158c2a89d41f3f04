package dev.bareglass.hal.diozero.internal;

import com.diozero.util.MmapIntBuffer;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.mock.PinListener;
import java.nio.IntBuffer;

/**
 * A Pi 5's registers, behind a PCIe link that sleeps when it is idle. Writes wait for it to wake and then arrive 25 ns
 * apart. A read comes back only after they all have.
 */
final class PostedRegisters extends MmapIntBuffer {
    private static final long IDLE_NANOS = 20_000;
    private static final long WAKE_NANOS = 5_000;
    private static final long APART_NANOS = 25;
    private static final long ROUND_TRIP_NANOS = 1_600;

    private final Clock clock;
    private final PinListener pins;
    private final boolean readsFlush;
    private long lastArrival;
    private int driven;
    private int high;

    /** Without {@code readsFlush} it is as if nothing were ever read. */
    PostedRegisters(Clock clock, PinListener pins, boolean readsFlush) {
        super(IntBuffer.allocate(0), 0, 0);
        this.clock = clock;
        this.pins = pins;
        this.readsFlush = readsFlush;
    }

    @Override
    public void put(int word, int bits) {
        long now = clock.nanos();
        lastArrival = now - lastArrival > IDLE_NANOS ? now + WAKE_NANOS : Math.max(now, lastArrival + APART_NANOS);
        switch (word * Integer.BYTES) {
            case 0x12000 -> high |= bits;
            case 0x13000 -> high &= ~bits;
            case 0x12004 -> driven |= bits;
            case 0x13004 -> driven &= ~bits;
            default -> throw new AssertionError("a write to word " + word);
        }
        pins.pinsChanged(lastArrival, driven, high & driven);
    }

    @Override
    public int get(int word) {
        if (readsFlush) {
            clock.pause(Math.max(0, lastArrival - clock.nanos()) + ROUND_TRIP_NANOS);
        }
        return high;
    }
}
