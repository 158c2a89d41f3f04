package dev.bareglass.firmware.internal.segments;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.characters.Escapes;
import dev.bareglass.firmware.internal.display.Patterns;
import dev.bareglass.firmware.internal.font.SegmentFont;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Lays text out on a field's digits. It shows all of the text or refuses: nothing is ever cut off. */
final class Typesetter {
    /** Each position of a scroll is compiled ahead, so its length is limited. */
    private static final int MOST_CHARACTERS = 256;

    private static final Pattern NUMBER = Pattern.compile("-?[0-9.:]*[0-9][0-9.:]*");

    private static final Pattern PLUS = Pattern.compile("(?<=^ {0,8})\\+(?= *(\\d|\\.\\d++(?!\\.)))");

    private final SegmentLayout.Field field;
    private final String owner;
    private final Set<String> names;

    /** The last text that was scrolled, since each of its steps asks again. */
    private Map<String, List<BitSet>> scrolled = Map.of();

    Typesetter(SegmentLayout layout, int index) {
        this.field = layout.fields().get(index);
        this.owner = layout.fields().size() == 1 ? "this board" : "its field";
        this.names = layout.elementsByName().keySet();
    }

    /** A leading plus says nothing that the number does not, so it goes if it cannot be shown. */
    BitSet text(String given) {
        try {
            return whole(given);
        } catch (CannotShowException e) {
            if (!PLUS.matcher(given).find()) {
                throw e;
            }
            return whole(PLUS.matcher(given).replaceFirst(""));
        }
    }

    private BitSet whole(String given) {
        CannotShowException firstRefusal = null;
        for (Units.Split split : new Units(field.units()).splits(normalised(given))) {
            try {
                BitSet dark = onDigits(split.rest(), given);
                dark.or(split.signs());
                return dark;
            } catch (CannotShowException e) {
                firstRefusal = Objects.requireNonNullElse(firstRefusal, e);
            }
        }
        throw Objects.requireNonNull(firstRefusal);
    }

    private BitSet onDigits(String reading, String given) {
        requireKnown(reading);
        String text = reading;
        // Spaces place text, but are not worth an error.
        if (Numeral.split(text).size() > field.digits().size()) {
            text = text.strip();
        }
        boolean number = NUMBER.matcher(text).matches();
        boolean ownMinus = field.minus().isPresent()
                && text.startsWith("-")
                && NUMBER.matcher(text.replace(" ", "")).matches();
        List<Numeral> cells = Numeral.split(ownMinus ? text.substring(1) : text);

        int spare = field.digits().size() - cells.size();
        if (spare < 0) {
            throw new CannotShowException("\"" + given + "\" needs " + cells.size() + " digits, and " + owner + " has "
                    + field.digits().size() + "; shorten it, or scroll it");
        }
        // The first place that suits the points, the colon and the half digit, starting from the preferred side.
        String firstObstacle = null;
        for (int shift = 0; shift <= spare; shift++) {
            List<Digit> digits = field.digits()
                    .subList(number ? spare - shift : shift, field.digits().size());
            Optional<String> obstacle = obstacle(cells, digits);
            if (obstacle.isEmpty()) {
                BitSet dark = draw(cells, digits);
                if (ownMinus) {
                    dark.set(field.minus().getAsInt());
                }
                return dark;
            }
            firstObstacle = Objects.requireNonNullElse(firstObstacle, obstacle.get());
        }
        throw new CannotShowException("\"" + given + "\" cannot be shown: " + firstObstacle);
    }

