package dev.bareglass.hal.mock;

import dev.bareglass.hal.HardwareException;

/** The state of the mock's pins, and who owns them. */
final class Header {
    private final PinListener listener;
    private int claimed;
    private int driven;
    private int high;

    Header(PinListener listener) {
        this.listener = listener;
    }

    synchronized Claim claim(int pins) {
        if ((claimed & pins) != 0) {
            throw new HardwareException("GPIO " + Integer.numberOfTrailingZeros(claimed & pins)
                    + " is already in use; close its display first");
        }
        claimed |= pins;
        return new Claim(pins);
    }

    private void change(long nanos, int nowDriven, int nowHigh) {
        if (nowDriven != driven || nowHigh != high) {
            driven = nowDriven;
            high = nowHigh;
            listener.pinsChanged(nanos, driven, high);
        }
    }

    /** The right to move some pins. They keep their levels when it ends, as under a Pi's kernel. */
    final class Claim {
        private int owned;

        private Claim(int owned) {
            this.owned = owned;
        }

        int pins() {
            return owned;
        }

        void drive(long nanos, int mask, int levels) {
            synchronized (Header.this) {
                requireOwned(mask);
                change(nanos, driven | mask, (high & ~mask) | (levels & mask));
            }
        }

        void release(long nanos, int mask) {
            synchronized (Header.this) {
                requireOwned(mask);
                change(nanos, driven & ~mask, high & ~mask);
            }
        }

        void end() {
            synchronized (Header.this) {
                claimed &= ~owned;
                owned = 0;
            }
        }

        private void requireOwned(int mask) {
            if ((mask & ~owned) != 0) {
                throw new IllegalArgumentException(
                        "GPIO " + Integer.numberOfTrailingZeros(mask & ~owned) + " is not claimed");
            }
        }
    }
}
