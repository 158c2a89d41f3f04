package dev.bareglass.stage;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.internal.Pads;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.OnDemandPace;
import dev.bareglass.sim.internal.Pace;
import dev.bareglass.sim.internal.RealPace;
import dev.bareglass.sim.internal.Rig;
import dev.bareglass.sim.internal.VirtualPace;
import dev.bareglass.sim.internal.WallPace;
import dev.bareglass.sim.internal.glass.Scope;
import dev.bareglass.sim.internal.measure.Analyser;
import dev.bareglass.sim.internal.measure.MockSampler;
import dev.bareglass.sim.internal.measure.PadSampler;
import dev.bareglass.sim.internal.measure.Watched;
import java.io.Writer;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Function;

/** Where a run takes place: on the bench, in virtual or real time; or on real pins, with or without a bench beside. */
public final class Stage {
    /** In real time, a reading may be this old. */
    public static final long READING_LAG_NANOS = RealPace.IN_FLIGHT_NANOS;

    /** How time passes on the mock. */
    public enum Time {
        /** As fast as it can be simulated. */
        VIRTUAL,
        /** Virtual time, kept to the wall clock. */
        PACED,
        /** The real clock, with the real player thread. */
        REAL
    }

    /** {@code source} is what moves the pins, and {@code pace} is the same unless they are sampled. */
    private record Bench(Rig rig, Pace pace, Pace source, Consumer<Writer> trace) {}

    private final Backend backend;
    private final Clock clock;
    private final Optional<Bench> bench;
    private final boolean simulated;
    private Optional<Reading> latest = Optional.empty();

    private Stage(Backend backend, Optional<Bench> bench, boolean simulated) {
        this.backend = backend;
        this.clock = backend.clock();
        this.bench = bench;
        this.simulated = simulated;
    }

    public static Stage simulated(Board board, Time time) {
        return benched(
                board,
                rig -> switch (time) {
                    case VIRTUAL -> new VirtualPace(new VirtualClock(), rig);
                    case PACED -> new WallPace(rig);
                    case REAL -> new RealPace(rig, Optional.empty());
                },
                true);
    }

    public static Stage mirrored(Board board, Backend real) {
        boolean onDpi = CheckedBoard.modeOf(board).isPresent();
        return benched(board, rig -> onDpi ? new OnDemandPace(rig, real) : new RealPace(rig, Optional.of(real)), false);
    }

    /** The bench judges samples of the mock's pins, as a Pi would take them. */
    public static Stage measured(Board board, Time time) {
        Bench chips = simulated(board, time).bench.orElseThrow();
        return analysed(
                Analyser.onMock(CheckedBoard.specOf(board), chips.rig(), chips.pace(), MockSampler.Habits.QUICK),
                Optional.of(chips.pace()));
    }

    /** The bench judges samples of real pads. */
    public static Stage measured(Board board, Backend real, Pads pads) {
        BoardSpec spec = CheckedBoard.specOf(board);
        return analysed(Analyser.on(spec, new PadSampler(real, pads, Watched.of(spec))), Optional.empty());
    }

    private static Stage analysed(Analyser analyser, Optional<Pace> mock) {
        return new Stage(
                analyser.backend(),
                Optional.of(new Bench(analyser.judge(), analyser, mock.orElse(analyser), analyser::recordVcd)),
                mock.isPresent());
    }

    public static Stage real(Backend backend) {
        return new Stage(backend, Optional.empty(), false);
    }

    private static Stage benched(Board board, Function<Rig, Pace> pacing, boolean simulated) {
        Rig rig = new Rig(CheckedBoard.specOf(board), 0);
        Pace pace = pacing.apply(rig);
        return new Stage(pace.backend(), Optional.of(new Bench(rig, pace, pace, rig::recordVcd)), simulated);
    }

    public Backend backend() {
        return backend;
    }

    public boolean isSimulated() {
        return simulated;
    }

    /** Whether time passes with no regard to the wall clock. */
    public boolean isVirtual() {
        return clock instanceof VirtualClock && !isPaced();
    }

    public boolean isPaced() {
        return paced().isPresent();
    }

    private Optional<WallPace> paced() {
        return bench.map(Bench::source).filter(WallPace.class::isInstance).map(WallPace.class::cast);
    }

    /** For a change to the glass while other threads may be reading it. */
    public void during(Runnable change) {
        paced().ifPresentOrElse(pace -> pace.during(change), change);
    }

    /** For a run that nobody may be looking at, to call now and then. */
    public void idle() {
        paced().ifPresent(WallPace::idle);
    }

    public long nanos() {
        return clock.nanos();
    }

    public void pass(Duration duration) {
        if (bench.isPresent()) {
            latest = Optional.of(bench.get().rig().read(bench.get().pace().pass(duration)));
        } else {
            LockSupport.parkNanos(duration.toNanos());
        }
    }

    /** The glass as it was when time last passed. */
    public Optional<Reading> latest() {
        return latest;
    }

    /** The glass now. Any thread may call, if there is a bench. */
    public Reading read() {
        return bench.orElseThrow().rig().read(bench.orElseThrow().pace().pass(Duration.ZERO));
    }

    public List<Scope.Point> waveform(int element) {
        return bench.orElseThrow().rig().waveform(element);
    }

    /** The drive has stopped, and may start again at another frequency. */
    public void forgetRate() {
        bench.ifPresent(present -> {
            present.pace().pass(Duration.ZERO);
            present.rig().forgetRate();
        });
    }

    public void forgetEarlierFaults() {
        bench.ifPresent(present -> {
            read();
            present.rig().forgetEarlierFaults();
        });
    }

    /** Lets time pass, and takes no reading. Any thread may call. */
    public void sleep(Duration duration) {
        if (clock instanceof VirtualClock && bench.isPresent()) {
            bench.get().pace().pass(duration);
            return;
        }
        // A thread that was unparked earlier would not sleep at all.
        long end = nanos() + duration.toNanos();
        while (end - nanos() > 0 && !Thread.currentThread().isInterrupted()) {
            LockSupport.parkNanos(end - nanos());
        }
    }

    public void recordVcd(Writer out) {
        bench.orElseThrow().trace().accept(out);
    }

    public Optional<Reading> finish() {
        return bench.map(ended -> ended.rig().finish(ended.pace().end()));
    }

    public Report report(BoardSpec board, Optional<Reading> reading, Lateness lateness) {
        return new Report(board, reading, Optional.of(lateness), simulated);
    }
}
