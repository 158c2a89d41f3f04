package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.hal.ScanOut;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Paints steps that are shifted and latched. The latches hide the blanking from the glass, so each step lasts from its
 * edge to the next. A page begins and ends inside the last step, at the same place whatever the picture: so every step
 * is whole across a flip.
 */
public final class ClockedPainter {
    private final ScanOut.Mode mode;
    private final Link.BitBang link;
    private final int pins;
    private final int polarity;
    private final int half;
    private final int pulse;

    /**
     * @param pins those of the frame; writes to others are left out
     * @param polarity the pin that reaches the glass through no latch, or 0
     */
    public ClockedPainter(ScanOut.Mode mode, Link.BitBang link, int pins, int polarity) {
        this.mode = mode;
        this.link = link;
        this.pins = pins;
        this.polarity = polarity;
        this.half = Pen.pixelsFor(mode, link.halfPeriodNanos());
        this.pulse = Math.min(half, Pen.pixelsFor(mode, Pen.LONGEST_PULSE_NANOS));
    }

    /** For chips that latch all that the glass sees. {@code rest} takes up what equal steps would leave over. */
    public PixelFrame latched(List<Step> steps, Step rest) {
        long nanos = steps.stream().mapToLong(Step::nanos).sum();
        int span = PixelFrame.cyclePixels(mode, nanos);
        PenStrokes strokes = new PenStrokes(new Pen(mode, span, 0), link, pins, 0, half, pulse);
        int loaded = strokes.load(steps.get(0));
        int lead = (loaded / mode.htotal() + 1) * mode.htotal();
        int[] equal = IntStream.range(1, steps.size())
                .map(step -> span / steps.size())
                .toArray();
        if (span % steps.size() == 0
                && steps.stream().allMatch(step -> step.nanos() * steps.size() == nanos)
                && span / steps.size() >= tail(lead)
                && edgesAreClear(lead, equal)) {
            strokes.play(steps, lead, equal);
        } else {
            List<Step> all = steps.get(steps.size() - 1).levels().isFlat()
                    ? steps
                    : Stream.concat(steps.stream(), Stream.of(rest)).toList();
            int room = span - tail(lead);
            strokes.play(all, lead, clearOfBlanking(lead, lengths(all, (double) span / (double) nanos, room), room));
        }
        int[] pixels = strokes.finish(span);
        addHeartbeat(pixels);
        return new PixelFrame(mode, pixels);
    }

    /**
     * For two halves that differ only in the polarity pin, and each end in a rest. The pin is high in the first rest
     * and low in the second, which hides the frame's blanking.
     */
    public PixelFrame mirrored(List<Step> first, List<Step> second) {
        long nanos = first.stream().mapToLong(Step::nanos).sum();
        int span = PixelFrame.cyclePixels(mode, 2 * nanos) / 2;
        Pen pen = new Pen(mode, 2 * span, mode.hblank());
        PenStrokes strokes = new PenStrokes(pen, link, pins, polarity, half, pulse);
        int[] pixels = pen.pixels();
        for (int begins = 0; begins < pixels.length; begins += span) {
            List<Step> steps = begins == 0 ? first : second;
            pen.waitUntil(begins + firstMirror());
            int lead = strokes.load(steps.get(0)) - begins;
            strokes.play(steps, begins + lead, lengths(steps, (double) span / (double) nanos, span - tail(lead)));
            strokes.finish(begins + span);
        }
        // Each line's blanking pulls the pin low, and as many pixels at the start of the next push it high.
        for (int line = 0; line < pixels.length; line += mode.htotal()) {
            for (int x = 0; x < (line == 0 ? firstMirror() : mode.hblank()); x++) {
                pixels[line + x] |= polarity;
            }
        }
        return new PixelFrame(mode, pixels);
    }

    /** The first line also makes up for the blank ones before it. */
    private int firstMirror() {
        return (1 + mode.vblank()) * mode.hblank();
    }

    /** The least that the last step takes: its own edge, the frame's blanking, and loading the first step. */
    private int tail(int lead) {
        return 2 * PenStrokes.MOST_EDGE_PULSES * pulse + 2 * mode.hblank() + mode.vblank() * mode.htotal() + lead;
    }

    /** Of all steps but the last. Equal times get equal lengths, shortened together if they are over {@code room}. */
    private static int[] lengths(List<Step> steps, double pixelsPerNano, int room) {
        int[] nearest = steps.subList(0, steps.size() - 1).stream()
                .mapToInt(step -> (int) Math.round((double) step.nanos() * pixelsPerNano))
                .toArray();
        int sum = IntStream.of(nearest).sum();
        return sum <= room
                ? nearest
                : IntStream.of(nearest)
                        .map(length -> (int) ((long) length * room / sum))
                        .toArray();
    }

    /**
     * An edge that had to wait for blanking would make two steps unequal. So all get the fewest pixels more or less
     * that avoid it.
     */
    private int[] clearOfBlanking(int lead, int[] lengths, int room) {
        return IntStream.range(0, 2 * mode.htotal())
                .map(tried -> tried % 2 == 0 ? tried / 2 : -1 - tried / 2)
                .mapToObj(more ->
                        IntStream.of(lengths).map(length -> length + more).toArray())
                .filter(tried -> IntStream.of(tried).sum() <= room && edgesAreClear(lead, tried))
                .findFirst()
                // Only steps that are far too short, as playing them will say, leave no choice.
                .orElse(lengths);
    }

    private boolean edgesAreClear(int lead, int[] lengths) {
        int[] edges = lengths.clone();
        Arrays.parallelPrefix(edges, Integer::sum);
        return IntStream.of(edges).allMatch(edge -> isClear(lead + edge));
    }

    /** Whether a latch pulse fits in the line from this pixel on. */
    private boolean isClear(int pixel) {
        return Math.floorMod(pixel, mode.htotal()) + pulse <= mode.hactive();
    }

    /** Data with no clock does nothing, and spares the player from watching half a cycle to see that the pins move. */
    private void addHeartbeat(int[] pixels) {
        for (int line = 0; line < pixels.length; line += 8 * mode.htotal()) {
            if (Arrays.stream(pixels, line, line + mode.hactive()).allMatch(levels -> levels == 0)) {
                Arrays.fill(pixels, line, line + mode.hactive(), 1 << link.dataGpio());
            }
        }
    }
}
