package dev.bareglass.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** A finished process: what it printed and what it cost. */
record Child(String out, double seconds, double peakMegabytes) {
    static Child bareglass(String arguments) throws IOException, InterruptedException {
        return run("tools/bareglass " + arguments);
    }

    static Child run(String command) throws IOException, InterruptedException {
        Path out = Files.createTempFile("benchmark", ".txt");
        try {
            long began = System.nanoTime();
            Process process = start(command, ProcessBuilder.Redirect.to(out.toFile()));
            double peak = 0;
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                peak = Math.max(peak, peakMegabytes(process));
            }
            return new Child(Files.readString(out), (double) (System.nanoTime() - began) / 1e9, peak);
        } finally {
            Files.delete(out);
        }
    }

    static Process start(String command, ProcessBuilder.Redirect out) throws IOException {
        return new ProcessBuilder("sh", "-c", "exec env " + command)
                .redirectOutput(out)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    /** The number under a key of the JSON report. */
    double number(String key) {
        return numbers("\"" + key + "\": ([\\d.E-]+)")
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no " + key + " in: " + out));
    }

    DoubleStream numbers(String pattern) {
        return Pattern.compile(pattern).matcher(out).results().mapToDouble(match -> Double.parseDouble(match.group(1)));
    }

    private static double peakMegabytes(Process process) {
        try {
            Matcher peak = Pattern.compile("VmHWM:\\s*(\\d+)")
                    .matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return peak.find() ? Double.parseDouble(peak.group(1)) * 1024 / 1e6 : 0;
        } catch (IOException justEnded) {
            return 0;
        }
    }
}
