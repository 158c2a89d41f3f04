package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.ScanOut;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.IntSupplier;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** DPI, through its framebuffer. That belongs to the kernel, so its page loops on whatever becomes of this program. */
public final class Framebuffer implements ScanOut {
    private static final int FIRST_GPIO = Integer.numberOfTrailingZeros(PINS);

    private final FramebufferNode node;
    private final Mode mode;
    private final IntSupplier levels;
    private final int stride;
    private final ByteBuffer bytes;
    private final boolean pans;
    private final BusLock lock;
    private final FileChannel channel;

    /** A page goes by its first line. */
    private record Page(int line, long checksum) {}

    private Page live;
    private Page written;
    private @Nullable KmsFlipper flipper;
    private boolean closed;

    /** {@code levels} reads the pins. */
    public Framebuffer(Machine machine, Mode mode, IntSupplier levels) {
        this.node = FramebufferNode.find(machine, mode);
        node.requireMode(mode);
        node.requireNoConsole();
        node.requirePermission();
        this.mode = mode;
        this.levels = levels;
        this.stride = node.stride();
        this.bytes = ByteBuffer.allocateDirect(stride * mode.vactive()).order(ByteOrder.LITTLE_ENDIAN);
        this.lock = node.lock();
        try {
            this.channel = FileChannel.open(node.device(), StandardOpenOption.READ, StandardOpenOption.WRITE);
        } catch (IOException e) {
            lock.release();
            throw failed(e);
        }
        this.pans = node.pans();
        this.live = new Page(pans ? node.firstLine() : 0, 0);
        this.written = live;
    }

    @Override
    public void write(int[] page) {
        IntBuffer words = bytes.clear().asIntBuffer();
        int[] line = new int[stride / Integer.BYTES];
        int width = mode.hactive();
        for (int first = 0; first < page.length; first += width) {
            for (int x = 0; x < width; x++) {
                line[x] = (page[first + x] & PINS) >>> FIRST_GPIO;
            }
            words.put(line);
        }
        Page next = new Page(live.line() < mode.vactive() ? mode.vactive() : 0, checksum());
        // Java cannot map a device node.
        transfer(next, channel::write);
        written = next;
    }

    @Override
    public void flip() {
        if (pans) {
            node.panTo(written.line());
        } else {
            flipWithoutPan();
        }
        live = written;
    }

    /**
     * Only the first page can outlast this program. So the second stands in for it while it is rewritten, in one system
     * call, which a kill cannot cut short. Whenever we die, the first page is a whole picture, the old or the new.
     */
    private void flipWithoutPan() {
        KmsFlipper kms = flipper == null ? KmsFlipper.open(node) : flipper;
        flipper = kms;
        try {
            if (written.line() == 0) {
                kms.awaitFrame();
                return;
            }
            transfer(written, channel::read);
            kms.showSecond(bytes.clear());
            written = new Page(0, written.checksum());
            transfer(written, channel::write);
            kms.showFirst(bytes.clear());
        } catch (IOException e) {
            throw node.notFlipped(e);
        }
    }

    @Override
    public boolean isIntact() {
        transfer(live, channel::read);
        return checksum() == live.checksum() && node.firstLine() == live.line();
    }

    @Override
    public int levels() {
        return levels.getAsInt();
    }

    private interface Transfer {
        int at(ByteBuffer bytes, long position) throws IOException;
    }

    private void transfer(Page page, Transfer transfer) {
        try {
            bytes.clear();
            while (bytes.hasRemaining()) {
                if (transfer.at(bytes, (long) page.line() * stride + bytes.position()) <= 0) {
                    throw new IOException("it ends within a page");
                }
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private long checksum() {
        CRC32 sum = new CRC32();
        sum.update(bytes.clear());
        return sum.getValue();
    }

    private HardwareException failed(IOException cause) {
        return new HardwareException(node + " failed (" + cause + ")", cause);
    }

    @Override
    public void close() {
        if (closed) {
            return;
        }
        closed = true;
        try {
            Optional.ofNullable(flipper).ifPresent(KmsFlipper::close);
            channel.close();
        } catch (IOException e) {
            throw failed(e);
        } finally {
            lock.release();
        }
    }
}
