package dev.bareglass.cli.hookup;

import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.Pin;
import dev.bareglass.boards.internal.circuit.Terminal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A netlist as the keys of {@code wiring --json}. */
public final class HookUpKeys {
    private HookUpKeys() {}

    public static Map<String, Object> of(Netlist netlist) {
        Map<String, Object> nets = new LinkedHashMap<>();
        netlist.nets().forEach(net -> nets.put(net.name(), net.terminals()));
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put(
                "wires",
                netlist.nets().stream()
                        .filter(net -> net.railVolts().isEmpty()
                                && net.terminals().stream().anyMatch(end -> end.isGpio() || end.isOnGlass()))
                        .map(HookUpKeys::wire)
                        .toList());
        keys.put("notes", netlist.notes());
        keys.put("parts", netlist.parts().stream().map(HookUpKeys::part).toList());
        keys.put("nets", nets);
        keys.put("unconnected", netlist.unconnected());
        return keys;
    }

    private static Map<String, Object> part(Part part) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("ref", part.ref());
        keys.put("part", part.type().name());
        keys.put("value", part.value());
        if (part.type().generic()) {
            keys.put("generic", true);
        }
        return keys;
    }

    /** A net's ends. One that it does not reach is left out. */
    private static Map<String, String> wire(Net net) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("signal", net.signal());
        net.terminals().stream().filter(Terminal::isGpio).forEach(pi -> {
            keys.put("header_pin", pi.pin().id());
            keys.put("gpio", pi.pin().name().substring("GPIO".length()));
        });
        Map<String, List<Part>> partsByPin = net.terminals().stream()
                .filter(end -> !end.isGpio() && !end.isOnGlass())
                .collect(Collectors.groupingBy(
                        end -> end.pin().id(),
                        LinkedHashMap::new,
                        Collectors.mapping(Terminal::part, Collectors.toList())));
        keys.put(
                "chip_pin",
                partsByPin.entrySet().stream()
                        .map(pin -> Runs.of(pin.getValue()) + " pin " + pin.getKey())
                        .collect(Collectors.joining("; ")));
        keys.put("glass_pin", glassPins(net));
        keys.values().removeIf(String::isEmpty);
        return keys;
    }

    /** Those of the first electrode, since unused ones are in the notes; and its name, if that is not the net's. */
    private static String glassPins(Net net) {
        List<Pin> pins = net.terminals().stream()
                .filter(Terminal::isOnGlass)
                .map(Terminal::pin)
                .toList();
        if (pins.isEmpty()) {
            return "";
        }
        Pin first = pins.get(0);
        boolean renamed = first.role() == Pin.Role.GLASS
                && !first.name().replace(' ', '_').equals(net.signal().replace(' ', '_'));
        return pins.stream()
                        .filter(pin -> pin.name().equals(first.name()))
                        .map(Pin::id)
                        .collect(Collectors.joining(", "))
                + (renamed ? " (" + first.name() + ")" : "");
    }
}
