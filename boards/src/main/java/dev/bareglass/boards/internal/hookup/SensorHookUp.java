package dev.bareglass.boards.internal.hookup;

import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.Pin;

/** The light sensor of a sweep: a photodiode on an MCP3008, at 3.3 V so that its output suits the Pi. */
public final class SensorHookUp {
    private SensorHookUp() {}

    public static void add(Netlist netlist, PiHeader.Spi bus) {
        Net light = netlist.net("LIGHT");
        Part converter = netlist.chip("MCP3008", netlist.threeVolts())
                .connect("CLK", netlist.gpio("ADC_CLK", bus.clock(), Pin.Role.OUTPUT))
                .connect("DIN", netlist.gpio("ADC_DIN", bus.data(), Pin.Role.OUTPUT))
                .connect("DOUT", netlist.gpio("ADC_DOUT", bus.input(), Pin.Role.INPUT))
                .connect("/CS", netlist.gpio("ADC_CS", bus.selects().get(0), Pin.Role.OUTPUT))
                .connect("CH0", light)
                .connectRest(Pin.Role.ANALOGUE, netlist.ground());
        Part diode = netlist.add("BPW34").connect("K", netlist.threeVolts()).connect("A", light);
        netlist.resistor(100_000, light, netlist.ground());
        // It feeds the converter's sampling, and lags the light by only 1 ms.
        netlist.capacitor(10e-9, light, netlist.ground());
        netlist.note("Sensor: point " + diode.ref()
                + " at the glass, in steady light that puts 1 to 3 V on LIGHT. It is channel 0 of " + converter.ref()
                + ", on SPI" + bus.number() + ".");
    }
}
