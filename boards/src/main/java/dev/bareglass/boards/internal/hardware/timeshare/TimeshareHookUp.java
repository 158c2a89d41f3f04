package dev.bareglass.boards.internal.hardware.timeshare;

import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.TimeshareSpec;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.hookup.HookUp;
import dev.bareglass.boards.internal.hookup.OneShots;
import dev.bareglass.boards.internal.toml.Section;
import java.util.ArrayList;
import java.util.List;

/** The circuit of a time-shared port. */
final class TimeshareHookUp {
    private TimeshareHookUp() {}

    static void add(HookUp hookUp, TimeshareSpec port, GlassSpec glass) {
        Netlist netlist = hookUp.netlist();
        Net common = hookUp.signal("COM");
        List<Part> decoders = new ArrayList<>();
        port.bcdByDigit().forEach((digit, lines) -> {
            Part chip = netlist.chip(port.chip().name(), netlist.threeVolts()).connect("PH", common);
            for (int bit = 0; bit < lines.size(); bit++) {
                chip.connect("D" + bit, hookUp.signal(lines.get(bit)));
            }
            if (port.gpio().containsKey("BLANK")) {
                chip.connect("BI", hookUp.signal("BLANK"));
            }
            List<Integer> strokes = glass.strokeElectrodes(digit);
            for (int stroke = 0; stroke < strokes.size(); stroke++) {
                chip.connect(Character.toString('a' + stroke), hookUp.toGlass(strokes.get(stroke)));
            }
            decoders.add(chip);
        });
        hookUp.putOnGlass(common, 0);
        port.lineByElectrode().forEach((electrode, line) -> hookUp.putOnGlass(hookUp.signal(line), electrode));
        Net latch = port.oneShotNanos() == 0 ? hookUp.signal("STROBE") : oneShot(netlist, common, port);
        decoders.forEach(chip -> chip.connect("LD", latch));
    }

    private static Net oneShot(Netlist netlist, Net common, TimeshareSpec port) {
        Net pulse = new OneShots(netlist).add("LATCH", common, false, port.nominalNanos(), false);
        netlist.note(
                "One-shot: " + pulse.name() + " is high for about " + Section.plain((double) port.nominalNanos() / 1e3)
                        + " µs from each fall of COM. Measure it: it may last "
                        + Section.plain((double) port.oneShotNanos() / 1e3) + " µs at most.");
        return pulse;
    }
}
