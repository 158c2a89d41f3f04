package dev.bareglass.hal.internal.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.concurrent.locks.LockSupport;

/**
 * Flips a framebuffer's two pages on a Pi 5, whose driver ignores a pan but follows a change of framebuffer. The first
 * page is the kernel's own framebuffer. The second gets one of ours, over the same memory, which goes when we do: the
 * kernel then puts the first back on the pins.
 */
final class KmsFlipper implements AutoCloseable {
    /** The kernel prints a warning if it waits this long for the frame to end, after a change. */
    static final long KERNEL_PATIENCE_NANOS = 100_000_000;

    /** In a frame that is longer than that, a change is made when the time left lies between these two. */
    private static final long MOST_LEFT_NANOS = 75_000_000;

    private static final long LEAST_LEFT_NANOS = 20_000_000;
    private static final long COPY_POLL_NANOS = 2_000_000;
    private static final int COPY_POLLS = 1_000;
    private static final int XRGB8888 = 0x34325258;
    private static final int RELATIVE = 1;
    private static final int WITH_EVENT = 1;

    private final DrmCard card;
    private final int crtc;
    private final int[] framebuffers;
    private final ByteBuffer memory;
    private final int pageBytes;
    private final long frameNanos;
    private long frameBegan;

    /** Throws unless the first page is on the pins. */
    private KmsFlipper(DrmCard card) throws IOException {
        this.card = card;
        card.call(DrmCard.Call.SET_MASTER);
        crtc = card.crtc();
        ByteBuffer state = card.call(DrmCard.Call.GET_CRTC, 0, 0, 0, crtc);
        if (state.getInt(24) != 0) {
            throw new IOException("it is panned");
        }
        awaitFrame();
        // The mode follows: its clock in kilohertz, and its sizes.
        frameNanos = 1_000_000L * state.getShort(46) * state.getShort(56) / state.getInt(36);
        int lines = state.getShort(50);

        ByteBuffer own = card.call(DrmCard.Call.GET_FRAMEBUFFER, state.getInt(16));
        int pitch = own.getInt(12);
        int handle = own.getInt(24);
        pageBytes = pitch * lines;
        ByteBuffer second = card.call(
                DrmCard.Call.ADD_FRAMEBUFFER,
                0,
                own.getInt(4),
                lines,
                XRGB8888,
                0,
                handle,
                0,
                0,
                0,
                pitch,
                0,
                0,
                0,
                pageBytes);
        framebuffers = new int[] {own.getInt(0), second.getInt(0)};
        memory = card.map(handle, 2 * pageBytes);
    }

    /** Takes the display, so that no other program can. If it is off or panned, a pan first puts that right. */
    static KmsFlipper open(FramebufferNode node) {
        try {
            return take(node);
        } catch (IOException offOrHeld) {
            node.panTo(0);
        }
        try {
            return take(node);
        } catch (IOException e) {
            throw node.notFlipped(e);
        }
    }

    private static KmsFlipper take(FramebufferNode node) throws IOException {
        DrmCard card;
        try {
            card = new DrmCard(node.card());
        } catch (LinkageError e) {
            throw DeviceNodes.noNatives("JNA", e);
        }
        try {
            return new KmsFlipper(card);
        } catch (IOException | RuntimeException e) {
            card.close();
            throw e;
        }
    }

    /**
     * Puts these bytes on the pins. Newer kernels copy only the first page out of their shadow, so we fill the second.
     */
    void showSecond(ByteBuffer bytes) throws IOException {
        memory.put(pageBytes, bytes, 0, pageBytes);
        flipTo(1);
    }

    /** Puts the first page back, once the kernel has copied these bytes into it from its shadow. */
    void showFirst(ByteBuffer bytes) throws IOException {
        for (int polls = 0; !memory.slice(0, pageBytes).equals(bytes); polls++) {
            if (polls == COPY_POLLS) {
                throw new IOException("what was written never reached the display's memory");
            }
            LockSupport.parkNanos(COPY_POLL_NANOS);
        }
        flipTo(0);
    }

    /** Returns as the page's first frame begins. */
    private void flipTo(int page) throws IOException {
        awaitGoodMoment();
        card.call(DrmCard.Call.PAGE_FLIP, crtc, framebuffers[page], WITH_EVENT);
        ByteBuffer event = card.event();
        frameBegan = 1_000_000_000L * event.getInt(16) + 1_000L * event.getInt(20);
    }

    /** The kernel stamps its events by the clock of {@link System#nanoTime}. */
    void awaitFrame() throws IOException {
        card.call(DrmCard.Call.QUEUE_SEQUENCE, crtc, RELATIVE, 1);
        frameBegan = card.event().getLong(16);
    }

    private void awaitGoodMoment() {
        while (frameNanos > KERNEL_PATIENCE_NANOS - LEAST_LEFT_NANOS / 2) {
            long left = Math.floorMod(frameBegan - System.nanoTime(), frameNanos);
            if (left >= LEAST_LEFT_NANOS && left <= MOST_LEFT_NANOS) {
                return;
            }
            LockSupport.parkNanos(Math.floorMod(left - MOST_LEFT_NANOS, frameNanos));
        }
    }

    /** Closing is a change too, since the kernel then sets its own framebuffer again. */
    @Override
    public void close() {
        awaitGoodMoment();
        card.close();
    }
}
