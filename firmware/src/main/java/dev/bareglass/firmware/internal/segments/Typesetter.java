package dev.bareglass.firmware.internal.segments;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.font.SegmentFont;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

/** Lays text out on the digits. It shows all of the text or refuses: nothing is ever cut off or left out. */
final class Typesetter {
    /** Each position of a scroll is compiled ahead, so its length is limited. */
    private static final int MOST_CHARACTERS = 256;

    private static final Pattern NUMBER = Pattern.compile("-?[0-9.:]*[0-9][0-9.:]*");

    private final SegmentLayout layout;

    Typesetter(SegmentLayout layout) {
        this.layout = layout;
    }

    BitSet text(String given) {
        String text = normalised(given);
        // Spaces place text, but are not worth an error.
        if (Cell.split(text).size() > layout.digits().size()) {
            text = text.strip();
        }
        boolean number = NUMBER.matcher(text).matches();
        boolean ownMinus = layout.minus().isPresent()
                && text.startsWith("-")
                && NUMBER.matcher(text.replace(" ", "")).matches();
        List<Cell> cells = Cell.split(ownMinus ? text.substring(1) : text);

        int spare = layout.digits().size() - cells.size();
        if (spare < 0) {
            throw new CannotShowException("\"" + given + "\" needs " + cells.size() + " digits, and this board has "
                    + layout.digits().size() + "; shorten it, or scroll it");
        }
        // The first place that suits the points, the colon and the half digit, starting from the preferred side.
        String firstObstacle = null;
        for (int shift = 0; shift <= spare; shift++) {
            List<SegmentLayout.Digit> digits = layout.digits()
                    .subList(number ? spare - shift : shift, layout.digits().size());
            Optional<String> obstacle = obstacle(cells, digits);
            if (obstacle.isEmpty()) {
                BitSet dark = draw(cells, digits);
                if (ownMinus) {
                    dark.set(layout.minus().getAsInt());
                }
                return dark;
            }
            firstObstacle = Objects.requireNonNullElse(firstObstacle, obstacle.get());
        }
        throw new CannotShowException("\"" + given + "\" cannot be shown: " + firstObstacle);
    }

    BitSet number(double value, int decimals) {
        if (!Double.isFinite(value)) {
            throw new CannotShowException(value + " is not a number that digits can show");
        }
        if (decimals < 0 || decimals > layout.digits().size()) {
            throw new CannotShowException(
                    decimals + " decimals do not suit " + layout.digits().size() + " digits");
        }
        return text(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
    }

    /** A dash in every whole digit. */
    BitSet dashes() {
        List<SegmentLayout.Digit> whole = wholeDigits();
        return draw(Collections.nCopies(whole.size(), new Cell('-', false, false)), whole);
    }

    private List<SegmentLayout.Digit> wholeDigits() {
        return layout.digits().stream().filter(digit -> !digit.isHalf()).toList();
    }

    /** The positions of a scroll: from the text's start, out to the left, and in again from the right. */
    List<BitSet> scroll(String text) {
        List<SegmentLayout.Digit> digits = wholeDigits();
        if (digits.isEmpty()) {
            throw new CannotShowException("this board has no whole digit to scroll through");
        }
        List<Cell> ring = new ArrayList<>(Cell.split(normalised(text)));
        ring.addAll(Collections.nCopies(digits.size(), Cell.BLANK));
        List<BitSet> frames = new ArrayList<>();
        for (int position = 0; position < ring.size(); position++) {
            List<Cell> visible = new ArrayList<>(ring.subList(0, digits.size()));
            // A point after the last digit is only just coming into view, along with what follows it.
            Cell last = visible.get(digits.size() - 1);
            boolean lastHasPoint = digits.get(digits.size() - 1).point().isPresent() || digits.size() == 1;
            visible.set(digits.size() - 1, new Cell(last.character(), last.point() && lastHasPoint, last.colon()));
            obstacle(visible, digits).ifPresent(reason -> {
                throw new CannotShowException("\"" + text + "\" cannot scroll: " + reason);
            });
            frames.add(draw(visible, digits));
            Collections.rotate(ring, -1);
        }
        return frames;
    }

    private String normalised(String text) {
        if (text.length() > MOST_CHARACTERS) {
            throw new CannotShowException(
                    "the text has " + text.length() + " characters; the most is " + MOST_CHARACTERS);
        }
        // Word processors and spreadsheets write these for a minus and a space.
        String plain = text.replace("℃", "°C")
                .replace("℉", "°F")
                .replaceAll("[\u2212\u2013]", "-")
                .replaceAll("[\t\u00a0\u202f]", " ");
        SegmentFont richest = layout.digits().stream()
                .map(SegmentLayout.Digit::font)
                .max(Comparator.naturalOrder())
                .orElse(SegmentFont.SEVEN);
        plain.codePoints()
                .filter(c -> c != '.' && c != ':' && richest.strokes(c).isEmpty())
                .findFirst()
                .ifPresent(c -> {
                    throw new CannotShowException(richest + " cannot show " + quoted(c) + "; "
                            + (c == ','
                                    ? "write decimals with a point, and no separator in thousands"
                                    : "they show " + richest.repertoire() + " . :"));
                });
        return plain;
    }

    private static String quoted(int character) {
        boolean invisible = Character.isISOControl(character) || Character.getType(character) == Character.FORMAT;
        return invisible ? String.format("U+%04X", character) : "'" + Character.toString(character) + "'";
    }

    private static Optional<String> obstacle(List<Cell> cells, List<SegmentLayout.Digit> digits) {
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            SegmentLayout.Digit digit = digits.get(i);
            if (digit.isHalf() && cell.character() != '1' && cell.character() != ' ') {
                return Optional.of("digit " + digit.number() + " is a half digit, which shows only 1");
            }
            if (digit.font().strokes(cell.character()).isEmpty()) {
                return Optional.of("digit " + digit.number() + " has " + digit.font() + ", which cannot show "
                        + quoted(cell.character()));
            }
            if (cell.point() && digit.point().isEmpty()) {
                return Optional.of("there is no point after digit " + digit.number());
            }
            if (cell.colon() && digit.colon().isEmpty()) {
                return Optional.of("there is no colon after digit " + digit.number());
            }
        }
        return Optional.empty();
    }

    private static BitSet draw(List<Cell> cells, List<SegmentLayout.Digit> digits) {
        BitSet dark = new BitSet();
        for (int i = 0; i < cells.size(); i++) {
            Cell cell = cells.get(i);
            SegmentLayout.Digit digit = digits.get(i);
            int strokes = digit.font().strokes(cell.character()).orElseThrow();
            for (int stroke = 0; stroke < digit.strokes().size(); stroke++) {
                dark.set(digit.strokes().get(stroke), digit.isHalf() ? strokes != 0 : ((strokes >> stroke) & 1) != 0);
            }
            digit.point().ifPresent(element -> dark.set(element, cell.point()));
            digit.colon().ifPresent(element -> dark.set(element, cell.colon()));
        }
        return dark;
    }
}
