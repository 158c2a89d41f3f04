package dev.bareglass.sim.internal.hardware.timeshare;

import dev.bareglass.boards.description.TimeshareSpec;
import dev.bareglass.sim.internal.circuit.Signal;
import dev.bareglass.sim.internal.glass.GlassLines;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** A CD4543 or CD4056: a transparent latch, a decoder, and an XOR with the common on each output. */
final class DecoderModel {
    /** The data sheets' truth tables, outputs a to g. */
    private static final List<String> DIGITS = List.of(
            "1111110", "0110000", "1101101", "1111001", "0110011", "1011011", "1011111", "1110000", "1111111",
            "1111011");

    private static final List<String> CD4056_EXTRAS = List.of("0001110", "0110111", "1100111", "1110111", "0000001");

    private final List<String> table = new ArrayList<>(DIGITS);
    private final List<Signal> inputs;
    private final List<Integer> electrodes;
    private int code;

    DecoderModel(TimeshareSpec.Chip chip, List<Signal> inputs, List<Integer> electrodes, Random powerUp) {
        table.addAll(chip == TimeshareSpec.Chip.CD4056 ? CD4056_EXTRAS : List.of());
        this.inputs = inputs;
        this.electrodes = electrodes;
        this.code = powerUp.nextInt(16);
    }

    List<Signal> inputs() {
        return inputs;
    }

    void takeInputs() {
        code = 0;
        for (int bit = 0; bit < inputs.size(); bit++) {
            code |= inputs.get(bit).isHigh() ? 1 << bit : 0;
        }
    }

    void drive(GlassLines glass, boolean phase, boolean blanked, double volts) {
        for (int output = 0; output < electrodes.size(); output++) {
            boolean on = !blanked && code < table.size() && table.get(code).charAt(output) == '1';
            glass.drive(electrodes.get(output), on != phase ? volts : 0);
        }
    }
}
