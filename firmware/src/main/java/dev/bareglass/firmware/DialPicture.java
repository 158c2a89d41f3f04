package dev.bareglass.firmware;

import java.util.Map;

/** What a {@link DialDisplay} shows: a clock, or as its text a time like "10:08:42". */
public final class DialPicture extends Picture<DialPicture> {
    /** A clear glass. */
    public static final DialPicture BLANK = new DialPicture(Map.of());

    private DialPicture(Map<Aspect<?>, Object> aspects) {
        super(aspects);
    }

    @Override
    DialPicture of(Map<Aspect<?>, Object> aspects) {
        return new DialPicture(aspects);
    }
}
