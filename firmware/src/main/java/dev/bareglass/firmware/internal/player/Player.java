package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.internal.port.Port;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.TimedTask;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Plays waveforms on a port, and parks it however the playing ends. It allocates nothing and takes no lock.
 *
 * <p>It changes waveform, or stops, only at the end of a cycle and with its accounts settled: a debt belongs to the
 * picture that ran it up, and no other picture can repay it.
 */
final class Player implements TimedTask {
    /** A change may leave 1 part in this of the time that it has waited unsettled, so jitter cannot block it. */
    private static final int UNSETTLED_RATIO = 500;

    private final Clock clock;
    private final Port port;
    private final PortPlan plan;
    private final LatenessLog lateness;
    private final Accounts accounts;

    private volatile Waveform wanted;
    private volatile boolean stopRequested;
    private volatile boolean ended;
    private volatile @Nullable Throwable fault;

    // The rest belongs to the timed thread.
    private boolean started;
    private Waveform playing;
    private int step;
    private int following;
    /** What the next cycle will play, whose first writes are already prepared; null to park. */
    private @Nullable Waveform planned;

    private long stepBegan;
    private long deadline;
    private long changeWaitedNanos;

    Player(Clock clock, Port port, PortPlan plan, Waveform first, LatenessLog lateness) {
        this.clock = clock;
        this.port = port;
        this.plan = plan;
        this.lateness = lateness;
        this.wanted = first;
        this.playing = first;
        this.accounts = new Accounts(playing);
    }

    /** Any thread may call. Of several waveforms within one cycle, only the last plays. */
    void play(Waveform waveform) {
        wanted = waveform;
    }

    @Override
    public void requestStop() {
        stopRequested = true;
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    boolean isPlaying() {
        return !stopRequested && !ended;
    }

    @Nullable
    Throwable fault() {
        return fault;
    }

    @Override
    public long tick() {
        try {
            if (started ? nextStep() : start()) {
                return deadline - playing.step(step).transition().leaveNanos();
            }
        } catch (RuntimeException | Error e) {
            port.force(plan.park());
            fault = e;
        }
        try {
            port.close();
        } catch (RuntimeException | Error e) {
            fault = Objects.requireNonNullElse(fault, e);
        }
        ended = true;
        return DONE;
    }

    private boolean start() {
        port.run(plan.start());
        planNextCycle();
        deadline = clock.nanos();
        return nextCycle();
    }

    private boolean nextStep() {
        Transition ending = playing.step(step).transition();
        boolean cycleEnds = following == playing.size();
        if (cycleEnds) {
            putOffChangeIfOwing(clock.nanos() + ending.leaveNanos() - stepBegan);
        }
        port.run(ending.leave());
        if (cycleEnds) {
            return nextCycle();
        }
        begin(playing, following);
        return true;
    }

    private void putOffChangeIfOwing(long lastHeldNanos) {
        long waited = changeWaitedNanos + playing.nanos();
        changeWaitedNanos = 0;
        if (planned != playing
                && accounts.imbalanceNanos(step, Math.min(lastHeldNanos, plan.guardNanos()))
                        > waited / UNSETTLED_RATIO) {
            changeWaitedNanos = waited;
            planned = playing;
            port.run(playing.step(0).transition().before());
        }
    }

    private boolean nextCycle() {
        if (planned == null) {
            port.run(plan.park().edge());
            port.run(plan.park().after());
            return false;
        }
        begin(planned, 0);
        return true;
    }

    private void begin(Waveform waveform, int index) {
        Step next = waveform.step(index);
        long before = clock.nanos();
        port.run(next.transition().edge());
        long after = clock.nanos();
        port.run(next.transition().after());

        // The pins moved somewhere between the two readings.
        long edgeAt = before + (after - before) / 2;
        lateness.add(edgeAt - deadline);
        if (started) {
            accounts.held(step, Math.min(edgeAt - stepBegan, plan.guardNanos()));
        }
        if (index == 0) {
            accounts.beginCycle(waveform);
            lateness.countCycle();
        }
        started = true;
        playing = waveform;
        step = index;
        stepBegan = edgeAt;
        deadline = Math.max(edgeAt + accounts.holdNanos(index), after + next.minimumNanos());

        following = accounts.stepAfter(index);
        if (following < waveform.size()) {
            port.run(waveform.step(following).transition().before());
        } else {
            planNextCycle();
        }
    }

    private void planNextCycle() {
        planned = stopRequested ? null : wanted;
        port.run((planned == null ? plan.park() : planned.step(0).transition()).before());
    }
}
