package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.internal.spec.DirectSpec;
import dev.bareglass.boards.internal.spec.GlassSpec;
import dev.bareglass.boards.internal.toml.Section;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A [wiring] table of type "gpio". */
final class DirectReader {
    static final List<String> KEYS = List.of("type", "gpio", "tied_to_common");

    private DirectReader() {}

    static DirectSpec read(Section wiring, GlassSpec glass) {
        wiring.allow(KEYS);
        Coverage coverage = new Coverage(wiring, glass);
        // A signal's name has no spaces, so that it can stand in a trace.
        List<String> signals =
                coverage.names().stream().map(name -> name.replace(' ', '_')).toList();
        GpioTable gpio = new GpioTable(wiring, List.of(), signals);
        Map<String, Integer> electrodes = new LinkedHashMap<>();
        gpio.all().forEach((signal, pin) -> {
            electrodes.put(signal, signals.indexOf(signal));
            coverage.connect(wiring.table("gpio"), signal, signals.indexOf(signal), "GPIO " + pin);
        });
        gpio.checkGlassLines(electrodes.keySet());
        return new DirectSpec(gpio.all(), coverage.finish("gpio"), electrodes);
    }
}
