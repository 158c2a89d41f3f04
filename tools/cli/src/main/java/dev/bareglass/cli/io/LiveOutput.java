package dev.bareglass.cli.io;

import dev.bareglass.stage.io.Console;

/** Standard output, where each picture replaces the last if it is a terminal. */
public final class LiveOutput {
    private final Console console;
    private String shown = "";

    public LiveOutput(Console console) {
        this.console = console;
    }

    /** A picture that will be replaced. Its lines are cut at the terminal's edge, so that they can be counted. */
    public void update(String text) {
        if (!text.equals(shown)) {
            console.print(rewind() + "\033[?7l" + text.replace("\n", "\033[K\n") + "\033[?7h\033[J");
            shown = text;
        }
    }

    public void finish(String text) {
        console.print((shown.isEmpty() ? "" : rewind() + "\033[J") + text);
        shown = "";
    }

    /** A message that stays, above the picture. */
    public void complain(String message) {
        finish("");
        console.complain(message);
    }

    private String rewind() {
        return shown.isEmpty() ? "" : "\r\033[" + shown.lines().count() + "A";
    }
}
