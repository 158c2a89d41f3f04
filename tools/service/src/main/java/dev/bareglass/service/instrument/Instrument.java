package dev.bareglass.service.instrument;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.Displays;
import dev.bareglass.boards.internal.text.Colours;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.sim.Reading;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.StandIn;
import java.time.Duration;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One board that several clients control. A change is tried on a stand-in first, so a refused one changes nothing. No
 * method does any network I/O, so no client can hold the lock for long.
 */
public final class Instrument implements AutoCloseable {
    private static final Lateness NO_LATENESS = new Lateness(Duration.ZERO, Duration.ZERO, Duration.ZERO, 0, 0);

    private final Stage stage;
    private final Function<Map<String, String>, Board> boards;
    private final Supplier<LocalTime> time;
    private Settings settings;
    private Optional<Cover> cover = Optional.empty();
    private Board board;
    private volatile @Nullable Display display;
    private volatile @Nullable Arrival arrival;
    private volatile boolean openingChip;
    private @Nullable HardwareException fatal;
    private Lateness lastLateness = NO_LATENESS;
    private @Nullable Picture painted;
    private long paintedSince;
    private long paintedBeat;
    private boolean closed;

    /** {@code boards} gives the board with some keys overridden. */
    public Instrument(Stage stage, Function<Map<String, String>, Board> boards, List<String> text) {
        this(stage, boards, text, () -> LocalTime.now(ZoneId.systemDefault()));
    }

    Instrument(Stage stage, Function<Map<String, String>, Board> boards, List<String> text, Supplier<LocalTime> time) {
        this.stage = stage;
        this.boards = boards;
        this.time = time;
        this.board = boards.apply(Map.of());
        this.settings = Settings.RESET;
        preset(old -> old.withText(text));
    }

    /** Changes what it will start with. */
    public synchronized void preset(UnaryOperator<Settings> edit) {
        Settings next = edit.apply(settings);
        board = rehearsed(next);
        settings = next;
    }

    /** Starts to drive the glass. */
    public void start() {
        change(UnaryOperator.identity());
    }

    public synchronized void change(UnaryOperator<Settings> edit) {
        if (closed) {
            throw new HardwareException("the instrument is shutting down");
        }
        Settings next = edit.apply(settings);
        Board nextBoard = next.equals(settings) ? board : rehearsed(next);
        drive(() -> {
            if (!next.output() || !next.drive().equals(settings.drive())) {
                park();
            }
            settings = next;
            board = nextBoard;
        });
    }

    /** Lays a picture over the settings' own, or takes it away. */
    public synchronized void cover(Optional<Cover> next) {
        if (!closed && !next.equals(cover)) {
            drive(() -> cover = next);
        }
    }

    public synchronized boolean isCovered() {
        return cover.isPresent();
    }

    /** Returns once the glass shows the last change. It takes no lock. */
    public void awaitPicture() {
        Optional.ofNullable(arrival).ifPresent(Arrival::await);
    }

    /** Whether it would take a change. */
    public synchronized boolean accepts(UnaryOperator<Settings> edit) {
        try {
            rehearsed(edit.apply(settings));
            return true;
        } catch (InputException | CannotShowException e) {
            return false;
        }
    }

    /** For what only a display can work out. */
    public synchronized <T> T onStandIn(Function<Display, T> question) {
        try (Display standIn = board.open(StandIn.of(board))) {
            return question.apply(standIn);
        }
    }

    private Board rehearsed(Settings next) {
        Board nextBoard = next.drive().equals(settings.drive()) ? board : boardWith(next.drive());
        if (!CheckedBoard.modeOf(nextBoard).equals(CheckedBoard.modeOf(board))) {
            throw new CannotShowException(
                    "DPI's mode, and so the frequency, is fixed at boot; change drive.hz in the board file,"
                            + " and boot with the settings that bareglass wiring then prints");
        }
        try (Display standIn = nextBoard.open(StandIn.of(nextBoard))) {
            next.picture().rehearse(standIn, spec());
        }
        return nextBoard;
    }

