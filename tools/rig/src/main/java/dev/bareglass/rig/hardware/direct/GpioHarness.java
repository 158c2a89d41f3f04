package dev.bareglass.rig.hardware.direct;

import dev.bareglass.rig.probe.Harness;
import java.util.List;
import java.util.Map;

/** Each of the glass's pins on a GPIO, in order. */
public record GpioHarness(List<Integer> gpios) implements Harness {
    @Override
    public String wiringTable(int pins, Map<String, List<Integer>> lines) {
        StringBuilder table = new StringBuilder("type = \"gpio\"\n\n[wiring.gpio]\n");
        lines.forEach((name, on) -> table.append(Harness.key(name.replace(' ', '_')))
                .append(" = ")
                .append(gpios.get(on.get(0) - 1))
                .append('\n'));
        return table.toString();
    }
}
