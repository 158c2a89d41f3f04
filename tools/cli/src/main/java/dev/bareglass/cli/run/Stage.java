package dev.bareglass.cli.run;

import dev.bareglass.boards.Board;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.VirtualBench;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Where a run takes place: on the bench, in virtual or real time, or on real pins. */
final class Stage {
    private final Backend backend;
    private final Clock clock;
    private final Optional<VirtualBench> bench;
    private Optional<Reading> latest = Optional.empty();

    private Stage(Backend backend, Optional<VirtualBench> bench) {
        this.backend = backend;
        this.clock = backend.clock();
        this.bench = bench;
    }

    static Stage simulated(Board board, boolean realTime) {
        VirtualBench bench = realTime ? VirtualBench.realTime(board) : VirtualBench.of(board);
        return new Stage(bench.backend(), Optional.of(bench));
    }

    static Stage real(Backend backend) {
        return new Stage(backend, Optional.empty());
    }

    Backend backend() {
        return backend;
    }

    Optional<VirtualBench> bench() {
        return bench;
    }

    boolean isVirtual() {
        return clock instanceof VirtualClock;
    }

    long nanos() {
        return clock.nanos();
    }

    void pass(Duration duration) {
        if (bench.isPresent()) {
            latest = Optional.of(bench.get().run(duration));
        } else {
            LockSupport.parkNanos(duration.toNanos());
        }
    }

    /** The glass as it was when time last passed. */
    Optional<Reading> latest() {
        return latest;
    }
}
