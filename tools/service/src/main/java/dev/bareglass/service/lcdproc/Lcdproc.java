package dev.bareglass.service.lcdproc;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.internal.text.Colours;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.service.instrument.Instrument;
import dev.bareglass.service.lines.Conversation;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** The server's side of LCDproc: while a client has a screen up, that covers the instrument's own picture. */
public final class Lcdproc {
    public static final int MOST_LINE_BYTES = 8192;
    private static final long FRAME_NANOS = 125_000_000;

    private final Instrument instrument;
    private final Layout.Cells cells;
    private final Rota rota = new Rota();
    private final Thread frames = new Thread(this::showFrames, "bareglass-lcdproc");

    public Lcdproc(Instrument instrument) {
        if (!(instrument.spec().glass().layout() instanceof Layout.Cells characters)) {
            throw new InputException("LCDproc needs a character display, and "
                    + instrument.spec().name() + " is none; use a module or dot-matrix glass, or leave --lcdproc out");
        }
        this.instrument = instrument;
        this.cells = characters;
    }

    public Conversation admit(Consumer<String> unasked) {
        return new Client(rota, cells, unasked);
    }

    public void start() {
        frames.setDaemon(true);
        frames.start();
    }

    public void stop() {
        frames.interrupt();
    }

    /** It sleeps for as long as there is no screen. */
    private void showFrames() {
        long began = System.nanoTime();
        try {
            while (true) {
                boolean covered = instrument.isCovered();
                synchronized (rota) {
                    while (!covered && rota.isEmpty()) {
                        rota.wait();
                    }
                }
                TimeUnit.NANOSECONDS.sleep(FRAME_NANOS - (System.nanoTime() - began) % FRAME_NANOS);
                showFrame((System.nanoTime() - began) / FRAME_NANOS);
            }
        } catch (InterruptedException | HardwareException | IllegalStateException e) {
            // The service is ending, or hears of the fault from the instrument.
        }
    }

    /** Frames count up from the start. */
    public void showFrame(long frame) {
        Optional<CharacterPicture> cover;
        synchronized (rota) {
            cover = rota.advanceTo(frame).map(screen -> {
                CharacterPicture picture = new Renderer(cells, frame).pictureOf(screen);
                return screen.client
                        .backlight(screen)
                        .isLit(frame)
                        .map(lit -> picture.withBacklight(lit ? Colours.WHITE : 0))
                        .orElse(picture);
            });
        }
        instrument.cover(cover);
    }
}
