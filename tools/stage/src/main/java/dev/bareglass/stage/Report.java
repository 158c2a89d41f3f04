package dev.bareglass.stage;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.text.Colours;
import dev.bareglass.firmware.Lateness;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.Snapshot;
import dev.bareglass.stage.io.Console;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The outcome of a run, for people and for programs.
 *
 * @param reading what the bench saw; on real glass there is one only if it was asked for
 * @param lateness how late the player was; there is none for a replay
 * @param simulated false if real pins moved
 */
public record Report(BoardSpec board, Optional<Reading> reading, Optional<Lateness> lateness, boolean simulated) {
    public int exitStatus() {
        return violations().isEmpty() ? 0 : 1;
    }

    public Map<String, Object> keys() {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("board", board.name());
        sampled().ifPresent(how -> {
            keys.put("measured", true);
            keys.put("sample_hz", Math.round(how.hz()));
            keys.put("seen_percent", Math.floor(1000 * how.certainty().seenShare()) / 10);
        });
        seen().ifPresent(glass -> {
            if (!glass.rows().isEmpty()) {
                keys.put("text", glass.rows());
            }
            if (glass.dots().isEmpty()) {
                keys.put("lit", glass.lit());
            } else {
                keys.put("dots", glass.dots());
            }
            if (!hasVoltages()) {
                keys.put("codes", glass.codes());
                keys.put("glyphs", glass.glyphs());
                keys.put("backlight", glass.isBacklit());
                glass.backlightColour().ifPresent(rgb -> keys.put("backlight_colour", Colours.written(rgb)));
                return;
            }
            glass.ram().ifPresent(hex -> keys.put("ram", hex));
            keys.put("supply_v", board.drive().volts());
            keys.put("cycle_hz", rounded(glass.cycleHz()));
            glass.onRmsVolts().ifPresent(range -> keys.put("on_rms_v", rounded(range)));
            glass.offRmsVolts().ifPresent(range -> keys.put("off_rms_v", rounded(range)));
            keys.put("worst_dc_mv", rounded(glass.worstDcMillivolts()));
            sampled()
                    .ifPresent(how -> keys.put(
                            "dc_bound_mv", Math.ceil(1e6 * how.certainty().dcBoundVolts()) / 1e3));
            keys.put("switching_uw", rounded(glass.switchingMicrowatts()));
            keys.put("ripple_percent", rounded(glass.ripplePercent()));
            if (isScanned()) {
                keys.put("frame_hz", rounded(2 * glass.cycleHz()));
            }
        });
        lateness.filter(late -> hasPlayer()).ifPresent(late -> {
            Map<String, Object> micros = new LinkedHashMap<>();
            micros.put("p50", micros(late.p50()));
            micros.put("p99", micros(late.p99()));
            micros.put("max", micros(late.max()));
            keys.put("lateness_us", micros);
            keys.put("cycles", late.cycles());
            keys.put("stalls", late.stalls());
        });
        keys.put("violations", violations());
        reading.flatMap(Reading::notJudged).ifPresent(sentence -> keys.put("not_judged", sentence));
        return keys;
    }

    /** The glass, and a few lines of figures. */
    public String text(Console console) {
        return ReportText.of(this, console);
    }

    Optional<Snapshot.Sampled> sampled() {
        return reading.flatMap(glass -> ((Snapshot) glass).sampled());
    }

    /** The reading, unless it is of samples that showed too little to give any figure. */
    Optional<Reading> seen() {
        return reading.filter(
                glass -> sampled().map(how -> how.certainty().seenShare() > 0).orElse(true));
    }

    boolean hasPlayer() {
        return board.wiring().hasPlayer();
    }

    /** A module's are not simulated. */
    boolean hasVoltages() {
        return board.drive().scheme().method() != Scheme.Method.SELF_DRIVEN;
    }

    /** A cycle is then two scans, one of each polarity. */
    boolean isScanned() {
        return board.drive().scheme().scan().isPresent();
    }

    List<String> violations() {
        return reading.map(Reading::violations).orElse(List.of());
    }

    private static List<Double> rounded(Reading.Range range) {
        return List.of(rounded(range.min()), rounded(range.max()));
    }

    private static double rounded(double value) {
        return Math.round(value * 1e3) / 1e3;
    }

    static double micros(Duration duration) {
        return duration.toNanos() / 1e3;
    }
}
