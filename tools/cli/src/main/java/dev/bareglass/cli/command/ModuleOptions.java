package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.I2cSpec;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.rig.backpack.Candidate;
import dev.bareglass.rig.backpack.ModuleSearch;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.io.Json;
import dev.bareglass.stage.io.WholeFile;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What {@code probe} does for a character module. */
final class ModuleOptions implements Options {
    private boolean chosen;
    private int bus = I2cSpec.USUAL_BUS;
    private int hz = 100_000;

    @Override
    public void addTo(Syntax syntax) {
        syntax.flag("--module", "Find a character module on I2C, and the preset that suits it.", on -> chosen = on)
                .option("--bus N", "With --module: the I2C bus (default: 1).", Form.INTEGER, given -> bus = given)
                .option(
                        "--bus-hz HZ",
                        "With --module: that bus's rate (default: 100000).",
                        Form.INTEGER,
                        given -> hz = given);
    }

    boolean isChosen() {
        return chosen;
    }

    /** On the mock, {@code practice} is the preset to hide. */
    int probe(
            Console console, BoardOptions boardOptions, Optional<String> practice, long seed, Path file, boolean json) {
        if (bus < 0 || bus > I2cSpec.LAST_BUS || hz < 1000 || hz > 1_000_000) {
            throw new InputException(
                    "--bus goes from 0 to " + I2cSpec.LAST_BUS + ", and --bus-hz from 1000 to 1000000");
        }
        Stage stage =
                boardOptions.isMock() ? hiding(practice.orElse("mjkdz"), seed) : Stage.real(boardOptions.realBackend());
        ModuleSearch.Found found = new ModuleSearch(console, stage, json, bus, hz).conduct();
        WholeFile.write(file, found.file());
        Map<String, Object> report = new LinkedHashMap<>(Map.of("file", file));
        report.put("preset", found.kind());
        report.put("address", String.format("0x%02x", found.address()));
        console.print(
                json
                        ? Json.of(report) + "\n"
                        : "\nIt is " + found.kind() + " at " + report.get("address")
                                + ". Try: bareglass show Hello --board " + file + "\n");
        return 0;
    }

    private Stage hiding(String preset, long seed) {
        List<String> names =
                Stream.of(Candidate.values()).map(Candidate::toString).toList();
        Candidate hidden = Stream.of(Candidate.values())
                .filter(candidate -> candidate.toString().equalsIgnoreCase(preset))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "with --module, --practice takes a preset; " + Spelling.remedy(preset, names)));
        return Stage.simulated(hidden.board(hidden.hidden(bus, hz, seed)), Stage.Time.VIRTUAL);
    }
}