    /** A client gave no option and no file, so a refusal names neither. */
    private Board boardWith(Map<String, String> drive) {
        try {
            return boards.apply(drive);
        } catch (InputException e) {
            throw new InputException(
                    String.valueOf(e.getMessage()).replaceAll("(?m)^--set \\S+: |\\bdrive\\.(?=hz|contrast|scan)", ""));
        }
    }

    private void drive(Runnable edit) {
        try {
            edit.run();
            if (settings.output()) {
                show(display == null ? open() : display);
            }
        } catch (HardwareException e) {
            // The client hears of it now, and the service at the next tick.
            fatal = e;
            throw e;
        }
    }

    private Picture wanted() {
        return cover.map(over -> over.over(settings.picture(), spec())).orElse(settings.picture());
    }

    /** The colour goes into the board, so that the light does not come on in another first. */
    private Display open() {
        Map<String, String> keys = new TreeMap<>(settings.drive());
        wanted().backlight().ifPresent(rgb -> keys.putAll(Colours.asOverride(rgb)));
        Board lit =
                wanted().backlight().isPresent() && spec().wiring().switchesBacklight() ? boards.apply(keys) : board;
        openingChip = !spec().wiring().hasPlayer();
        try {
            Display open = CheckedBoard.openPatiently(lit, stage.backend());
            display = open;
            return open;
        } finally {
            openingChip = false;
        }
    }

    private void show(Display open) {
        Picture next = wanted();
        boolean isNew = !next.equals(painted);
        paintedSince = isNew ? stage.nanos() : paintedSince;
        long beat = next.beat(stage.nanos() - paintedSince, time);
        if (!isNew && beat == paintedBeat) {
            return;
        }
        next.paint(open, spec(), beat);
        int rgb = next.colour(spec());
        if (open instanceof ModuleDisplay module && painted != null && painted.colour(spec()) != rgb) {
            module.setBacklight(rgb >> 16, (rgb >> 8) & 0xFF, rgb & 0xFF);
        }
        painted = next;
        paintedBeat = beat;
        arrival = isNew ? new Arrival(stage, spec(), Displays.arrival(open)) : arrival;
    }

    /** Moves a pattern or the clock on, and throws any fault of the hardware that waiting will not mend. */
    public synchronized void tick() {
        if (fatal != null) {
            throw fatal;
        }
        if (display != null && !display.isOpen()) {
            park();
        } else if (display != null) {
            show(display);
        }
    }

    /** Changes while all is well: with the display's work, or with time while the output is off. It takes no lock. */
    public long progress() {
        Display open = display;
        return open != null ? Displays.progress(open) : openingChip ? 0 : stage.nanos();
    }

    /** Why the glass lacks its picture, while a module or a controller does not answer. It takes no lock. */
    public Optional<String> fault() {
        return Optional.ofNullable(display).flatMap(Displays::fault);
    }

    public synchronized Settings settings() {
        return settings;
    }

    public synchronized BoardSpec spec() {
        return CheckedBoard.specOf(board);
    }

    public Stage stage() {
        return stage;
    }

    public synchronized Report report(Optional<Reading> reading) {
        return stage.report(spec(), reading, display == null ? lastLateness : display.lateness());
    }

    private void park() {
        Display open = display;
        if (open == null) {
            return;
        }
        try (open) {
            // A chip that refreshes its own glass keeps its text when it is closed.
            if (!spec().wiring().hasPlayer() && !closed) {
                open.clear();
            }
        } finally {
            // Only now, so that a player that freezes while it parks starves the watchdog.
            display = null;
            painted = null;
            lastLateness = open.lateness();
        }
        if (!closed) {
            stage.forgetRate();
            arrival = Arrival.ofRest(stage, spec());
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        park();
    }
}
