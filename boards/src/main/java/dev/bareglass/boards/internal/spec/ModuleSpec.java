package dev.bareglass.boards.internal.spec;

import java.util.Map;
import java.util.Set;

/**
 * A module that has a controller of its own, and the link to it.
 *
 * @param pins the output that each of the module's pins is on: a GPIO, or a bit of the expander
 */
public record ModuleSpec(Map<String, Integer> gpio, Via via, Map<String, Integer> pins, boolean backlightActiveLow)
        implements WiringSpec {
    /** The link. */
    public sealed interface Via {}

    /** The Pi's own pins. */
    public record Gpio() implements Via {}

    /** A PCF8574, MCP23008 or MCP23017, on SDA and SCL. */
    public record Expander(String chip, boolean portB, int address, int hz) implements Via {}

    /** A 74HC595, on SER, SRCLK and RCLK. */
    public record Shifter(LinkSpec link) implements Via {}

    @Override
    public Set<Integer> tiedToCommon() {
        return Set.of();
    }

    /** A module pin's bit among the outputs, or 0 if it is not wired. */
    public int outputOf(String pin) {
        Integer output = pins.get(pin);
        return output == null ? 0 : 1 << output;
    }
}
