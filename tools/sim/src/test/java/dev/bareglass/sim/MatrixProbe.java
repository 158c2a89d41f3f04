package dev.bareglass.sim;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.PinListener;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** A logic analyser on a matrix board: it notes what happened between each CL1 fall and the one before. */
final class MatrixProbe implements PinListener {
    /** {@code data} is D at each CL2 fall. */
    record Line(long nanos, String data, boolean firstLine, boolean polarity) {}

    private final Board board;
    private final List<Line> lines = new ArrayList<>();
    private final StringBuilder data = new StringBuilder();
    private final List<Long> clockFalls = new ArrayList<>();
    private int last;

    private MatrixProbe(Board board) {
        this.board = board;
    }

    static MatrixProbe of(String setup, Duration time, String... rows) {
        MatrixProbe probe = new MatrixProbe(Setups.board(setup));
        VirtualClock clock = new VirtualClock();
        try (Display lcd = probe.board.open(new MockBackend(clock, probe))) {
            lcd.show(rows);
            clock.advance(time);
        }
        return probe;
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        if (is("CL2", last & ~high)) {
            data.append(is("D", high) ? '#' : '.');
            if (clockFalls.size() < 1000) {
                clockFalls.add(nanos);
            }
        }
        if (is("CL1", last & ~high)) {
            lines.add(new Line(nanos, data.toString(), is("FLM", high), is("M", high)));
            data.setLength(0);
        }
        last = high;
    }

    /** From the first fall with FLM high. */
    List<Line> lines() {
        return lines.stream().dropWhile(line -> !line.firstLine()).toList();
    }

    double frameHz() {
        List<Line> tops = lines().stream().filter(Line::firstLine).toList();
        return 1e9
                * (tops.size() - 1)
                / (tops.get(tops.size() - 1).nanos() - tops.get(0).nanos());
    }

    /** Within one line's burst. */
    double clockHz() {
        return 1e9 * 500 / (clockFalls.get(999) - clockFalls.get(499));
    }

    private boolean is(String signal, int pins) {
        return (pins >> board.gpio().get(signal) & 1) != 0;
    }
}
