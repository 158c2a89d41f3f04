package dev.bareglass.sim.internal;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.sim.Reading;
import dev.bareglass.sim.internal.glass.Certainty;
import dev.bareglass.sim.internal.glass.Look;
import dev.bareglass.sim.internal.glass.Measurement;
import dev.bareglass.sim.internal.glass.Violations;
import dev.bareglass.sim.internal.picture.BlockArt;
import dev.bareglass.sim.internal.picture.Face;
import dev.bareglass.sim.internal.picture.Portrait;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A measurement, in the terms of its board. */
public final class Snapshot implements Reading {
    private final BoardSpec board;
    private final Measurement measurement;
    private final Look look;
    private final List<String> violations;
    private final List<String> earlier;
    private final Optional<String> notJudged;

    private final Optional<Sampled> sampled;

    /** How a run was measured at the pads, at {@code hz} samples a second. */
    public record Sampled(double hz, Certainty certainty) {}

    Snapshot(BoardSpec board, Measurement measurement, Violations events, long nanos, Optional<Sampled> sampled) {
        this.sampled = sampled;
        this.board = board;
        this.measurement = measurement;
        this.look = measurement.look();
        this.violations = events.sentences(measurement.violations());
        this.earlier = events.earlier(nanos);
        this.notJudged = events.notJudged(
                measurement.certainty().stream().flatMap(Snapshot::unseen).toList());
    }

    private static Stream<String> unseen(Certainty certainty) {
        List<String> parts = new ArrayList<>();
        if (certainty.seenShare() < 1) {
            parts.add(
                    certainty.seenShare() == 0
                            ? "the whole drive"
                            : (int) Math.ceil(100 * (1 - certainty.seenShare())) + " % of the drive");
        }
        if (!certainty.seesGlass()) {
            parts.add("the voltages at the end");
        }
        return parts.isEmpty()
                ? Stream.empty()
                : Stream.of("where the sampler was held up or too slow: " + String.join(", and ", parts));
    }

    /** Present if the pins were measured, and not worked out from the writes. */
    public Optional<Sampled> sampled() {
        return sampled;
    }

    @Override
    public List<String> rows() {
        return measurement.module().map(Measurement.Memory::text).orElseGet(() -> face().rows(look::isDark));
    }

    @Override
    public List<String> codes() {
        return measurement.module().map(Measurement.Memory::codes).orElse(List.of());
    }

    @Override
    public Map<Integer, String> glyphs() {
        return measurement.module().map(Measurement.Memory::glyphs).orElse(Map.of());
    }

    @Override
    public boolean isBacklit() {
        return measurement.module().map(Measurement.Memory::backlight).orElse(false);
    }

    @Override
    public OptionalInt backlightColour() {
        return measurement.module().map(Measurement.Memory::colour).orElse(OptionalInt.empty());
    }

    @Override
    public Optional<String> ram() {
        return measurement.ram();
    }

    @Override
    public List<String> dots() {
        return face().dots(look::isDark);
    }

    @Override
    public double switchingMicrowatts() {
        return 1e6 * look.window().switchingWatts();
    }

    @Override
    public double ripplePercent() {
        return 100 * look.window().ripple();
    }

    public double darkness(int element) {
        return look.darkness(element);
    }

    /** For the command line, which knows its terminal. */
    public BlockArt blocks() {
        return face().blocks(look::darkness);
    }

    private Face face() {
        return Face.of(board);
    }

    @Override
    public List<String> lit() {
        return elements().filter(look::isDark).mapToObj(this::name).toList();
    }

    @Override
    public double darkness(String element) {
        return look.darkness(indexOf(element));
    }

    @Override
    public double rmsVolts(String element) {
        return look.rmsVolts(indexOf(element));
    }

    @Override
    public double dcMillivolts(String element) {
        return 1000 * measurement.dcVolts().applyAsDouble(indexOf(element));
    }

    @Override
    public double worstDcMillivolts() {
        return 1000
                * elements()
                        .mapToDouble(measurement.dcVolts())
                        .map(Math::abs)
                        .max()
                        .orElse(0);
    }

    @Override
    public Optional<Range> onRmsVolts() {
        return rmsRange(look::isDrivenOn);
    }

    @Override
    public Optional<Range> offRmsVolts() {
        return rmsRange(element -> !look.isDrivenOn(element));
    }

    @Override
    public double cycleHz() {
        return measurement.cycleHz();
    }

    @Override
    public boolean isParked() {
        return measurement.parked();
    }

    @Override
    public List<String> violations() {
        return violations;
    }

    /** Those of the violations that are over. */
    public List<String> earlierViolations() {
        return earlier;
    }

    public List<String> presentViolations() {
        return violations.stream()
                .filter(sentence -> !earlier.contains(sentence))
                .toList();
    }

    /** What the last cycle's voltages spell, which the glass may not show yet. */
    public List<String> drivenRows() {
        return face().rows(look::isDrivenOn);
    }

    @Override
    public Optional<String> notJudged() {
        return notJudged;
    }

    @Override
    public String drawing() {
        return blocks().plain();
    }

    @Override
    public byte[] png() {
        return Portrait.png(board.glass(), face().artwork(), look::darkness);
    }

    @Override
    public String toString() {
        return drawing() + String.join("\n", violations);
    }

    private Optional<Range> rmsRange(IntPredicate included) {
        DoubleSummaryStatistics rms =
                elements().filter(included).mapToDouble(look::rmsVolts).summaryStatistics();
        return rms.getCount() == 0 || measurement.module().isPresent()
                ? Optional.empty()
                : Optional.of(new Range(rms.getMin(), rms.getMax()));
    }

    private IntStream elements() {
        return IntStream.range(0, board.glass().elements().size());
    }

    private String name(int element) {
        return board.glass().elements().get(element).name();
    }

    public int indexOf(String name) {
        List<String> names = elements().mapToObj(this::name).toList();
        int index = Spelling.indexOf(name, names);
        if (index < 0) {
            throw new IllegalArgumentException("the glass has no element named \"" + name + "\"");
        }
        return index;
    }
}
