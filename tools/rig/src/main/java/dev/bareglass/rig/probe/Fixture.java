package dev.bareglass.rig.probe;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** How the unknown glass is connected, and board files for whatever it turns out to be. */
public record Fixture(int pins, Harness harness) {
    public String boardFile(Pinout pinout) {
        StringBuilder file = new StringBuilder(
                "format = 1\n\n# The thresholds are guesses: bareglass sweep measures them.\n[glass]\n");
        file.append(pinout.isStatic() ? "v10 = 1.7\nv90 = 2.8\n" : "v10 = 1.1\nv90 = 1.8\n")
                .append("\n[glass.pins]\n");
        pinout.lines()
                .forEach((name, on) -> file.append(Harness.key(name))
                        .append(" = ")
                        .append(on.size() == 1 ? on.get(0) : on)
                        .append('\n'));
        if (!pinout.isStatic()) {
            file.append("\n[glass.lines]\n");
            pinout.lines()
                    .forEach((name, on) ->
                            file.append(name.startsWith("SEG") ? name + " = " + line(pinout, on.get(0)) + "\n" : ""));
        }
        file.append("\n[drive]\nscheme = \"")
                .append(pinout.isStatic() ? "static" : "majority")
                .append("\"\n\n[wiring]\n");
        return file.append(harness.wiringTable(pins, pinout.lines())).toString();
    }

    /** {@code label} is what messages call the file. */
    public Board board(Pinout pinout, String label) {
        return CheckedBoard.read(new Source(label, label, boardFile(pinout), Optional.empty()), Map.of());
    }

    private static List<String> line(Pinout pinout, int pin) {
        return IntStream.range(0, pinout.commons().size())
                .mapToObj(common -> pinout.places().entrySet().stream()
                        .filter(element -> element.getValue().equals(new Pinout.Place(pin, common)))
                        .map(Map.Entry::getKey)
                        .findFirst()
                        .orElse(""))
                .map(name -> "\"" + name + "\"")
                .toList();
    }
}
