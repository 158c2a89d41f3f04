package dev.bareglass.cli.command;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.cli.run.Programme;
import dev.bareglass.cli.run.Run;
import dev.bareglass.cli.run.Timeline;
import dev.bareglass.cli.syntax.Command;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.Picture;
import dev.bareglass.firmware.TextPicture;
import dev.bareglass.firmware.TimeOfDay;
import dev.bareglass.stage.io.Console;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** {@code bareglass clock}. */
public final class ClockCommand implements Command {

    private final Console console;
    private @Nullable String at;
    private boolean twelveHours;
    private boolean blink;
    private final Run run = new Run();

    public ClockCommand(Console console) {
        this.console = console;
    }

    @Override
    public Syntax syntax() {
        return new Syntax("Show the local time.")
                .option("--at HH:MM[:SS]", "Start from this time instead of now.", Form.TEXT, given -> at = given)
                .flag("--12h", "Count the hours from 1 to 12, as a half digit always does.", on -> twelveHours = on)
                .flag("--blink", "Blink the colon.", on -> blink = on)
                .with(run);
    }

    @Override
    public int run() {
        Optional<LocalTime> start = Optional.ofNullable(at).map(ClockCommand::parse);
        run.liveInTerminal();
        return run.perform(console, board -> new Programme() {
            @Override
            public void begin(Display display) {
                show(display, start);
            }

            /** The system's time would hardly move in a virtual run. */
            @Override
            public void carryOn(Display display, Timeline time) {
                if (start.isEmpty() && time.isVirtual()) {
                    show(display, Optional.of(LocalTime.now(ZoneId.systemDefault())));
                }
                time.passRest();
            }
        });
    }

    private void show(Display display, Optional<LocalTime> start) {
        Picture<?> clock = display.picture().withClock(new TimeOfDay(twelveHours, OptionalInt.empty(), start));
        display.show(clock instanceof TextPicture<?> text ? text.withBlink(blink) : clock);
    }

    private static LocalTime parse(String text) {
        try {
            return LocalTime.parse(text.strip(), DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT));
        } catch (DateTimeParseException e) {
            throw new InputException("--at " + TextInput.quoted(text) + " is not a time of day like 10:08:42");
        }
    }
}
