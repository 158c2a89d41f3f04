package dev.bareglass.cli.csv;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that are known. */
final class Unit {
    private static final Pattern SCALED = Pattern.compile(
            "(?:[AD]C ?)?([pnuμmchkKMGT]?|[KMGT]i)(?:V|A|W|[WA]h|VA|Ω|F|H|s|(?<!p)m|g|[lL]|Pa|B|b|J|N|T|S|Sv|lx|"
                    + "(?i:ohms?|hz|sec|bar|var|bytes?|bits?|bps))(?i: ?(?:dc|ac|rms|pp)|/\\S+)?|([kKMG]|[KMGT]i)");
    private static final Pattern PLAIN =
            Pattern.compile("|%(?i:rh)?|[°'*o\\x{FFFD}][CF]?(?<!o)|C|dB\\w*|pp[mb]|(?i:rpm|lux|psi|mph|volts?)|€");
    private static final Map<String, Integer> POWERS =
            Map.of("", 0, "p", -12, "n", -9, "u", -6, "μ", -6, "m", -3, "c", -2, "h", 2, "k", 3);

    private Unit() {}

    /** What a unit's prefix multiplies it by; or 0, if it is not known. */
    static double factor(String unit) {
        Matcher parts = SCALED.matcher(unit);
        if (unit.isEmpty() || !parts.matches()) {
            return PLAIN.matcher(unit).matches() ? 1 : unit.equals("min") ? 60 : unit.equals("h") ? 3600 : 0;
        }
        String prefix = parts.group(parts.group(2) == null ? 1 : 2);
        return POWERS.containsKey(prefix)
                ? Math.pow(10, POWERS.getOrDefault(prefix, 0))
                : Math.pow(prefix.endsWith("i") ? 1024 : 1000, 1 + "KMGT".indexOf(prefix.charAt(0)));
    }
}
