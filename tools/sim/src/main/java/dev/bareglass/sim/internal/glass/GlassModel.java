package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.GlassSpec;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A simulated glass. It responds to the RMS of each drive cycle, or of each tenth of a second if there are none. */
public final class GlassModel implements GlassLines {
    private static final long LONGEST_WINDOW_NANOS = 100_000_000;
    private static final long MINUTE_NANOS = 60_000_000_000L;

    private final int elements;
    private final Set<Integer> tiedToCommon;
    private final long cycleNanos;
    private final long strayPulseNanos;
    private final Scope scope;
    private final double[] volts;
    private final boolean[] floating;
    private final Meter meter;
    private final CycleFinder finder;
    private final @Nullable BlankingFilter blanked;
    private final CycleCounter cycles = new CycleCounter();
    private final Inspector inspector;
    private final Violations violations;

    private final Sight sight;
    private boolean changed;
    private boolean rose;
    private boolean secondHalf;
    private boolean excerpt;
    private Look look;
    private Look lastDrivenLook;
    private Meter.@Nullable Tally firstCycleEnd;
    private Meter.Tally lastCycleEnd;
    private Meter.Tally minuteBegan;

    public GlassModel(BoardSpec board, Violations violations) {
        GlassSpec glass = board.glass();
        elements = glass.elements().size();
        tiedToCommon = board.wiring().tiedToCommon();
        // The frequency may be changed while it runs, or be someone else's.
        double slowdown = Math.max(1, board.drive().hz() / glass.limits().minHz());
        cycleNanos = Math.round(slowdown * board.drive().longestCycleNanos());
        strayPulseNanos = Math.round(1e9 / glass.limits().maxHz() / 8);
        scope = new Scope(glass);
        volts = new double[glass.electrodes().size()];
        floating = new boolean[volts.length];
        meter = new Meter(glass);
        finder = CycleFinder.of(board);
        blanked = board.drive()
                .dpi()
                .filter(any -> board.wiring().enable().isEmpty())
                .map(dpi -> new BlankingFilter(finder, dpi, volts.length))
                .orElse(null);
        inspector = new Inspector(board, violations);
        this.violations = violations;
        look = Look.clear(glass.optics(), elements);
        lastDrivenLook = look;
        lastCycleEnd = meter.tally();
        minuteBegan = lastCycleEnd;
        sight = new Sight(board.drive().volts(), elements, lastCycleEnd);
    }

    @Override
    public void drive(int electrode, double newVolts) {
        rose |= newVolts > volts[electrode];
        set(electrode, newVolts, false);
    }

    @Override
    public void leaveFloating(int electrode, double newVolts) {
        set(electrode, newVolts, true);
    }

    @Override
    public void markCycle(boolean isSecondHalf) {
        changed |= isSecondHalf != secondHalf;
        secondHalf = isSecondHalf;
    }

    private void set(int electrode, double newVolts, boolean isFloating) {
        changed |= newVolts != volts[electrode] || isFloating != floating[electrode];
        volts[electrode] = newVolts;
        floating[electrode] = isFloating;
    }

    /**
     * A capture with no gaps calls this only before its chips are first loaded, and its glass is then taken to be
     * clear.
     */
    @Override
    public void hide(long nanos) {
        if (violations.mayHaveGaps()) {
            advanceTo(nanos);
            sight.lose(nanos);
        }
    }

    @Override
    public void apply(long nanos) {
        if (changed) {
            change(nanos);
        }
        sight.regain(nanos);
    }

    private void change(long nanos) {
        tiedToCommon.forEach(electrode -> volts[electrode] = volts[0]);
        advanceTo(nanos);
        if (blanked == null ? finder.endsCycle(volts, secondHalf) : blanked.endsCycle(nanos, volts)) {
            endCycle(nanos);
        }
        meter.apply(volts, violations.blurNanos());
        scope.record(nanos, volts);
        inspector.checkFloating(nanos, floating, rose);
        changed = false;
        rose = false;
    }

    /** What is seen of it begins and ends anywhere in a cycle. */
    public void takeAsExcerpt() {
        excerpt = true;
    }

    public void forgetRate() {
        cycles.restart();
    }

    /** The glass as it is now. In mid-cycle, charge that the rest of the cycle will cancel is not yet DC. */
    public Measurement measure(long nanos) {
        advanceTo(nanos);
        return measurement(
                nanos,
                look.later(meter.windowNanos()),
                excerpt ? dcVoltsOfExcerpt(nanos) : dcVolts(nanos, false),
                false);
    }

    /** The glass as it was last driven, judged as at the end of a run. */
    public Measurement finish(long nanos) {
        advanceTo(nanos);
        return measurement(nanos, lastDrivenLook, dcVolts(nanos, true), true);
    }

