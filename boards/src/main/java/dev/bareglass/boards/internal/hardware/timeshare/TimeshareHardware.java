package dev.bareglass.boards.internal.hardware.timeshare;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.description.TimeshareSpec;
import dev.bareglass.boards.internal.assembly.Assembly;
import dev.bareglass.boards.internal.assembly.ElementAssembly;
import dev.bareglass.boards.internal.assembly.Hardware;
import dev.bareglass.boards.internal.hookup.HookUp;
import dev.bareglass.boards.internal.read.BoardFile;
import dev.bareglass.firmware.internal.hardware.timeshare.DecoderChip;
import dev.bareglass.firmware.internal.hardware.timeshare.TimeshareWiring;
import dev.bareglass.firmware.internal.player.PortOutput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One port that both feeds decoders and drives segments. */
public final class TimeshareHardware implements Hardware {

    @Override
    public Optional<String> typeFor(Scheme scheme) {
        return Optional.of("timeshare").filter(type -> scheme.method() == Scheme.Method.STATIC);
    }

    @Override
    public List<String> keys() {
        return TimeshareReader.KEYS;
    }

    @Override
    public BoardSpec read(BoardFile file) {
        return file.board(TimeshareReader.read(file.wiring(), file.glass()));
    }

    @Override
    public Assembly assemble(BoardSpec board) {
        TimeshareSpec spec = board.wiring(TimeshareSpec.class);
        List<TimeshareWiring.Decoder> decoders = new ArrayList<>();
        spec.bcdByDigit()
                .forEach((digit, lines) -> decoders.add(new TimeshareWiring.Decoder(
                        digit,
                        lines.stream().map(spec::gpioOf).toList(),
                        board.glass().strokeElectrodes(digit))));
        Map<Integer, Integer> gpioByElectrode = new HashMap<>();
        spec.lineByElectrode().forEach((electrode, line) -> gpioByElectrode.put(electrode, spec.gpioOf(line)));
        TimeshareWiring.Control control = new TimeshareWiring.Control(
                spec.maskOf("COM"),
                spec.maskOf("BLANK"),
                spec.maskOf("STROBE"),
                spec.windowNanos(),
                board.drive().longestHoldNanos());
        TimeshareWiring wiring =
                new TimeshareWiring(DecoderChip.valueOf(spec.chip().name()), control, decoders, gpioByElectrode);
        return new ElementAssembly(board, wiring, new PortOutput(wiring.plan()));
    }

    @Override
    public void wire(BoardSpec board, HookUp hookUp) {
        TimeshareHookUp.add(hookUp, board.wiring(TimeshareSpec.class), board.glass());
    }
}
