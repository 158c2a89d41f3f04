package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.hal.mock.EdgeLog;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MockContractTest {
    @Test
    void theMockKeepsTheContract() {
        EdgeLog log = new EdgeLog();
        BackendContract.exercise(new MockBackend(new VirtualClock(), log));
        Map<Integer, String> names = BackendContract.PINS.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));
        assertThat(BackendContract.observed(log.edges().stream()
                        .map(edge -> names.get(edge.gpio()) + "="
                                + "01z".charAt(edge.level().ordinal()))
                        .toList()))
                .isEqualTo(BackendContract.EXPECTED);
    }
}
