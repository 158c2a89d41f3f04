/** The Raspberry Pi backend named "diozero". It has no API of its own. */
@SuppressWarnings({"requires-automatic"})
module bareglass.hal.diozero {
    requires bareglass.hal;
    requires com.sun.jna;
    requires diozero.core;
    requires org.tinylog.api;
    requires org.slf4j;

    // tinylog makes its provider by reflection.
    exports dev.bareglass.hal.diozero.internal to
            org.tinylog.api;

    provides dev.bareglass.hal.BackendProvider with
            dev.bareglass.hal.diozero.internal.DiozeroProvider;
    provides org.tinylog.provider.LoggingProvider with
            dev.bareglass.hal.diozero.internal.TinylogToSlf4j;
}
