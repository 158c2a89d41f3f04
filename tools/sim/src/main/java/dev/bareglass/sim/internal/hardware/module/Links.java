package dev.bareglass.sim.internal.hardware.module;

import dev.bareglass.sim.internal.circuit.ChainChips;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.Wires;

/** The ways from the Pi to a module's pins, other than I2C. */
final class Links {
    private Links() {}

    /** Plain wires. A released pin rests where its pull takes it. */
    record Direct(ModulePins pins, int pulledUp) implements Wires {
        @Override
        public void begin(FirstSample first) {
            pins.begin(first.pins() & first.driven(), first.high());
        }

        @Override
        public void pinsChanged(long nanos, int driven, int high) {
            pins.set(nanos, high | (pulledUp & ~driven));
        }
    }

    /** One shift register. */
    static final class Shifted implements Wires {
        private final ModulePins pins;
        private final ChainChips chip;
        private boolean unknown;

        Shifted(ModulePins pins, ChainChips chip) {
            this.pins = pins;
            this.chip = chip;
        }

        @Override
        public void begin(FirstSample first) {
            chip.begin(first);
            unknown = first.excerpt();
        }

        @Override
        public void pinsChanged(long nanos, int driven, int high) {
            if (!chip.update(nanos, driven, high)) {
                return;
            }
            if (unknown) {
                pins.begin(-1, chip.firstByte());
                unknown = !chip.isLoaded();
            }
            pins.set(nanos, chip.firstByte());
        }
    }
}
