package dev.bareglass.benchmark;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.SpiDevice;
import dev.bareglass.hal.internal.linux.Framebuffer;
import dev.bareglass.hal.internal.linux.Machine;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What a picture costs on DPI, through the Pi backends' own framebuffer code, with plain files for the kernel's. */
final class DpiCost {
    private static final String FB = "sys/class/graphics/fb0/";

    private DpiCost() {}

    static void print(PrintStream out) throws Exception {
        out.println("A still picture with no bench, per cent of one core (software; DPI)");
        for (String board : List.of("static-gpio", "static-595", "dots-16x2", "dots-32x16")) {
            out.printf("  %-18s %8.2f %8.2f%n", board, stillPercent(board, "software"), stillPercent(board, "dpi"));
        }
        out.println("A new dots-32x16 picture, ms (compiled, painted and proved; written to the buffer)");
        for (String scan : List.of("1", "2", "4")) {
            Board board = Board.load("dots-32x16", Map.of("drive.scan", scan));
            out.printf("  scan %-13s %8.2f %8.2f%n", scan, renderMillis(board), writeMillis(board));
        }
    }

    private static double stillPercent(String name, String player) throws Exception {
        Board board = Board.load(name, Map.of("drive.player", player));
        Path root = Files.createTempDirectory("benchmark");
        try (Display lcd = board.open(new FileBacked(root))) {
            lcd.show("88");
            Thread.sleep(4000);
            long before = cpuNanos();
            Thread.sleep(20_000);
            return (double) (cpuNanos() - before) / 2e8;
        } finally {
            delete(root);
        }
    }

    /** Of every thread, the JVM's own too, to the nearest 10 ms. */
    private static long cpuNanos() {
        return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos();
    }

    private static double renderMillis(Board board) {
        Random random = new Random(0);
        try (Display lcd = board.open(new MockBackend(new VirtualClock(), PinListener.NONE))) {
            return Benchmarks.median(DoubleStream.generate(() -> {
                        String[] rows = Stream.generate(() -> random.ints(32, '!', '~')
                                        .mapToObj(Character::toString)
                                        .collect(Collectors.joining()))
                                .limit(16)
                                .toArray(String[]::new);
                        return millis(() -> lcd.show(rows));
                    })
                    .limit(300));
        }
    }

    private static double writeMillis(Board board) throws IOException {
        ScanOut.Mode mode = CheckedBoard.modeOf(board).orElseThrow();
        Path root = Files.createTempDirectory("benchmark");
        int[] page = new int[mode.hactive() * mode.vactive()];
        try (ScanOut scan = framebuffer(root, mode, () -> 0)) {
            return Benchmarks.median(
                    DoubleStream.generate(() -> millis(() -> scan.write(page))).limit(300));
        } finally {
            delete(root);
        }
    }

    private static double millis(Runnable work) {
        long before = System.nanoTime();
        work.run();
        return (double) (System.nanoTime() - before) / 1e6;
    }

    private static ScanOut framebuffer(Path root, ScanOut.Mode mode, IntSupplier levels) {
        Map<String, String> files = Map.of(
                "dev/fb0",
                "",
                FB + "modes",
                mode.hactive() + "x" + mode.vactive(),
                FB + "virtual_size",
                mode.hactive() + "," + 2 * mode.vactive(),
                FB + "bits_per_pixel",
                "32",
                FB + "stride",
                String.valueOf(4 * mode.hactive()),
                FB + "pan",
                "0,0",
                FB + "blank",
                "");
        try {
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.createDirectories(root.resolve(file.getKey()).getParent());
                Files.writeString(root.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Framebuffer(new Machine(root), mode, levels);
    }

    private static void delete(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    /** The mock, whose pages also go to a file and are read back from it. */
    private record FileBacked(Path root, Backend mock) implements Backend {
        FileBacked(Path root) {
            this(root, Backend.named("mock"));
        }

        @Override
        public ScanOut scanOut(int pins, ScanOut.Mode mode) {
            ScanOut timed = mock.scanOut(pins, mode);
            ScanOut file = framebuffer(root, mode, timed::levels);
            return new ScanOut() {
                @Override
                public void write(int[] levels) {
                    timed.write(levels);
                    file.write(levels);
                }

                @Override
                public void flip() {
                    file.flip();
                    timed.flip();
                }

                @Override
                public boolean isIntact() {
                    return file.isIntact();
                }

                @Override
                public int levels() {
                    return file.levels();
                }

                @Override
                public void close() {
                    file.close();
                    timed.close();
                }
            };
        }

        @Override
        public PinGroup claim(int pins, int high, int releasable) {
            return mock.claim(pins, high, releasable);
        }

        @Override
        public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
            return mock.spi(bus, chipSelect, hz, mode);
        }

        @Override
        public I2cDevice i2c(int bus, int address, int hz) {
            return mock.i2c(bus, address, hz);
        }

        @Override
        public Clock clock() {
            return mock.clock();
        }
    }
}
