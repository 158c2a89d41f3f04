package dev.bareglass.boards.description;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * The two wires that clock data into a chip: by an SPI controller, or bit-banged if there is no bus.
 *
 * @param samplesOnFall whether the chip takes its data as the clock falls, and not as it rises
 */
public record LinkSpec(OptionalInt spiBus, int dataGpio, int clockGpio, int hz, int mostHz, boolean samplesOnFall) {
    /** A bit-banged clock catches up at twice its rate, within the chips' limit. */
    long shortestHalfPeriodNanos() {
        return 500_000_000L / (spiBus.isPresent() ? hz : Math.min(mostHz, 2 * hz));
    }

    public Optional<BusSpec> bus() {
        return spiBus.stream()
                .mapToObj(number -> new BusSpec(
                        BusSpec.Protocol.SPI, number, samplesOnFall ? 1 : 0, 1 << dataGpio | 1 << clockGpio))
                .findFirst();
    }
}