    String number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            throw new CannotShowException(value + " is not a number that digits can show");
        }
        if (decimals < 0 || decimals > field.digits().size()) {
            throw new CannotShowException(
                    decimals + " decimals do not suit " + field.digits().size() + " digits");
        }
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString();
    }

    /** A dash in every digit that has one. */
    BitSet dashes() {
        return wherePossible("-".repeat(wholeDigits().size()));
    }

    /** A step of the counting pattern. */
    BitSet count(long step) {
        return wherePossible(Patterns.count(step, wholeDigits().size()));
    }

    private BitSet wherePossible(String characters) {
        BitSet dark = new BitSet();
        List<Digit> whole = wholeDigits();
        for (int place = 0; place < whole.size(); place++) {
            whole.get(place).form(characters.charAt(place)).orElse(List.of()).forEach(dark::set);
        }
        return dark;
    }

    private List<Digit> wholeDigits() {
        return field.digits().stream().filter(digit -> !digit.isHalf()).toList();
    }

    /** The positions of a scroll: from the text's start, out to the left, and in again from the right. */
    List<BitSet> scroll(String text) {
        if (!scrolled.containsKey(text)) {
            boolean hasPlus =
                    wholeDigits().stream().allMatch(digit -> digit.form('+').isPresent());
            scrolled =
                    Map.of(text, positions(hasPlus ? text : PLUS.matcher(text).replaceFirst("")));
        }
        return Objects.requireNonNull(scrolled.get(text));
    }

    boolean fits(String text) {
        try {
            text(text);
            return true;
        } catch (CannotShowException e) {
            return false;
        }
    }

    private List<BitSet> positions(String text) {
        List<Digit> digits = wholeDigits();
        if (digits.isEmpty()) {
            throw new CannotShowException("this board has no whole digit to scroll through");
        }
        requireKnown(normalised(text));
        List<Numeral> ring = new ArrayList<>(Numeral.split(normalised(text)));
        ring.addAll(Collections.nCopies(digits.size(), Numeral.BLANK));
        List<BitSet> frames = new ArrayList<>();
        for (int position = 0; position < ring.size(); position++) {
            List<Numeral> visible = new ArrayList<>(ring.subList(0, digits.size()));
            // A point after the last digit is only just coming into view, along with what follows it.
            Numeral last = visible.get(digits.size() - 1);
            boolean lastHasPoint = digits.get(digits.size() - 1).point.isPresent() || digits.size() == 1;
            visible.set(digits.size() - 1, new Numeral(last.character(), last.point() && lastHasPoint, last.colon()));
            obstacle(visible, digits).ifPresent(reason -> {
                throw new CannotShowException("\"" + text + "\" cannot scroll: " + reason);
            });
            frames.add(draw(visible, digits));
            Collections.rotate(ring, -1);
        }
        return frames;
    }

    private static String normalised(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new CannotShowException(
                    "the text has " + text.length() + " characters; the most is " + MOST_CHARACTERS);
        }
        // Word processors and spreadsheets write these for a minus and a space.
        return Escapes.plain(text)
                .replace("℃", "°C")
                .replace("℉", "°F")
                .replaceAll("[\u2212\u2013]", "-")
                .replaceAll("[\t\u00a0\u202f]", " ");
    }

    private void requireKnown(String text) {
        SegmentFont richest = field.digits().stream()
                .map(digit -> digit.font)
                .max(Comparator.naturalOrder())
                .orElse(SegmentFont.SEVEN);
        text.codePoints()
                .filter(c -> c != '.' && c != ':' && richest.ways(c).findAny().isEmpty())
                .findFirst()
                .ifPresent(c -> {
                    throw new CannotShowException(richest + " cannot show " + quoted(c) + "; " + remedy(c, richest));
                });
    }

    private String remedy(int character, SegmentFont font) {
        if (character == ',') {
            return "write decimals with a point, and no separator in thousands";
        }
        return Names.matching(Character.toString(character), names).isEmpty()
                ? "they show " + font.repertoire() + " . :"
                : "the glass's own sign is used if it follows the reading, and glass.units lists it for that field";
    }

    private static String quoted(int character) {
        boolean invisible = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT;
        return invisible ? String.format("U+%04X", character) : "'" + Character.toString(character) + "'";
    }

    private static Optional<String> obstacle(List<Numeral> cells, List<Digit> digits) {
        for (int i = 0; i < cells.size(); i++) {
            Numeral cell = cells.get(i);
            Digit digit = digits.get(i);
            if (digit.form(cell.character()).isEmpty()) {
                return Optional.of(digit.whyNot(cell.character(), quoted(cell.character())));
            }
            if (cell.point() && digit.point.isEmpty()) {
                return Optional.of("there is no point after digit " + digit.number);
            }
            if (cell.colon() && digit.colon.isEmpty()) {
                return Optional.of("there is no colon after digit " + digit.number);
            }
        }
        return Optional.empty();
    }

    private static BitSet draw(List<Numeral> cells, List<Digit> digits) {
        BitSet dark = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            Numeral cell = cells.get(i);
            Digit digit = digits.get(i);
            digit.form(cell.character()).orElseThrow().forEach(dark::set);
            digit.point.ifPresent(element -> dark.set(element, cell.point()));
            digit.colon.ifPresent(element -> dark.set(element, cell.colon()));
        }
        return dark;
    }
}
