package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.description.DriveSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Optics;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.toml.Section;
import java.util.Locale;

/** Warns of a drive that leaves dark segments faint, or clear ones dark. */
final class Legibility {
    /** Where the glass's curve is 15 % dark, as a part of the way from v10 to v90. The bench calls more a ghost. */
    private static final double GHOST = 0.105;

    private Legibility() {}

    static void check(Section table, GlassSpec glass, DriveSpec drive) {
        Scheme scheme = drive.scheme();
        Optics optics = glass.optics();
        double active = drive.contrast().orElse(100) / 100.0;
        double on = drive.volts() * Math.sqrt(scheme.onMeanSquare(glass.commons()) * active);
        double off = drive.volts() * Math.sqrt(scheme.offMeanSquare(glass.commons()) * active);
        double halfDark = (optics.v10() + optics.v90()) / 2;
        String key = scheme.hasDeadTime() ? "contrast" : "volts";
        // Auto keeps clear segments clear, and for a scan is as dark as they allow.
        boolean chosen = table.isNumber(key);
        if (on < halfDark && (chosen || scheme.hasDeadTime())) {
            table.warn(
                    key,
                    String.format(
                            Locale.ROOT,
                            "dark segments get %.2f V RMS, and the glass is only half dark at %.2f V; raise drive.%s",
                            on,
                            halfDark,
                            scheme.hasDeadTime() ? "contrast or the supply" : "volts"));
        }
        if (chosen && off > optics.v10() + GHOST * (optics.v90() - optics.v10())) {
            table.warn(
                    key,
                    String.format(
                            Locale.ROOT,
                            "clear segments get %.2f V RMS, and the glass begins to darken at %.2f V; lower"
                                    + " drive.%s, or set it to \"auto\"",
                            off,
                            optics.v10(),
                            key));
        }
    }
}
