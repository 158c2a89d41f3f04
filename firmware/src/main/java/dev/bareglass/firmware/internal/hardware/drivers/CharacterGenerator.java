package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.internal.characters.Code;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.characters.Notices;
import dev.bareglass.firmware.internal.font.DotFont;
import dev.bareglass.firmware.internal.font.Likeness;
import java.util.BitSet;
import java.util.Optional;

/** Turns the codes in frame memory into dots. */
final class CharacterGenerator {
    private final Grid grid;
    private final Glyph[] glyphs;
    private final int underlined;

    private final Frame frame;

    CharacterGenerator(Grid grid, Frame frame) {
        this.grid = grid;
        this.glyphs = frame.memory().stream().map(this::glyph).toArray(Glyph[]::new);
        this.underlined = frame.underline().orElse(-1);
        this.frame = frame;
    }

    /** One line of a row's dots. The bitmap goes by the common, so that double height does not stretch it. */
    BitSet line(int row, int fontLine, int common) {
        int width = grid.cellWidth();
        long[] words = new long[grid.width() / Long.SIZE + 1];
        for (int column = 0; column < grid.columns(); column++) {
            int cell = row * grid.columns() + column;
            Bitmap bitmap =
                    Code.isSpace(frame.memory().get(cell)) ? frame.bitmap().orElse(null) : null;
            boolean isUnderline = cell == underlined && fontLine == grid.cellHeight() - 1;
            for (int bit = 0, x = column * width; bit < width; bit++, x++) {
                if (isUnderline || (bitmap == null ? glyphs[cell].isDark(bit, fontLine) : bitmap.isDark(x, common))) {
                    words[x / Long.SIZE] |= 1L << x;
                }
            }
        }
        return BitSet.valueOf(words);
    }

    private Glyph glyph(Code code) {
        if (code instanceof Code.Drawn drawn) {
            return drawn.glyph();
        }
        int character = code.character();
        DotFont font = DotFont.forWidth(grid.cellWidth());
        return font.glyph(character).orElseGet(() -> {
            Optional<Glyph> nearest = Likeness.standIns(character).stream()
                    .flatMap(other -> font.glyph(other).stream())
                    .findFirst();
            Notices.once(
                    character,
                    "has no glyph, and "
                            + (nearest.isPresent() ? "the nearest character is shown" : "is shown as a box")
                            + "; define one, or load a font that has it");
            return nearest.orElseGet(font::box);
        });
    }
}
