package dev.bareglass.sim.internal.measure;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.hal.Backend;
import dev.bareglass.sim.internal.Pace;
import dev.bareglass.sim.internal.Rig;
import dev.bareglass.sim.internal.vcd.VcdWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sampler, with a bench that judges what it sees and a trace that records it. */
public final class Analyser implements Pace {
    private final BoardSpec board;
    private final Watched watched;
    private final Sampler sampler;
    private SampleTaker watcher = (after, by, high, released, written) -> {};
    private @Nullable VcdWriter trace;
    private long traceBegan;
    private long seenUntil;
    private int high;
    private int released;

    private Analyser(BoardSpec board, Sampler sampler) {
        this.board = board;
        this.watched = Watched.of(board);
        this.sampler = sampler;
    }

    /** Starts to sample. */
    public static Analyser on(BoardSpec board, Sampler sampler) {
        Analyser analyser = new Analyser(board, sampler);
        sampler.handTo(analyser::take);
        analyser.pass(Duration.ZERO);
        return analyser;
    }

    /** Samples the mock's pins, which {@code chips} are on. */
    public static Analyser onMock(BoardSpec board, Rig chips, Pace pace, MockSampler.Habits habits) {
        MockSampler sampler = new MockSampler(pace, Watched.of(board), habits);
        chips.listen(sampler);
        return on(board, sampler);
    }

    private synchronized void take(long after, long by, int nowHigh, int nowReleased, boolean written) {
        high = nowHigh;
        released = nowReleased;
        seenUntil = by;
        watcher.take(after, by, high, released, written);
        if (trace != null) {
            if (by - after >= SampleTaker.HELD_UP_NANOS) {
                trace.unknown(after - traceBegan);
            }
            trace.pinsChanged(by - traceBegan, watched.pins() & ~released, high);
        }
    }

    /** Hands the samples to another taker, who first gets the levels as they are. */
    public void handTo(SampleTaker taker) {
        pass(Duration.ZERO);
        synchronized (this) {
            watcher = taker;
            taker.take(seenUntil, seenUntil, high, released, false);
        }
    }

    /** A new bench, for a drive that has yet to start. */
    public Rig judge() {
        return judge(0, false);
    }

    /**
     * A new bench, which judges the pads from now on.
     *
     * @param slowedToNanos the least time between two edges, if the drive has been slowed to that
     * @param running whether the glass is being driven already
     */
    public Rig judge(long slowedToNanos, boolean running) {
        Rig rig = new Rig(board, 0);
        rig.takeSamples(sampler::hz);
        Judge judge = new Judge(
                rig,
                watched.pins(),
                Math.max(slowedToNanos, watched.finestNanos()),
                board.wiring().hasPlayer());
        handTo(judge);
        synchronized (this) {
            if (running) {
                judge.loseSight(seenUntil);
            }
        }
        return rig;
    }

    /** Streams the samples as VCD until the end. A pin is {@code x} while the sampler was held up. */
    public synchronized void recordVcd(Writer out) {
        Map<String, Integer> signals = new LinkedHashMap<>(board.wiring().gpio());
        signals.keySet().removeAll(board.wiring().inputs());
        traceBegan = seenUntil;
        trace = new VcdWriter(
                out,
                signals,
                "$comment sample rate: " + 1_000_000_000 / Math.max(1, sampler.spanNanos()) + " Hz $end\n");
        trace.pinsChanged(0, watched.pins() & ~released, high);
    }

    public Sampler sampler() {
        return sampler;
    }

    @Override
    public Backend backend() {
        return sampler.backend();
    }

    @Override
    public long pass(Duration duration) {
        return catchUp(sampler.pass(duration), false);
    }

    @Override
    public long end() {
        return catchUp(sampler.end(), true);
    }

    private synchronized long catchUp(long seen, boolean ends) {
        seenUntil = Math.max(seenUntil, seen);
        if (watcher instanceof Judge judge) {
            judge.catchUp();
        }
        VcdWriter open = trace;
        if (open != null && ends) {
            trace = null;
            open.end(seenUntil - traceBegan);
        } else if (open != null) {
            open.throwAnyFailure();
        }
        return seenUntil;
    }
}
