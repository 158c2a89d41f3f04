package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.SpiDevice;

/** An open link. */
interface Serial {
    void send(Write.Shift shift);

    default void close() {}

    static Serial over(Backend backend, Link.Spi link) {
        SpiDevice device = backend.spi(link.bus(), 0, link.hz(), link.samplesOnFall() ? 1 : 0);
        return new Serial() {
            @Override
            public void send(Write.Shift shift) {
                device.write(shift.bytes());
            }

            @Override
            public void close() {
                device.close();
            }
        };
    }
}
