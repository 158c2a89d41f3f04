package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.stage.settings.Glass;
import dev.bareglass.stage.settings.Setting;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The text of {@code show} and {@code send}, and how it is to look. Each option is a {@link Setting}. */
final class TextOptions implements Options {
    private final List<String> rows = new ArrayList<>();
    private final Map<Setting, Object> given = new EnumMap<>(Setting.class);
    private final DotOptions dots = new DotOptions();

    @Override
    public void addTo(Syntax syntax) {
        syntax.text("TEXT", "One argument for each row; - follows standard input.", rows::add)
                .flag("--blink", "Blink everything.", on -> put(Setting.BLINK, on))
                .flag(
                        "--scroll",
                        "Scroll the text, so that it may be longer than the glass.",
                        on -> put(Setting.SCROLL, on))
                .option(
                        "--symbol NAME",
                        "Segments: darken these as well.",
                        Form.list(Form.TEXT),
                        names -> add(Setting.SYMBOLS, names))
                .option(
                        "--segments NAME",
                        "Segments: show these in place of text.",
                        Form.list(Form.TEXT),
                        names -> add(Setting.SEGMENTS, names))
                .option(
                        "--blink-only NAME",
                        "Segments: blink these, or these digits.",
                        Form.list(Form.TEXT),
                        names -> add(Setting.BLINK_ONLY, names))
                .option(
                        "--level NAME=STEPS",
                        "Segments: set a level, such as battery=2.",
                        Form.pair(Form.TEXT, Form.INTEGER),
                        levels -> add(Setting.LEVELS, levels))
                .option(
                        "--double-height ROW",
                        "Characters: stretch this row, from 1, over the next.",
                        Form.list(Form.INTEGER),
                        upper -> add(Setting.DOUBLE_HEIGHT, rowsFromOne(upper)))
                .flag("--clip", "Characters: cut long rows off instead of wrapping.", on -> put(Setting.CLIP, on))
                .option(
                        "--cursor ROW,COLUMN",
                        "Characters: underline this cell.",
                        Form.TEXT,
                        cell -> given.put(Setting.CURSOR, cursor(cell)))
                .option(
                        "--bar ROW=PERCENT",
                        "Characters: draw a bar graph in this row, after its text.",
                        Form.pair(Form.INTEGER, Form.NUMBER),
                        bars -> add(Setting.BARS, bars))
                .option(
                        "--glyph CHAR=DOTS",
                        "Characters: define a glyph, as in '♥=.#.#./#####/.###./..#..'.",
                        Form.TEXT,
                        art -> add(Setting.GLYPHS, glyph(art)))
                .with(dots);
    }

    private void put(Setting flag, boolean on) {
        given.put(flag, on);
        given.remove(flag, false);
    }

    private void add(Setting setting, List<?> more) {
        given.put(
                setting,
                Stream.concat(((List<?>) given.getOrDefault(setting, List.of())).stream(), more.stream())
                        .toList());
    }

    private void add(Setting setting, Map<?, ?> more) {
        Map<Object, Object> all = new LinkedHashMap<>((Map<?, ?>) given.getOrDefault(setting, Map.of()));
        all.putAll(more);
        given.put(setting, all);
    }

    private static List<Integer> rowsFromOne(List<Integer> rows) {
        if (rows.contains(0)) {
            throw new InputException("--double-height counts rows from 1; give 1 for the top row");
        }
        return rows;
    }

    private static List<String> cursor(String cell) {
        if (!cell.matches("\\d{1,4}, ?\\d{1,4}")) {
            throw new InputException("--cursor takes a row and a column, like 2,1");
        }
        return List.of(cell.split(", ?", -1));
    }

    private static Map<String, String> glyph(String definition) {
        Matcher parts = Pattern.compile("(.)=(.*)").matcher(definition);
        if (!parts.matches()) {
            throw new InputException("--glyph takes one character, =, and lines of # and . with / between them");
        }
        return Map.of(parts.group(1), parts.group(2));
    }

    boolean followsInput() {
        return rows.equals(List.of("-"));
    }

    /** Those on the command line. */
    List<String> rows() {
        return followsInput() ? List.of() : rows;
    }

    DotOptions dots() {
        return dots;
    }

    boolean isEmpty() {
        return rows.isEmpty()
                && dots.isEmpty()
                && Set.of(Setting.BLINK, Setting.SCROLL).containsAll(given.keySet());
    }

    boolean hasAnyFor(Glass glass) {
        return given.keySet().stream().anyMatch(setting -> setting.glass() == glass);
    }

    /** By their keys, and without the files that {@link #dots} names. */
    Map<String, Object> settings(List<String> text) {
        if (given.containsKey(Setting.SEGMENTS) && !text.isEmpty()) {
            throw new InputException("--segments takes the place of text; to add segments to text, use --symbol");
        }
        Map<String, Object> settings =
                new LinkedHashMap<>(text.isEmpty() ? Map.of() : Map.of(Setting.TEXT.key(), List.copyOf(text)));
        given.forEach((setting, value) -> settings.put(setting.key(), value));
        return settings;
    }
}
