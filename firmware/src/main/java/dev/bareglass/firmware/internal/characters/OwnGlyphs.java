package dev.bareglass.firmware.internal.characters;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.internal.font.DotFont;
import dev.bareglass.firmware.internal.font.Likeness;
import dev.bareglass.firmware.internal.font.Window;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;

/** The glyphs that a user has defined, by code point. Immutable. */
record OwnGlyphs(Grid grid, Map<Integer, Glyph> glyphs) {
    /** Those that do not fit a cell are skipped, unless they are most. */
    OwnGlyphs with(Map<Integer, Glyph> more) {
        Map<Integer, Glyph> all = new HashMap<>(glyphs);
        all.putAll(more.values().stream().anyMatch(this::isTooLarge) ? fitted(more) : more);
        return new OwnGlyphs(grid, Map.copyOf(all));
    }

    /** Whether there is a glyph for it here, or in the built-in font. */
    boolean canDraw(int character) {
        return glyphs.containsKey(character)
                || DotFont.forWidth(grid.cellWidth()).glyph(character).isPresent();
    }

    Code appliedTo(Code code) {
        Glyph glyph = code instanceof Code.Text && !glyphs.isEmpty()
                ? glyphs.getOrDefault(code.character(), glyphs.get(Likeness.twin(code.character())))
                : null;
        return glyph == null ? code : new Code.Drawn(glyph, code.character(), true);
    }

    private boolean isTooLarge(Glyph glyph) {
        return glyph.width() > grid.cellWidth() || glyph.height() > grid.cellHeight();
    }

    /** One tall glyph gives all the others of its font a margin, so the cell is laid where it takes in most. */
    private Map<Integer, Glyph> fitted(Map<Integer, Glyph> font) {
        Map<Integer, Window> ink = new HashMap<>();
        font.forEach((character, glyph) ->
                ink.put(character, new Window(0, 0, glyph.width(), glyph.height()).ink(glyph::isDark)));
        Window cell = Window.best(ink, grid.cellWidth(), grid.cellHeight());
        SortedSet<Integer> skipped = cell.leavesOut(ink);
        if (2 * skipped.size() > font.size()) {
            throw refusal(font, skipped);
        }
        if (!skipped.isEmpty()) {
            Notices.once(Window.skipped(skipped, "a cell of " + grid.cellWidth() + "x" + grid.cellHeight() + " dots"));
        }
        Map<Integer, Glyph> fitting = new HashMap<>(font);
        fitting.keySet().removeAll(skipped);
        fitting.replaceAll((character, glyph) -> grid.glyph((x, y) -> glyph.isDark(cell.left() + x, cell.top() + y)));
        return fitting;
    }

    private CannotShowException refusal(Map<Integer, Glyph> font, SortedSet<Integer> skipped) {
        Glyph first = Objects.requireNonNull(font.get(skipped.first()));
        return new CannotShowException(String.format(
                "%sthe glyph for U+%04X is %dx%d dots, and a cell is %dx%d; use a smaller %s",
                font.size() == 1 ? "" : skipped.size() + " of " + font.size() + " glyphs do not fit: ",
                skipped.first(),
                first.width(),
                first.height(),
                grid.cellWidth(),
                grid.cellHeight(),
                font.size() == 1 ? "one" : "font"));
    }
}
