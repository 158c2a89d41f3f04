package dev.bareglass.cli.run;

import dev.bareglass.cli.io.Screen;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.io.WholeFile;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How to tell the outcome. */
public final class ReportOptions {
    @Option(names = "--png", paramLabel = "FILE", description = "Write a picture of the glass.")
    private @Nullable Path png;

    @Option(names = "--json", description = "Print only the report, as JSON.")
    private boolean json;

    boolean isJson() {
        return json;
    }

    boolean wantsPicture() {
        return png != null;
    }

    /** Opens the picture's file, does the work, and reports it. Returns the exit status. */
    public int report(Console console, Screen screen, Supplier<Report> work) {
        try (WholeFile picture = png == null ? null : WholeFile.ofKind(".png", png)) {
            Report report = work.get();
            if (picture != null) {
                picture.keep(report.reading().orElseThrow().png());
            }
            screen.finish(json ? Json.of(report.keys()) + "\n" : report.text(console));
            return report.exitStatus();
        }
    }
}
