package dev.bareglass.cli.hookup;

import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.PartType;
import dev.bareglass.stage.io.Xml;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A netlist as SVG. It is one column, as wide as a phone; a style for print sets the columns side by side on a page.
 */
public final class HookUpDrawing {
    /** What fits on both A4 and Letter, in millimetres. */
    private static final double PAGE_WIDTH = 186;

    private static final double PAGE_HEIGHT = 250;

    private static final int GUTTER = 30;

    private HookUpDrawing() {}

    public static String of(String title, Netlist netlist) {
        List<Sketch> sketches = sketches(title, netlist);
        StringBuilder body = new StringBuilder();
        int height = 0;
        for (int index = 0; index < sketches.size(); index++) {
            body.append("<g id=\"s" + index + "\" transform=\"translate(0 " + height + ")\">\n"
                    + sketches.get(index).svg() + "</g>\n");
            height += sketches.get(index).height();
        }
        return String.format(
                Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" id="hook-up" viewBox="0 0 %d %d"
                  font-family="Helvetica, Arial, sans-serif">
                <title>%s</title>
                <style>#hook-up:root { max-width: 520px }
                @media print { @page { margin: 12mm }
                %s}</style>
                <rect width="100%%" height="100%%" fill="#fff"/>
                <g id="all">
                %s</g>
                </svg>
                """, Sketch.WIDTH, height, Xml.escaped(title), printStyle(sketches, height), body);
    }

    private static List<Sketch> sketches(String title, Netlist netlist) {
        Sketch head = new Sketch();
        head.heading(17, title);
        head.paragraph(12, "Join all pins that have the same tag. A cross is left unconnected.");
        List<Sketch> sketches = new ArrayList<>(List.of(head));
        Map<Boolean, List<Part>> byInline = netlist.parts().stream()
                .collect(Collectors.partitioningBy(part -> part.type().look() == PartType.Look.INLINE));
        byInline.getOrDefault(false, List.of()).stream()
                .sorted(Comparator.comparing(part -> part.ref().equals(Netlist.LCD)))
                .map(PartSketch::of)
                .forEach(sketches::add);
        byInline.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparing(part -> part.type().prefix()))
                .collect(Collectors.groupingBy(
                        part -> List.of(
                                part.value(),
                                part.pins().stream().map(part::netOf).toList()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(alike -> sketches.add(PartSketch.inline(alike)));
        for (String note : netlist.notes()) {
            Sketch sketch = new Sketch();
            sketch.paragraph(12, note);
            sketch.grow(8);
            sketches.add(sketch);
        }
        return sketches;
    }

    /**
     * The view box is scaled to the page's height, and the page shows what lies either side of it. The columns are as
     * long as lets everything be largest.
     */
    private static String printStyle(List<Sketch> sketches, int height) {
        double width = height * PAGE_WIDTH / PAGE_HEIGHT;
        ToDoubleFunction<Integer> scale = length -> Math.min(
                (double) height / length,
                width / (places(sketches, length).get(sketches.size() - 1).x() + Sketch.WIDTH));
        int tallest = sketches.stream().mapToInt(Sketch::height).max().orElseThrow();
        int length = IntStream.iterate(height, tried -> tried >= tallest, tried -> tried - tried / 50)
                .boxed()
                .max(Comparator.comparingDouble(scale))
                .orElseThrow();
        StringBuilder style = new StringBuilder(String.format(
                Locale.ROOT,
                "#hook-up:root { width: %.0fmm; height: %.0fmm; max-width: none }\n#all { transform:"
                        + " translate(%.1fpx) scale(%.3f) }\n",
                PAGE_WIDTH,
                PAGE_HEIGHT,
                (Sketch.WIDTH - width) / 2,
                scale.applyAsDouble(length)));
        List<Place> places = places(sketches, length);
        for (int index = 0; index < places.size(); index++) {
            style.append("#s" + index + " { transform: translate("
                    + places.get(index).x() + "px, " + places.get(index).y() + "px) }\n");
        }
        return style.toString();
    }

    private record Place(int x, int y) {}

    private static List<Place> places(List<Sketch> sketches, int length) {
        List<Place> places = new ArrayList<>();
        Place next = new Place(0, 0);
        for (Sketch sketch : sketches) {
            Place place = next.y() + sketch.height() > length ? new Place(next.x() + Sketch.WIDTH + GUTTER, 0) : next;
            places.add(place);
            next = new Place(place.x(), place.y() + sketch.height());
        }
        return places;
    }
}
