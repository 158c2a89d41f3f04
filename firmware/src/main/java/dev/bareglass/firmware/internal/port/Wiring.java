package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.waveform.Step;
import java.util.List;

/** The electronics between the Pi and the glass. Immutable. */
public interface Wiring {
    PortPlan plan();

    /**
     * The steps that put these phases on the glass.
     *
     * @throws CannotShowException if the electronics cannot make these levels
     */
    List<Step> steps(List<Phase> cycle);
}
