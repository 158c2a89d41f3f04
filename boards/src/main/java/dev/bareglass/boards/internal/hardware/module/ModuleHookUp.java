package dev.bareglass.boards.internal.hardware.module;

import dev.bareglass.boards.description.ModuleSpec;
import dev.bareglass.boards.internal.assembly.HookUp;
import java.util.List;

/** The wires of a module, with the usual 16-pin connector. */
final class ModuleHookUp {
    private static final List<String> CONNECTOR =
            List.of("VSS", "VDD", "V0", "RS", "RW", "E", "D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7");

    private ModuleHookUp() {}

    static void add(HookUp hookUp, ModuleSpec module) {
        if (module.via() instanceof ModuleSpec.Gpio) {
            module.gpio().keySet().forEach(signal -> hookUp.fromPi(signal, "", pin(module, signal)));
        } else {
            String chip = module.via() instanceof ModuleSpec.Expander expander ? expander.chip() : "74HC595";
            module.gpio().keySet().forEach(signal -> hookUp.fromPi(signal, chip + " " + signal, ""));
            module.pins()
                    .forEach((signal, output) ->
                            hookUp.between(signal, chip + " output " + output, pin(module, signal)));
        }
        hookUp.note("Module: VDD to 5 V (header pin 2), VSS" + (module.pins().containsKey("RW") ? "" : " and RW")
                + " to ground (header pin 6), V0 to a 10 kΩ trimmer between them.");
        if (module.via() instanceof ModuleSpec.Expander expander) {
            hookUp.note(String.format(
                    "Address 0x%02x. A backpack's pull-ups to 5 V are too high for the Pi: remove them, or"
                            + " use a level shifter.",
                    expander.address()));
        }
    }

    /** A module with two controllers has a connector of its own. */
    private static String pin(ModuleSpec module, String signal) {
        if (signal.equals("BACKLIGHT")) {
            return "the backlight's transistor";
        }
        return module.pins().containsKey("E2") ? signal : String.valueOf(CONNECTOR.indexOf(signal) + 1);
    }
}
