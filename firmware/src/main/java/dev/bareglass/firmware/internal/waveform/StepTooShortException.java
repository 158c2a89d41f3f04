package dev.bareglass.firmware.internal.waveform;

import java.util.Locale;

/** The drive asks for a step that is over before the wiring can deliver the next. */
public final class StepTooShortException extends IllegalArgumentException {
    public StepTooShortException(long nanos, long neededNanos) {
        super(String.format(
                Locale.ROOT,
                "a step would last %.1f µs, but the wiring needs %.1f µs",
                nanos / 1e3,
                neededNanos / 1e3));
    }
}
