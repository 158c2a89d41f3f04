package dev.bareglass.boards.internal.toml;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A table of a file. Every getter checks its value, and every complaint starts with the key's file and line. */
public final class Section {
    private record Entry(Object value, Origin origin) {}

    private final String name;
    private final Origin origin;
    private final Findings findings;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Origin> removed = new LinkedHashMap<>();

    Section(String name, Origin origin, Findings findings) {
        this.name = name;
        this.origin = origin;
        this.findings = findings;
    }

    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    public boolean has(String key) {
        return entries.containsKey(key);
    }

    public boolean isNumber(String key) {
        return has(key) && value(key) instanceof Number;
    }

    public boolean isText(String key) {
        return has(key) && value(key) instanceof String;
    }

    public boolean isTable(String key) {
        return has(key) && value(key) instanceof Section;
    }

    /** For a list of lists or tables: each of them, as this key of a table of its own. Empty for any other value. */
    public List<Section> each(String key) {
        if (!(has(key) && value(key) instanceof List<?> list)
                || list.stream().noneMatch(item -> item instanceof List<?> || item instanceof Section)) {
            return List.of();
        }
        return list.stream()
                .map(item -> {
                    Section holder = new Section(name, origin, findings);
                    holder.put(key, item, originOf(key));
                    return holder;
                })
                .toList();
    }

    /** For a key that is a number or "auto", and "auto" by default. */
    public boolean isAuto(String key) {
        if (isText(key) && !text(key).strip().equalsIgnoreCase("auto")) {
            throw mustBe(key, "\"auto\", or a number without quotes or unit");
        }
        return !has(key) || isText(key);
    }

    /** Refuses any other key. Call it first: a missing key is usually a misspelt one. */
    public void allow(Collection<String> known) {
        List<String> unknown =
                keys().stream().filter(key -> !known.contains(key)).toList();
        for (String key : unknown) {
            error(
                    key,
                    "unknown key " + TextInput.quoted(key) + (name.isEmpty() ? "" : " in [" + name + "]") + "; "
                            + Spelling.remedy(key, known));
        }
        if (!unknown.isEmpty()) {
            throw findings.exception();
        }
    }

    public void allow(String... known) {
        allow(List.of(known));
    }

    public String text(String key) {
        if (value(key) instanceof String text) {
            return text;
        }
        throw mustBe(key, "text in quotes");
    }

    public String text(String key, String fallback) {
        return has(key) ? text(key) : fallback;
    }

    public boolean flag(String key, boolean fallback) {
        if (!has(key)) {
            return fallback;
        }
        if (value(key) instanceof Boolean flag) {
            return flag;
        }
        throw mustBe(key, "true or false, without quotes");
    }

    /** One of the options, by its {@code toString} in any letter case. */
    public <T> T choice(String key, List<T> options) {
        String text = isNumber(key) ? value(key).toString() : text(key);
        return options.stream()
                .filter(option -> option.toString().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> fail(
                        key,
                        pathOf(key) + " cannot be " + TextInput.quoted(text) + "; "
                                + Spelling.remedy(
                                        text,
                                        options.stream().map(Object::toString).toList())));
    }

    /** The same, with the first option as the default. */
    public <T> T choiceOrFirst(String key, List<T> options) {
        return has(key) ? choice(key, options) : options.get(0);
    }

    public double number(String key, double least, double most) {
        if (value(key) instanceof Number number && number.doubleValue() >= least && number.doubleValue() <= most) {
            return number.doubleValue();
        }
        throw mustBe(key, "a number from " + plain(least) + " to " + plain(most));
    }

    public double number(String key, double least, double most, double fallback) {
        return has(key) ? number(key, least, most) : fallback;
    }

    public int integer(String key, int least, int most) {
        return integer(key, value(key), least, most);
    }

    public int integer(String key, int least, int most, int fallback) {
        return has(key) ? integer(key, least, most) : fallback;
    }

    /** One whole number, or a list of them. */
    public List<Integer> integers(String key, int least, int most) {
        List<?> values = value(key) instanceof List<?> list && !list.isEmpty() ? list : List.of(value(key));
        return values.stream().map(value -> integer(key, value, least, most)).toList();
    }

    /** A list of names, which is empty if the key is missing. */
    public List<String> names(String key) {
        if (!has(key)) {
            return List.of();
        }
        return names(key, value(key), "a list of names, like [\"1A\", \"1B\"]");
    }

    /** A list of lists of names or numbers. */
    public List<List<String>> groups(String key, String example) {
        String wanted = "a list of lists, like " + example;
        if (value(key) instanceof List<?> list && !list.isEmpty()) {
            return list.stream().map(group -> names(key, group, wanted)).toList();
        }
        throw mustBe(key, wanted);
    }

