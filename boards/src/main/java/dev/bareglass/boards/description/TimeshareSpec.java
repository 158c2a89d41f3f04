package dev.bareglass.boards.description;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A port that feeds both decoders and segments, with COM, and BLANK and STROBE where there are such.
 *
 * @param oneShotNanos its pulse at the top of its tolerance, or 0 if STROBE opens the latches
 * @param nominalNanos the same, without the tolerance
 * @param bcdByDigit each decoder's port lines, low bit first
 * @param lineByElectrode the port line of each directly driven segment
 */
public record TimeshareSpec(
        Map<String, Integer> gpio,
        Set<Integer> tiedToCommon,
        Chip chip,
        long oneShotNanos,
        long nominalNanos,
        Map<Integer, List<String>> bcdByDigit,
        Map<Integer, String> lineByElectrode)
        implements WiringSpec {
    /** Room for a strobe pulse, and for the latches' hold time after either kind of pulse. */
    private static final long MARGIN_NANOS = 2_000;

    /** The decoders. */
    public enum Chip {
        CD4543,
        CD4056
    }

    @Override
    public Kind kind() {
        return Kind.TIMESHARE;
    }

    @Override
    public Optional<Guard> guard(long nanos) {
        return lineByElectrode.isEmpty() && gpio.containsKey("BLANK")
                ? Optional.of(new Guard(nanos, "COM", true, "BLANK", true))
                : Optional.empty();
    }

    @Override
    public Set<Integer> decodedDigits() {
        return bcdByDigit.keySet();
    }

    /** How long decoder data stays on the port after COM's fall. */
    public long windowNanos() {
        return oneShotNanos + MARGIN_NANOS;
    }

    @Override
    public Optional<String> whyNotDpi() {
        return Optional.of("DPI's blanking pulls COM low after every line, which would "
                + (oneShotNanos > 0 ? "fire the one-shot" : "reverse the decoders' outputs")
                + "; remove drive.player, or drive the glass from a chain");
    }

    /** A strobe's pulse, or the data's hold after the one-shot. */
    @Override
    public long finestNanos() {
        return oneShotNanos > 0 ? MARGIN_NANOS : MARGIN_NANOS / 2;
    }
}
