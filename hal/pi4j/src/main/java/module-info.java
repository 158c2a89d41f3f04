/** The Raspberry Pi backend named "pi4j". It has no API of its own. */
module bareglass.hal.pi4j {
    requires bareglass.hal;
    requires com.sun.jna;
    requires com.pi4j;
    requires com.pi4j.library.gpiod;
    requires com.pi4j.library.linuxfs;
    requires org.slf4j;

    provides dev.bareglass.hal.BackendProvider with
            dev.bareglass.hal.pi4j.internal.Pi4jProvider;
}
