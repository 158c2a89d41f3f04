package dev.bareglass.rig.probe;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.Stroke;
import dev.bareglass.rig.probe.deduce.Lead;
import dev.bareglass.rig.probe.deduce.Place;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a finished deduction comes to.
 *
 * @param joinedPins each two that act as one
 * @param remarks what the user should look at, as sentences
 */
public record Verdict(Pinout pinout, List<List<Integer>> joinedPins, List<String> remarks) {

    /** Throws {@link InputException} if two pins are bridged, so that no file would be right. */
    static Verdict of(List<Lead> commons, Map<Place, List<String>> places) {
        SortedMap<String, Pinout.Crossing> elements = new TreeMap<>();
        Map<Lead, String> pairs = new LinkedHashMap<>();
        List<String> remarks = new ArrayList<>();
        commons.stream().filter(Lead::isPair).forEach(common -> pairs.put(common, "a common"));
        places.forEach((place, parts) -> {
            Lead common = commons.contains(place.one()) ? place.one() : place.other();
            Lead line = common.equals(place.one()) ? place.other() : place.one();
            List<String> names = Strokes.joined(parts);
            if (names.size() > 1) {
                remarks.add(together(names, line, common, commons.size() > 1));
            }
            if (line.isPair()) {
                pairs.putIfAbsent(line, names.get(0));
            }
            elements.put(names.get(0), new Pinout.Crossing(line.pins(), commons.indexOf(common)));
        });
        pairs.forEach((pair, what) -> remarks.add("Pins " + both(pair) + " act as one, and lead to " + what
                + ". If the glass does not join them itself, look for a solder bridge."));
        Pinout pinout = new Pinout(commons.stream().map(Lead::pins).toList(), elements);
        pinout.digits().forEach((digit, parts) -> lacking(digit, parts).ifPresent(remarks::add));
        return new Verdict(pinout, pairs.keySet().stream().map(Lead::pins).toList(), List.copyOf(remarks));
    }

    private static String together(List<String> names, Lead line, Lead common, boolean multiplexed) {
        String all = String.join(" and ", names);
        if (line.isPair() || (multiplexed && common.isPair())) {
            throw new InputException("pins " + both(line.isPair() ? line : common) + " act as one, so " + all
                    + " cannot be driven apart; remove the bridge between them, delete the saved"
                    + " answers, and start again");
        }
        return all + " always darken together. The file calls them " + names.get(0) + ".";
    }

    private static Optional<String> lacking(int digit, List<Set<Stroke>> parts) {
        Set<Stroke> all = parts.stream().flatMap(Set::stream).collect(Collectors.toSet());
        Set<Stroke> missing = Stroke.of(Stroke.of("ABCDEFGJM").containsAll(all) ? "ABCDEFG" : "ABCDEFGHJKLMN");
        missing.removeAll(all);
        return Optional.of("Digit " + digit + " has no " + String.join(", ", Stroke.letters(missing))
                        + ". If the glass has, check its wires.")
                .filter(any -> parts.size() > 1 && !missing.isEmpty());
    }

    private static String both(Lead pair) {
        return pair.pins().get(0) + " and " + pair.pins().get(1);
    }
}
