package dev.bareglass.sim.internal.hardware.module;

import dev.bareglass.boards.description.ModuleSpec;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.description.ShiftChip;
import dev.bareglass.sim.internal.circuit.ChainChips;
import dev.bareglass.sim.internal.circuit.FirstSample;
import dev.bareglass.sim.internal.circuit.I2cListener;
import dev.bareglass.sim.internal.circuit.Wires;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.Random;

/** The ways from the Pi to a module's pins. */
final class ModuleLinks {
    private ModuleLinks() {}

    /** What the module's pins are at before any program has set them. */
    static int powerUpLevels(ModuleSpec spec, Random powerUp) {
        if (spec.via() instanceof ModuleSpec.Expander expander) {
            return expander.chip().equals("PCF8574") ? 0xFF : darkLamps(spec);
        }
        return spec.via() instanceof ModuleSpec.Shifter ? powerUp.nextInt(256) : pulledUp(spec);
    }

    static Wires to(ModulePins pins, ModuleSpec spec, Random powerUp, Violations violations) {
        if (spec.via() instanceof ModuleSpec.Expander expander) {
            return new I2cListener(
                    spec,
                    expander.chip().equals("PCF8574")
                            ? (nanos, place, value) -> pins.set(nanos, value)
                            : new McpModel(expander, pins, darkLamps(spec)));
        }
        return spec.via() instanceof ModuleSpec.Shifter
                ? new Shifted(pins, new ChainChips(spec, ShiftChip.HC595, Byte.SIZE, powerUp, violations))
                : new Direct(pins, pulledUp(spec));
    }

    /** An input lights no lamp. */
    private static int darkLamps(ModuleSpec spec) {
        return spec.backlightActiveLow()
                ? spec.lamps().stream().mapToInt(Integer::intValue).sum()
                : 0;
    }

    private static int pulledUp(ModuleSpec spec) {
        return spec.gpio().values().stream()
                .filter(PiHeader::pullsUp)
                .mapToInt(gpio -> 1 << gpio)
                .sum();
    }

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
