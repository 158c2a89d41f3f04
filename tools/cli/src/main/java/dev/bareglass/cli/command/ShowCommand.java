package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.cli.run.LineFeed;
import dev.bareglass.cli.run.Programme;
import dev.bareglass.cli.run.Run;
import dev.bareglass.cli.run.Timeline;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.firmware.Picture;
import dev.bareglass.firmware.TextPicture;
import dev.bareglass.stage.io.Console;
import dev.bareglass.stage.settings.Glass;
import dev.bareglass.stage.settings.Pictures;
import dev.bareglass.stage.settings.Setting;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code bareglass show}. */
public final class ShowCommand implements Command {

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
        return run.perform(console, board -> {
            requireSuits(board.glass().layout());
            return new Showing(new Pictures(board));
        });
    }

    private void requireSuits(Layout layout) {
        if (text.hasAnyFor(Glass.SEGMENTS) && !Glass.SEGMENTS.includes(layout)) {
            throw new InputException(
                    "--symbol, --segments, --level and --blink-only are for segment glass; leave them out, or use"
                            + " another board");
        }
        if ((text.hasAnyFor(Glass.CHARACTERS) || !text.dots().isEmpty()) && !Glass.CHARACTERS.includes(layout)) {
            throw new InputException(
                    "--double-height, --clip, --cursor, --bar, --font, --glyph and --image are for character displays;"
                            + " leave them out, or use another board");
        }
    }

    private final class Showing implements Programme {
        private final Pictures pictures;

        /** What the files give. */
        private Picture<?> base;

        Showing(Pictures pictures) {
            this.pictures = pictures;
            this.base = pictures.blank();
        }

        @Override
        public void begin(Display display) {
            if (display instanceof CharacterDisplay screen) {
                base = text.dots().pictureOn(screen);
            }
            show(display, text.rows());
        }

        private void show(Display display, List<String> rows) {
            Map<String, Object> settings = text.settings(rows);
            if (!(base instanceof TextPicture<?>)) {
                settings.keySet().retainAll(Set.of(Setting.TEXT.key()));
            }
            Picture<?> next = pictures.with(base, settings);
            if (base instanceof CharacterPicture files
                    && next instanceof CharacterPicture screen
                    && settings.containsKey(Setting.GLYPHS.key())) {
                Map<Integer, Glyph> glyphs = new HashMap<>(files.glyphs());
                glyphs.putAll(screen.glyphs());
                next = screen.withGlyphs(glyphs);
            }
            display.show(next);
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
                        new Tail(pictures.board().glass().layout().textRows(), lines -> show(display, lines)));
            } else {
                time.passRest();
            }
        }
    }
}
