package dev.bareglass.boards.internal.hardware.drivers;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DriversSpec;
import dev.bareglass.boards.internal.assembly.HookUp;
import dev.bareglass.boards.internal.toml.Section;

/** The wires of matrix drivers. Their packages differ, so pins go by name. */
final class DriversHookUp {
    private DriversHookUp() {}

    static void add(HookUp hookUp, DriversSpec drivers, BoardSpec board) {
        int commons = board.glass().commons();
        int segments = board.glass().electrodes().size() - commons;
        int bias = board.drive().scheme().scan().orElseThrow().bias();
        hookUp.fromPi("D", "segment driver: data in", "");
        hookUp.fromPi("CL2", drivers.hd44100() ? "all drivers: CL2" : "segment drivers: CL2", "");
        hookUp.fromPi("CL1", "all drivers: CL1", "");
        hookUp.fromPi("FLM", "common driver: data in", "");
        hookUp.fromPi("M", "all drivers: M", "");
        hookUp.fromPi("VLCD", "LCD supply switch: high is on", "");
        hookUp.between("COM1-COM" + commons, "common driver: outputs 1-" + commons, "top to bottom");
        hookUp.between("SEG1-SEG" + segments, "segment drivers: outputs " + segments + "-1", "left to right");
        hookUp.note("Drivers: " + drivers.chip() + ". Output 1 is nearest a chain's data input."
                + (drivers.hd44100() ? " Tie FCS high on the one that drives commons." : ""));
        hookUp.note("LCD supply: " + Section.plain(board.drive().volts()) + " V, at 1/" + bias + " bias: "
                + (bias > 4
                        ? "a ladder of R, R, " + (bias - 4) + " x R, R, R."
                        : "a ladder of " + bias + " equal resistors."));
    }
}
