package dev.bareglass.boards.internal;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.ChainSpec;
import dev.bareglass.boards.internal.spec.DirectSpec;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.LinkSpec;
import dev.bareglass.boards.internal.spec.TimeshareSpec;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.wiring.ChainWiring;
import dev.bareglass.firmware.internal.wiring.DecoderChip;
import dev.bareglass.firmware.internal.wiring.DirectWiring;
import dev.bareglass.firmware.internal.wiring.TimeshareWiring;
import dev.bareglass.firmware.internal.wiring.Wiring;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes the firmware's wiring from its description. */
final class Wirings {
    private Wirings() {}

    static Wiring of(BoardSpec board) {
        if (board.wiring() instanceof ChainSpec chain) {
            return chain(chain, board.drive().longestHoldNanos());
        }
        if (board.wiring() instanceof TimeshareSpec timeshare) {
            return timeshare(timeshare, board.glass(), board.drive().longestHoldNanos());
        }
        return direct((DirectSpec) board.wiring(), board.glass().commons());
    }

    private static Wiring direct(DirectSpec spec, int commons) {
        Map<Integer, Integer> electrodeByGpio = new HashMap<>();
        spec.electrodeBySignal().forEach((signal, electrode) -> electrodeByGpio.put(spec.gpioOf(signal), electrode));
        return new DirectWiring(electrodeByGpio, commons, spec.maskOf("BIAS"));
    }

    private static Wiring chain(ChainSpec spec, long guardNanos) {
        ChainWiring.Control control = new ChainWiring.Control(
                spec.gpioOf("RCLK"),
                spec.gpioOf("OE"),
                spec.chip().enablesWhenHigh(),
                spec.inputs().stream().mapToInt(spec::gpioOf).findFirst(),
                guardNanos);
        // A spare output copies the common, so that it is harmless on a glass that does use its pin.
        List<Integer> electrodes = IntStream.range(0, spec.chips() * Byte.SIZE)
                .mapToObj(output -> spec.electrodeByOutput().getOrDefault(output, 0))
                .toList();
        return new ChainWiring(link(spec.link(), false), control, electrodes);
    }

    static Link link(LinkSpec spec, boolean samplesOnFall) {
        return link(spec, samplesOnFall, 2);
    }

    /** A bit-banged link catches up at {@code catchUp} times its rate, within the chips' limit. */
    static Link link(LinkSpec spec, boolean samplesOnFall, int catchUp) {
        int hz = spec.hz();
        return spec.spiBus().isPresent()
                ? new Link.Spi(spec.spiBus().getAsInt(), hz, samplesOnFall)
                : new Link.BitBang(
                        spec.dataGpio(), spec.clockGpio(), hz, Math.min(spec.mostHz(), catchUp * hz), samplesOnFall);
    }

    private static Wiring timeshare(TimeshareSpec spec, GlassSpec glass, long guardNanos) {
        List<TimeshareWiring.Decoder> decoders = new ArrayList<>();
        spec.bcdByDigit()
                .forEach((digit, lines) -> decoders.add(new TimeshareWiring.Decoder(
                        digit, lines.stream().map(spec::gpioOf).toList(), glass.strokeElectrodes(digit))));
        Map<Integer, Integer> gpioByElectrode = new HashMap<>();
        spec.lineByElectrode().forEach((electrode, line) -> gpioByElectrode.put(electrode, spec.gpioOf(line)));
        TimeshareWiring.Control control = new TimeshareWiring.Control(
                spec.maskOf("COM"), spec.maskOf("BLANK"), spec.maskOf("STROBE"), spec.windowNanos(), guardNanos);
        return new TimeshareWiring(DecoderChip.valueOf(spec.chip().name()), control, decoders, gpioByElectrode);
    }
}
