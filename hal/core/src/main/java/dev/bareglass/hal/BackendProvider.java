package dev.bareglass.hal;

import java.util.ServiceLoader;

/** Makes a backend known to {@link Backend#named}, through {@link ServiceLoader}. */
public interface BackendProvider {
    /** The name that users ask for. */
    String name();

    /** Returns the backend, or throws {@link HardwareException} if its hardware is missing. */
    Backend create();
}
