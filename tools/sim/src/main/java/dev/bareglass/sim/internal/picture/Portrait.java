package dev.bareglass.sim.internal.picture;

import dev.bareglass.boards.description.GlassSpec;
import java.util.function.IntToDoubleFunction;

/** Paints a piece of reflective glass: its pins, its polariser, and elements that cast a shadow on the reflector. */
public final class Portrait {
    private static final int RIM = 10;
    private static final int PIN_LENGTH = 22;
    private static final int MOST_DRAWN_PINS = 60;
    private static final int INK = 0x161C18;
    /** Real electrodes can just be made out when they are clear. */
    private static final double CLEAR_OPACITY = 0.05;

    private Portrait() {}

    public static byte[] png(GlassSpec glass, Artwork art, IntToDoubleFunction darkness) {
        int width = art.width() + 2 * RIM;
        int pins = art.round() ? 0 : glass.pinCount();
        int pinLength = pins == 0 || pins > MOST_DRAWN_PINS ? 0 : PIN_LENGTH;
        int top = pinLength + RIM;
        Canvas canvas = new Canvas(width, art.height() + 2 * top);
        paintPins(canvas, pinLength == 0 ? 0 : (pins + 1) / 2, width, art.height() + 2 * top);
        canvas.fill(
                Polygon.roundBox(0, pinLength, width, art.height() + 2 * RIM, art.round() ? width / 2.0 : 8),
                y -> 0x56605A,
                1,
                1);
        canvas.fill(
                Polygon.roundBox(RIM, top, art.width(), art.height(), art.round() ? art.width() / 2.0 : 5),
                y -> polariser((double) (y - top) / art.height()),
                1,
                1);
        for (boolean shadow : new boolean[] {true, false}) {
            for (int element = 0; element < art.outlines().size(); element++) {
                double dark = darkness.applyAsDouble(element);
                for (Polygon outline : art.outlines().get(element)) {
                    if (shadow) {
                        canvas.fill(outline.moved(RIM + 2, top + 3), y -> INK, 0.16 * dark, 4);
                    } else {
                        canvas.fill(outline.moved(RIM, top), y -> INK, CLEAR_OPACITY + 0.9 * dark, 1);
                    }
                }
            }
        }
        return canvas.png();
    }

    private static void paintPins(Canvas canvas, int perSide, int width, int height) {
        for (int pin = 0; pin < perSide; pin++) {
            double x = RIM + (width - 2.0 * RIM) * (pin + 0.5) / perSide;
            canvas.fill(Polygon.roundBox(x - 2.5, 0, 5, height, 2), y -> 0xA9ADB0, 1, 1);
        }
    }

    /** Lit from above. */
    private static int polariser(double down) {
        int dimmer = (int) Math.round(20 * down);
        return (0xC4 - dimmer) << 16 | (0xD0 - dimmer) << 8 | (0xB4 - dimmer);
    }
}
