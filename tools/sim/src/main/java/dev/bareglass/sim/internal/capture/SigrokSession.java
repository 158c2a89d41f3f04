package dev.bareglass.sim.internal.capture;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A .sr file, as PulseView and sigrok-cli save it: a zip of an INI file and of raw samples, with probe n in bit n-1 of
 * each. Version 1 has the samples in one entry, and version 2 in numbered chunks.
 */
final class SigrokSession {
    private static final long MOST_SAMPLE_BYTES = 8L << 30;
    private static final int MOST_METADATA_BYTES = 1 << 16;
    private static final int MOST_UNIT_BYTES = 64;
    private static final int SAMPLES_A_READ = 1 << 14;
    private static final Pattern SETTING = Pattern.compile("(?m)^([^=\\r\\n]*)=(.*)$");

    private final ZipFile zip;
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final double periodNanos;
    private final int unitBytes;
    private long samples;

    SigrokSession(ZipFile zip) throws IOException {
        this.zip = zip;
        ZipEntry metadata = zip.getEntry("metadata");
        if (metadata == null) {
            throw fail("this zip archive is no sigrok session; save the capture as .sr, or export it as VCD");
        }
        try (CheckedInputStream in = open(metadata)) {
            SETTING.matcher(new String(in.readNBytes(MOST_METADATA_BYTES), StandardCharsets.UTF_8))
                    .results()
                    .forEach(line -> settings.putIfAbsent(
                            line.group(1).strip(), line.group(2).strip()));
            check(metadata, in);
        }
        if (!settings.containsKey("capturefile")) {
            throw fail("the session has no logic channels; capture the pins as logic, not as analogue");
        }
        periodNanos = Sampling.periodNanos(settings.getOrDefault("samplerate", ""))
                .orElseThrow(() -> fail("the session has no sample rate; save it again with one"));
        String unit = settings.getOrDefault("unitsize", "");
        unitBytes = unit.matches("\\d{1,2}") ? Integer.parseInt(unit) : 0;
        if (unitBytes < 1 || unitBytes > MOST_UNIT_BYTES) {
            throw damaged("its unitsize is " + TextInput.quoted(unit));
        }
    }

    static boolean isOne(Path file) throws IOException {
        // What is read from a pipe is gone.
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(2), new byte[] {'P', 'K'});
        }
    }

    /** Returns the time at which it ends. {@code progress} is told how many of the file's bytes are done. */
    long play(Channels channels, Feed feed, LongConsumer progress) throws IOException {
        Map<Integer, Integer> pinsByBit = channels.pinsByKey(bitByProbe(), this::fail);
        List<ZipEntry> chunks = chunks();
        feed.sampled(Sampling.every(periodNanos));
        // The last sample of the read before stays in front, to be compared with.
        byte[] buffer = new byte[(SAMPLES_A_READ + 1) * unitBytes];
        long done = 0;
        for (ZipEntry chunk : chunks) {
            long left = chunk.getSize();
            try (CheckedInputStream in = open(chunk)) {
                for (int read;
                        left > 0 && (read = in.readNBytes(buffer, unitBytes, buffer.length - unitBytes)) > 0;
                        left -= read) {
                    progress.accept(done);
                    playChanges(buffer, read / unitBytes * unitBytes, pinsByBit, feed);
                }
                check(chunk, in);
            }
            done += chunk.getCompressedSize();
        }
        return nanosAt(samples);
    }

    private CheckedInputStream open(ZipEntry entry) throws IOException {
        return new CheckedInputStream(zip.getInputStream(entry), new CRC32());
    }

    private void check(ZipEntry entry, CheckedInputStream read) {
        if (read.getChecksum().getValue() != entry.getCrc()) {
            throw damaged(TextInput.quoted(entry.getName()) + " fails its checksum");
        }
    }

    private void playChanges(byte[] buffer, int length, Map<Integer, Integer> pinsByBit, Feed feed) {
        for (int at = 0; at < length; at += unitBytes) {
            boolean first = samples == 0 && at == 0;
            int same = first ? 0 : Arrays.mismatch(buffer, at, length, buffer, at + unitBytes, length + unitBytes);
            if (same < 0) {
                break;
            }
            at += same / unitBytes * unitBytes;
            for (Map.Entry<Integer, Integer> probe : pinsByBit.entrySet()) {
                boolean high = isSet(buffer, at + unitBytes, probe.getKey());
                if (first || high != isSet(buffer, at, probe.getKey())) {
                    feed.set(probe.getValue(), high ? '1' : '0');
                }
            }
            feed.happen(nanosAt(samples + at / unitBytes));
        }
        samples += length / unitBytes;
        System.arraycopy(buffer, length, buffer, 0, unitBytes);
    }

    private static boolean isSet(byte[] buffer, int sample, int bit) {
        return (buffer[sample + bit / Byte.SIZE] >> (bit % Byte.SIZE) & 1) != 0;
    }

    private long nanosAt(long sample) {
        return Math.round(sample * periodNanos);
    }

    private Map<String, Integer> bitByProbe() {
        Map<String, Integer> bits = new LinkedHashMap<>();
        for (int bit = 0; bit < unitBytes * Byte.SIZE; bit++) {
            String name = settings.get("probe" + (bit + 1));
            if (name != null) {
                bits.putIfAbsent(name, bit);
            }
        }
        return bits;
    }

    private List<ZipEntry> chunks() {
        String name = settings.getOrDefault("capturefile", "");
        List<ZipEntry> chunks = Stream.concat(
                        Stream.ofNullable(zip.getEntry(name)),
                        Stream.iterate(1, n -> n + 1)
                                .map(n -> zip.getEntry(name + "-" + n))
                                .takeWhile(Objects::nonNull))
                .toList();
        double bytes = chunks.stream().mapToDouble(ZipEntry::getSize).sum();
        if (bytes > MOST_SAMPLE_BYTES || bytes / unitBytes * periodNanos > Feed.MOST_NANOS) {
            throw fail("a session may hold " + (MOST_SAMPLE_BYTES >> 30)
                    + " GiB of samples, over at most a century; save a part of it");
        }
        if (bytes < unitBytes
                || zip.stream()
                                .filter(entry -> entry.getName().startsWith(name + "-"))
                                .count()
                        > chunks.size()) {
            throw damaged("samples are missing");
        }
        return chunks;
    }

    private InputException damaged(String sign) {
        return fail(sign + "; the file is cut short or damaged, so save it again");
    }

    private InputException fail(String problem) {
        return new InputException(zip.getName() + ": " + problem);
    }
}
