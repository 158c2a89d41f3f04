package dev.bareglass.service.instrument;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Optics;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.stage.Stage;
import java.time.Duration;

/** A picture on its way to the glass. Any thread may wait for it. */
final class Arrival {

    /** The longest stall takes about 3 s to repay, and a new picture waits for that. */
    private static final Duration PATIENCE = Duration.ofSeconds(8);
    /** The bench takes this long to trust that the pins are silent. */
    private static final long SILENCE_NANOS = Stage.READING_LAG_NANOS * 5 / 4;

    private final Stage stage;
    private final Runnable untilOnPins;
    private final long settlingNanos;
    private volatile boolean settled;

    private Arrival(Stage stage, BoardSpec board, Runnable untilOnPins) {
        this.stage = stage;
        this.untilOnPins = untilOnPins;
        this.settlingNanos = settlingNanos(board);
    }

    /** Whole cycles for the RMS, and then the liquid crystal's own time. */
    private static long settlingNanos(BoardSpec board) {
        if (board.drive().scheme().method() == Scheme.Method.SELF_DRIVEN) {
            return 0;
        }
        Optics optics = board.glass().optics();
        return 2 * board.drive().longestCycleNanos()
                + Math.round(1e6 * Math.max(optics.onMillis(), optics.offMillis()))
                + (board.wiring().hasPlayer() ? 0 : SILENCE_NANOS);
    }

    static Arrival on(Display display, Stage stage, BoardSpec board) {
        return new Arrival(stage, board, () -> {
            if (!display.awaitPicture(PATIENCE)
                    && display.isOpen()
                    && display.fault().isEmpty()) {
                throw new HardwareException(
                        "the picture was taken, but the player has not shown it; see the service's log");
            }
        });
    }

    /** For a glass that has been parked. */
    static Arrival ofRest(Stage stage, BoardSpec board) {
        long restsAt = stage.nanos()
                + (board.wiring().hasPlayer()
                        ? 2 * SILENCE_NANOS + 6 * board.drive().longestCycleNanos()
                        : 0);
        return new Arrival(stage, board, () -> stage.sleep(Duration.ofNanos(Math.max(0, restsAt - stage.nanos()))));
    }

    void await() {
        if (!settled) {
            untilOnPins.run();
            stage.sleep(Duration.ofNanos(settlingNanos));
            settled = true;
        }
    }
}
