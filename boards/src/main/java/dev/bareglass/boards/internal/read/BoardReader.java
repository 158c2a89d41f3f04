package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.WiringSpec;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.stream.Stream;

/** The top of a board file. */
public final class BoardReader {
    private BoardReader() {}

    public static BoardSpec read(String name, Section file) {
        file.allow("format", "description", "glass", "drive", "wiring");
        GlassSpec glass = GlassReader.read(file.table("glass"));
        if (!file.has("wiring")) {
            throw file.fail(
                    "wiring",
                    "there is no [wiring] table; if this is a glass file, name it in a board file's"
                            + " [glass] table with: file = \"" + name + ".toml\"");
        }
        WiringSpec wiring = wiring(file.table("wiring"), glass);
        return new BoardSpec(
                name,
                file.text("description", ""),
                glass,
                DriveReader.read(file.table("drive"), glass, wiring),
                wiring);
    }

    private static WiringSpec wiring(Section wiring, GlassSpec glass) {
        if (!wiring.has("type")) {
            wiring.allow(Stream.of(DirectReader.KEYS, ChainReader.KEYS, TimeshareReader.KEYS)
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
        }
        return switch (wiring.choice("type", List.of("gpio", "chain", "timeshare"))) {
            case "gpio" -> DirectReader.read(wiring, glass);
            case "chain" -> ChainReader.read(wiring, glass);
            default -> TimeshareReader.read(wiring, glass);
        };
    }
}
