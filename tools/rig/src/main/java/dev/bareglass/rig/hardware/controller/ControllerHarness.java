package dev.bareglass.rig.hardware.controller;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.ControllerSpec;
import dev.bareglass.rig.probe.Harness;
import dev.bareglass.rig.probe.MemoryHarness;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** An unknown glass on a board's controller, at that board's duty. */
public record ControllerHarness(BoardSpec board) implements MemoryHarness {
    @Override
    public int commons() {
        return ((ControllerSpec.Multiplex) board.drive().scheme()).duty();
    }

    @Override
    public int outputs() {
        return board.wiring(ControllerSpec.class).chip().outputs;
    }

    @Override
    public int leastDuty(boolean asProbed) {
        return asProbed ? commons() : board.wiring(ControllerSpec.class).chip().leastDuty;
    }

    @Override
    public Optional<BoardSpec> practiceBoard() {
        return Optional.of(board);
    }

    @Override
    public String wiringTable(int pins, Map<String, List<Integer>> lines) {
        ControllerSpec spec = board.wiring(ControllerSpec.class);
        StringBuilder table =
                new StringBuilder("type = \"controller\"\nchip = \"" + spec.chip() + "\"\nready_made = true\n");
        spec.i2c()
                .ifPresentOrElse(
                        link -> table.append(String.format(
                                Locale.ROOT,
                                "bus = %d\naddress = 0x%02x\nsubaddress = %d\nclock_hz = %d\n",
                                link.bus(),
                                link.address(),
                                spec.subaddress(),
                                link.hz())),
                        () -> spec.gpio()
                                .forEach((signal, gpio) -> table.append("gpio." + signal + " = " + gpio + "\n")));
        table.append("\n# The chip's own numbers, of its commons and of its segment outputs.\n[wiring.outputs]\n");
        int commons = commons();
        lines.forEach((name, on) ->
                table.append(Harness.key(name) + " = " + (on.get(0) - 1 - (on.get(0) > commons ? commons : 0)) + "\n"));
        return table.toString();
    }
}
