package dev.bareglass.boards.internal.toml;

import dev.bareglass.boards.InputException;
import java.util.ArrayList;
import java.util.List;

/** What is wrong with a board so far, so that one check can report several things. */
public final class Findings {
    private static final int MOST_ERRORS = 20;

    private final List<String> errors = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    void error(String message) {
        if (errors.size() < MOST_ERRORS) {
            errors.add(message);
        }
    }

    void warn(String message) {
        warnings.add(message);
    }

    InputException exception() {
        return new InputException(String.join("\n", errors));
    }

    public void throwErrors() {
        if (!errors.isEmpty()) {
            throw exception();
        }
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
