package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.DriveSpec;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.spec.Layout;
import dev.bareglass.boards.internal.spec.Scheme;
import dev.bareglass.boards.internal.spec.WiringSpec;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.stream.Stream;

/** The top of a board file. */
public final class BoardReader {
    private BoardReader() {}

    public static BoardSpec read(String name, Section file) {
        file.allow("format", "description", "glass", "drive", "wiring");
        if (file.table("glass").has("controller")) {
            return ModuleReader.read(name, file);
        }
        Section glassTable = GlassReader.resolve(file.table("glass"));
        GlassSpec glass = GlassReader.read(glassTable);
        if (!file.has("wiring")) {
            throw file.fail(
                    "wiring",
                    "there is no [wiring] table; if this is a glass file, name it in a board file's"
                            + " [glass] table with: file = \"" + name + ".toml\"");
        }
        String description = file.text("description", "");
        if (glass.layout() instanceof Layout.Cells cells) {
            DriveSpec drive = ScanReader.read(file.table("drive"), glassTable, glass, cells);
            type(file.table("wiring"), List.of("drivers"));
            WiringSpec drivers = DriversReader.read(file.table("wiring"), file.table("drive"), drive, cells);
            return new BoardSpec(
                    name,
                    description,
                    glass,
                    drive.guardedBy(GuardReader.read(file.table("wiring"), drivers, 4 / drive.hz() / cells.lines())),
                    drivers);
        }
        Scheme scheme = DriveReader.scheme(file.table("drive"), glass);
        if (scheme instanceof Scheme.Correlation && glass.layout() instanceof Layout.Segments) {
            SharedLines.check(glassTable.table("lines"), glass);
        }
        WiringSpec wiring = wiring(file.table("wiring"), glass, scheme);
        DriveSpec drive = DriveReader.read(file.table("drive"), glass, scheme, wiring);
        double longestStep = drive.longestCycleNanos() / 1e9 / (scheme instanceof Scheme.Static ? 2 : 1);
        return new BoardSpec(
                name,
                description,
                glass,
                drive.guardedBy(GuardReader.read(file.table("wiring"), wiring, longestStep)),
                wiring);
    }

    private static String type(Section wiring, List<String> suitable) {
        if (!wiring.has("type")) {
            wiring.allow(Stream.of(DirectReader.KEYS, ChainReader.KEYS, TimeshareReader.KEYS, DriversReader.KEYS)
                    .flatMap(List::stream)
                    .distinct()
                    .toList());
        }
        return wiring.choice("type", suitable);
    }

    private static WiringSpec wiring(Section wiring, GlassSpec glass, Scheme scheme) {
        String type = type(
                wiring,
                scheme instanceof Scheme.Static ? List.of("gpio", "chain", "timeshare") : List.of("gpio", "chain"));
        if (scheme instanceof Scheme.HalfBias && !type.equals("gpio")) {
            throw wiring.fail(
                    "type",
                    "half bias releases each common in turn, which a chain cannot; set drive.scheme = \"majority\"");
        }
        return switch (type) {
            case "gpio" -> DirectReader.read(wiring, glass, scheme instanceof Scheme.HalfBias);
            case "chain" -> ChainReader.read(wiring, glass);
            default -> TimeshareReader.read(wiring, glass);
        };
    }
}
