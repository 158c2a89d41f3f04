package dev.bareglass.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;

/**
 * Runs whose DC is judged on the real clock. The host of a virtual machine may stop it for milliseconds inside a write,
 * where no player can tell on which side of the edge that fell. Such a run says nothing about the player.
 */
final class HostDelays {
    private static final int MOST_RUNS = 4;

    private HostDelays() {}

    /** Runs again only if there was over 1 mV, and the host did stop the machine. A fault of ours is in every run. */
    static <T> T undisturbed(Callable<T> run, ToDoubleFunction<T> millivolts) throws Exception {
        for (int runs = 1; ; runs++) {
            String before = stolenTime();
            T result = run.call();
            if (millivolts.applyAsDouble(result) <= 1 || stolenTime().equals(before) || runs == MOST_RUNS) {
                return result;
            }
            System.out.println("The host stopped a run, which left " + millivolts.applyAsDouble(result) + " mV");
        }
    }

    static Outcome undisturbed(Callable<Outcome> run) throws Exception {
        return undisturbed(run, outcome -> outcome.number("worst_dc_mv"));
    }

    /** The eighth figure of the first line, as proc_stat(5) has it. */
    private static String stolenTime() throws IOException {
        return Files.readAllLines(Path.of("/proc/stat")).get(0).split(" +", -1)[8];
    }
}
