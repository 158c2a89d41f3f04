package dev.bareglass.firmware.internal.display;

/** A scene that is one picture. */
public record Still<P>(P picture) implements Scene<P> {
    @Override
    public P at(long nanos) {
        return picture;
    }

    @Override
    public long nextChange(long nanos) {
        return STILL;
    }
}
