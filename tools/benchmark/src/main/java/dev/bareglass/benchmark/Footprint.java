package dev.bareglass.benchmark;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The time and memory of whole commands. */
final class Footprint {
    private Footprint() {}

    static void start(PrintStream out) throws IOException, InterruptedException {
        out.println("show 12:34 on the mock: start to stop in s, resident MB; and the longest pause in ms of a"
                + " busy real-time run");
        Map<String, String> commands = new LinkedHashMap<>();
        commands.put("the launcher's flags", System.getProperty("bareglass.flags", ""));
        commands.put("the JVM's defaults", "");
        for (Map.Entry<String, String> flags : commands.entrySet()) {
            String java = "java " + flags.getValue() + " -Xlog:gc -jar tools/cli/target/app/bareglass.jar ";
            List<Child> runs = new ArrayList<>();
            for (int run = 0; run < 5; run++) {
                runs.add(Child.run(flags.getValue().isEmpty() ? java + "show 12:34" : "tools/bareglass show 12:34"));
            }
            Child busy = Child.run(java + "pattern count --every 20ms --board dots-16x2 --realtime --for 8s --json");
            out.printf(
                    "  %-22s %6.2f %6.0f; %6.1f%n",
                    flags.getKey(),
                    Benchmarks.median(runs.stream().mapToDouble(Child::seconds)),
                    Benchmarks.median(runs.stream().mapToDouble(Child::peakMegabytes)),
                    busy.numbers("(?m)^\\[[1-9].*Pause.* ([\\d.]+)ms").max().orElse(0));
        }
    }

    static void scaling(PrintStream out) throws IOException, InterruptedException {
        out.println("Ten times as much: s and resident MB, before and after");
        Path trace = Files.createTempFile("benchmark", ".vcd");
        try {
            compare(
                    out,
                    "run length",
                    Child.bareglass("pattern count --for 5m"),
                    Child.bareglass("pattern count --for 50m"));
            Child.bareglass("show 12:34 --for 100s --vcd " + trace);
            Child small = Child.bareglass("replay " + trace);
            Child.bareglass("show 12:34 --for 1000s --vcd " + trace);
            compare(out, "trace size", small, Child.bareglass("replay " + trace));
            compare(
                    out,
                    "chain length",
                    Child.bareglass("show 12:34 --for 200s"),
                    Child.bareglass("show 12:34 --for 200s --set wiring.chips=50"));
        } finally {
            Files.delete(trace);
        }
    }

    private static void compare(PrintStream out, String what, Child once, Child tenfold) {
        out.printf(
                "  %-18s %6.1f %6.0f; %6.1f %6.0f%n",
                what, once.seconds(), once.peakMegabytes(), tenfold.seconds(), tenfold.peakMegabytes());
    }
}
