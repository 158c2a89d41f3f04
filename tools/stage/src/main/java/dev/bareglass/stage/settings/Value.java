package dev.bareglass.stage.settings;

import dev.bareglass.boards.InputException;
import dev.bareglass.firmware.internal.characters.Escapes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * What someone gave for a setting: text, a number, a flag, or a list or map of them. NaN stands for JSON's null. What
 * is not of the form asked for gets an error that names the setting.
 */
public record Value(String key, Object given) {
    private static final String NUMBER = "[+-]?(\\d{1,30}(\\.\\d{0,30})?|\\.\\d{1,30})([eE][+-]?\\d{1,3})?";

    public String matching(String form, String wanted) {
        if (given instanceof List<?>
                || given instanceof Map<?, ?>
                || isNull()
                || !given.toString().matches(form)) {
            throw refusal(wanted);
        }
        return given.toString();
    }

    private boolean isNull() {
        return given.equals(Double.NaN);
    }

    InputException refusal(String wanted) {
        return new InputException(key + " must be " + wanted);
    }

    public String text() {
        return matching("(?s).*", "text");
    }

    public boolean flag() {
        return given instanceof Boolean flag ? flag : Boolean.parseBoolean(matching("true|false", "true or false"));
    }

    public int whole() {
        return Integer.parseInt(matching("\\d{1,9}", "a whole number"));
    }

    /** A row or column that is counted from 1, as one that is counted from 0. */
    public int index(String what, int most) {
        if (whole() < 1 || whole() > most) {
            throw new InputException(
                    what + " must be " + (most == 1 ? "1" : "from 1 to " + most) + " on this display, not " + whole());
        }
        return whole() - 1;
    }

    /** Several of them, or a lone 0 for none. */
    Set<Integer> indexes(String what, int most) {
        List<Value> items = items();
        return items.size() == 1 && items.get(0).whole() == 0
                ? Set.of()
                : items.stream().map(item -> item.index(what, most)).collect(Collectors.toSet());
    }

    double number() {
        double number = Double.parseDouble(matching(NUMBER, "a number"));
        if (Double.isInfinite(number)) {
            throw refusal("a number");
        }
        return number;
    }

    /** Null is NaN. */
    public double numberOrGap() {
        return isNull() ? Double.NaN : number();
    }

    /** A single value counts as a list of one. */
    public List<Value> items() {
        List<Value> items = new ArrayList<>();
        for (Object item : given instanceof List<?> list ? list : List.of(given)) {
            items.add(new Value(key, item));
        }
        return items;
    }

    public String[] texts() {
        return items().stream().map(Value::text).toArray(String[]::new);
    }

    /** Text for the glass, without a terminal's escapes. */
    public String[] rows() {
        return items().stream().map(item -> Escapes.plain(item.text())).toArray(String[]::new);
    }

    /** A list of numbers, or a list of such lists. */
    List<List<Double>> series() {
        return (items().stream().allMatch(item -> item.given instanceof List<?>) ? items() : List.of(this))
                .stream()
                        .map(series ->
                                series.items().stream().map(Value::numberOrGap).toList())
                        .toList();
    }

    <K, V> Map<K, V> table(String example, Function<Value, K> name, Function<Value, V> item) {
        if (!(given instanceof Map<?, ?> map)) {
            throw refusal("an object, like " + example);
        }
        Map<K, V> table = new LinkedHashMap<>();
        map.forEach((left, right) -> table.put(
                name.apply(new Value("each name in " + key, left)),
                item.apply(new Value("each value in " + key, right))));
        return table;
    }
}
