package dev.bareglass.boards.internal.hardware.controller;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.ControllerSpec;
import dev.bareglass.boards.description.Element;
import dev.bareglass.boards.internal.assembly.Assembly;
import dev.bareglass.boards.internal.assembly.Links;
import dev.bareglass.boards.internal.assembly.SegmentLayouts;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.firmware.internal.display.Upkeep;
import dev.bareglass.firmware.internal.hardware.controller.ControllerPanel;
import dev.bareglass.firmware.internal.hardware.controller.Ht1621;
import dev.bareglass.firmware.internal.hardware.controller.Pcf8576;
import dev.bareglass.firmware.internal.hardware.controller.SegmentChip;
import dev.bareglass.firmware.internal.segments.SegmentGlass;
import dev.bareglass.firmware.internal.segments.SegmentLayout;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Segment glass on a controller. */
record ControllerAssembly(BoardSpec board, ControllerSpec wiring) implements Assembly {

    @Override
    public Class<? extends Display> kind() {
        return SegmentDisplay.class;
    }

    @Override
    public Display open(Backend backend) {
        return open(backend, false);
    }

    @Override
    public Display openPatiently(Backend backend) {
        return open(backend, true);
    }

    private Display open(Backend backend, boolean patient) {
        ControllerSpec.Multiplex mode = (ControllerSpec.Multiplex) board.drive().scheme();
        SegmentLayout layout = SegmentLayouts.of(board);
        SegmentChip chip = wiring.i2c()
                .<SegmentChip>map(link -> new Pcf8576(
                        backend,
                        Links.of(link),
                        new Pcf8576.Setting(wiring.chip().outputs, mode.duty(), mode.bias(), wiring.subaddress())))
                .orElseGet(() -> new Ht1621(
                        backend,
                        new Ht1621.Wires(wiring.gpioOf("CS"), wiring.gpioOf("WR"), wiring.gpioOf("DATA")),
                        mode.duty(),
                        mode.bias()));
        Clock clock = backend.clock();
        return SegmentGlass.on(
                clock, new ControllerPanel(clock, chip, bits(), new Upkeep(mode.resyncNanos(), patient)), layout);
    }

    private Map<Integer, ControllerPanel.Bit> bits() {
        Map<Integer, ControllerPanel.Bit> bits = new HashMap<>();
        List<Element> elements = board.glass().elements();
        IntStream.range(0, elements.size())
                .filter(board::isWired)
                .forEach(index -> bits.put(
                        index,
                        new ControllerPanel.Bit(
                                outputOf(elements.get(index).segment()),
                                outputOf(elements.get(index).common()))));
        return bits;
    }

    private int outputOf(int electrode) {
        return Objects.requireNonNull(wiring.outputByElectrode().get(electrode));
    }
}
