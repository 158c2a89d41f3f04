package dev.bareglass.sim.internal;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.vcd.VcdChanges;
import dev.bareglass.sim.internal.vcd.VcdHeader;
import dev.bareglass.sim.internal.vcd.Words;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.LongConsumer;

/** Streams a VCD file into a fresh rig. */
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
        try (InputStream in = new CountingStream(Files.newInputStream(file), progress)) {
            Words words = new Words(in, file.toString());
            VcdHeader header = VcdHeader.read(words, board, signalByChannel);
            long end = new VcdChanges(words, header, rig).play();
            return excerpt ? rig.read(end) : rig.finish(end);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + TextInput.reason(e));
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
