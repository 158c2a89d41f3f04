package dev.bareglass.firmware.internal.port;

import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.InputPin;
import java.util.Random;

/**
 * A wire from the serial output of a chain's last chip back to the Pi. Without it, nothing tells the firmware that its
 * bits go nowhere, and the glass gets whatever the chips hold, as DC.
 */
public record Loop(int gpio, int chips) {
    /** From the last clock to a valid level on the wire. A CD4094 at 3.3 V is the slowest, at an estimated 1 µs. */
    public static final long SETTLE_NANOS = 2_000;

    /** The chance that a broken chain passes is 1 in 2 to the power of this. */
    private static final int SAMPLES = 64;

    private static final long SEED = 595;

    /** Shifts a pattern through, without latching it, and throws unless it comes back after just this many chips. */
    void prove(Serial serial, InputPin wire, Clock clock) {
        // Enough to count a chain that is a good deal longer than was said.
        int mostChips = 2 * chips + Byte.SIZE;
        byte[] sent = new byte[mostChips + SAMPLES];
        new Random(SEED).nextBytes(sent);

        // SPI sends whole bytes, so the wire is read once a byte.
        long seen = 0;
        for (byte value : sent) {
            serial.send(new Write.Shift(new byte[] {value}));
            clock.pause(SETTLE_NANOS);
            seen = seen << 1 | (wire.isHigh() ? 1 : 0);
        }
        int stages = mostChips * Byte.SIZE;
        while (stages > 0 && throughStages(sent, stages) != seen) {
            stages--;
        }
        if (stages != chips * Byte.SIZE) {
            throw new HardwareException("the glass stays off, because " + name() + " " + diagnosis(seen, stages));
        }
    }

    /** The last samples that a chain of this length gives. */
    private static long throughStages(byte[] sent, int stages) {
        long samples = 0;
        for (int count = sent.length - SAMPLES + 1; count <= sent.length; count++) {
            int bit = count * Byte.SIZE - stages;
            samples = samples << 1 | ((sent[bit / Byte.SIZE] >> (Byte.SIZE - 1 - bit % Byte.SIZE)) & 1);
        }
        return samples;
    }

    private String diagnosis(long seen, int stages) {
        if (seen == 0 || seen == -1) {
            return "stayed " + (seen == 0 ? "low" : "high")
                    + " through the test pattern; check SER, SRCLK and RETURN, each chip's supply, the"
                    + " wires between the chips, and wiring.clock_hz";
        }
        if (stages == 0 || stages % Byte.SIZE != 0) {
            return "gave the test pattern back "
                    + (stages == 0 ? "garbled" : "after " + stages + " bits, not " + chips * Byte.SIZE)
                    + "; lower wiring.clock_hz, shorten the wires, and check each chip's capacitor";
        }
        int found = stages / Byte.SIZE;
        return "gave the test pattern back through " + found + (found == 1 ? " chip" : " chips")
                + (found < chips
                        ? " of " + chips + "; wire it to the last chip, or correct wiring.chips"
                        : ", not " + chips
                                + "; correct wiring.chips, or lower wiring.clock_hz, since missed clocks"
                                + " look like more chips");
    }

    HardwareException broken() {
        return new HardwareException(name() + " no longer gives back what is sent; check the chain's wires and supply");
    }

    private String name() {
        return "RETURN, on GPIO " + gpio + ",";
    }
}
