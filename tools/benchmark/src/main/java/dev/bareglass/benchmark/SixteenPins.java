package dev.bareglass.benchmark;

import com.diozero.internal.soc.broadcom.BroadcomMmapGpio;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.diozero.internal.RegisterFile;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Field;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Sixteen pins on a register file: one masked write, beside diozero's own register writes pin by pin. */
@State(Scope.Thread)
public class SixteenPins {
    private static final int FIRST = 9;
    private static final int PINS = 0xFFFF << FIRST;

    private final PinGroup group;
    private final BroadcomMmapGpio diozero = new BroadcomMmapGpio("BCM2837");
    private int levels = 0x5A5A << FIRST;

    public SixteenPins() {
        try {
            RegisterFile file = new RegisterFile();
            group = file.claim(PINS, 0, 0);
            Field registers = BroadcomMmapGpio.class.getDeclaredField("mmapIntBuffer");
            registers.setAccessible(true);
            registers.set(diozero, file.words());
        } catch (IOException | ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Benchmark
    public void bareglass() {
        levels ^= PINS;
        group.write(PINS, levels);
    }

    @Benchmark
    public void diozero() {
        levels ^= PINS;
        for (int gpio = FIRST; gpio < FIRST + 16; gpio++) {
            diozero.gpioWrite(gpio, ((levels >> gpio) & 1) != 0);
        }
    }

    static void print(PrintStream out) throws RunnerException {
        out.println("Writing 16 pins to a register file (JMH), ns");
        for (RunResult result : new Runner(new OptionsBuilder()
                        .include(SixteenPins.class.getName())
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(2)
                        .warmupTime(TimeValue.seconds(1))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.seconds(1))
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .run()) {
            out.printf(
                    "  %-18s %8.1f +- %.1f%n",
                    result.getPrimaryResult().getLabel(),
                    result.getPrimaryResult().getScore(),
                    result.getPrimaryResult().getScoreError());
        }
    }
}
