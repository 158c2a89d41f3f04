package dev.bareglass.firmware.internal.hardware.module;

import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.internal.characters.Code;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.font.DotFont;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Double height on a module, which has no such mode. Digits are built from halves that fit its eight slots. */
final class TallDigits {
    /** Each digit's upper and lower half, by the sides of the cell that are dark. */
    private static final List<String> HALVES =
            List.of("TLR LRB", "R R", "TR TLB", "TR TRB", "LRB R", "TL TRB", "TL TLRB", "TR R", "TLR TLRB", "TLR TRB");

    private TallDigits() {}

    /** The frame's cells, with the doubled rows spelt out. */
    static List<Code> cells(Frame frame, Grid grid) {
        List<Code> cells = new ArrayList<>(frame.memory());
        for (int row : frame.doubledRows()) {
            for (int cell = row * grid.columns(); cell < (row + 1) * grid.columns(); cell++) {
                Code code = cells.get(cell);
                cells.set(cell, half(code, 0, grid));
                cells.set(cell + grid.columns(), half(code, 1, grid));
            }
        }
        return cells;
    }

    private static Code half(Code code, int half, Grid grid) {
        int character = code.character();
        int standIn = half == 0 ? character : ' ';
        if (code.isText() && character >= '0' && character <= '9') {
            String sides = HALVES.get(character - '0').split(" ", -1)[half];
            return new Code.Drawn(
                    grid.glyph((x, y) -> sides.contains(x == 0 ? "L" : x == 4 ? "R" : "-")
                            || sides.contains(y == 0 ? "T" : y == 7 ? "B" : "-")),
                    standIn);
        }
        // These come from the ROM, to leave the slots to the digits.
        int mark = code.isText() ? " :.-°".indexOf(character) : -1;
        if (mark >= 0) {
            return new Code.Text((half == 0 ? " · _°" : " ·.  ").charAt(mark));
        }
        Optional<Glyph> glyph = code instanceof Code.Drawn drawn
                ? Optional.of(drawn.glyph())
                : DotFont.forWidth(5).glyph(character);
        return glyph.<Code>map(small ->
                        new Code.Drawn(grid.glyph((x, y) -> small.isDark(x, (8 * half + y) / 2)), standIn))
                .orElse(new Code.Text(standIn));
    }
}
