package dev.bareglass.rig.probe;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.SegmentDisplay;
import dev.bareglass.rig.probe.deduce.Deduction;
import dev.bareglass.rig.probe.deduce.Trial;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.io.Console;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The conversation: drive, ask, note the answer down, until the pinout is known. */
public final class Interview {
    private static final Duration SETTLE = Duration.ofMillis(400);

    private final Console console;
    private final Stage stage;
    private final Fixture fixture;
    private final Notes notes;
    private final List<Trial> trials;
    private final Vocabulary vocabulary = new Vocabulary();
    private final List<String> notices = new ArrayList<>();

    private boolean withLegend;

    /** An answer that waits until one of its names has been confirmed. */
    private record Held(Answer answer, Question.Spelt spelling) {}

    private @Nullable Held held;

    /** The answers are kept in {@code file} as they come. It is resumed if it is for the same {@code setting}. */
    public Interview(Console console, Stage stage, Fixture fixture, Path file, String setting) {
        this.console = console;
        this.stage = stage;
        this.fixture = fixture;
        this.notes = new Notes(file, setting, fixture.harness().trialPins(fixture.pins()));
        this.trials = notes.read();
    }

    public int questions() {
        return trials.size();
    }

    /** Empty if the user stopped first. */
    public Optional<Verdict> conduct(Witness witness, boolean beginWithLegend) {
        withLegend = beginWithLegend;
        try (SegmentDisplay pins = fixture.anyPattern().open(stage.backend(), SegmentDisplay.class)) {
            while (true) {
                vocabulary.learn(trials);
                Deduction known = fixture.harness().deduce(fixture.pins(), trials);
                Optional<Deduction.Next> next = known.next();
                if (next.isEmpty()) {
                    return Optional.of(fixture.harness().verdict(known));
                }
                trouble(known).ifPresent(this::notice);
                pins.showSegments(next.get().pins().stream()
                        .mapToObj(pin -> "P" + (pin + 1))
                        .toArray(String[]::new));
                stage.pass(SETTLE);
                if (!hear(witness, next.get())) {
                    return Optional.empty();
                }
                notes.write(trials);
            }
        }
    }

    private Optional<String> trouble(Deduction known) {
        if (trials.size() == Deduction.MOST_TRIALS) {
            return Optional.of("no glass fits these answers; check the wires and --pins, then undo, or quit and delete "
                    + notes.file());
        }
        if (known.hasSeenNothing()) {
            return Optional.of(
                    "no segment has been named yet; if none darkens, check the supply, the wires and --pins");
        }
        return Optional.of(Strokes.joined(known.stubborn()))
                .filter(names -> !names.isEmpty())
                .map(names -> "no glass fits the answers about " + String.join(", ", names)
                        + "; look for a loose wire, or for two segments that you call by one name");
    }

    /** Asks until an answer is added or taken back. Returns false if the user stops instead. */
    private boolean hear(Witness witness, Deduction.Next next) {
        for (int before = trials.size(); trials.size() == before; ) {
            Question question = question(next);
            notices.clear();
            withLegend = false;
            Optional<String> reply = witness.ask(question);
            try {
                if (reply.isEmpty() || !take(reply.get().strip(), next)) {
                    return false;
                }
            } catch (InputException e) {
                notice(String.valueOf(e.getMessage()));
            }
        }
        return true;
    }

    private Question question(Deduction.Next next) {
        return new Question(
                trials.size() + 1,
                next.repeats().stream().map(trial -> trial + 1).findFirst(),
                Optional.ofNullable(held).map(Held::spelling),
                withLegend,
                List.copyOf(notices),
                Strokes.joined(trials.stream()
                        .flatMap(trial -> trial.dark().stream())
                        .distinct()
                        .toList()),
                stage.isSimulated() ? Optional.of(stage.read()) : Optional.empty());
    }

    /** Returns false for a reply that ends the interview. */
    private boolean take(String given, Deduction.Next next) {
        Held waiting = held;
        held = null;
        String reply = waiting == null ? given : settled(waiting, given);
        switch (reply.toLowerCase(Locale.ROOT)) {
            case "quit", "exit" -> {
                return false;
            }
            case "help", "?" -> withLegend = true;
            case "undo" -> {
                // While a name is in doubt, the last answer is the one that waits.
                if (!trials.isEmpty() && (waiting == null || !given.equalsIgnoreCase("undo"))) {
                    trials.remove(trials.size() - 1);
                }
            }
            default -> {
                if (trials.size() == Deduction.MOST_TRIALS) {
                    return false;
                }
                add(vocabulary.respelt(Answer.parse(reply)), next);
            }
        }
        return true;
    }

    /** The reply that a yes or no stands for. Any other takes the place of the answer, and may use the new name. */
    private String settled(Held waiting, String reply) {
        Question.Spelt spelling = waiting.spelling();
        if (reply.matches("(?i)y|yes")) {
            return waiting.answer().with(spelling.typed(), spelling.near()).toString();
        }
        vocabulary.approve(spelling.typed());
        return reply.matches("(?i)n|no") ? waiting.answer().toString() : reply;
    }

    private void add(Answer answer, Deduction.Next next) {
        Optional<Vocabulary.Doubt> doubt = vocabulary.doubt(answer);
        if (doubt.isEmpty()) {
            trials.add(new Trial(
                    next.pins(),
                    answer.dark(),
                    answer.everything(),
                    next.repeats().isPresent()));
        } else if (doubt.get().near().isPresent()) {
            held = new Held(
                    answer,
                    new Question.Spelt(doubt.get().typed(), doubt.get().near().get()));
        } else {
            vocabulary.approve(doubt.get().typed());
            throw new InputException(TextInput.quoted(doubt.get().typed().toUpperCase(Locale.ROOT))
                    + " is no segment in our lettering, which help draws; if it is a symbol, give"
                    + " the same answer again");
        }
    }

    private void notice(String problem) {
        console.complain(problem);
        notices.add(problem);
    }
}
