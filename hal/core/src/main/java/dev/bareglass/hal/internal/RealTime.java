package dev.bareglass.hal.internal;

import dev.bareglass.hal.Clock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Real-time priority and a CPU for one thread. Java 17 has no call for either, so util-linux's programs do it. */
final class RealTime {
    private static final Logger LOG = LoggerFactory.getLogger(Clock.class);

    private RealTime() {}

    /** Call it before the glass is driven: a new process holds our GPIO lines until it has started. */
    static void applyToThisThread(int priority, @Nullable Integer cpu, boolean neverSleeps) {
        if (cpu != null && !succeeds("taskset", "--cpu-list", "--pid", cpu.toString())) {
            LOG.warn("the player cannot be kept on CPU {}; choose one that nproc counts, from 0", cpu);
        }
        if (priority > 0 && neverSleeps) {
            LOG.warn("the player runs without real-time priority, since it never sleeps; bareglass doctor"
                    + " names the ways out");
        } else if (priority > 0 && !succeeds("chrt", "--fifo", "--pid", String.valueOf(priority))) {
            LOG.warn(
                    "real-time priority is not permitted, so edges may be later; allow rtprio {} in"
                            + " limits.conf, or run the service",
                    priority);
        }
    }

    private static boolean succeeds(String... command) {
        try {
            String thread = String.valueOf(
                    Files.readSymbolicLink(Path.of("/proc/thread-self")).getFileName());
            return new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of(thread))
                                    .toList())
                            .redirectErrorStream(true)
                            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                            .start()
                            .waitFor()
                    == 0;
        } catch (IOException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
