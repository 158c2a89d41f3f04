package dev.bareglass.service.lcdproc;

/**
 * Text that moves in a box, at the pace that LCDd gives it.
 *
 * @param speed frames a step, or if negative, steps a frame
 */
record Scroller(long left, long top, long width, long height, long speed, long frame) {
    void draw(Sheet sheet, char direction, int[] text, int rows) {
        if (direction == 'm' && text.length > width) {
            goRound(sheet, text);
        } else if (direction == 'v' && text.length > width) {
            long first = toAndFro((text.length + width - 1) / width - height + 1);
            for (long line = 0; line < height && top + line <= rows; line++) {
                sheet.write(left, top + line, text, (first + line) * width, width);
            }
        } else {
            sheet.write(left, top, text, toAndFro(text.length + 1 - width), width);
        }
    }

    /** A gap of half the box comes before the text. */
    private void goRound(Sheet sheet, int[] text) {
        long gap = width / 2;
        long first = within(text.length + gap);
        sheet.put(left, top, width, cell -> {
            long place = (first + cell) % (text.length + gap);
            return place < gap ? ' ' : text[(int) (place - gap)];
        });
    }

    /** From the first of some places to the last, and back. */
    private long toAndFro(long places) {
        if (places <= 1 || speed == 0) {
            return 0;
        }
        return frame / framesFor(places) % 2 == 0 ? within(places) : places - 1 - within(places);
    }

    private long within(long places) {
        return speed == 0 ? 0 : speed > 0 ? frame % framesFor(places) / speed : frame % framesFor(places) * -speed;
    }

    private long framesFor(long places) {
        return speed > 0 ? places * speed : Math.max(1, places / -speed);
    }
}
