package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.cli.io.Console;
import dev.bareglass.cli.run.LineFeed;
import dev.bareglass.cli.run.Programme;
import dev.bareglass.cli.run.Run;
import dev.bareglass.cli.run.Timeline;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code bareglass show}. */
@Command(name = "show", description = "Show text on the glass.", sortOptions = false)
public final class ShowCommand implements Callable<Integer>, Programme {
    private static final Duration SCROLL_STEP = Duration.ofMillis(300);
    private static final Duration EACH_LINE = Duration.ofMillis(100);

    private final Console console;

    @Parameters(paramLabel = "TEXT", description = "One argument for each row; - follows standard input.")
    private List<String> rows = new ArrayList<>();

    @Option(names = "--symbol", paramLabel = "NAME", split = ",", description = "Darken these as well: \"LO BAT\".")
    private List<String> symbols = new ArrayList<>();

    @Option(names = "--segments", paramLabel = "NAME", split = ",", description = "Show these in place of text: 1A,1G.")
    private List<String> segments = new ArrayList<>();

    @Option(names = "--blink", description = "Blink everything.")
    private boolean blink;

    @Option(names = "--blink-only", paramLabel = "NAME", split = ",", description = "Blink these segments or digits.")
    private List<String> blinkOnly = new ArrayList<>();

    @Option(names = "--scroll", description = "Scroll the text, so that it may be longer than the glass.")
    private boolean scroll;

    @Mixin
    private Run run = new Run();

    public ShowCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (rows.isEmpty() && segments.isEmpty() && symbols.isEmpty()) {
            throw new InputException("there is nothing to show; give some text, as in: bareglass show 12:34");
        }
        if (!rows.isEmpty() && !segments.isEmpty()) {
            throw new InputException("--segments takes the place of text; to add segments to text, use --symbol");
        }
        return run.perform(console, board -> this);
    }

    @Override
    public void begin(Display display) {
        SegmentDisplay glass = (SegmentDisplay) display;
        if (!segments.isEmpty()) {
            glass.showSegments(segments.toArray(String[]::new));
        } else if (!followsInput()) {
            show(glass, rows);
        }
        symbols.forEach(symbol -> glass.setSymbol(symbol, true));
        if (blink || !blinkOnly.isEmpty()) {
            glass.blink(blink ? new String[0] : blinkOnly.toArray(String[]::new));
        }
    }

    @Override
    public void carryOn(Display display, Timeline time) {
        if (followsInput()) {
            LineFeed.follow(
                    console.in(),
                    time,
                    EACH_LINE,
                    line -> show((SegmentDisplay) display, List.of(line.replace("\f", ""))));
        } else {
            time.passRest();
        }
    }

    private void show(SegmentDisplay glass, List<String> text) {
        if (scroll && text.size() == 1) {
            glass.scroll(text.get(0), SCROLL_STEP);
        } else {
            glass.show(text.toArray(String[]::new));
        }
    }

    private boolean followsInput() {
        return rows.equals(List.of("-"));
    }
}
