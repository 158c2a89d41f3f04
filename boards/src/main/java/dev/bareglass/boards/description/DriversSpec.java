package dev.bareglass.boards.description;

import java.util.Map;
import java.util.Optional;

/**
 * Segment and common drivers for a matrix, on D, CL1, CL2, FLM, M and VLCD.
 *
 * @param hd44100 whether they have the edges and limits of the HD44100 and KS0065
 */
public record DriversSpec(Map<String, Integer> gpio, String chip, boolean hd44100, LinkSpec link)
        implements WiringSpec {
    @Override
    public Kind kind() {
        return Kind.DRIVERS;
    }

    @Override
    public Optional<LinkSpec> serialLink() {
        return Optional.of(link);
    }

    @Override
    public Optional<Guard> guard(long nanos) {
        return Optional.of(new Guard(nanos, "CL1", false, "VLCD", false));
    }

    @Override
    public Optional<String> whyNotDpi() {
        return Optional.empty();
    }

    @Override
    public Optional<String> enable() {
        return Optional.of("VLCD");
    }

    /** CL1's pulses are as short as the chips allow, whatever the link's rate. */
    @Override
    public long finestNanos() {
        return 500_000_000L / link.mostHz();
    }
}
