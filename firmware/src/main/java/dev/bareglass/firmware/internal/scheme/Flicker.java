package dev.bareglass.firmware.internal.scheme;

import java.util.stream.IntStream;

/**
 * Predicts how much a scanned pixel's darkness swings. The crystal follows the square of the voltage with a lag: it is
 * charged for one line, and relaxes for the rest of the scan.
 *
 * @param volts the LCD supply
 * @param v10 the RMS that makes the glass 10 % dark
 * @param v90 and 90 % dark
 * @param responseNanos the time to get 90 % of the way, on and off averaged
 */
public record Flicker(ScanDrive scheme, double volts, double v10, double v90, double responseNanos) {
    /** The largest stride whose ripple is within the limit, or else 1. */
    public int slowestStride(long lineNanos, double mostRipple) {
        return IntStream.of(4, 2)
                .filter(stride -> ripple(stride * lineNanos) <= mostRipple)
                .findFirst()
                .orElse(1);
    }

    /** Peak to peak, from 0 to 1, of dark or clear pixels, whichever swing more. */
    private double ripple(long lineNanos) {
        double idle = volts / scheme.bias();
        return Math.max(swing(volts, idle, lineNanos), swing(volts - 2 * idle, idle, lineNanos));
    }

    private double swing(double selectedVolts, double idleVolts, long lineNanos) {
        double keptInLine = Math.pow(0.1, (double) lineNanos / responseNanos);
        double idle = idleVolts * idleVolts;
        double peak =
                (selectedVolts * selectedVolts - idle) * (1 - keptInLine) / (1 - Math.pow(keptInLine, scheme.lines()));
        return Math.abs(darkness(idle + peak) - darkness(idle + peak * Math.pow(keptInLine, scheme.lines() - 1)));
    }

    private double darkness(double meanSquare) {
        return 1 / (1 + Math.pow(9, (v10 + v90 - 2 * Math.sqrt(meanSquare)) / (v90 - v10)));
    }
}
