package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.cli.run.LineFeed;
import dev.bareglass.cli.run.Programme;
import dev.bareglass.cli.run.Run;
import dev.bareglass.cli.run.Timeline;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.stage.content.Content;
import dev.bareglass.stage.content.Key;
import dev.bareglass.stage.content.Painter;
import dev.bareglass.stage.content.Rows;
import dev.bareglass.stage.io.Console;
import java.time.Duration;

/** {@code bareglass show}. */
public final class ShowCommand implements Command, Programme {

    private static final Duration EACH_LINE = Duration.ofMillis(100);

    private final Console console;
    private final TextOptions text = new TextOptions();
    private final Run run = new Run();

    public ShowCommand(Console console) {
        this.console = console;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("Show text on the glass.").with(text).with(run);
    }

    @Override
    public int run() {
        if (text.isEmpty()) {
            throw new InputException("there is nothing to show; give some text, as in: bareglass show 12:34");
        }
        if (text.followsInput()) {
            run.liveInTerminal();
        }
        return run.perform(console, board -> this);
    }

    @Override
    public void begin(Display display) {
        Content content = text.content(text.rows());
        if (content.hasAnyFor(Key.Glass.SEGMENTS) && !(display instanceof SegmentDisplay)) {
            throw new InputException(
                    "--symbol, --segments, --level and --blink-only are for segment glass; leave them out, or use"
                            + " another board");
        }
        if (display instanceof CharacterDisplay screen) {
            text.characters().defineFont(screen);
        } else if (content.hasAnyFor(Key.Glass.CHARACTERS) || text.characters().hasFont()) {
            throw new InputException(
                    "--double-height, --clip, --cursor, --bar, --font and --glyph are for character displays;"
                            + " leave them out, or use another board");
        }
        Painter.paint(display, content);
    }

    @Override
    public boolean isOneOff() {
        return !text.followsInput();
    }

    @Override
    public void carryOn(Display display, Timeline time) {
        if (text.followsInput()) {
            LineFeed.follow(
                    console.in(),
                    time,
                    EACH_LINE,
                    new Tail(Rows.of(display), lines -> Painter.paint(display, text.content(lines))));
        } else {
            time.passRest();
        }
    }
}
