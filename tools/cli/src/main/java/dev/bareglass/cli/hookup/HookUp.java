package dev.bareglass.cli.hookup;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.ChainSpec;
import dev.bareglass.boards.internal.spec.DirectSpec;
import dev.bareglass.boards.internal.spec.DriversSpec;
import dev.bareglass.boards.internal.spec.ModuleSpec;
import dev.bareglass.boards.internal.spec.PiHeader;
import dev.bareglass.boards.internal.spec.TimeshareSpec;
import dev.bareglass.boards.internal.toml.Section;
import dev.bareglass.cli.io.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A board's wires, in the order in which one would make them. Chips are in DIP packages. */
public final class HookUp {
    private static final List<String> HEADINGS = List.of("Signal", "Header pin", "GPIO", "Chip pin", "Glass pin");
    private static final List<String> KEYS = List.of("signal", "header_pin", "gpio", "chip_pin", "glass_pin");

    private final BoardSpec board;
    private final List<List<String>> wires = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private HookUp(BoardSpec board) {
        this.board = board;
    }

    public static HookUp of(BoardSpec board) {
        HookUp hookUp = new HookUp(board);
        if (board.wiring() instanceof DirectSpec direct) {
            direct.electrodeBySignal()
                    .forEach((signal, electrode) -> hookUp.fromPi(signal, "", hookUp.glassPins(electrode)));
            if (direct.gpio().containsKey("BIAS")) {
                hookUp.fromPi("BIAS", "the resistor pairs", "");
                hookUp.note("Each common: 22 kΩ to BIAS and 22 kΩ to ground (header pin 6), 1 % or better.");
            }
        } else if (board.wiring() instanceof ChainSpec chain) {
            ChainHookUp.add(hookUp, chain, board);
        } else if (board.wiring() instanceof TimeshareSpec timeshare) {
            TimeshareHookUp.add(hookUp, timeshare, board.glass());
        } else if (board.wiring() instanceof DriversSpec drivers) {
            DriversHookUp.add(hookUp, drivers, board);
        } else if (board.wiring() instanceof ModuleSpec module) {
            ModuleHookUp.add(hookUp, module);
        }
        board.drive()
                .guard()
                .ifPresent(
                        guard -> hookUp.note("Guard: a retriggerable one-shot of " + Section.plain(guard.nanos() / 1e6)
                                + " ms, fired by " + (guard.onBothEdges() ? "each edge" : "each rise") + " of "
                                + guard.trigger() + ". When it runs out, a gate holds " + guard.blanks()
                                + (guard.safeHigh() ? " high." : " low.")));
        if (!board.wiring().tiedToCommon().isEmpty()) {
            hookUp.note("Tie these unused glass pins to the common: "
                    + board.wiring().tiedToCommon().stream()
                            .flatMap(electrode -> board.glass().electrodes().get(electrode).pins().stream())
                            .sorted()
                            .map(String::valueOf)
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return hookUp;
    }

    public String text() {
        return board.name() + ", with " + board.glass().description() + "\n\n"
                + Table.of(Stream.concat(Stream.of(HEADINGS), wires.stream()).toList())
                + notes.stream()
                        .map(note -> note + "\n")
                        .collect(Collectors.joining("", notes.isEmpty() ? "" : "\n", ""));
    }

    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("board", board.name());
        keys.put("gpio", board.wiring().gpio());
        keys.put("wires", wires.stream().map(HookUp::object).toList());
        keys.put("notes", notes);
        return keys;
    }

    private static Map<String, String> object(List<String> wire) {
        Map<String, String> object = new LinkedHashMap<>();
        IntStream.range(0, KEYS.size())
                .filter(i -> !wire.get(i).isEmpty())
                .forEach(i -> object.put(KEYS.get(i), wire.get(i)));
        return object;
    }

    void fromPi(String signal, String chipPin, String glassPin) {
        int gpio = board.wiring().gpioOf(signal);
        wires.add(List.of(signal, String.valueOf(PiHeader.pinOf(gpio)), String.valueOf(gpio), chipPin, glassPin));
    }

    void fromChip(String chipPin, int electrode, String glassPin) {
        between(board.glass().electrodes().get(electrode).name(), chipPin, glassPin);
    }

    void between(String signal, String chipPin, String glassPin) {
        wires.add(List.of(signal, "", "", chipPin, glassPin));
    }

    void note(String sentence) {
        notes.add(sentence);
    }

    String glassPins(int electrode) {
        return board.glass().electrodes().get(electrode).pins().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
    }
}
