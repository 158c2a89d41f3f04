package dev.bareglass.rig.selftest;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.toml.Catalogue;
import dev.bareglass.hal.internal.linux.Machine;
import dev.bareglass.rig.doctor.Finding;
import dev.bareglass.stage.Report;
import dev.bareglass.stage.io.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a bug report needs, and nothing that tells whose Pi it is. */
public final class BugReport {
    private BugReport() {}

    /** {@code versions} are Bareglass's and its libraries'. */
    public static String of(
            Machine machine, Board board, String backend, List<String> versions, SelfTest.Result result) {
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("model", machine.read("proc/device-tree/model").orElse("not a Pi"));
        keys.put("kernel", System.getProperty("os.version"));
        keys.put(
                "system",
                machine.read("etc/os-release")
                        .orElse("")
                        .lines()
                        .filter(line -> line.startsWith("PRETTY_NAME="))
                        .map(line -> line.replaceAll("^\\w+=|\"", ""))
                        .findFirst()
                        .orElse(System.getProperty("os.name")));
        keys.put("java", Runtime.version() + " for " + System.getProperty("os.arch"));
        keys.put("cores", Runtime.getRuntime().availableProcessors());
        keys.put("backend", backend);
        keys.put("versions", versions);
        BoardSpec spec = CheckedBoard.specOf(board);
        // A file's name, comments and descriptions are the user's own words, so the board is given as it was
        // understood.
        keys.put(
                "board",
                new TreeMap<>(Map.of(
                        "name",
                        Catalogue.BOARDS.names().contains(spec.name()) ? spec.name() : "a board file",
                        "glass",
                        spec.glass().elements().size() + " elements on "
                                + spec.glass().commons() + " commons, "
                                + spec.glass().optics(),
                        "drive",
                        spec.drive(),
                        "wiring",
                        spec.wiring())));
        keys.putAll(keys(board, result));
        String text = Json.of(anonymous(
                keys,
                Stream.of(
                                System.getProperty("user.home", ""),
                                System.getProperty("user.name", ""),
                                machine.read("proc/sys/kernel/hostname").orElse(""),
                                Catalogue.BOARDS.names().contains(spec.name()) ? "" : spec.name())
                        .filter(word -> word.length() > 1)
                        .toList()));
        return text + "\n";
    }

    /** The verdict, the findings, and the figures of each phase of the drive. */
    public static Map<String, Object> keys(Board board, SelfTest.Result result) {
        Map<String, Object> figures = new LinkedHashMap<>();
        result.readings().forEach((phase, reading) -> {
            Map<String, Object> report =
                    new Report(CheckedBoard.specOf(board), Optional.of(reading), Optional.empty(), false).keys();
            report.keySet().removeAll(List.of("board", "text", "lit", "dots", "codes", "glyphs"));
            figures.put(phase, report);
        });
        Map<String, Object> keys = new LinkedHashMap<>();
        keys.put("verdict", result.verdict());
        keys.put("findings", result.findings().stream().map(Finding::keys).toList());
        keys.put("figures", figures);
        return keys;
    }

    /** A message may quote a path or a group, and those may have such a word in them. */
    private static Object anonymous(Object value, List<String> words) {
        if (value instanceof Map<?, ?> map) {
            Map<Object, Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(key, anonymous(item, words)));
            return copy;
        }
        if (value instanceof List<?> list) {
            return list.stream().map(item -> anonymous(item, words)).toList();
        }
        return value instanceof String text
                ? words.stream()
                        .reduce(
                                text,
                                (left, word) ->
                                        left.replaceAll("(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])", "***"))
                : value;
    }
}
