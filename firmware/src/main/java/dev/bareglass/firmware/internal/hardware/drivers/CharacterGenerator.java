package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.internal.characters.Code;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.characters.Notices;
import dev.bareglass.firmware.internal.font.DotFont;
import dev.bareglass.firmware.internal.font.Likeness;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns the codes in frame memory into dots. */
final class CharacterGenerator {
    private final Grid grid;
    private final Glyph[] glyphs;
    private final int underlined;

    /** For each cell, the bitmap if it shows there. */
    private final @Nullable Bitmap[] under;

    CharacterGenerator(Grid grid, Frame frame) {
        this.grid = grid;
        this.glyphs = frame.memory().stream().map(this::glyph).toArray(Glyph[]::new);
        this.underlined = frame.underline().orElse(-1);
        this.under = new Bitmap[glyphs.length];
        frame.bitmap()
                .ifPresent(bitmap ->
                        Arrays.setAll(under, cell -> Code.isSpace(frame.memory().get(cell)) ? bitmap : null));
    }

    /** The bitmap goes by the common, so that double height does not stretch it. */
    boolean dot(int row, int column, int fontLine, int bit, int common) {
        int cell = row * grid.columns() + column;
        Bitmap bitmap = under[cell];
        boolean dark = bitmap == null
                ? glyphs[cell].isDark(bit, fontLine)
                : bitmap.isDark(column * grid.cellWidth() + bit, common);
        return dark || (cell == underlined && fontLine == grid.cellHeight() - 1);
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
