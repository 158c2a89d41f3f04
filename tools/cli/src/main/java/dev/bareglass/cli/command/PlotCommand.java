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
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.PlotDisplay;
import dev.bareglass.stage.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass plot}. */
@Command(
        name = "plot",
        description = "Plot numbers, one to a line or from a CSV table.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class PlotCommand implements Callable<Integer>, Programme {
    private static final int MOST_LINE_CHARACTERS = 65_536;
    private static final int MOST_SERIES = 4;

    private final Console console;

    @Parameters(paramLabel = "FILE|-", description = "A file is fitted to the glass; standard input scrolls.")
    private String file = "-";

    @Option(names = "--min", description = "The value of the bottom row (default: the least).")
    private double min = Double.NaN;

    @Option(names = "--max", description = "The value of the top row (default: the greatest).")
    private double max = Double.NaN;

    @Option(
            names = "--column",
            paramLabel = "NAME|NUMBER",
            description = "A CSV column, from 1; again for each further series.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where the numbers leave it open.")
    private Numbers.@Nullable Mark decimal;

    @Option(names = "--axis", description = "Draw a line at zero.")
    private boolean axis;

    @Option(
            names = "--overlay",
            paramLabel = "METHOD",
            description = "For several graphs: columns (the default), alternate or share.")
    private PlotDisplay.Overlay overlay = PlotDisplay.Overlay.COLUMNS;

    @Mixin
    private Run run = new Run();

    private double[][] series = new double[0][];

    public PlotCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (columns.size() > MOST_SERIES) {
            throw new InputException("a plot takes " + MOST_SERIES + " columns at most");
        }
        return run.perform(console, board -> {
            if (!(board.glass().layout() instanceof Layout.Plot)) {
                throw new InputException(board.name() + " is not a plotter; use one, as with --board walsh-plot");
            }
            Samples samples = samples(console::complain);
            series = file.equals("-") ? new double[samples.series()][0] : read(samples);
            return this;
        });
    }

    private Samples samples(Consumer<String> notice) {
        return new Samples(columns, Optional.ofNullable(decimal), notice);
    }

    private double[][] read(Samples samples) {
        List<Condenser> condensers =
                Stream.generate(Condenser::new).limit(samples.series()).toList();
        try (InputStream in = Files.newInputStream(Path.of(file))) {
            LineReader lines = new LineReader(in, file, MOST_LINE_CHARACTERS);
            for (String line = lines.next(); ; line = lines.next()) {
                try {
                    if (line == null || console.isStopped()) {
                        samples.end();
                        return condensers.stream().map(Condenser::series).toArray(double[][]::new);
                    }
                    samples.take(line)
                            .forEach(row -> IntStream.range(0, row.length)
                                    .forEach(index -> condensers.get(index).add(row[index])));
                } catch (InputException e) {
                    throw lines.fail(String.valueOf(e.getMessage()));
                }
            }
        } catch (IOException e) {
            throw new InputException(file + " cannot be read: " + TextInput.reason(e));
        }
    }

    @Override
    public void begin(Display display) {
        PlotDisplay plot = (PlotDisplay) display;
        plot.setRange(min, max);
        plot.setAxis(axis);
        plot.setOverlay(overlay);
        plot.plot(series);
    }

    @Override
    public void carryOn(Display display, Timeline time) {
        if (!file.equals("-")) {
            time.passRest();
            return;
        }
        PlotDisplay plot = (PlotDisplay) display;
        Samples samples = samples(time::remark);
        Deque<double[]> newest = new ArrayDeque<>();
        // A fast stream is drawn once for each batch of lines, not for each line.
        LineFeed.follow(
                console.in(),
                time,
                Duration.ZERO,
                line -> samples.take(line).forEach(row -> {
                    newest.add(row);
                    if (newest.size() > plot.columns()) {
                        newest.remove();
                    }
                }),
                () -> plot.plot(IntStream.range(0, samples.series())
                        .mapToObj(index ->
                                newest.stream().mapToDouble(row -> row[index]).toArray())
                        .toArray(double[][]::new)));
        if (newest.isEmpty() && !console.isStopped()) {
            time.reject("standard input had no numbers to plot");
        }
    }
}
