package dev.bareglass.rig.probe;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** How the unknown glass is connected, and board files for whatever it turns out to be. */
public record Fixture(int pins, Harness harness) {
    private static final Pattern UNIT = Pattern.compile("(?i)[pnµμmk]?(?:[ΩΩVAFW]|Hz)|[pnµμmk%]|°[CF]?");

    /** More commons than this need resistors. */
    private static final int MOST_BY_MAJORITY = 4;

    public String boardFile(Pinout pinout) {
        return boardFile(pinout, false);
    }

    public boolean needsResistors(Pinout pinout) {
        return harness.ownDrive(1, false).isEmpty() && pinout.commons().size() > MOST_BY_MAJORITY;
    }

    /** The board with a known glass on it, wired at random. */
    public Board scrambled(GlassSpec glass, long seed) {
        return board(harness.scrambled(glass, pins, seed), "the hidden glass");
    }

    /** A board on which segment Pn is pin n of a trial, against pin 1. */
    public Board anyPattern() {
        return board(harness.anyPattern(pins), "the probe's wiring");
    }

    private String boardFile(Pinout pinout, boolean asProbed) {
        boolean withResistors = !asProbed && needsResistors(pinout);
        int duty = Math.max(pinout.commons().size(), harness.leastDuty(asProbed));
        Optional<String> ownDrive = harness.ownDrive(duty, asProbed);
        StringBuilder file = new StringBuilder("format = 1\n\n[glass]\n");
        file.append("# The thresholds are guesses")
                .append(ownDrive.isPresent() ? ", which only the bench uses.\n" : ": bareglass sweep measures them.\n")
                .append(thresholds(duty));
        List<String> units = pinout.elements().keySet().stream()
                .filter(UNIT.asMatchPredicate())
                .toList();
        file.append(units.isEmpty() ? "" : "units = " + list(units) + "\n")
                .append(pinout.oddSymbols().isEmpty() ? "" : "symbols = " + list(pinout.oddSymbols()) + "\n")
                .append("# For several readings, add their digits, like: fields = [[1, 2, 3, 4], [5, 6]]\n")
                .append("# For a bar graph, add its symbols, like: levels.battery = [\"BAT1\", \"BAT2\"]\n")
                .append("\n[glass.pins]\n");
        Map<String, List<Integer>> lines = pinout.lines();
        lines.forEach((name, on) -> file.append(Harness.key(name) + " = " + (on.size() == 1 ? on.get(0) : on) + "\n"));
        if (!pinout.isStatic()) {
            file.append("\n[glass.lines]\n");
            lines.forEach(
                    (name, on) -> file.append(name.startsWith("SEG") ? name + " = " + line(pinout, on) + "\n" : ""));
        }
        file.append("\n[drive]\n");
        if (ownDrive.isPresent()) {
            file.append(ownDrive.get());
        } else if (withResistors) {
            lines.put("P", List.of(pins + 1));
            lines.put("Q", List.of(pins + 2));
            file.append("scheme = \"resistor-bias\"\n");
        } else {
            file.append(
                    pinout.isStatic()
                            ? "scheme = \"static\"\n"
                            : "# This suits the probe's wiring. \"resistor-bias\" gives more contrast, for"
                                    + " two resistors a pin.\nscheme = \"majority\"\n");
        }
        return file.append("\n[wiring]\n")
                .append(harness.wiringTable(withResistors ? pins + 2 : pins, lines))
                .toString();
    }

    /** The more commons a glass is made for, the steeper its curve. */
    private static String thresholds(int commons) {
        return commons == 1
                ? "v10 = 1.7\nv90 = 2.8\n"
                : "v10 = 1.1\nv90 = " + (commons <= MOST_BY_MAJORITY ? "1.8" : "1.6") + "\n";
    }

    /** The glass as it is wired for the probe. {@code label} is what messages call the file. */
    public Board board(Pinout pinout, String label) {
        // Nothing plays majority drive on so many commons, but its 512 steps must fit the wiring for it to load.
        Map<String, String> slow =
                needsResistors(pinout) ? Map.of("drive.hz", "30", "drive.contrast", "100") : Map.of();
        return CheckedBoard.read(new Source(label, label, boardFile(pinout, true), Optional.empty()), slow);
    }

    private static String line(Pinout pinout, List<Integer> pins) {
        return list(IntStream.range(0, pinout.commons().size())
                .mapToObj(common -> pinout.elements().entrySet().stream()
                        .filter(element -> element.getValue().equals(new Pinout.Crossing(pins, common)))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(""))
                .toList());
    }

    private static String list(List<String> names) {
        return names.stream().map(Harness::quoted).toList().toString();
    }
}
