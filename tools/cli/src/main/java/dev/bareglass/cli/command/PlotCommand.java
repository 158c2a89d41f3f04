package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.internal.text.LineReader;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.cli.csv.Condenser;
import dev.bareglass.cli.csv.Numbers;
import dev.bareglass.cli.csv.Samples;
import dev.bareglass.cli.run.LineFeed;
import dev.bareglass.cli.run.Programme;
import dev.bareglass.cli.run.Run;
import dev.bareglass.cli.run.Timeline;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.ModuleDisplay;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.firmware.PlotPicture;
import dev.bareglass.firmware.internal.characters.Escapes;
import dev.bareglass.stage.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code bareglass plot}. */
public final class PlotCommand implements Command, Programme {
    private static final int MOST_LINE_CHARACTERS = 65_536;
    private static final int MOST_SERIES = 4;

    private final Console console;
    private String file = "-";
    private double min = Double.NaN;
    private double max = Double.NaN;
    private final List<String> columns = new ArrayList<>();
    private Numbers.@Nullable Mark decimal;
    private boolean axis;
    private PlotDisplay.Overlay overlay = PlotDisplay.Overlay.COLUMNS;
    private final Run run = new Run();
    private double[][] series = new double[0][];

    public PlotCommand(Console console) {
        this.console = console;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("Plot numbers, one to a line or from a table (default board: walsh-plot).")
                .argument(
                        "FILE|-",
                        "A file is fitted to the glass; standard input scrolls.",
                        Form.TEXT,
                        given -> file = given)
                .option(
                        "--min VALUE",
                        "The value of the bottom row (default: the least).",
                        Form.NUMBER,
                        given -> min = given)
                .option(
                        "--max VALUE",
                        "The value of the top row (default: the greatest).",
                        Form.NUMBER,
                        given -> max = given)
                .option(
                        "--column NAME|NUMBER",
                        "A column, from 1; again for each further series.",
                        Form.TEXT,
                        columns::add)
                .option(
                        "--decimal point|comma",
                        "The decimal mark, where the numbers leave it open.",
                        Form.choice(Numbers.Mark.values()),
                        given -> decimal = given)
                .flag("--axis", "Draw a line at zero.", on -> axis = on)
                .option(
                        "--overlay METHOD",
                        "For several graphs: columns (the default), alternate or share.",
                        Form.choice(PlotDisplay.Overlay.values()),
                        given -> overlay = given)
                .with(run);
    }

    @Override
    public int run() {
        if (columns.size() > MOST_SERIES) {
            throw new InputException("a plot takes " + MOST_SERIES + " columns at most");
        }
        run.defaultTo("walsh-plot");
        if (isStream()) {
            run.liveInTerminal();
        }
        return run.perform(console, board -> {
            if (!(board.glass().layout() instanceof Layout.Plot || board.glass().layout() instanceof Layout.Cells)) {
                throw new InputException(
                        board.name() + " is not a plotter or a dot matrix; use one, as with --board walsh-plot");
            }
            series = isStream() ? new double[seriesCount()][0] : read();
            return this;
        });
    }

    private boolean isStream() {
        return file.equals("-");
    }

    private int seriesCount() {
        return Math.max(1, columns.size());
    }

    private Samples samples(Consumer<double[]> rows, Consumer<String> notices, Consumer<InputException> problems) {
        return new Samples(columns, Optional.ofNullable(decimal), new Samples.Sink(rows, notices, problems));
    }

    private double[][] read() {
        List<Condenser> condensers =
                Stream.generate(Condenser::new).limit(seriesCount()).toList();
        Samples samples = samples(
                row -> IntStream.range(0, row.length)
                        .forEach(index -> condensers.get(index).add(row[index])),
                console::complain,
                problem -> {
                    throw problem;
                });
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            LineReader lines = new LineReader(in, file, MOST_LINE_CHARACTERS);
            for (String line = lines.next(); line != null && !console.isStopped(); line = lines.next()) {
                samples.take(Escapes.dropped(line), lines.where());
            }
            samples.end(lines.where());
            return condensers.stream().map(Condenser::series).toArray(double[][]::new);
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + TextInput.reason(e));
        }
    }

    @Override
    public void begin(Display display) {
        show(display, series);
    }

    /** A module holds eight glyphs, so there the plot keeps to eight cells. */
    private static int widthOf(Display display) {
        if (display instanceof ModuleDisplay module) {
            return Math.min(module.width(), 5 * (8 / module.rows()));
        }
        return display instanceof CharacterDisplay matrix ? matrix.width() : ((PlotDisplay) display).columns();
    }

    private void show(Display display, double[][] samples) {
        PlotPicture plot = PlotPicture.BLANK
                .withRange(min, max)
                .withAxis(axis)
                .withOverlay(overlay)
                .withSeries(Stream.of(samples)
                        .map(each -> DoubleStream.of(each).boxed().toList())
                        .toList());
        display.show(
                display instanceof CharacterDisplay matrix
                        ? matrix.picture().withBitmap(plot.toBitmap(widthOf(matrix), matrix.height()))
                        : plot);
    }

    @Override
    public void carryOn(Display display, Timeline time) {
        if (!isStream()) {
            time.passRest();
            return;
        }
        int width = widthOf(display);
        Deque<double[]> newest = new ArrayDeque<>();
        Samples samples = samples(
                row -> {
                    newest.add(row);
                    if (newest.size() > width) {
                        newest.remove();
                    }
                },
                time::remark,
                problem -> time.reject(String.valueOf(problem.getMessage())));
        LineFeed.follow(console.in(), time, Duration.ZERO, new LineFeed.Follower() {
            @Override
            public void take(String line, String where) {
                samples.take(line, where);
            }

            @Override
            public boolean needsUnicode() {
                return false;
            }

            /** A fast stream is drawn once for each batch of lines, not for each line. */
            @Override
            public void caughtUp() {
                List<double[]> early = samples.preview();
                draw(
                        display,
                        early.isEmpty() ? newest : early.subList(Math.max(0, early.size() - width), early.size()));
            }

            @Override
            public void end() {
                try {
                    samples.end("standard input");
                } catch (InputException e) {
                    if (!console.isStopped()) {
                        time.reject(String.valueOf(e.getMessage()));
                    }
                }
                // After a signal the glass is parked already.
                if (!console.isStopped()) {
                    draw(display, newest);
                }
            }
        });
    }

    private void draw(Display display, Collection<double[]> rows) {
        show(
                display,
                IntStream.range(0, seriesCount())
                        .mapToObj(index ->
                                rows.stream().mapToDouble(row -> row[index]).toArray())
                        .toArray(double[][]::new));
    }
}
