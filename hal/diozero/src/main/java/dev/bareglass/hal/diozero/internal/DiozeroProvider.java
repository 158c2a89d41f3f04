package dev.bareglass.hal.diozero.internal;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.BackendProvider;

/** The backend named "diozero". */
public final class DiozeroProvider implements BackendProvider {
    @Override
    public String name() {
        return "diozero";
    }

    @Override
    public Backend create() {
        return new DiozeroBackend(PiGpio.get());
    }
}
