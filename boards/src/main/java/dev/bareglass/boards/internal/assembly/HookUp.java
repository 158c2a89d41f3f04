package dev.bareglass.boards.internal.assembly;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.internal.toml.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** A board's wires, in the order in which one would make them. Chips are in DIP packages. */
public final class HookUp {
    /** A wire's ends, each of which is empty if it does not reach there. */
    public record Wire(String signal, String headerPin, String gpio, String chipPin, String glassPin) {}

    private final BoardSpec board;
    private final List<Wire> wires = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    private HookUp(BoardSpec board) {
        this.board = board;
    }

    /** {@code ofItsKind} adds the wires and notes that depend on the kind of hardware. */
    public static HookUp of(BoardSpec board, Consumer<HookUp> ofItsKind) {
        HookUp hookUp = new HookUp(board);
        ofItsKind.accept(hookUp);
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

    public List<Wire> wires() {
        return List.copyOf(wires);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    public void fromPi(String signal, String chipPin, String glassPin) {
        int gpio = board.wiring().gpioOf(signal);
        wires.add(new Wire(signal, String.valueOf(PiHeader.pinOf(gpio)), String.valueOf(gpio), chipPin, glassPin));
    }

    public void fromChip(String chipPin, int electrode, String glassPin) {
        between(board.glass().electrodes().get(electrode).name(), chipPin, glassPin);
    }

    public void between(String signal, String chipPin, String glassPin) {
        wires.add(new Wire(signal, "", "", chipPin, glassPin));
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public String glassPins(int electrode) {
        return board.glass().electrodes().get(electrode).pins().stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
    }
}
