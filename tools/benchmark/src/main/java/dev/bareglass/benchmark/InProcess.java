package dev.bareglass.benchmark;

import com.sun.management.ThreadMXBean;
import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.diozero.internal.RegisterFile;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import dev.bareglass.sim.VirtualBench;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The library, in this JVM, which has the launcher's flags. */
final class InProcess {
    private InProcess() {}

    static void allocation(PrintStream out) throws IOException, InterruptedException {
        out.println("Allocation in the player's thread, bytes a cycle (mock; register file)");
        for (String board : List.of("static-595", "static-timeshare", "mux-half-bias", "dots-16x2")) {
            out.printf(
                    "  %-18s %8.2f %8.2f%n",
                    board, bytesPerCycle(board, Backend.named("mock")), bytesPerCycle(board, new RegisterFile()));
        }
    }

    private static double bytesPerCycle(String board, Backend backend) throws InterruptedException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        try (Display lcd = Board.load(board).open(backend)) {
            countFor(lcd, 10);
            long player = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().equals("bareglass-player"))
                    .findFirst()
                    .orElseThrow()
                    .getId();
            long cycles = lcd.lateness().cycles();
            long bytes = threads.getThreadAllocatedBytes(player);
            countFor(lcd, 15);
            return (double) (threads.getThreadAllocatedBytes(player) - bytes)
                    / (double) (lcd.lateness().cycles() - cycles);
        }
    }

    private static void countFor(Display lcd, int tenths) throws InterruptedException {
        for (int step = 0; step < tenths; step++) {
            lcd.showPattern(TestPattern.COUNT, step);
            Thread.sleep(100);
        }
    }

    static void compiling(PrintStream out) {
        Board board = Board.load("dots-16x2");
        VirtualClock clock = new VirtualClock();
        int data = 1 << board.gpio().getOrDefault("D", 0);
        boolean[] dataSeen = {false};
        try (Display lcd =
                board.open(new MockBackend(clock, (nanos, driven, high) -> dataSeen[0] |= (high & data) != 0))) {
            double millis = Benchmarks.median(IntStream.range(0, 3000).mapToDouble(run -> {
                long before = System.nanoTime();
                lcd.show("The quick brown", "fox: " + run);
                return (double) (System.nanoTime() - before) / 1e6;
            }));
            long worst = 0;
            for (int micros = 0; micros < 34_000; micros += 500) {
                lcd.clear();
                clock.advance(Duration.ofMillis(100).plusNanos(1000L * micros));
                long shownAt = clock.nanos();
                dataSeen[0] = false;
                lcd.showPattern(TestPattern.ALL, 0);
                while (!dataSeen[0]) {
                    clock.advance(Duration.ofNanos(100_000));
                }
                worst = Math.max(worst, clock.nanos() - shownAt);
            }
            out.printf(
                    "dots-16x2: compiling a screen takes %.2f ms; from show to the first pin, at worst %.2f cycles%n",
                    millis, (double) worst * 30 / 1e9);
        }
    }

    static void bitmap(PrintStream out) {
        Random random = new Random(1);
        try (CharacterDisplay lcd = Board.load("dots-32x16")
                .open(new MockBackend(new VirtualClock(), PinListener.NONE), CharacterDisplay.class)) {
            double[][] millis = new double[2][300];
            for (int run = 0; run < 2 * 300; run++) {
                CharacterPicture next = run % 2 == 0
                        ? CharacterPicture.BLANK.withBitmap(
                                Bitmap.of(lcd.width(), lcd.height(), (x, y) -> random.nextBoolean()))
                        : CharacterPicture.BLANK.withText(
                                new String(random.ints(512, '!', '~').toArray(), 0, 512));
                long before = System.nanoTime();
                lcd.show(next);
                millis[run % 2][run / 2] = (double) (System.nanoTime() - before) / 1e6;
            }
            out.printf(
                    "dots-32x16, compiled, painted and proved: %.2f ms for random dots, %.2f ms for random text%n",
                    Benchmarks.median(DoubleStream.of(millis[0])), Benchmarks.median(DoubleStream.of(millis[1])));
        }
    }

    static void benchSpeed(PrintStream out) {
        out.println("Virtual bench, times real time");
        for (String name :
                List.of("static-595", "static-timeshare", "mux-half-bias", "mux-595", "walsh-digits", "dots-16x2")) {
            Board board = Board.load(name);
            VirtualBench bench = VirtualBench.of(board);
            try (Display lcd = board.open(bench.backend())) {
                lcd.showPattern(TestPattern.COUNT, 1234);
                bench.run(Duration.ofSeconds(5));
                long before = System.nanoTime();
                bench.run(Duration.ofSeconds(20));
                out.printf("  %-18s %8.0f%n", name, 20e9 / (double) (System.nanoTime() - before));
            }
        }
    }
}
