package dev.bareglass.boards.description;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A module that has a controller of its own, and the link to it.
 *
 * @param pins the output that each of the module's pins is on: a GPIO, or a bit of the expander
 * @param backpack the ready-made one, if the file names one and changes neither its chip nor its pins
 */
public record ModuleSpec(
        Map<String, Integer> gpio,
        Via via,
        Map<String, Integer> pins,
        boolean backlightActiveLow,
        Optional<String> backpack)
        implements WiringSpec {
    public static final int I2C_BUS = 1;

    /**
     * The controller, which drives the glass itself.
     *
     * @param split whether its one row is wired as two halves
     * @param oscillatorKhz how fast the simulated one is
     */
    public record SelfDriven(
            String name,
            String rom,
            boolean split,
            int oscillatorKhz,
            String timing,
            long resyncNanos,
            boolean backlight)
            implements Scheme {
        public boolean oled() {
            return name.equals("WS0010");
        }

        @Override
        public Method method() {
            return Method.SELF_DRIVEN;
        }

        @Override
        public boolean hasDeadTime() {
            return false;
        }
    }

    /** The link. */
    public sealed interface Via {}

    /** The Pi's own pins. */
    public record Gpio() implements Via {}

    /** A PCF8574, MCP23008 or MCP23017, on SDA and SCL. */
    public record Expander(String chip, boolean portB, int address, int hz) implements Via {}

    /** A 74HC595, on SER, SRCLK and RCLK. */
    public record Shifter(LinkSpec link) implements Via {}

    @Override
    public Kind kind() {
        return Kind.MODULE;
    }

    @Override
    public boolean hasPlayer() {
        return false;
    }

    @Override
    public Optional<LinkSpec> serialLink() {
        return via instanceof Shifter shifter ? Optional.of(shifter.link()) : Optional.empty();
    }

    @Override
    public List<BusSpec> buses() {
        return via instanceof Expander
                ? List.of(new BusSpec(BusSpec.Protocol.I2C, I2C_BUS, 0, maskOf("SDA") | maskOf("SCL")))
                : WiringSpec.super.buses();
    }

    /** A module pin's bit among the outputs, or 0 if it is not wired. */
    public int outputOf(String pin) {
        Integer output = pins.get(pin);
        return output == null ? 0 : 1 << output;
    }
}
