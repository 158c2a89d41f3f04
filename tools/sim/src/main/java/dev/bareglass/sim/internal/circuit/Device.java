package dev.bareglass.sim.internal.circuit;

import dev.bareglass.sim.internal.glass.Measurement;
import dev.bareglass.sim.internal.glass.Scope;
import java.util.List;

/** All that is wired to the Pi's pins. */
public interface Device extends Wires {

    Measurement measure(long nanos, boolean atEnd);

    /** Empty where voltages are not simulated. */
    default List<Scope.Point> waveform(int element, long nanos) {
        return List.of();
    }

    /** The pins go unseen from now, until a first sample that comes after a gap. */
    default void loseSight(long nanos) {}

    /** The cycles so far say nothing of the rate from here on. */
    default void forgetRate() {}
}
