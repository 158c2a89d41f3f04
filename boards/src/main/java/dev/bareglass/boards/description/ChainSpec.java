package dev.bareglass.boards.description;

import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Shift registers in a row, on SER, SRCLK, RCLK and OE, and perhaps with RETURN from the last. Output 0 is the first of
 * the chip nearest the Pi.
 */
public record ChainSpec(
        Map<String, Integer> gpio,
        Set<Integer> tiedToCommon,
        ShiftChip chip,
        int chips,
        LinkSpec link,
        Map<Integer, Integer> electrodeByOutput)
        implements WiringSpec {
    public static final String RETURN = "RETURN";

    @Override
    public Kind kind() {
        return Kind.CHAIN;
    }

    @Override
    public Set<String> inputs() {
        return gpio.containsKey(RETURN) ? Set.of(RETURN) : Set.of();
    }

    @Override
    public Optional<LinkSpec> serialLink() {
        return Optional.of(link);
    }

    @Override
    public Optional<Guard> guard(long nanos) {
        return Optional.of(new Guard(nanos, "RCLK", false, "OE", !chip.enablesWhenHigh()));
    }

    @Override
    public Optional<String> whyNotDpi() {
        return Optional.of("RETURN is read in step with each shift, and DPI shifts with no CPU; remove RETURN"
                        + " or drive.player")
                .filter(why -> gpio.containsKey(RETURN));
    }

    @Override
    public Optional<String> enable() {
        return Optional.of("OE");
    }
}
