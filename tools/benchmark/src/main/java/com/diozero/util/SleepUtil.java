package com.diozero.util;

import dev.bareglass.hal.Clock;
import org.jspecify.annotations.NullMarked;

/** Takes the place of diozero's class of this name, so that its HD44780 driver sleeps in the bench's virtual time. */
@NullMarked
@SuppressWarnings("checkstyle:TypeName")
public final class SleepUtil {
    private static Clock clock = Clock.system();

    private SleepUtil() {}

    public static void sleepOn(Clock next) {
        clock = next;
    }

    public static void sleepMillis(long millis) {
        clock.pause(millis * 1_000_000);
    }

    public static void busySleep(long nanos) {
        clock.pause(nanos);
    }
}
