package dev.bareglass.service.scpi;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.boards.internal.toml.Section;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.TestPattern;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.service.instrument.Instrument;
import dev.bareglass.service.instrument.Settings;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The instrument's SCPI commands. As on any instrument, all clients share one error queue. */
public final class Scpi {
    private static final int MOST_ERRORS = 16;
    private static final String OVERFLOW = "-350,\"Queue overflow\"";

    /** A query has an answer. */
    private record Entry(Pattern form, int least, int most, Function<List<String>, Optional<String>> action) {}

    private final Instrument instrument;
    private final List<Entry> entries = new ArrayList<>();
    private final Deque<String> errors = new ArrayDeque<>();

    public Scpi(Instrument instrument, String version) {
        this.instrument = instrument;
        query("*IDN?", () -> "Bareglass," + instrument.spec().name().replaceAll("[^\\w.-]", "_") + ",0," + version);
        command("*RST", 0, 0, none -> instrument.change(old -> Settings.RESET));
        command("*CLS", 0, 0, none -> errors.clear());
        query("*OPC?", () -> "1");
        query("SYSTem:ERRor[:NEXT]?", () -> Objects.requireNonNullElse(errors.poll(), "0,\"No error\""));
        command(
                "DISPlay:TEXT[:DATA]",
                1,
                16,
                rows -> instrument.change(old ->
                        old.withText(rows.stream().map(ScpiMessage::string).toList())));
        query(
                "DISPlay:TEXT[:DATA]?",
                () -> instrument.settings().text().stream()
                        .map(row -> ScpiMessage.quoted(row.replaceAll("\\p{Cc}", " ")))
                        .reduce((a, b) -> a + "," + b)
                        .orElse("\"\""));
        command("DISPlay:PATTern", 1, 1, name -> instrument.change(old -> old.withPattern(pattern(name.get(0)))));
        query(
                "DISPlay:PATTern?",
                () -> instrument.settings().pattern().map(TestPattern::name).orElse("TEXT"));
        setting("[SOURce:]FREQuency", "hz");
        setting("[SOURce:]CONTrast", "contrast");
        command("OUTPut[:STATe]", 1, 1, state -> instrument.change(old -> old.withOutput(isOn(state.get(0)))));
        query("OUTPut[:STATe]?", () -> instrument.settings().output() ? "1" : "0");
        query(
                "MEASure[:VOLTage]:DC?",
                () -> String.format(
                        Locale.ROOT, "%.6E", instrument.stage().read().worstDcMillivolts() / 1000));
    }

    /** Carries out one line, up to its first error, and returns the answers of its queries, if it had any. */
    public synchronized Optional<String> execute(String line) {
        List<String> answers = new ArrayList<>();
        String branch = "";
        try {
            for (String unit : ScpiMessage.split(line, ';')) {
                if (unit.indexOf(TextInput.INVALID) >= 0) {
                    throw new ScpiError(-151, "send UTF-8");
                }
                if (!unit.isBlank()) {
                    ScpiMessage.Command command = ScpiMessage.command(unit, branch);
                    execute(command).ifPresent(answers::add);
                    branch = command.header().startsWith("*")
                            ? branch
                            : command.header().substring(0, command.header().lastIndexOf(':') + 1);
                }
            }
        } catch (ScpiError e) {
            queue(String.valueOf(e.getMessage()));
        }
        return answers.stream().reduce((a, b) -> a + ";" + b);
    }

    synchronized void queue(String error) {
        if (errors.size() == MOST_ERRORS) {
            errors.removeLast();
            errors.add(OVERFLOW);
        } else {
            errors.add(error);
        }
    }

    private Optional<String> execute(ScpiMessage.Command command) {
        Entry entry = entries.stream()
                .filter(known -> known.form().matcher(command.header()).matches())
                .findFirst()
                .orElseThrow(() -> new ScpiError(-113, ""));
        if (command.parameters().size() < entry.least() || command.parameters().size() > entry.most()) {
            throw new ScpiError(command.parameters().size() < entry.least() ? -109 : -108, "");
        }
        try {
            return entry.action().apply(command.parameters());
        } catch (InputException e) {
            throw new ScpiError(-222, String.valueOf(e.getMessage()).replaceAll("(?m)^--set \\S+: ", ""));
        } catch (CannotShowException e) {
            throw new ScpiError(-224, String.valueOf(e.getMessage()));
        } catch (HardwareException | IllegalStateException e) {
            throw new ScpiError(-240, String.valueOf(e.getMessage()));
        }
    }

    private void setting(String notation, String key) {
        Supplier<Object> current =
                () -> Optional.ofNullable(instrument.describe().get(key))
                        .orElseThrow(() -> new ScpiError(-221, "this board has no such setting"));
        command(notation, 1, 1, value -> {
            Objects.requireNonNull(current.get());
            instrument.change(old -> old.withDrive(key, number(value.get(0))));
        });
        query(
                notation + "?",
                () -> current.get() instanceof Number number ? Section.plain(number.doubleValue()) : "AUTO");
    }

    private static String number(String parameter) {
        Matcher number = Pattern.compile(
                        "(?i)([+-]?(?:\\d{1,9}\\.?\\d{0,17}|\\.\\d{1,17})(?:E[+-]?\\d{1,2})?) ?(?:HZ|PCT)?")
                .matcher(parameter);
        if (!number.matches() && !parameter.equalsIgnoreCase("AUTO")) {
            throw new ScpiError(-104, "give a number");
        }
        return number.matches() ? Section.plain(Double.parseDouble(number.group(1))) : "auto";
    }

    private static TestPattern pattern(String name) {
        return Stream.of("ALL", "NONE", "CHECker", "WALK", "COUNt")
                .filter(notation -> ScpiMessage.form(notation)
                        .matcher(name.toUpperCase(Locale.ROOT))
                        .matches())
                .map(notation -> TestPattern.valueOf(notation.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new ScpiError(-224, "use ALL, NONE, CHECker, WALK or COUNt"));
    }

    private static boolean isOn(String state) {
        if (!state.matches("(?i)ON|OFF|0|1")) {
            throw new ScpiError(-224, "use ON or OFF");
        }
        return state.matches("(?i)ON|1");
    }

    private void command(String notation, int least, int most, Consumer<List<String>> action) {
        entries.add(new Entry(ScpiMessage.form(notation), least, most, parameters -> {
            action.accept(parameters);
            return Optional.empty();
        }));
    }

    private void query(String notation, Supplier<String> answer) {
        entries.add(new Entry(ScpiMessage.form(notation), 0, 0, none -> Optional.of(answer.get())));
    }
}
