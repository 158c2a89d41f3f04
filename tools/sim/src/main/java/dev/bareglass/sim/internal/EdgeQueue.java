package dev.bareglass.sim.internal;

import dev.bareglass.hal.mock.PinListener;
import java.util.concurrent.atomic.AtomicLong;

/** A ring of edges with one writer at a time, who allocates nothing, and takes no lock unless it may wait for room. */
final class EdgeQueue implements PinListener {
    /** An eighth of a second of the busiest board, which the reader needs while its code is still cold. */
    static final int CAPACITY = 1 << 18;

    private final long[] times = new long[CAPACITY];
    private final long[] states = new long[CAPACITY];
    private final AtomicLong written = new AtomicLong();
    private final PinListener reader;
    private final boolean writerMayWait;
    private volatile long read;
    private volatile boolean lostEdges;

    /** A writer that drives real glass may not wait, as that is DC: a full ring then loses edges. */
    EdgeQueue(PinListener reader, boolean writerMayWait) {
        this.reader = reader;
        this.writerMayWait = writerMayWait;
    }

    boolean lostEdges() {
        return lostEdges;
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        long count = written.get();
        if (count - read == CAPACITY) {
            if (!writerMayWait) {
                lostEdges = true;
                return;
            }
            drain();
        }
        times[(int) (count % CAPACITY)] = nanos;
        states[(int) (count % CAPACITY)] = (long) driven << Integer.SIZE | Integer.toUnsignedLong(high);
        written.lazySet(count + 1);
    }

    /** Returns how many edges there were. */
    synchronized long drain() {
        long end = written.get();
        long count = end - read;
        // The writer keeps changing what lies beside these fields, so reading them for each edge would slow it.
        long[] when = times;
        long[] what = states;
        PinListener to = reader;
        for (long next = read; next < end; next++) {
            long state = what[(int) (next % CAPACITY)];
            to.pinsChanged(when[(int) (next % CAPACITY)], (int) (state >>> Integer.SIZE), (int) state);
        }
        read = end;
        return count;
    }
}
