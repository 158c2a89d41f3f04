package dev.bareglass.cli.hookup;

import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.PartType;
import dev.bareglass.boards.internal.circuit.Pin;
import dev.bareglass.boards.internal.circuit.Terminal;
import dev.bareglass.stage.io.Wrap;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The parts list, and the connections in the order in which one would make them. */
public final class HookUpText {

    private enum Stage {
        POWER("Ground and the supplies, with the Pi off."),
        PARTS("Between the parts."),
        PI("To the Pi, by header pin."),
        GLASS("To the glass, last.");

        final String heading;

        Stage(String heading) {
            this.heading = heading;
        }

        static Stage of(Net net) {
            if (net.railVolts().isPresent()) {
                return POWER;
            }
            if (net.terminals().stream().anyMatch(Terminal::isOnGlass)) {
                return GLASS;
            }
            return net.terminals().stream().anyMatch(Terminal::isGpio) ? PI : PARTS;
        }
    }

    private HookUpText() {}

    public static String of(String title, Netlist netlist) {
        StringBuilder text = new StringBuilder(wrapped("", title) + "\nParts\n" + table(parts(netlist)));
        int number = 0;
        for (Stage stage : Stage.values()) {
            List<List<String>> nets = netlist.nets().stream()
                    .filter(net -> Stage.of(net) == stage)
                    .map(HookUpText::row)
                    .toList();
            if (!nets.isEmpty()) {
                text.append('\n')
                        .append(++number)
                        .append(". ")
                        .append(stage.heading)
                        .append('\n')
                        .append(table(Runs.fold(nets)));
            }
        }
        List<List<String>> open = netlist.unconnected().stream()
                .filter(terminal -> !terminal.part().ref().equals(Netlist.PI))
                .map(terminal -> List.of(terminal.toString()))
                .toList();
        if (!open.isEmpty()) {
            text.append('\n')
                    .append(wrapped(
                            "",
                            Runs.fold(open).stream()
                                    .map(row -> row.get(0))
                                    .collect(Collectors.joining(", ", "Leave unconnected: ", "."))));
        }
        netlist.notes().forEach(note -> text.append('\n').append(wrapped("", note)));
        return text.toString();
    }

    private static List<List<String>> parts(Netlist netlist) {
        Map<String, List<Part>> alike = netlist.parts().stream()
                .sorted(Comparator.comparing(part ->
                        part.type().look() == PartType.Look.INLINE ? part.type().prefix() : ""))
                .collect(Collectors.groupingBy(HookUpText::describe, LinkedHashMap::new, Collectors.toList()));
        return alike.entrySet().stream()
                .map(kind -> List.of(Runs.of(kind.getValue()), kind.getValue().size() + " x " + kind.getKey()))
                .toList();
    }

    private static String describe(Part part) {
        PartType type = part.type();
        return Stream.of(
                        part.title(),
                        type.look() == PartType.Look.DIP ? "DIP-" + part.pins().size() : "",
                        type.about())
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** From the Pi or an output, to the glass. */
    private static List<String> row(Net net) {
        return Stream.concat(
                        Stream.of(net.name()),
                        net.terminals().stream()
                                .sorted(Comparator.comparing(Terminal::isOnGlass)
                                        .thenComparing(
                                                terminal -> terminal.pin().role() != Pin.Role.OUTPUT
                                                        && terminal.pin().role() != Pin.Role.SOURCE
                                                        && !terminal.isGpio()))
                                .map(terminal -> terminal.isGpio() ? terminal.inFull() : terminal.toString()))
                .toList();
    }

    private static String table(List<List<String>> rows) {
        int width = rows.stream().mapToInt(row -> row.get(0).length()).max().orElse(0);
        return rows.stream()
                .map(row -> wrapped(
                        "  " + row.get(0) + " ".repeat(width - row.get(0).length() + 2),
                        String.join(", ", row.subList(1, row.size()))))
                .collect(Collectors.joining());
    }

    /** Further lines begin where the text does. */
    private static String wrapped(String start, String text) {
        return Wrap.words(start, text.replaceAll("\\p{Cc}", " ").stripLeading(), " ".repeat(start.length()));
    }
}
