package dev.bareglass.cli.probe;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.ChainSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Source;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How the unknown glass is connected, and board files for whatever it turns out to be.
 *
 * @param gpios each glass pin's GPIO; empty if pin n is on output n-1 of the chain
 */
public record Fixture(int pins, List<Integer> gpios, Optional<ChainSpec> chain) {
    public String boardFile(Pinout pinout) {
        StringBuilder file = new StringBuilder(
                "format = 1\n\n# The thresholds are guesses: bareglass sweep measures them.\n[glass]\n");
        file.append(pinout.isStatic() ? "v10 = 1.7\nv90 = 2.8\n" : "v10 = 1.1\nv90 = 1.8\n")
                .append("\n[glass.pins]\n");
        pinout.lines()
                .forEach((name, on) -> file.append(key(name))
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
        if (chain.isEmpty()) {
            file.append("type = \"gpio\"\n\n[wiring.gpio]\n");
            pinout.lines()
                    .forEach((name, on) -> file.append(key(name.replace(' ', '_')))
                            .append(" = ")
                            .append(gpios.get(on.get(0) - 1))
                            .append('\n'));
            return file.toString();
        }
        ChainSpec spec = chain.get();
        file.append(String.format(
                Locale.ROOT,
                "type = \"chain\"\nchip = \"%s\"\nchips = %d\nlink = \"%s\"\nclock_hz = %d\n\n[wiring.gpio]\n",
                spec.chip(),
                Math.max(spec.chips(), (pins + 7) / 8),
                spec.link().spiBus().isPresent() ? "spi" : "bitbang",
                spec.link().hz()));
        spec.gpio()
                .forEach((signal, gpio) ->
                        file.append(signal).append(" = ").append(gpio).append('\n'));
        return file.toString();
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

    private static String key(String name) {
        return name.matches("[\\w-]+") ? name : "\"" + name + "\"";
    }
}
