package dev.bareglass.hal.mock;

import dev.bareglass.hal.Clock;
import dev.bareglass.hal.PinGroup;

/** Plain pins on the mock's header. */
final class MockPins implements PinGroup {
    private final Header.Claim claim;
    private final Clock clock;
    private final int releasable;

    MockPins(Header.Claim claim, Clock clock, int high, int releasable) {
        this.claim = claim;
        this.clock = clock;
        this.releasable = releasable;
        write(claim.pins(), high);
    }

    @Override
    public void write(int mask, int levels) {
        claim.drive(clock.nanos(), mask, levels);
    }

    @Override
    public void release(int mask) {
        if ((mask & ~releasable) != 0) {
            throw new IllegalArgumentException(
                    "GPIO " + Integer.numberOfTrailingZeros(mask & ~releasable) + " is not releasable");
        }
        claim.release(clock.nanos(), mask);
    }

    @Override
    public void close() {
        claim.end();
    }
}
