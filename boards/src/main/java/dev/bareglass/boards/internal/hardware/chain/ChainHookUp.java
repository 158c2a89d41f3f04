package dev.bareglass.boards.internal.hardware.chain;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.ChainSpec;
import dev.bareglass.boards.internal.assembly.HookUp;
import java.util.List;

/** The wires of a shift-register chain. */
final class ChainHookUp {
    private record Pinout(int data, int clock, int latch, int enable, int carry, List<Integer> outputs, String high) {}

    private static final Pinout HC595 =
            new Pinout(14, 11, 12, 13, 9, List.of(15, 1, 2, 3, 4, 5, 6, 7), "pins 16 and 10");
    private static final Pinout CD4094 = new Pinout(2, 3, 1, 15, 9, List.of(4, 5, 6, 7, 14, 13, 12, 11), "pin 16");

    private ChainHookUp() {}

    static void add(HookUp hookUp, ChainSpec chain, BoardSpec board) {
        Pinout pins =
                switch (chain.chip()) {
                    case HC595, HCT595 -> HC595;
                    case CD4094 -> CD4094;
                };
        String all = chain.chips() == 1 ? "U1" : "U1-U" + chain.chips();
        hookUp.fromPi("SER", "U1 pin " + pins.data(), "");
        hookUp.fromPi("SRCLK", all + " pin " + pins.clock(), "");
        hookUp.fromPi("RCLK", all + " pin " + pins.latch(), "");
        hookUp.fromPi("OE", all + " pin " + pins.enable(), "");
        if (chain.inputs().contains(ChainSpec.RETURN)) {
            addReturn(
                    hookUp,
                    "U" + chain.chips() + " pin " + pins.carry(),
                    board.drive().volts() > 4);
        }
        chain.electrodeByOutput().forEach((output, electrode) -> {
            // An electrode with two outputs has one for each of its pins.
            List<Integer> outputs = chain.electrodeByOutput().keySet().stream()
                    .filter(other -> electrode.equals(chain.electrodeByOutput().get(other)))
                    .toList();
            List<Integer> glassPins = board.glass().electrodes().get(electrode).pins();
            hookUp.fromChip(
                    "U" + (output / Byte.SIZE + 1) + " pin " + pins.outputs().get(output % Byte.SIZE),
                    electrode,
                    outputs.size() == glassPins.size()
                            ? glassPins.get(outputs.indexOf(output)).toString()
                            : hookUp.glassPins(electrode));
        });
        hookUp.note(all + ": " + chain.chip() + ", U1 nearest the Pi. Pin " + pins.carry() + " of each goes to pin "
                + pins.data() + " of the next.");
        hookUp.note("On each chip: " + pins.high() + " to "
                + (board.drive().volts() > 4 ? "5 V (header pin 2)" : "3.3 V (header pin 1)")
                + ", pin 8 to ground (header pin 6), 100 nF across.");
    }

    /** The divider makes 2.7 to 3.3 V of a supply of 4.5 to 5.5 V. */
    private static void addReturn(HookUp hookUp, String output, boolean fiveVolts) {
        hookUp.fromPi(ChainSpec.RETURN, fiveVolts ? "the divider's middle" : output, "");
        if (fiveVolts) {
            hookUp.note("RETURN's divider: 2.2 kΩ from " + output
                    + " to its middle, and 3.3 kΩ from there to ground. Never wire " + output
                    + " to the Pi: it carries 5 V.");
        }
    }
}
