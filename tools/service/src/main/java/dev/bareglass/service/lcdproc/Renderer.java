package dev.bareglass.service.lcdproc;

import dev.bareglass.boards.description.Layout;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.CharacterPicture;

/** A screen as it looks in one frame. Clients count on LCDd's layout, so this keeps to it, even where it is odd. */
final class Renderer {
    private final Layout.Cells cells;
    private final long frame;
    private final Sheet sheet;
    private final Figures figures;

    /** Where a frame's widgets go: its margins, its last column and row, and how many rows it has scrolled. */
    private record Box(long left, long top, long right, long bottom, long scrolled) {
        boolean showsRow(long y) {
            return y > scrolled && y <= scrolled + bottom - top;
        }

        long row(long y) {
            return top + y - scrolled;
        }
    }

    Renderer(Layout.Cells cells, long frame) {
        this.cells = cells;
        this.frame = frame;
        this.sheet = new Sheet(cells);
        this.figures = new Figures(sheet, cells);
    }

    CharacterPicture pictureOf(Screen screen) {
        // A screen that is too tall scrolls through once in its turn.
        Box whole = new Box(
                0,
                0,
                cells.columns(),
                cells.rows(),
                scrolled(screen.height - cells.rows(), Math.max(1, screen.duration / screen.height)));
        screen.root.children().forEach(widget -> draw(widget, whole));
        boolean hasCursor =
                !screen.cursor.equals("off") && screen.cursorX <= cells.columns() && screen.cursorY <= cells.rows();
        return sheet.picture()
                .withCursor(hasCursor ? new CharacterPicture.Position(screen.cursorY - 1, screen.cursorX - 1) : null)
                .withCursorStyle(
                        screen.cursor.equals("block")
                                ? CharacterDisplay.Cursor.BLINKING_BLOCK
                                : CharacterDisplay.Cursor.UNDERLINE);
    }

    private long scrolled(long hiddenRows, long speed) {
        if (hiddenRows <= 0 || speed == 0) {
            return 0;
        }
        return Math.floorMod(speed > 0 ? frame / speed : frame * -speed, hiddenRows + 1);
    }

    private void draw(Widget widget, Box box) {
        if (!widget.isSet()) {
            return;
        }
        long x = widget.number(0);
        long y = widget.number(1);
        switch (widget.type()) {
            case STRING, HBAR, PBAR -> drawInRow(widget, box, x, y);
            case TITLE -> title(widget.text(0), box);
            case VBAR -> figures.verticalBar(box.left + x, box.top + y, widget.number(2));
            case ICON -> sheet.put(x, y, Icons.character(widget.word(2), sheet));
            case SCROLLER -> scroller(widget, x, y);
            case FRAME -> frame(widget, box, x, y);
            case NUM -> {
                if (x > 0 && y <= 10) {
                    figures.bigDigit(box.left + x, (int) y);
                }
            }
        }
    }

    /** Only these scroll with their frame. */
    private void drawInRow(Widget widget, Box box, long x, long y) {
        if (x == 0 || !box.showsRow(y)) {
            return;
        }
        if (widget.type() == Widget.Type.STRING) {
            sheet.write(Math.min(box.left + x, box.right), box.row(y), widget.text(2));
        } else if (widget.type() == Widget.Type.HBAR) {
            figures.horizontalBar(box.left + x, box.row(y), widget.number(2), box.right - box.left - x + 1);
        } else {
            progress(widget, box.left + x, box.row(y));
        }
    }

    /** The labels are part of its width. With none, it has brackets. */
    private void progress(Widget bar, long x, long y) {
        boolean bare = bar.word(4).isEmpty() && bar.word(5).isEmpty();
        int[] before = bare ? new int[] {'['} : bar.text(4);
        int[] after = bare ? new int[] {']'} : bar.text(5);
        long room = Math.max(0, Math.min(cells.columns(), bar.number(2)) - before.length - after.length);
        sheet.write(x, y, before);
        figures.horizontalBar(x + before.length, y, room * cells.cellWidth() * bar.number(3) / 1000, room);
        sheet.write(x + before.length + room, y, after);
    }

    /** Between blocks. A long one slides to its end and back, and rests at each. */
    private void title(int[] text, Box box) {
        long room = box.right - box.left - 6;
        if (room < 2) {
            return;
        }
        long hidden = Math.max(0, text.length - room);
        long slid = hidden == 0 ? 0 : Math.min(hidden, frame % text.length);
        long shown = text.length - hidden;
        sheet.put(box.left + 1, box.top + 1, 2, cell -> Sheet.BLOCK);
        sheet.write(
                box.left + 4,
                box.top + 1,
                text,
                hidden == 0 || frame / text.length % 2 == 0 ? slid : hidden - slid,
                shown);
        sheet.put(box.left + 5 + shown, box.top + 1, room + 2 - shown, cell -> Sheet.BLOCK);
    }

    /** Its place is on the screen, even if it is in a frame. */
    private void scroller(Widget widget, long x, long y) {
        if (widget.number(2) >= x) {
            new Scroller(x, y, widget.number(2) - x + 1, widget.number(3) - y + 1, widget.number(5), frame)
                    .draw(sheet, widget.word(4).charAt(0), widget.text(6), cells.rows());
        }
    }

    /** It scrolls only up and down. */
    private void frame(Widget widget, Box outer, long x, long y) {
        long left = outer.left + x - 1;
        long top = outer.top + y - 1;
        long bottom = Math.min(outer.top + widget.number(3), outer.bottom);
        if (left < outer.right && top < outer.bottom && widget.number(5) > 0) {
            long speed = widget.word(6).startsWith("v") ? widget.number(7) : 0;
            Box inner = new Box(
                    left,
                    top,
                    Math.min(outer.left + widget.number(2), outer.right),
                    bottom,
                    scrolled(widget.number(5) - (bottom - top), speed));
            widget.children().forEach(child -> draw(child, inner));
        }
    }
}
