package dev.bareglass.stage;

import dev.bareglass.boards.internal.text.Colours;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.Snapshot;
import dev.bareglass.sim.internal.glass.Certainty;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Wrap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A report for people, in lines of at most 80 columns. */
final class ReportText {

    private final Report report;
    private final StringBuilder text = new StringBuilder();

    private ReportText(Report report) {
        this.report = report;
    }

    static String of(Report report, Console console) {
        ReportText page = new ReportText(report);
        if (report.reading().isEmpty()) {
            page.line(report.board().name() + (report.hasPlayer() ? " is parked" : " keeps its text"));
        }
        report.seen().ifPresent(glass -> page.glass(glass, console));
        report.sampled().ifPresent(page::sampling);
        Optional<Lateness> lateness = report.lateness().filter(late -> report.hasPlayer());
        lateness.ifPresent(page::timing);
        report.reading().flatMap(Reading::notJudged).ifPresent(page::line);
        report.violations().forEach(violation -> page.line("VIOLATION: " + violation));
        if (!report.violations().isEmpty()
                && lateness.filter(late -> late.stalls() > 0).isPresent()) {
            page.line("The player stalled, which may be the cause; try a higher --priority or a quieter machine.");
        }
        return page.text.toString();
    }

    private void glass(Reading glass, Console console) {
        int columns = console.terminal() ? console.columns() : Wrap.COLUMNS;
        text.append(((Snapshot) glass).blocks().fitted(columns, console.colour()));
        String title = report.board().name()
                + (report.simulated()
                        ? ", simulated"
                        : report.sampled().isPresent() ? ", measured at the pins" : ", computed from the drive");
        String reads = glass.rows().isEmpty() ? "" : ", reads \"" + String.join("\" / \"", glass.rows()) + "\"";
        if (reads.isEmpty() || (title + reads).length() <= Wrap.COLUMNS) {
            line(title + reads);
        } else {
            line(title + ", reads");
            glass.rows().forEach(row -> text.append("  \"").append(row).append("\"\n"));
        }
        glass.backlightColour().ifPresent(rgb -> line("backlight " + Colours.written(rgb)));
        glass.ram().ifPresent(hex -> line("RAM " + hex));
        if (report.hasVoltages()) {
            figures(
                    format("%.2f Hz", glass.cycleHz()),
                    "on " + volts(glass.onRmsVolts()),
                    "off " + volts(glass.offRmsVolts()),
                    format("worst DC %.3f mV", glass.worstDcMillivolts()));
        }
        if (report.hasPlayer() && report.isScanned()) {
            figures(
                    format(
                            "%.2f scans a second at %.2f V",
                            2 * glass.cycleHz(), report.board().drive().volts()),
                    format("switching %.2f µW", glass.switchingMicrowatts()),
                    format("ripple %.1f %%", glass.ripplePercent()));
        }
    }

    private void sampling(Snapshot.Sampled how) {
        Certainty certainty = how.certainty();
        List<String> parts = new ArrayList<>(List.of(format("%.2f million samples a second", how.hz() / 1e6)));
        if (report.hasPlayer()) {
            parts.add(format("%.1f %% seen", Math.floor(1000 * certainty.seenShare()) / 10));
        }
        if (report.hasPlayer() && certainty.seenShare() > 0) {
            parts.add(format("DC to within %.3f mV", Math.ceil(1e6 * certainty.dcBoundVolts()) / 1e3));
        }
        figures(parts.toArray(String[]::new));
    }

    private void timing(Lateness late) {
        figures(
                late.cycles() + " cycles",
                late.stalls() + " stalls",
                format(
                        "µs late: median %.1f, p99 %.1f, worst %.1f",
                        Report.micros(late.p50()), Report.micros(late.p99()), Report.micros(late.max())));
    }

    private void figures(String... figures) {
        text.append(Wrap.lines("", List.of(figures), "   ", "  "));
    }

    private void line(String words) {
        text.append(Wrap.words("", words, "  "));
    }

    private static String volts(Optional<Reading.Range> rms) {
        return rms.map(range -> Stream.of(range.min(), range.max())
                        .map(volts -> format("%.2f", volts))
                        .distinct()
                        .collect(Collectors.joining(" to ", "", " V RMS")))
                .orElse("none");
    }

    @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not on the class path.
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
