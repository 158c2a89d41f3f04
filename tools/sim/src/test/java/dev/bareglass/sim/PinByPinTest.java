package dev.bareglass.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.SpiDevice;
import dev.bareglass.hal.mock.VirtualClock;
import java.time.Duration;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Glass lines on the kernel's character device, where pins move singly and turning one round can wait for a thread. */
class PinByPinTest {
    private final VirtualClock clock = new VirtualClock();
    private boolean stalling;

    @ParameterizedTest
    @CsvSource({"mux-half-bias, 456", "mux-half-bias drive.contrast=55, 180", "static-gpio, 4.2"})
    void stallsBetweenPinsAreRepaid(String setup, String text) {
        for (long seed = 0; seed < 10; seed++) {
            Reading end = run(setup, text, seed, false);
            assertThat(end.worstDcMillivolts()).as("seed %d", seed).isLessThanOrEqualTo(1);
            assertThat(end.isParked()).isTrue();
        }
    }

    @Test
    void theyWouldBeDcIfThePinsWereTakenToMoveTogether() {
        assertThat(run("mux-half-bias", "456", 0, true).worstDcMillivolts()).isGreaterThan(5);
    }

    private Reading run(String setup, String text, long seed, boolean claimsToMoveTogether) {
        stalling = false;
        Board board = Setups.board(setup);
        VirtualBench bench = VirtualBench.of(board, clock, seed);
        Backend mock = bench.backend();
        long closedAt;
        try (Display lcd = board.open(new Backend() {
            @Override
            public PinGroup claim(int pins, int high, int releasable) {
                return new SlowPins(mock.claim(pins, high, releasable), new Random(seed), claimsToMoveTogether);
            }

            @Override
            public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
                throw new AssertionError();
            }

            @Override
            public I2cDevice i2c(int bus, int address, int hz) {
                throw new AssertionError();
            }

            @Override
            public Clock clock() {
                return clock;
            }
        })) {
            lcd.show(text);
            Reading calm = bench.run(Duration.ofMillis(500));
            assertThat(calm.text()).isEqualTo(text);
            assertThat(calm.violations()).isEmpty();
            assertThat(calm.cycleHz()).isCloseTo(60, within(0.1));
            stalling = true;
            bench.run(Duration.ofMillis(1500));
            closedAt = clock.nanos();
        }
        assertThat(Duration.ofNanos(clock.nanos() - closedAt))
                .as("virtual time to repay and park")
                .isLessThan(Duration.ofSeconds(1));
        return bench.finish();
    }

    /**
     * With the times of diozero on the emulated Pi. One wait for the kernel's thread in 100 takes up to 5 ms more. As
     * often, a process that is starting holds a line for that long, so it floats late.
     */
    private final class SlowPins implements PinGroup {
        private final PinGroup pins;
        private final Random random;
        private final boolean movesTogether;
        private int released;
        private int high;
        private long releaseDelay;

        SlowPins(PinGroup pins, Random random, boolean movesTogether) {
            this.pins = pins;
            this.random = random;
            this.movesTogether = movesTogether;
        }

        @Override
        public void write(int mask, int levels) {
            for (int rest = mask & (released | (high ^ levels)); rest != 0; rest &= rest - 1) {
                int pin = Integer.lowestOneBit(rest);
                clock.pause((released & pin) == 0 ? 1_700 : waitForThread(33_000));
                pins.write(pin, levels);
            }
            released &= ~mask;
            high = (high & ~mask) | (levels & mask);
        }

        @Override
        public void release(int mask) {
            for (int rest = mask & ~released; rest != 0; rest &= rest - 1) {
                releaseDelay = waitForThread(0);
                clock.pause(releaseDelay);
                pins.release(Integer.lowestOneBit(rest));
                clock.pause(waitForThread(70_000));
            }
            released |= mask;
        }

        private long waitForThread(long usualNanos) {
            return usualNanos + (stalling && random.nextInt(100) == 0 ? random.nextInt(5_000_000) : 0);
        }

        @Override
        public long releaseDelayNanos() {
            return releaseDelay;
        }

        @Override
        public boolean movesTogether() {
            return movesTogether;
        }

        @Override
        public void close() {
            pins.close();
        }
    }
}
