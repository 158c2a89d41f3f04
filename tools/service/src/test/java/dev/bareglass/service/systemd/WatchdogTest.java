package dev.bareglass.service.systemd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatchdogTest {
    @Test
    void isFedOnlyWhileThePlayerAdvances() {
        long[] time = {0};
        long[] cycles = {0};
        List<String> sent = new ArrayList<>();
        Watchdog watchdog = new Watchdog(3, () -> time[0], () -> cycles[0], state -> sent.add(time[0] + " " + state));
        for (; time[0] < 20; time[0]++) {
            cycles[0] += time[0] >= 1 && time[0] <= 8 ? 1 : 0;
            watchdog.feedIfAdvancing();
        }
        assertThat(sent).containsExactly("1 READY=1", "4 WATCHDOG=1", "7 WATCHDOG=1");
    }
}
