package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.internal.characters.Code;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.characters.Notices;
import dev.bareglass.firmware.internal.font.DotFont;
import dev.bareglass.firmware.internal.font.Likeness;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds each cell's code: in the ROM if it is there, or else in one of the eight slots, which it shares out. */
final class Encoder {
    static final int SLOTS = 8;

    /** The character that a cell of a bitmap stands for. */
    static final int BITMAP = '▒';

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
        List<Glyph> wanted = worthASlot(cells);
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
                                .orElseGet(() -> standIn(cell, cells, slotOf)))
                        .toList(),
                slots);
    }

    /** What is lost if a cell gets no slot, the worst first. */
    private enum Loss {
        THE_BITMAP,
        THE_PICTURE,
        THE_SCRIPT,
        CASE_OR_ACCENT,
        THE_FONT
    }

    private List<Glyph> worthASlot(List<Code> cells) {
        Map<Loss, Set<Glyph>> byLoss = new EnumMap<>(Loss.class);
        Set<Integer> earlier = new HashSet<>();
        for (Code cell : new LinkedHashSet<>(cells)) {
            needed(cell).ifPresent(glyph -> {
                byLoss.computeIfAbsent(loss(cell, earlier), any -> new LinkedHashSet<>())
                        .add(glyph);
                earlier.add(cell.character());
            });
        }
        List<Glyph> all =
                byLoss.values().stream().flatMap(Set::stream).distinct().toList();
        if (all.size() <= SLOTS) {
            return all;
        }
        // Two fonts mixed in one word look worse than the ROM's alone.
        byLoss.remove(Loss.THE_FONT);
        return byLoss.values().stream()
                .flatMap(Set::stream)
                .distinct()
                .limit(SLOTS)
                .toList();
    }

    private Loss loss(Code cell, Set<Integer> earlier) {
        if (!cell.isText()) {
            return cell.character() == BITMAP ? Loss.THE_BITMAP : Loss.THE_PICTURE;
        }
        if (rom.code(cell.character()).isPresent()) {
            return Loss.THE_FONT;
        }
        if (Likeness.sameLetter(cell.character()).stream()
                .anyMatch(other -> earlier.contains(other) || rom.code(other).isPresent())) {
            return Loss.CASE_OR_ACCENT;
        }
        return Likeness.standIns(cell.character()).isEmpty() ? Loss.THE_PICTURE : Loss.THE_SCRIPT;
    }

    private Optional<Integer> inRom(Code cell) {
        if (cell instanceof Code.Drawn drawn) {
            Glyph glyph = grid.glyph(drawn.glyph()::isDark);
            return glyph.equals(blank) ? rom.code(' ') : glyph.equals(solid) ? rom.code('█') : Optional.empty();
        }
        return rom.code(cell.character());
    }

    Optional<Glyph> needed(Code cell) {
        if (inRom(cell).isPresent()) {
            return Optional.empty();
        }
        Optional<Glyph> glyph = cell instanceof Code.Drawn drawn
                ? Optional.of(drawn.glyph())
                : DotFont.forWidth(5).glyph(cell.character());
        return glyph.map(any -> grid.glyph(any::isDark));
    }

    private int standIn(Code cell, List<Code> cells, Map<Glyph, Integer> slotOf) {
        Optional<Integer> own = rom.code(cell.character());
        if (cell.isText() && own.isPresent()) {
            Notices.once("the module holds eight glyphs, too few for this text in your font; its own characters"
                    + " are shown where it has them");
            return own.get();
        }
        // The lower half of a tall character stands for a space.
        Notices.once(
                cell.character() == ' ' ? '▄' : cell.character(),
                (needed(cell).isPresent() ? "needs a ninth glyph, and the module holds eight" : "has no glyph")
                        + "; the nearest character is shown");
        Function<Integer, Optional<Integer>> inSlot = other -> cells.stream()
                .filter(shown -> shown.isText() && shown.character() == other)
                .findFirst()
                .flatMap(this::needed)
                .map(slotOf::get);
        return own.or(() -> Likeness.standIns(cell.character()).stream()
                        .flatMap(other -> rom.code(other).or(() -> inSlot.apply(other)).stream())
                        .findFirst())
                .orElse((int) '?');
    }
}
