package dev.bareglass.sim.internal;

import dev.bareglass.hal.mock.PinListener;
import java.util.concurrent.atomic.AtomicLong;

/** A ring of edges with one writer at a time, who takes no lock and allocates nothing unless the ring is full. */
final class EdgeQueue implements PinListener {
    private static final int CAPACITY = 1 << 16;

    private final long[] times = new long[CAPACITY];
    private final long[] states = new long[CAPACITY];
    private final AtomicLong written = new AtomicLong();
    private final PinListener reader;
    private volatile long read;

    EdgeQueue(PinListener reader) {
        this.reader = reader;
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        long count = written.get();
        if (count - read == CAPACITY) {
            // Being late is better than losing an edge.
            drain();
        }
        times[(int) (count % CAPACITY)] = nanos;
        states[(int) (count % CAPACITY)] = (long) driven << Integer.SIZE | Integer.toUnsignedLong(high);
        written.lazySet(count + 1);
    }

    synchronized void drain() {
        long end = written.get();
        for (long next = read; next < end; next++) {
            long state = states[(int) (next % CAPACITY)];
            reader.pinsChanged(times[(int) (next % CAPACITY)], (int) (state >>> Integer.SIZE), (int) state);
        }
        read = end;
    }
}
