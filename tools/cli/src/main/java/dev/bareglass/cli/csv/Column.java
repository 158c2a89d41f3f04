package dev.bareglass.cli.csv;

import static java.util.stream.Collectors.averagingInt;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One column of a table. Where readings have labels it goes by its name, and else by its place. */
final class Column {
    final int index;
    final String name;
    /** Those of the first rows. */
    final List<Cell> cells;

    private final Table table;
    private final boolean isFractional;
    /** 1 or -1 if the column on that side holds its units, and else 0. */
    private final int side;
    /** Whether a number with no unit compares with the others, as 512 does with 4K or 990m but not with 4 kB. */
    private final boolean needsNoUnit;
    /** Its unit is that of the first rows if their prefixes agree, and else has no prefix. */
    private final double scale;

    Column(Table table, List<Row> placed, int index, String name) {
        this.table = table;
        this.index = index;
        this.name = name;
        List<Row> rows = new ArrayList<>(placed);
        rows.removeIf(row -> placeIn(row) < 0 || !row.hasReading() || table.isMisfit(row));
        this.cells = rows.stream().map(this::in).toList();
        this.isFractional = !cells.stream().map(Cell::text).allMatch(text -> text.matches("\\d*"));
        this.side = hasUnits(rows, 1) ? 1 : hasUnits(rows, -1) ? -1 : 0;
        List<String> units = cells.stream().map(Cell::unit).toList();
        String prefix = units.contains("") ? "[mkKMGT]?i?" : "[kKMGT]?i?";
        this.needsNoUnit = side == 0 && units.stream().allMatch(unit -> unit.matches(prefix));
        rows.removeIf(row -> in(row).number().isEmpty() || factorIn(row) == 0);
        List<Double> factors = rows.stream().map(this::factorIn).distinct().toList();
        this.scale = factors.size() == 1 ? factors.get(0) : 1;
    }

    /** -1 if the row lacks its label. */
    int placeIn(Row row) {
        return table.isLabels() ? row.cells().stream().map(Cell::label).toList().indexOf(name) : index;
    }

    Cell in(Row row) {
        return row.cell(placeIn(row));
    }

    /** Three words in four must be units, since a word may look like one by chance. */
    private boolean hasUnits(List<Row> rows, int offset) {
        Stream<Cell> beside = rows.stream().map(row -> row.cell(placeIn(row) + offset));
        return beside.filter(cell -> cell.is("WF")).collect(averagingInt(cell -> cell.isUnit() ? 1 : 0)) >= 0.75;
    }

    /** 0 if the row's unit is not known. */
    private double factorIn(Row row) {
        Cell beside = row.cell(placeIn(row) + side);
        String unit = in(row).unit().isEmpty() && side != 0 && beside.isUnit() ? beside.text() : in(row).unit();
        return needsNoUnit && unit.equals("m") ? 1e-3 : needsNoUnit || !unit.isEmpty() ? Unit.factor(unit) : 0;
    }

    /** A unit that is not known must be the first row's, and not look like a digit. */
    double valueIn(Row row, Numbers numbers) {
        Cell cell = in(row);
        String usual = in(table.first()).unit();
        if (!cell.is("N_") && (cell.unit().matches("[OoIl]*") || !cell.unit().equals(usual))) {
            throw new InputException(TextInput.quoted(cell.text()) + " is not a number, in " + this
                    + "; correct it, write NaN for a gap, or choose another --column");
        }
        double value = cell.number().isEmpty() ? Double.NaN : numbers.parse(cell.number());
        double ratio = factorIn(row) / scale;
        return ratio == 0 ? value : ratio < 1 ? value / Math.rint(1 / ratio) : value * ratio;
    }

    boolean moves(DoublePredicate step) {
        double[] values = cells.stream().mapToDouble(Cell::glance).toArray();
        return IntStream.range(1, values.length).allMatch(at -> step.test(values[at] - values[at - 1]));
    }

    /** Whether it is a constant, a counter or a time. */
    boolean isDull() {
        boolean mayBeTime = table.isLabels() ? !isFractional : index == 0 && side == 0;
        Stream<Cell> values = cells.stream().filter(cell -> !cell.is("W"));
        return values.map(Cell::text).distinct().count() < 2 || moves(step -> mayBeTime ? step > 0 : step == 1);
    }

    /** How much it looks like something that was measured. */
    int rank() {
        return (isDull() ? 0 : cells.get(0).is("N_") ? 4 : 2) + (side != 0 || isFractional ? 1 : 0);
    }

    @Override
    public String toString() {
        String place = "column " + (index + 1) + " of " + table.width();
        return name.isEmpty() ? place : (table.isLabels() ? "" : place + ", ") + TextInput.quoted(name);
    }
}
