package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.internal.port.Port;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.hal.Clock;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Plays waveforms on a port, and parks it however the playing ends. It allocates nothing and takes no lock.
 *
 * <p>It changes waveform, or stops, only at the end of a cycle and with its accounts settled: a debt belongs to the
 * picture that ran it up, and no other picture can repay it.
 */
final class Player implements PlayerTask {
    /** A change may leave 1 part in this of the time that it has waited unsettled, so jitter cannot block it. */
    private static final int UNSETTLED_RATIO = 500;

    private final Clock clock;
    private final Port port;
    private final PortPlan plan;
    private final LatenessLog lateness = new LatenessLog();
    private final Accounts accounts;
    private final boolean needsWholeCore;

    private final Showing showing = new Showing();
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
    private boolean changeWanted;
    private long changeWaitedNanos;

    Player(Clock clock, Port port, PortPlan plan, Waveform first, boolean needsWholeCore) {
        this.needsWholeCore = needsWholeCore;
        this.clock = clock;
        this.port = port;
        this.plan = plan;

        this.wanted = first;
        this.playing = first;
        this.accounts = new Accounts(playing);
    }

    @Override
    public void play(Waveform waveform) {
        wanted = waveform;
    }

    @Override
    public BooleanSupplier arrival() {
        return showing.arrivalOf(() -> wanted);
    }

    @Override
    public void requestStop() {
        stopRequested = true;
    }

    @Override
    public boolean isUrgent() {
        return true;
    }

    @Override
    public boolean needsWholeCore() {
        return needsWholeCore;
    }

    @Override
    public boolean isPlaying() {
        return !stopRequested && !ended;
    }

    @Override
    public @Nullable Throwable fault() {
        return fault;
    }

    @Override
    public Lateness lateness() {
        return lateness.summary();
    }

    @Override
    public long tick() {
        try {
            if (started ? nextStep() : start()) {
                return deadline - playing.step(step).transition().leaveNanos();
            }
        } catch (RuntimeException | Error e) {
            Unparked.note(e, port.force(plan.park()));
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

    /** The last step may have been held for longer than was planned. */
    private void putOffChangeIfOwing(long lastHeldNanos) {
        if (planned != playing && owesTooMuchFor(planned, lastHeldNanos)) {
            planned = playing;
            port.run(playing.step(0).transition().before());
        }
        changeWaitedNanos = changeWanted && planned == playing ? changeWaitedNanos + playing.nanos() : 0;
    }

    /** Any picture can repay the skew of a pin, so only the end has to wait for that. */
    private boolean owesTooMuchFor(@Nullable Waveform next, long lastHeldNanos) {
        long owed = Math.max(
                accounts.imbalanceNanos(step, Math.min(lastHeldNanos, plan.guardNanos())),
                next == null ? port.skewNanos() : 0);
        return owed > (changeWaitedNanos + playing.nanos()) / UNSETTLED_RATIO;
    }

    private boolean nextCycle() {
        if (planned == null) {
            port.run(plan.park().edge());
            port.run(plan.park().after());
            return false;
        }
        port.beginCycle();
        begin(planned, 0);
        return true;
    }

    private void begin(Waveform waveform, int index) {
        Step next = waveform.step(index);
        long edgeAt = port.edge(next.transition().edge());
        long after = clock.nanos();
        port.run(next.transition().after());

        lateness.add(edgeAt - deadline);
        if (started) {
            accounts.held(step, Math.min(edgeAt - stepBegan, plan.guardNanos()));
        }
        if (index == 0) {
            accounts.beginCycle(waveform);
            lateness.countCycle();
        }
        showing.set(waveform);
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

    /** A change that is put off only at the deadline costs a second shift, and so makes the last step late. */
    private void planNextCycle() {
        Waveform next = stopRequested ? null : wanted;
        changeWanted = next != playing;
        planned = started && changeWanted && owesTooMuchFor(next, deadline - stepBegan) ? playing : next;
        port.run((planned == null ? plan.park() : planned.step(0).transition()).before());
    }
}
