package dev.bareglass.boards.internal.read;

import dev.bareglass.boards.description.LinkSpec;
import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.description.ShiftChip;
import dev.bareglass.boards.internal.toml.Section;
import java.util.List;
import java.util.OptionalInt;

/** The keys link and clock_hz of a wiring that shifts its data out. */
public final class LinkReader {

    private LinkReader() {}

    /** The input of a chip that data is shifted into: the names of its two signals, and its clock's edge and limit. */
    public record Input(String chip, String data, String clock, boolean samplesOnFall, int mostHz) {}

    public static LinkSpec read(Section wiring, GpioTable gpio, ShiftChip chip, boolean onDpi) {
        int mostHz =
                switch (chip) {
                    case HC595 -> 4_800_000; // The data sheet has no 3.3 V column, so this is its 2 V limit.
                    case HCT595 -> 20_000_000; // Estimated.
                    case CD4094 -> 500_000; // Estimated, at 3.3 V.
                };
        return read(wiring, gpio, new Input(chip.toString(), "SER", "SRCLK", false, mostHz), 1_000_000, onDpi);
    }

    /** DPI makes the clock itself, on any pins, whatever the link. */
    public static LinkSpec read(Section wiring, GpioTable gpio, Input input, int usualHz, boolean onDpi) {
        String data = input.data();
        String clock = input.clock();
        int mostHz = input.mostHz();
        int hz = wiring.integer("clock_hz", 1000, Integer.MAX_VALUE, Math.min(usualHz, mostHz));
        if (hz > mostHz) {
            wiring.error(
                    "clock_hz",
                    "a clock of " + hz + " Hz is past the " + input.chip() + "'s limit; set wiring.clock_hz to "
                            + mostHz + " or less");
        }
        if (wiring.choiceOrFirst("link", List.of("spi", "bitbang")).equals("bitbang") || onDpi) {
            return new LinkSpec(OptionalInt.empty(), gpio.of(data), gpio.of(clock), hz, mostHz, input.samplesOnFall());
        }
        PiHeader.Spi bus = PiHeader.SPI.get(gpio.of(data) == PiHeader.SPI.get(1).data() ? 1 : 0);
        if (gpio.of(data) != bus.data() || gpio.of(clock) != bus.clock()) {
            gpio.error(
                    gpio.of(data) != bus.data() ? data : clock,
                    "SPI needs " + data + " and " + clock
                            + " on GPIO 10 and 11 (or 20 and 21 for SPI1); move them, or set wiring.link ="
                            + " \"bitbang\"");
        }
        gpio.all().forEach((signal, pin) -> {
            if (bus.holds(pin) && pin != bus.data() && pin != bus.clock()) {
                gpio.error(
                        signal,
                        "GPIO " + pin + " is used twice, by SPI" + bus.number() + " and " + signal + "; give " + signal
                                + " a free pin");
            }
        });
        return new LinkSpec(OptionalInt.of(bus.number()), bus.data(), bus.clock(), hz, mostHz, input.samplesOnFall());
    }
}
