/** Pins, SPI, I2C and the clock, with the mock backend. */
@SuppressWarnings({"module"})
module bareglass.hal {
    requires static transitive org.jspecify;
    requires static com.sun.jna;
    requires org.slf4j;

    exports dev.bareglass.hal;
    exports dev.bareglass.hal.mock;
    exports dev.bareglass.hal.internal to
            bareglass.hal.diozero,
            bareglass.sim,
            bareglass.stage,
            bareglass.rig,
            bareglass.cli;
    exports dev.bareglass.hal.internal.linux to
            bareglass.hal.diozero,
            bareglass.hal.pi4j,
            bareglass.rig,
            bareglass.cli;

    uses dev.bareglass.hal.BackendProvider;

    provides dev.bareglass.hal.BackendProvider with
            dev.bareglass.hal.internal.MockProvider;
}
