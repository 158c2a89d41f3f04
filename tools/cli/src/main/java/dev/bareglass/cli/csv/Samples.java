package dev.bareglass.cli.csv;

import dev.bareglass.boards.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Takes a table line by line, and gives the numbers in the wanted columns. */
public final class Samples {
    private final int series;
    private final Preamble preamble;
    private final Numbers numbers;
    private Optional<Preamble.Shape> shape = Optional.empty();

    /**
     * {@code wanted} has each column's heading or number from 1; with none, the last column of numbers is taken.
     * {@code notice} hears of every guess.
     */
    public Samples(List<String> wanted, Optional<Numbers.Mark> decimal, Consumer<String> notice) {
        this.series = Math.max(1, wanted.size());
        this.preamble = new Preamble(wanted, notice);
        this.numbers = new Numbers(decimal, notice);
    }

    public int series() {
        return series;
    }

    /** The rows of samples that this line brings. Throws {@link InputException}, for the caller to give a place. */
    public List<double[]> take(String line) {
        if (line.chars().allMatch(character -> ",;\t| ".indexOf(character) >= 0)) {
            return List.of();
        }
        if (shape.isPresent()) {
            return List.of(row(line, shape.get()));
        }
        shape = preamble.take(line);
        return shape.stream()
                .flatMap(found -> found.firstLines().stream().map(first -> row(first, found)))
                .toList();
    }

    /** Throws if the numbers never came. */
    public void end() {
        if (shape.isEmpty()) {
            throw preamble.nothingFound();
        }
    }

    private double[] row(String line, Preamble.Shape table) {
        // A single column may begin with whole numbers, and show its decimal commas only later.
        Row row = Row.of(
                line, table.width() == 1 && Numbers.isNumber(line.strip()) ? Row.UNSEPARATED : table.separator());
        if (row.cells().stream().skip(table.width()).anyMatch(cell -> !cell.isEmpty())) {
            throw new InputException("this row has " + row.width() + " cells, and the first had " + table.width()
                    + "; put quotes round a number with a comma");
        }
        return table.columns().stream()
                .mapToDouble(column -> numbers.parse(row.cell(column), table.separator() == ';'))
                .toArray();
    }
}