    private List<String> names(String key, Object value, String wanted) {
        if (value instanceof List<?> list
                && list.stream().allMatch(item -> item instanceof String || item instanceof Long)) {
            return list.stream().map(Object::toString).toList();
        }
        throw mustBe(key, wanted);
    }

    /** A file's path, taken from the folder of the file that names it. */
    public Path path(String key) {
        String text = text(key);
        try {
            return originOf(key).file().map(file -> file.resolveSibling(text)).orElseGet(() -> Path.of(text));
        } catch (InvalidPathException e) {
            throw mustBe(key, "a file's path");
        }
    }

    /** A missing table reads as an empty one. */
    public Section table(String key) {
        if (!has(key)) {
            return new Section(pathOf(key), origin, findings);
        }
        if (value(key) instanceof Section section) {
            return section;
        }
        throw mustBe(key, "a table, headed [" + pathOf(key) + "]");
    }

    /** Parses another file whose problems count as this one's. */
    public Section include(Source source) {
        return TomlFile.parse(source, Map.of(), Map.of(), findings);
    }

    /** This table, with the base's keys wherever it has none of its own. */
    public Section over(Section base) {
        Section merged = new Section(name, origin, findings);
        merged.entries.putAll(base.entries);
        entries.forEach((key, entry) -> merged.entries.put(
                key,
                entry.value() instanceof Section patch
                                && patch.isPatch()
                                && base.has(key)
                                && base.value(key) instanceof Section whole
                        ? new Entry(patch.appliedTo(whole), base.originOf(key))
                        : entry));
        return merged;
    }

    /** Whether it is in no file, and has only keys that overrides have set or removed. */
    boolean isPatch() {
        return origin.isOverride();
    }

    private Section appliedTo(Section whole) {
        Section patched = new Section(name, whole.origin, findings);
        patched.entries.putAll(whole.entries);
        entries.forEach((key, entry) -> patched.entries.put(whole.spelling(key), entry));
        removed.forEach((key, at) -> patched.remove(whole.spelling(key), at, false));
        return patched;
    }

    /** The key as this table spells it, if it has it in another letter case only. */
    String spelling(String key) {
        return has(key)
                ? key
                : keys().stream().filter(key::equalsIgnoreCase).findFirst().orElse(key);
    }

    /** Whether the key comes from an override, which is then the likelier cause of a clash. */
    public boolean isOverridden(String key) {
        return originOf(key).isOverride();
    }

    /** Notes an error and carries on. A missing key is blamed on its table's heading. */
    public void error(String key, String problem) {
        findings.error(originOf(key).says(problem));
    }

    public void warn(String key, String risk) {
        findings.warn(originOf(key).says(risk));
    }

    /** An error past which reading makes no sense, together with those noted before it. */
    public InputException fail(String key, String problem) {
        error(key, problem);
        return findings.exception();
    }

    /** A number as a person would write it. */
    public static String plain(double number) {
        return BigDecimal.valueOf(number)
                .round(new MathContext(10))
                .stripTrailingZeros()
                .toPlainString();
    }

    String pathOf(String key) {
        return name.isEmpty() ? key : name + "." + key;
    }

    void put(String key, Object value, Origin at) {
        entries.put(key, new Entry(value, at));
    }

    /** {@code orFromBase} is for a table that will lie over another, which may have the key. */
    void remove(String key, Origin at, boolean orFromBase) {
        if (!has(key) && !orFromBase) {
            throw new InputException(at.says("there is no such key to remove; " + Spelling.remedy(key, keys())));
        }
        entries.remove(key);
        removed.put(key, at);
    }

    Section tableOrNew(String key, Origin at) {
        if (!isTable(key)) {
            put(key, new Section(pathOf(key), at, findings), at);
        }
        return table(key);
    }

    private int integer(String key, Object value, int least, int most) {
        if (value instanceof Number number
                && number.doubleValue() == number.intValue()
                && number.intValue() >= least
                && number.intValue() <= most) {
            return number.intValue();
        }
        throw mustBe(key, "a whole number from " + least + (most == Integer.MAX_VALUE ? " up" : " to " + most));
    }

    Object value(String key) {
        Entry entry = entries.get(key);
        if (entry == null) {
            throw fail(key, pathOf(key) + " is missing; add \"" + key + " = ...\" under [" + name + "]");
        }
        return entry.value();
    }

    private Origin originOf(String key) {
        Entry entry = entries.get(key);
        return entry == null ? origin : entry.origin();
    }

    private InputException mustBe(String key, String wanted) {
        Object value = value(key);
        String found = value instanceof String text
                ? "the text " + TextInput.quoted(text)
                : value instanceof Number || value instanceof Boolean
                        ? value.toString()
                        : value instanceof List<?> ? "this list" : "this kind of value";
        return fail(key, pathOf(key) + " must be " + wanted + ", not " + found);
    }
}
