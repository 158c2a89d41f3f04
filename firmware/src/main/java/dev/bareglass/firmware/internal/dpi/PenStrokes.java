package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.StepTooShortException;
import dev.bareglass.firmware.internal.waveform.Transition;
import dev.bareglass.firmware.internal.waveform.Write;
import java.util.List;

/**
 * Turns a wiring's writes into strokes of a pen. Every pause is one pulse long. A pin that the writes leave high, as
 * they do FLM, is shown only around the next edge, where blanking cannot spoil its set-up time.
 */
final class PenStrokes {
    /** The set-up, an edge's pulse and its gap, and the clock that an HD44100 wants after it, with its gap. */
    static final int MOST_EDGE_PULSES = 5;

    private final Pen pen;
    private final Link.BitBang link;
    private final int pins;
    private final int polarity;
    private final int half;
    private final int pulse;
    private int levels;

    /** {@code half} is half a period of the link's clock, and {@code pulse} no longer than that; both in pixels. */
    PenStrokes(Pen pen, Link.BitBang link, int pins, int polarity, int half, int pulse) {
        this.pen = pen;
        this.link = link;
        this.pins = pins;
        this.polarity = polarity;
        this.half = half;
        this.pulse = pulse;
    }

    /** Shifts a step's data in, and returns the pixel after it. */
    int load(Step step) {
        for (Write write : step.transition().before()) {
            if (write instanceof Write.Shift shift) {
                shift(shift);
            } else if (write instanceof Write.Pins set) {
                apply(set);
            }
        }
        return pen.at();
    }

    /** Plays steps whose first is loaded, from this pixel on. There is no length for the last. */
    void play(List<Step> steps, int firstEdge, int[] lengths) {
        int due = firstEdge;
        edge(List.of(), steps.get(0), due);
        for (int index = 1; index < steps.size(); index++) {
            int length = lengths[index - 1];
            List<Write> leave = steps.get(index - 1).transition().leave();
            due += length;
            int late = load(steps.get(index)) + leadIn(leave) * pulse - due;
            if (late > 0) {
                throw new StepTooShortException(pen.nanosOf(length), pen.nanosOf(length + late));
            }
            edge(leave, steps.get(index), due);
        }
    }

    int[] finish(int end) {
        pen.waitUntil(end);
        return pen.pixels();
    }

    private void shift(Write.Shift shift) {
        int clock = 1 << link.clockGpio();
        int whileChanging = link.samplesOnFall() ? clock : 0;
        int dataGpio = link.dataGpio();
        for (int left = shift.bits() - 1; left >= 0; left--) {
            int changing = shift.bit(left) << dataGpio | whileChanging;
            pen.putPair(changing, changing ^ clock, pulse);
            if (half > pulse) {
                pen.waitUntil(pen.at() + 2 * (half - pulse));
            }
        }
    }

    private void edge(List<Write> leave, Step step, int due) {
        Transition transition = step.transition();
        int clock = 1 << link.clockGpio();
        int leadIn = leadIn(leave);
        boolean clocks = transition.after().contains(Write.Pins.high(clock));
        pen.waitUntil(due - leadIn * pulse);
        // With no polarity pin, nothing is high in the last pause, so it may as well be blanked.
        int last = polarity == 0 ? -1 : clocks ? 2 : 0;
        pen.beginStroke((leadIn + pauses(transition.after()) + last) * pulse);
        pen.put(levels, (leadIn - pauses(leave)) * pulse);
        run(leave);
        run(List.of(transition.edge()));
        run(transition.after());
        if (clocks) {
            pen.put(clock, pulse);
            pen.put(0, pulse);
            levels &= ~clock;
        }
    }

    /** The pulses that come ahead of an edge. */
    private int leadIn(List<Write> leave) {
        return pauses(leave) + ((levels & ~polarity) == 0 ? 0 : 1);
    }

    private void run(List<Write> writes) {
        for (Write write : writes) {
            if (write instanceof Write.Pins set) {
                apply(set);
            } else {
                pen.put(levels, pulse);
            }
        }
    }

    private void apply(Write.Pins set) {
        levels = ((levels & ~set.mask()) | (set.levels() & set.mask())) & pins;
        pen.hold(levels & polarity);
    }

    private static int pauses(List<Write> writes) {
        int count = 0;
        for (Write write : writes) {
            count += write instanceof Write.Pause ? 1 : 0;
        }
        return count;
    }
}
