package dev.bareglass.boards.internal.hardware.timeshare;

import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.TimeshareSpec;
import dev.bareglass.boards.internal.assembly.HookUp;
import dev.bareglass.boards.internal.toml.Section;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The wires of a time-shared port. The CD4543 and CD4056 have the same pins, but for pin 7. */
final class TimeshareHookUp {
    private static final List<Integer> BCD_PINS = List.of(5, 3, 2, 4);
    private static final List<Integer> STROKE_PINS = List.of(9, 10, 11, 12, 13, 15, 14);

    private TimeshareHookUp() {}

    static void add(HookUp hookUp, TimeshareSpec port, GlassSpec glass) {
        List<Integer> digits = List.copyOf(port.bcdByDigit().keySet());
        String all = digits.size() == 1 ? "U1" : "U1-U" + digits.size();
        Map<String, String> chipPins =
                new HashMap<>(Map.of("COM", all + " pin 6", "BLANK", all + " pin 7", "STROBE", all + " pin 1"));
        Map<String, String> glassPins = new HashMap<>(Map.of("COM", hookUp.glassPins(0)));
        port.bcdByDigit()
                .forEach((digit, lines) -> lines.forEach(line -> chipPins.put(
                        line, "U" + (digits.indexOf(digit) + 1) + " pin " + BCD_PINS.get(lines.indexOf(line)))));
        port.lineByElectrode()
                .forEach((electrode, line) -> glassPins.put(
                        line,
                        hookUp.glassPins(electrode) + " ("
                                + glass.electrodes().get(electrode).name() + ")"));
        port.gpio()
                .keySet()
                .forEach(signal ->
                        hookUp.fromPi(signal, chipPins.getOrDefault(signal, ""), glassPins.getOrDefault(signal, "")));
        for (int chip = 0; chip < digits.size(); chip++) {
            List<Integer> electrodes = glass.strokeElectrodes(digits.get(chip));
            for (int stroke = 0; stroke < electrodes.size(); stroke++) {
                hookUp.fromChip(
                        "U" + (chip + 1) + " pin " + STROKE_PINS.get(stroke),
                        electrodes.get(stroke),
                        hookUp.glassPins(electrodes.get(stroke)));
            }
        }
        hookUp.note(all + ": " + port.chip() + ". On each: pin 16 to 3.3 V (header pin 1), "
                + (port.chip() == TimeshareSpec.Chip.CD4056 ? "pins 7 and 8" : "pin 8")
                + " to ground (header pin 6), 100 nF across.");
        if (port.oneShotNanos() > 0) {
            hookUp.note("A one-shot, fired by COM's fall, drives pin 1 of " + all + " high for at most "
                    + Section.plain(port.oneShotNanos() / 1e3) + " µs.");
        }
    }
}
