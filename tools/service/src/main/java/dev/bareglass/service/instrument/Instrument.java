package dev.bareglass.service.instrument;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Light;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.text.Colours;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.firmware.Picture;
import dev.bareglass.firmware.internal.characters.Escapes;
import dev.bareglass.firmware.internal.characters.Notices;
import dev.bareglass.firmware.internal.keys.Keys;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.sim.Reading;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.StandIn;
import dev.bareglass.stage.settings.Setting;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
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

    private final Presses presses = new Presses();
    private volatile boolean takesRemoteKeys;
    private Settings settings;
    private Optional<CharacterPicture> cover = Optional.empty();
    private Board board;
    private volatile Map<Integer, String> notices = Map.of();
    private volatile @Nullable Display display;
    private volatile @Nullable Arrival arrival;
    private volatile boolean openingChip;
    private @Nullable HardwareException fatal;
    private Lateness lastLateness = NO_LATENESS;

    private boolean closed;

    /** {@code boards} gives the board with some keys overridden. */
    public Instrument(Stage stage, Function<Map<String, String>, Board> boards, List<String> text) {

        this.stage = stage;
        this.takesRemoteKeys = stage.isSimulated();
        this.boards = boards;

        this.board = boards.apply(Map.of());
        this.settings = Settings.reset(spec());
        preset(old -> old.with(
                old.picture().withText(text.stream().map(Escapes::plain).toArray(String[]::new))));
    }

    /** Changes what it will start with. */
    public synchronized void preset(UnaryOperator<Settings> edit) {
        Settings next = edit.apply(settings);
        Map<Integer, String> told = new LinkedHashMap<>();
        board = rehearsed(next, told);
        settings = next;
        notices = told;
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
        Map<Integer, String> told = new LinkedHashMap<>(next.equals(settings) ? notices : Map.of());
        Board nextBoard = next.equals(settings) ? board : rehearsed(next, told);
        drive(() -> {
            if (!next.output() || !next.drive().equals(settings.drive())) {
                park();
            }
            settings = next;
            board = nextBoard;
            notices = told;
            notifyAll();
        });
    }

    /** Returns once the settings are not these, or false once it is closed. */
    public synchronized boolean awaitChangeFrom(Settings known) throws InterruptedException {
        while (!closed && settings.equals(known)) {
            wait();
        }
        return !closed;
    }

    /** A sentence for each character of the picture that is not shown as it is. */
    public Map<Integer, String> notices() {
        return notices;
    }

    public Presses presses() {
        return presses;
    }

    /** A press can run commands, so on real pins a client may make one only after this. */
    public void allowRemoteKeys() {
        takesRemoteKeys = true;
    }

    /** The keys that a client may press: none, unless that is allowed. */
    public Set<String> remoteKeys() {
        return takesRemoteKeys ? Keys.forMenus(spec().keys()) : Set.of();
    }

    /** Presses a key, as a button would. */
    public synchronized void press(String key) {
        Display open = display;
        if (open == null) {
            presses.add(key);
        } else {
            stage.during(() -> open.press(key));
        }
    }

    /**
     * Lays a picture over the settings' own, or takes it away. Its backlight can only be on or off. It is drawn under
     * the lock, so an older one cannot overtake a newer.
     */
    public synchronized void cover(Supplier<Optional<CharacterPicture>> drawing) {
        Optional<CharacterPicture> next = drawing.get();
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
            rehearsed(edit.apply(settings), new HashMap<>());
            return true;
        } catch (InputException | CannotShowException e) {
            return false;
        }
    }

    /** What a display's own methods make of a picture. */
    public synchronized <D extends Display> Picture<?> edited(Picture<?> picture, Class<D> kind, Consumer<D> edit) {
        try (D standIn = board.open(StandIn.of(board), kind)) {
            standIn.show(picture);
            edit.accept(standIn);
            return standIn.picture();
        }
    }

    private Board rehearsed(Settings next, Map<Integer, String> told) {
        Board nextBoard = next.drive().equals(settings.drive()) ? board : boards.apply(next.drive());
        if (!CheckedBoard.modeOf(nextBoard).equals(CheckedBoard.modeOf(board))) {
            throw new CannotShowException(
                    "DPI's mode, and so the frequency, is fixed at boot; change drive.hz in the board file,"
                            + " and boot with the settings that bareglass wiring then prints");
        }
        try (Display standIn = nextBoard.open(StandIn.of(nextBoard))) {
            Notices.collect(told, () -> standIn.show(next.picture()));
        }
        return nextBoard;
    }

    private void drive(Runnable edit) {
        try {
            stage.during(() -> {
                edit.run();
                if (settings.output()) {
                    show(display == null ? open() : display);
                }
            });
        } catch (HardwareException e) {
            // The client hears of it now, and the service at the next tick.
            fatal = e;
            throw e;
        }
    }

    private Picture<?> wanted() {
        if (!(settings.picture() instanceof CharacterPicture own)) {
            return settings.picture();
        }
        Light light = Setting.lightOf(own, spec());
        OptionalInt lit = cover.orElse(CharacterPicture.BLANK).backlight();
        return cover.orElse(own)
                .withBrightness(light.percent())
                .withBacklight(
                        lit.isEmpty() || (lit.getAsInt() != 0 && light.colour() != 0)
                                ? light.colour()
                                : lit.getAsInt());
    }

    /** The colour goes into the board, so that the light does not come on in another first. */
    private Display open() {
        Board lit = board;
        if (spec().wiring().switchesBacklight()
                && wanted() instanceof CharacterPicture text
                && !Setting.lightOf(text, spec()).equals(spec().drive().scheme().backlight())) {
            Map<String, String> keys = new TreeMap<>(settings.drive());
            keys.putAll(Colours.asOverride(Setting.lightOf(text, spec())));
            lit = boards.apply(keys);
        }
        openingChip = !spec().wiring().hasPlayer();
        try {
            Display open = CheckedBoard.openPatiently(lit, stage.backend());
            display = open;
            arrival = null;
            open.onKey(presses::add);
            return open;
        } finally {
            openingChip = false;
        }
    }

    private void show(Display open) {
        Picture<?> next = wanted();
        if (arrival == null || !next.equals(open.picture())) {
            open.show(next);
            arrival = Arrival.on(open, stage, spec());
        }
    }

    /** Throws any fault of the hardware that waiting will not mend. */
    public synchronized void tick() {
        if (fatal != null) {
            throw fatal;
        }
        if (display != null && !display.isOpen()) {
            park();
        }
        stage.idle();
    }

    /** Changes while all is well: with the display's work, or with time while the output is off. It takes no lock. */
    public long progress() {
        Display open = display;
        if (stage.isPaced()) {
            // Its time stands still while nobody looks, and nothing in it can hang.
            return System.nanoTime();
        }
        return open != null ? open.progress() : openingChip ? 0 : stage.nanos();
    }

    /** Why the glass lacks its picture, while a module or a controller does not answer. It takes no lock. */
    public Optional<String> fault() {
        return Optional.ofNullable(display).flatMap(Display::fault);
    }

    public synchronized Settings settings() {
        return settings;
    }

    public synchronized BoardSpec spec() {
        return CheckedBoard.specOf(board);
    }

    /** With none of the settings. */
    public BoardSpec specAsFiled() {
        return CheckedBoard.specOf(boards.apply(Map.of()));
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
        notifyAll();
        stage.during(this::park);
    }
}
