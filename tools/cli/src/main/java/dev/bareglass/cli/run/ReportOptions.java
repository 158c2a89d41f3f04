package dev.bareglass.cli.run;

import dev.bareglass.cli.io.LiveOutput;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.io.WholeFile;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** How to tell the outcome. */
public final class ReportOptions implements Options {
    private @Nullable Path png;
    private boolean json;

    @Override
    public void addTo(Syntax syntax) {
        syntax.option("--png FILE", "Write a picture of the glass.", Form.PATH, given -> png = given)
                .flag("--json", "Print only the report, as JSON.", on -> json = on);
    }

    boolean isJson() {
        return json;
    }

    boolean wantsPicture() {
        return png != null;
    }

    /** Opens the picture's file, does the work, and reports it. Returns the exit status. */
    public int report(Console console, LiveOutput screen, Supplier<Report> work) {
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
