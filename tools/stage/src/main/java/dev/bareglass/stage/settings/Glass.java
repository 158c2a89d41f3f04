package dev.bareglass.stage.settings;

import dev.bareglass.boards.description.Layout;

/** The glass that a setting is for. */
public enum Glass {
    ANY("any glass"),
    TEXT("glass that shows text"),
    TIME("glass that can show the time"),
    SEGMENTS("segment glass"),
    CHARACTERS("character displays"),
    PLOTTER("plotters");

    public final String described;

    Glass(String described) {
        this.described = described;
    }

    public boolean includes(Layout layout) {
        return switch (this) {
            case ANY -> true;
            case TEXT -> layout instanceof Layout.Segments || layout instanceof Layout.Cells;
            case TIME -> !(layout instanceof Layout.Plot);
            case SEGMENTS -> layout instanceof Layout.Segments;
            case CHARACTERS -> layout instanceof Layout.Cells;
            case PLOTTER -> layout instanceof Layout.Plot;
        };
    }
}
