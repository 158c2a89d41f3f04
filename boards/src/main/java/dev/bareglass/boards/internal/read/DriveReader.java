package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.description.DriveSpec;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The [drive] table of glass that is not scanned. */
final class DriveReader {

    private DriveReader() {}

    /** The first scheme that suits the glass is the default. */
    static Scheme scheme(Section drive, GlassSpec glass) {
        drive.allow("scheme", "hz", "contrast", "volts", "codes", "seed", "player", "self_check");
        List<String> suitable = !(glass.layout() instanceof Layout.Segments)
                ? List.of("correlation")
                : glass.commons() == 1 ? List.of("static") : List.of("majority", "half-bias", "correlation");
        String name = drive.choiceOrFirst("scheme", suitable);
        if (!name.equals("correlation")) {
            Stream.of("codes", "seed")
                    .filter(drive::has)
                    .forEach(key -> drive.error(key, "only correlation drive has codes; remove drive." + key));
        }
        return switch (name) {
            case "static" -> new Scheme.Static();
            case "majority" -> new Scheme.Majority();
            case "half-bias" -> new Scheme.HalfBias();
            default ->
                new Scheme.Correlation(
                        drive.choiceOrFirst("codes", List.of("walsh", "random")).equals("random")
                                ? OptionalInt.of(drive.integer("seed", 0, Integer.MAX_VALUE, 0))
                                : OptionalInt.empty());
        };
    }

    static DriveSpec read(Section drive, GlassSpec glass, Scheme scheme, ToDoubleFunction<Section> supply) {
        double hz = drive.number("hz", 0, 1e6, 60);
        if (!glass.limits().allows(hz)) {
            drive.error("hz", Section.plain(hz) + " Hz is outside the glass's range; set drive.hz " + range(glass));
        }
        OptionalInt contrast =
                drive.isAuto("contrast") ? OptionalInt.empty() : OptionalInt.of(drive.integer("contrast", 1, 100));
        return new DriveSpec(scheme, hz, contrast, supply.applyAsDouble(drive));
    }

    static String range(GlassSpec glass) {
        return "from " + Section.plain(glass.limits().minHz()) + " to "
                + Section.plain(glass.limits().maxHz());
    }

    static double piVolts(Section drive) {
        double volts = drive.number("volts", 0, 30, PiHeader.VOLTS);
        if (volts != PiHeader.VOLTS) {
            drive.error("volts", "the Pi's own pins drive this glass, at 3.3 V; remove drive.volts");
        }
        return volts;
    }
}
