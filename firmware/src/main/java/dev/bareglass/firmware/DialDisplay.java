package dev.bareglass.firmware;

import java.time.LocalTime;

/** An analogue clock face, whose hands are clear dots in three dark rings. As text it takes a time like "10:08:42". */
public interface DialDisplay extends Display {
    /** Puts the hands at this time. They stay there until the next call. */
    void show(LocalTime time);

    @Override
    default DialPicture picture() {
        return (DialPicture) Display.super.picture();
    }
}
