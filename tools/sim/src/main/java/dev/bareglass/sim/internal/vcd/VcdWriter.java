package dev.bareglass.sim.internal.vcd;

import dev.bareglass.hal.mock.PinListener;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Writes the pins as they change. A failure is kept for later, so that it never interrupts a write to the glass. */
public final class VcdWriter implements PinListener {
    /** Shown before the first edge and after the last, so that viewers and decoders see both. */
    private static final long MARGIN_NANOS = 1_000;

    private final Writer out;
    private final char[] codeByGpio = new char[Integer.SIZE];
    private final StringBuilder text = new StringBuilder();
    private int pins;
    private int lastDriven;
    private int lastHigh;
    private boolean unknown;
    private long lastNanos = -1;
    private @Nullable IOException failure;

    public VcdWriter(Writer out, Map<String, Integer> gpioBySignal) {
        this(out, gpioBySignal, "");
    }

    /** {@code remarks} are whole commands, which go first. */
    public VcdWriter(Writer out, Map<String, Integer> gpioBySignal, String remarks) {
        this.out = out;
        text.append(remarks).append("$version Bareglass $end\n$timescale 1 ns $end\n$scope module pi $end\n");
        gpioBySignal.forEach((signal, gpio) -> {
            // Letters, because some readers take # and $ for commands.
            codeByGpio[gpio] = (char) (gpio < 26 ? 'A' + gpio : 'c' + gpio - 26);
            pins |= 1 << gpio;
            text.append("$var wire 1 ")
                    .append(codeByGpio[gpio])
                    .append(' ')
                    .append(signal)
                    .append(" $end\n");
        });
        text.append("$upscope $end\n$enddefinitions $end\n#0\n");
        appendLevels(pins);
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        int changed = unknown ? pins : ((driven ^ lastDriven) | (high ^ lastHigh)) & pins;
        unknown = false;
        lastDriven = driven;
        lastHigh = high;
        if (changed != 0) {
            stamp(nanos);
        }
        appendLevels(changed);
        if (text.length() > 8192) {
            write();
        }
    }

    /** No pin's level is known from now, until the next change. */
    public void unknown(long nanos) {
        stamp(nanos);
        unknown = true;
        appendLevels(pins);
    }

    private void stamp(long nanos) {
        if (nanos > lastNanos) {
            lastNanos = nanos;
            text.append('#').append(nanos + MARGIN_NANOS).append('\n');
        }
    }

    public void end(long nanos) {
        text.append('#').append(nanos + 2 * MARGIN_NANOS).append('\n');
        write();
        throwAnyFailure();
    }

    public void throwAnyFailure() {
        if (failure != null) {
            throw new UncheckedIOException(failure);
        }
    }

    private void appendLevels(int mask) {
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int bit = Integer.lowestOneBit(rest);
            text.append(unknown ? 'x' : (lastDriven & bit) == 0 ? 'z' : (lastHigh & bit) == 0 ? '0' : '1');
            text.append(codeByGpio[Integer.numberOfTrailingZeros(bit)]).append('\n');
        }
    }

    private void write() {
        try {
            if (failure == null) {
                out.append(text).flush();
            }
        } catch (IOException e) {
            failure = e;
        }
        text.setLength(0);
    }
}
