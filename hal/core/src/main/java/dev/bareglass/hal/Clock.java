package dev.bareglass.hal;

import dev.bareglass.hal.internal.SystemClock;

/** Monotonic time, real or virtual, and the means to act on it. */
public interface Clock {
    /** The real clock. Each one learns its own thread's wake-up delay, so take one for each timed task. */
    static Clock system() {
        return new SystemClock(0);
    }

    /** Nanoseconds since an arbitrary origin. */
    long nanos();

    /** Returns no sooner than {@code nanos} from now, and as little later as it can. */
    void pause(long nanos);

    /** Ticks the task at its deadlines until it is done. On the real clock, the JVM's exit stops it first. */
    Running start(TimedTask task);

    /** A started task. */
    interface Running {
        /** Asks the task to stop and waits until it is done. Any thread may call, any number of times. */
        void stop();

        /**
         * Has a task that is not urgent ticked now, ahead of its deadline. Returns false if this clock cannot do that.
         */
        default boolean wake() {
            return false;
        }
    }
}
