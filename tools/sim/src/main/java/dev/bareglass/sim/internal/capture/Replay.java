package dev.bareglass.sim.internal.capture;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.Rig;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Streams a VCD file or a sigrok session into a fresh rig. */
public final class Replay {
    private Replay() {}

    /**
     * Returns the reading at the trace's end.
     *
     * @param signalByChannel the board's name for each channel that the trace names differently
     * @param excerpt whether it was cut from a longer run, so that it need not end parked or on a whole cycle
     * @param progress told now and then how many bytes have been read
     */
    public static Reading of(
            BoardSpec board, Path file, Map<String, String> signalByChannel, boolean excerpt, LongConsumer progress) {
        Rig rig = new Rig(board, 0);
        Channels channels = new Channels(board, signalByChannel);
        Feed feed = new Feed(rig, excerpt);
        try {
            long end = SigrokSession.isOne(file)
                    ? playSession(file, channels, feed, progress)
                    : playVcd(file, channels, feed, progress);
            if (board.wiring().gpio().containsKey("BIAS") && !feed.sawRelease()) {
                throw new InputException(file
                        + ": half bias releases its commons, which a logic analyser shows as high"
                        + " or low; replay a trace that has z for that, as --vcd writes");
            }
            return excerpt ? rig.read(end) : rig.finish(end);
        } catch (ZipException | EOFException e) {
            throw new InputException(file + ": this zip archive is cut short or damaged; save the capture again");
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + TextInput.reason(e));
        }
    }

    private static long playSession(Path file, Channels channels, Feed feed, LongConsumer progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return new SigrokSession(zip).play(channels, feed, progress);
        }
    }

    private static long playVcd(Path file, Channels channels, Feed feed, LongConsumer progress) throws IOException {
        try (InputStream in = new CountingStream(Files.newInputStream(file), progress)) {
            VcdWords words = new VcdWords(in, file.toString());
            VcdHeader header = VcdHeader.read(words, channels);
            feed.sampled(header.sampling());
            return new VcdChanges(words, header, feed).play();
        }
    }

    private static final class CountingStream extends FilterInputStream {
        private final LongConsumer progress;
        private long count;

        CountingStream(InputStream in, LongConsumer progress) {
            super(in);
            this.progress = progress;
        }

        @Override
        public int read(byte[] buffer, int from, int length) throws IOException {
            int read = super.read(buffer, from, length);
            count += Math.max(0, read);
            progress.accept(count);
            return read;
        }
    }
}
