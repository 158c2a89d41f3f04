package dev.bareglass.cli.io;

import dev.bareglass.stage.io.Console;

/** How far a long job has got: a bar in a terminal, and elsewhere a line on standard error at every tenth. */
public final class Progress {
    private static final int WIDTH = 40;

    private final Console console;
    private final LiveOutput screen;
    private final boolean drawnByCaller;
    private int tenths;

    /** With {@code drawnByCaller}, the bar is only returned, to go under a live picture. */
    public Progress(Console console, LiveOutput screen, boolean drawnByCaller) {
        this.console = console;
        this.screen = screen;
        this.drawnByCaller = drawnByCaller;
    }

    public String at(double fraction) {
        int percent = (int) Math.max(0, Math.min(100, 100 * fraction));
        String bar = "[" + "#".repeat(percent * WIDTH / 100) + ".".repeat(WIDTH - percent * WIDTH / 100) + "] "
                + percent + " %\n";
        if (!console.terminal() && percent / 10 > tenths) {
            tenths = percent / 10;
            console.err().print(bar);
            console.err().flush();
        } else if (console.terminal() && !drawnByCaller) {
            screen.update(bar);
        }
        return bar;
    }
}
