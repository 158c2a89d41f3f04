package dev.bareglass.sim.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class EdgeQueueTest {
    private final List<Long> seen = new ArrayList<>();

    private EdgeQueue overfilled(boolean writerMayWait) {
        EdgeQueue queue = new EdgeQueue((nanos, driven, high) -> seen.add(nanos), writerMayWait);
        LongStream.rangeClosed(0, EdgeQueue.CAPACITY).forEach(nanos -> queue.pinsChanged(nanos, 1, 1));
        return queue;
    }

    @Test
    void aMockWaitsForRoomAndLosesNothing() {
        EdgeQueue queue = overfilled(true);
        queue.drain();
        assertThat(seen).hasSize(EdgeQueue.CAPACITY + 1).isSorted();
        assertThat(queue.lostEdges()).isFalse();
    }

    @Test
    void theDriverOfRealPinsNeverDoesTheReadersWork() {
        assertThat(overfilled(false).lostEdges()).isTrue();
        assertThat(seen).isEmpty();
    }
}
