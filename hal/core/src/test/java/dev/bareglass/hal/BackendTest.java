package dev.bareglass.hal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bareglass.hal.mock.MockBackend;
import org.junit.jupiter.api.Test;

class BackendTest {
    @Test
    void findsTheMockByName() {
        assertThat(Backend.named("Mock")).isInstanceOf(MockBackend.class);
    }

    @Test
    void neverFallsBackToTheMock() {
        assertThatThrownBy(() -> Backend.named("diozero"))
                .hasMessage("there is no backend named \"diozero\"; use one of: mock");
    }
}