    /** About the last two cycles. */
    public List<Scope.Point> waveform(int element, long nanos) {
        return scope.trace(element, nanos, cycles.hz() == 0 ? cycleNanos : Math.round(2e9 / cycles.hz()));
    }

    private void advanceTo(long nanos) {
        meter.advanceTo(nanos);
        if (meter.windowNanos() > Math.max(LONGEST_WINDOW_NANOS, 3 * cycleNanos)) {
            closeWindow(nanos, false, meter.idleNanos() < LONGEST_WINDOW_NANOS / 2);
        }
    }

    private void endCycle(long nanos) {
        if (sight.isSpoilt()) {
            cycles.resumeAt(nanos);
        } else {
            cycles.endedAt(nanos);
        }
        lastCycleEnd = meter.tally();
        firstCycleEnd = Objects.requireNonNullElse(firstCycleEnd, lastCycleEnd);
        // A stray pulse, as at start-up or parking, is too short to have an RMS of its own.
        if (meter.windowNanos() > strayPulseNanos) {
            closeWindow(nanos, true, true);
        }
    }

    private void closeWindow(long nanos, boolean withCycle, boolean driven) {
        long windowNanos = meter.windowNanos();
        Exposure window = meter.closeWindow();
        boolean spoilt = sight.isSpoilt();
        if (violations.mayHaveGaps()) {
            sight.closeWindow(meter.tally(), withCycle, driven);
        }
        if (spoilt) {
            minuteBegan = meter.tally();
            return;
        }
        look = look.after(window);
        lastDrivenLook = driven ? look : lastDrivenLook;
        inspector.checkGhosting(nanos, look, windowNanos);
        if (nanos - minuteBegan.nanos >= MINUTE_NANOS) {
            Meter.Tally now = meter.tally();
            double blurVolts = now.blurSince(minuteBegan) / (double) (nanos - minuteBegan.nanos);
            inspector.checkMinute(
                    nanos,
                    DoubleStream.of(now.meanVoltsSince(minuteBegan))
                            .map(mean -> Math.abs(mean) - blurVolts > Inspector.MOST_DC_VOLTS ? mean : 0)
                            .toArray());
            minuteBegan = now;
        }
    }

    private double[] dcVolts(long nanos, boolean atEnd) {
        if (sight.wasEverBlind()) {
            return sight.dcVolts();
        }
        boolean cycling = nanos - lastCycleEnd.nanos < 3 * cycleNanos;
        if (!cycling || (atEnd && inspector.notParked(voltsNow()).isEmpty())) {
            return meter.meanVoltsWhileDriven(cycleNanos);
        }
        return hasWholeCycles()
                ? lastCycleEnd.meanVoltsSince(Objects.requireNonNull(firstCycleEnd))
                : new double[elements];
    }

    /** Over its whole cycles; or to its end, if a cycle is overdue and the glass is left with a voltage on it. */
    private double[] dcVoltsOfExcerpt(long nanos) {
        long sinceCycle = nanos - lastCycleEnd.nanos;
        boolean overdue =
                sinceCycle > (cycles.hz() > 0 ? Math.min(2.0 * cycleNanos, 4e9 / cycles.hz()) : (double) cycleNanos);
        if (overdue && inspector.notParked(voltsNow()).isPresent()) {
            return meter.tally().meanVoltsSince(Objects.requireNonNullElse(firstCycleEnd, lastCycleEnd));
        }
        if (!overdue && !hasWholeCycles()) {
            violations.cannotTell("in less than a whole drive cycle: DC");
        }
        return dcVolts(nanos, false);
    }

    private boolean hasWholeCycles() {
        return firstCycleEnd != null && lastCycleEnd.nanos - firstCycleEnd.nanos > strayPulseNanos;
    }

    private double[] voltsNow() {
        return IntStream.range(0, elements).mapToDouble(meter::volts).toArray();
    }

    private Measurement measurement(long nanos, Look shown, double[] dc, boolean atEnd) {
        Optional<String> notParked = inspector.notParked(voltsNow()).filter(what -> !sight.isBlind());
        List<String> faults = Stream.concat(
                        inspector.dc(sight.proven(dc, meter)).stream(), notParked.filter(what -> atEnd).stream())
                .map(what -> what + ".")
                .toList();
        return new Measurement(
                shown,
                element -> dc[element],
                cycles.hz(),
                notParked.isEmpty() && !sight.isBlind(),
                faults,
                Optional.empty(),
                Optional.empty(),
                violations.mayHaveGaps()
                        ? Optional.of(sight.certainty(nanos, dc, meter, cycles.overrunNanos()))
                        : Optional.empty());
    }
}
