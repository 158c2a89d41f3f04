package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.internal.characters.Code;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.characters.Notices;
import dev.bareglass.firmware.internal.font.DotFont;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds each cell's code: in the ROM if it is there, or else in one of the eight slots, which it shares out. */
final class Encoder {
    static final int SLOTS = 8;

    /** What one controller is to hold. Only slots that are in use are listed. */
    record Encoded(List<Integer> codes, Map<Integer, Glyph> slots) {}

    private final Rom rom;
    private final Grid grid;
    private final Glyph blank;
    private final Glyph solid;

    Encoder(Rom rom, Grid grid) {
        this.rom = rom;
        this.grid = grid;
        this.blank = grid.glyph((x, y) -> false);
        this.solid = grid.glyph((x, y) -> true);
    }

    /**
     * A glyph stays in the slot that has it; a new one takes a slot that is not on the screen, if there is such.
     *
     * @param loaded what the slots hold
     * @param onScreen whether a slot is being shown
     */
    Encoded encode(List<Code> cells, Map<Integer, Glyph> loaded, IntPredicate onScreen) {
        // Drawn glyphs come first, since a letter has a nearer stand-in.
        List<Glyph> wanted = cells.stream()
                .sorted(Comparator.comparing(cell -> cell instanceof Code.Text))
                .flatMap(cell -> needed(cell).stream())
                .distinct()
                .limit(SLOTS)
                .toList();
        Map<Glyph, Integer> slotOf = new HashMap<>();
        loaded.forEach((slot, glyph) -> {
            if (wanted.contains(glyph)) {
                slotOf.put(glyph, slot);
            }
        });
        Iterator<Integer> free = IntStream.range(0, SLOTS)
                .filter(slot -> !slotOf.containsValue(slot))
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(onScreen::test).thenComparing(loaded::containsKey))
                .toList()
                .iterator();
        wanted.forEach(glyph -> slotOf.computeIfAbsent(glyph, unplaced -> free.next()));

        Map<Integer, Glyph> slots = new TreeMap<>();
        slotOf.forEach((glyph, slot) -> slots.put(slot, glyph));
        return new Encoded(
                cells.stream()
                        .map(cell -> inRom(cell)
                                .or(() -> needed(cell).map(slotOf::get))
                                .orElseGet(() -> standIn(cell)))
                        .toList(),
                slots);
    }

    private Optional<Integer> inRom(Code cell) {
        if (cell instanceof Code.Drawn drawn) {
            Glyph glyph = grid.glyph(drawn.glyph()::isDark);
            return glyph.equals(blank) ? rom.code(' ') : glyph.equals(solid) ? rom.code('█') : Optional.empty();
        }
        return rom.code(cell.character());
    }

    private Optional<Glyph> needed(Code cell) {
        if (inRom(cell).isPresent()) {
            return Optional.empty();
        }
        Optional<Glyph> glyph = cell instanceof Code.Drawn drawn
                ? Optional.of(drawn.glyph())
                : DotFont.forWidth(5).glyph(cell.character());
        return glyph.map(any -> grid.glyph(any::isDark));
    }

    private int standIn(Code cell) {
        // The lower half of a tall character stands for a space.
        Notices.once(
                cell.character() == ' ' ? '▄' : cell.character(),
                (needed(cell).isPresent() ? "needs a ninth glyph, and the module holds eight" : "has no glyph")
                        + "; the nearest character is shown");
        return rom.nearest(cell.character());
    }
}
