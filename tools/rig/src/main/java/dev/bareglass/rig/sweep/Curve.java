package dev.bareglass.rig.sweep;

import dev.bareglass.boards.internal.toml.Section;
import dev.bareglass.stage.io.Xml;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Light against RMS voltage or frequency, in rising order of that. */
public record Curve(String quantity, List<Point> points) {
    /** {@code light} is the sensor's mean, and {@code flicker} its standard deviation. */
    public record Point(double x, double light, double flicker, double darkness) {}

    /** Where the darkness first passes a level, between its two neighbouring points. */
    OptionalDouble crossing(double darkness) {
        return IntStream.range(1, points.size())
                .filter(i -> points.get(i).darkness() >= darkness
                        && points.get(i - 1).darkness() < darkness)
                .mapToDouble(i -> {
                    Point low = points.get(i - 1);
                    Point high = points.get(i);
                    return low.x()
                            + (high.x() - low.x()) * (darkness - low.darkness()) / (high.darkness() - low.darkness());
                })
                .findFirst();
    }

    public String csv() {
        return points.stream()
                .map(point -> String.format(
                        Locale.ROOT,
                        "%.4f,%.2f,%.2f,%.4f\n",
                        point.x(),
                        point.light(),
                        point.flicker(),
                        point.darkness()))
                .collect(Collectors.joining("", quantity + ",light,flicker,darkness\n", ""))
                .replace("NaN", "");
    }

    public String svg(String title) {
        double tick =
                Math.pow(10, Math.floor(Math.log10(points.get(points.size() - 1).x()) - 0.3));
        double most = Math.ceil(points.get(points.size() - 1).x() / tick) * tick;
        StringBuilder svg = new StringBuilder("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"600\" height=\"360\""
                + " font-family=\"sans-serif\" font-size=\"13\">\n"
                + "<rect width=\"600\" height=\"360\" fill=\"white\"/>\n");
        svg.append(label(310, 24, Xml.escaped(title.replaceAll("\\p{Cc}", ""))));
        for (int percent : List.of(0, 10, 50, 90, 100)) {
            svg.append("<path d=\"M60 ")
                    .append(300 - 5 * percent / 2)
                    .append("H560\" stroke=\"#ccc\"/>")
                    .append(label(32, 304 - 2.5 * percent, percent + " %"));
        }
        for (int step = 0; step * tick <= most; step++) {
            svg.append(label(60 + 500 * step * tick / most, 320, Section.plain(step * tick)));
        }
        svg.append(
                label(310, 346, quantity.equals("hz") ? "darkness against frequency, Hz" : "darkness against RMS, V"));
        return svg.append(points.stream()
                        .map(point -> String.format(
                                Locale.ROOT, "%.1f,%.1f", 60 + 500 * point.x() / most, 300 - 250 * point.darkness()))
                        .collect(Collectors.joining(
                                " ",
                                "<polyline fill=\"none\" stroke=\"#1b4f72\" stroke-width=\"2\" points=\"",
                                "\"/>\n</svg>\n")))
                .toString();
    }

    private static String label(double x, double y, String text) {
        return String.format(Locale.ROOT, "<text x=\"%.0f\" y=\"%.0f\" text-anchor=\"middle\">%s</text>\n", x, y, text);
    }
}
