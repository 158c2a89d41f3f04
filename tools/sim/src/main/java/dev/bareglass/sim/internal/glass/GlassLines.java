package dev.bareglass.sim.internal.glass;

/** The glass's electrodes, as a circuit drives them. */
public interface GlassLines {
    void drive(int electrode, double volts);

    /** Nothing drives the electrode, and it settles at this voltage. */
    void leaveFloating(int electrode, double volts);

    /** For drivers whose commons do not show where a cycle ends: it ends when this falls. */
    void markCycle(boolean secondHalf);

    /** What the chips hold is unknown, so the voltages are too, until levels are next applied. */
    void hide(long nanos);

    /** The levels set so far take effect together. */
    void apply(long nanos);
}
