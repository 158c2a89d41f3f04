package dev.bareglass.sim.internal.hardware.module;

import dev.bareglass.boards.description.ModuleSpec;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.Wires;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** Decodes SDA and SCL into the bytes that are written to one address. */
final class I2cListener implements Wires {
    /** What the device does with them. */
    interface Receiver {
        /** {@code place} counts from 0 in each transaction. */
        void take(long nanos, int place, int value);

        /** It was set up before the capture began. */
        default void joinLate() {}
    }

    private final int sda;
    private final int scl;
    private final int address;
    private final Receiver receiver;
    private final Set<Integer> othersCalled = new TreeSet<>();
    private boolean called;
    private int levels = -1;
    private boolean listening;
    private int bits;
    private int value;

    I2cListener(ModuleSpec spec, int address, Receiver receiver) {
        this.sda = spec.maskOf("SDA");
        this.scl = spec.maskOf("SCL");
        this.address = address;
        this.receiver = receiver;
    }

    @Override
    public void begin(FirstSample first) {
        levels = (levels & ~first.pins()) | ((first.high() | ~first.driven()) & first.pins());
        if (first.excerpt()) {
            receiver.joinLate();
        }
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        int before = levels;
        levels = high | ~driven;
        if ((before & levels & scl) != 0 && ((before ^ levels) & sda) != 0) {
            // A start, or a stop.
            listening = (levels & sda) == 0;
            bits = 0;
        } else if (listening && (~before & levels & scl) != 0) {
            clock(nanos);
        }
    }

    /** Outputs change on the ninth clock, the acknowledge. */
    private void clock(long nanos) {
        if (++bits % 9 != 0) {
            value = (value << 1 | ((levels & sda) != 0 ? 1 : 0)) & 0xFF;
        } else if (bits > 9) {
            receiver.take(nanos, bits / 9 - 2, value);
        } else {
            listening = value == address << 1;
            called |= listening;
            othersCalled.add(value >> 1);
        }
    }

    Optional<String> neverCalled() {
        return Optional.of(othersCalled)
                .filter(others -> !called && !others.isEmpty())
                .map(others -> String.format(
                        "Nothing was sent to 0x%02x, only to %s; set wiring.address.",
                        address,
                        others.stream()
                                .map(other -> String.format("0x%02x", other))
                                .collect(Collectors.joining(", "))));
    }
}
