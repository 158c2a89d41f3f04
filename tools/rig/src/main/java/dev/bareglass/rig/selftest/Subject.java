package dev.bareglass.rig.selftest;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.internal.Pads;
import dev.bareglass.sim.internal.measure.Analyser;
import dev.bareglass.sim.internal.measure.PadSampler;
import dev.bareglass.sim.internal.measure.Watched;
import java.io.Writer;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * The machine under test: a Pi, or the mock.
 *
 * @param probes empty without the registers
 * @param load makes the other cores busy, and returns what ends that
 */
public record Subject(Backend backend, Optional<Probes> probes, Supplier<Runnable> load) {
    /** The means of looking at the pins. The analyser has started. */
    public record Probes(Pads pads, Analyser analyser) {}

    private static final int BUSY_WORDS = 1 << 18;

    public static Subject of(Board board, Backend backend, Optional<Pads> pads) {
        BoardSpec spec = CheckedBoard.specOf(board);
        return new Subject(
                backend,
                pads.map(real -> new Probes(real, Analyser.on(spec, new PadSampler(backend, real, Watched.of(spec))))),
                Subject::loadOtherCores);
    }

    /** Streams what is seen from now on, and returns false if nothing can be. */
    public boolean recordVcd(Writer out) {
        probes.ifPresent(have -> have.analyser().recordVcd(out));
        return probes.isPresent();
    }

    /** The sampler has one core. Each thread walks through more memory than the caches hold, and allocates no more. */
    private static Runnable loadOtherCores() {
        AtomicBoolean over = new AtomicBoolean();
        for (int core = 1; core < Runtime.getRuntime().availableProcessors(); core++) {
            long[] memory = new long[BUSY_WORDS];
            Thread thread = new Thread(
                    () -> {
                        for (int at = 0; !over.get(); at = (at + 4099) % BUSY_WORDS) {
                            memory[at]++;
                        }
                    },
                    "bareglass-load");
            thread.setDaemon(true);
            thread.start();
        }
        return () -> over.set(true);
    }
}
