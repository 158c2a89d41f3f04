package dev.bareglass.firmware.internal.hardware.module.bus;

import java.util.List;

/**
 * Which outputs the module's pins are on, as masks that are 0 for a pin that is not wired.
 *
 * @param enables one for each controller
 * @param data D4 to D7, or D0 to D7
 */
public record PinMap(
        int registerSelect, List<Integer> enables, List<Integer> data, int backlight, boolean backlightActiveLow) {
    public int enableMask() {
        return enables.stream().mapToInt(Integer::intValue).sum();
    }

    public int all() {
        return registerSelect
                | enableMask()
                | backlight
                | data.stream().mapToInt(Integer::intValue).sum();
    }
}
