package dev.bareglass.hal.diozero.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.diozero.util.MmapIntBuffer;
import com.sun.management.ThreadMXBean;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.internal.Pads;
import dev.bareglass.hal.mock.MockBackend;
import dev.bareglass.hal.mock.VirtualClock;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegisterPinsTest {
    private static final int PINS = 1 << 9 | 1 << 17 | 1 << 27;

    private final IntBuffer memory =
            ByteBuffer.allocateDirect(4096).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    private final PinGroup kernel = new MockBackend(new VirtualClock(), (nanos, driven, high) -> {}).claim(PINS, 0, 0);
    private final RegisterPins pins =
            new RegisterPins(new BcmRegisters(new MmapIntBuffer(memory, 0, 4096)), kernel, PINS, 1 << 17 | 1 << 27);

    @Test
    void aWriteIsOneSetAndOneClear() {
        pins.write(PINS, 1 << 17 | 1 << 4);

        assertThat(memory.get(0x1C / 4)).isEqualTo(1 << 17);
        assertThat(memory.get(0x28 / 4)).isEqualTo(1 << 9 | 1 << 27);
    }

    @Test
    void releaseAndWriteChangeOnlyTheirOwnFunctionBits() {
        int othersInAlt0 = 04444444444;
        memory.put(1, othersInAlt0 ^ 0b101 << 21).put(2, othersInAlt0 ^ 0b101 << 21);

        pins.release(1 << 17 | 1 << 27);
        assertThat(List.of(memory.get(1), memory.get(2))).containsOnly(04404444444);
        pins.write(1 << 27, 0);
        assertThat(List.of(memory.get(1), memory.get(2))).containsExactly(04404444444, 04414444444);
    }

    @Test
    void aPi5WritesThroughTheSetAndClearAliasesOfItsRegisterFile(@TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("gpiomem0"), new byte[0x30000]);
        try (MmapIntBuffer mapped = new MmapIntBuffer(file.toString(), 0, 0x30000, ByteOrder.LITTLE_ENDIAN)) {
            Registers rp1 = new Rp1Registers(mapped);
            assertThat(rp1.reaches(PINS)).isFalse();
            IntStream.of(9, 17, 27).forEach(pin -> mapped.put((8 * pin + 4) / 4, 0x85));
            assertThat(rp1.reaches(PINS)).isTrue();

            PinGroup group = new RegisterPins(rp1, kernel, PINS, PINS);
            group.release(1 << 9 | 1 << 27);
            group.write(1 << 9 | 1 << 17, 1 << 9);
        }
        IntBuffer words = ByteBuffer.wrap(Files.readAllBytes(file))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer();
        assertThat(IntStream.range(0x100, 0x30000 / 4)
                        .filter(word -> words.get(word) != 0)
                        .boxed()
                        .collect(Collectors.toMap(word -> 4 * word, words::get)))
                .isEqualTo(Map.of(0x12000, 1 << 9, 0x13000, 1 << 17, 0x12004, 1 << 9, 0x13004, 1 << 9 | 1 << 27));
    }

    @ParameterizedTest
    @CsvSource({
        "pinctrl-rp1, 'raspberrypi,500 brcm,bcm2712', RP1",
        "pinctrl-rp1, 'acme,card', UNKNOWN",
        "pinctrl-bcm2711, '', BCM",
        "pinctrl-rp2, 'brcm,bcm2712', UNKNOWN"
    })
    void registersAreUsedOnlyOnAChipThatIsPositivelyIdentified(String label, String compatible, PiGpio.Family family) {
        assertThat(PiGpio.Family.of(label, compatible.replace(' ', '\0'))).isEqualTo(family);
    }

    @Test
    void functionsAreReadAsTheDataSheetNumbersThem() {
        Registers registers = new BcmRegisters(new MmapIntBuffer(memory, 0, 4096));
        memory.put(1, 0b001_100).put(2, 0b011);
        assertThat(registers.isAlternate(10, 0)).isTrue();
        assertThat(registers.isAlternate(11, 0)).isFalse();
        assertThat(registers.isAlternate(20, 4)).isTrue();
    }

    @Test
    void groundingTakesPinsFromDpiAndLeavesTheOthers() {
        memory.put(1, 06666666666);
        new BcmRegisters(new MmapIntBuffer(memory, 0, 4096)).ground(1 << 10 | 1 << 17);
        assertThat(List.of(memory.get(1), memory.get(0x28 / 4))).containsExactly(06616666661, 1 << 10 | 1 << 17);

        IntBuffer rp1 =
                IntBuffer.allocate(0x30000 / 4).put((8 * 17 + 4) / 4, 0x81).put((8 * 18 + 4) / 4, 0x81);
        new Rp1Registers(new MmapIntBuffer(rp1, 0, 0x30000)).ground(1 << 17);
        assertThat(IntStream.of(8 * 17 + 4, 8 * 18 + 4, 0x13000, 0x12004).map(at -> rp1.get(at / 4)))
                .containsExactly(0x85, 0x81, 1 << 17, 1 << 17);
    }

    @Test
    void aPi4LendsABusPinAndGetsItsFunctionAndPullBack() {
        memory.put(1, 04444444444).put(0xE4 / 4, 0x5555_5555);

        try (Pads.Loan loan =
                new RegisterPads(new BcmRegisters(new MmapIntBuffer(memory, 0, 4096), true)).borrow(0b11 << 10)) {
            loan.set(1 << 11, 1 << 11);

            // 1 pulls up, and 2 down.
            assertThat(List.of(memory.get(1), memory.get(0xE4 / 4))).containsExactly(04444444410, 0x5565_5555);
            assertThat(List.of(memory.get(0x1C / 4), memory.get(0x28 / 4))).containsExactly(1 << 11, 1 << 10);
        }
        assertThat(List.of(memory.get(1), memory.get(0xE4 / 4))).containsExactly(04444444444, 0x5555_5555);
    }

    @Test
    void anOlderPiClocksItsPullInAndNumbersThemTheOtherWay() {
        List<String> writes = new ArrayList<>();
        Registers registers = new BcmRegisters(new MmapIntBuffer(memory, 0, 4096) {
            @Override
            public void put(int word, int value) {
                writes.add(String.format("%x=%x", 4 * word, value));
            }
        });

        registers.pull(9, true);
        registers.borrow(9).run();

        assertThat(writes).containsExactly("94=2", "98=200", "98=0", "0=0", "94=1", "98=200", "98=0", "0=0");
    }

    @Test
    void aPi5LendsAPadThatWasOffAndSwitchesItOffAgain() {
        int control = (8 * 17 + 4) / 4;
        int pad = (0x20004 + 4 * 17) / 4;
        IntBuffer rp1 = IntBuffer.allocate(0x30000 / 4).put(control, 0x9F).put(pad, 0x96);

        try (Pads.Loan loan = new RegisterPads(new Rp1Registers(new MmapIntBuffer(rp1, 0, 0x30000))).borrow(1 << 17)) {
            loan.set(1 << 17, 0);

            assertThat(List.of(rp1.get(control), rp1.get(pad))).containsExactly(0x85, 0x5A);
        }
        assertThat(List.of(rp1.get(control), rp1.get(pad))).containsExactly(0x9F, 0x96);
    }

    @Test
    void aDeadLinkIsAFault() {
        memory.put(0, -1);
        assertThatThrownBy(() -> pins.write(PINS, 0)).hasMessageContaining("do not answer");
    }

    @Test
    void neverTouchesAPinThatItDoesNotOwn() {
        assertThatThrownBy(() -> pins.write(1 << 4, 0)).hasMessage("GPIO 4 is not claimed");
        assertThatThrownBy(() -> pins.release(1 << 9)).hasMessage("GPIO 9 is not releasable");
        pins.close();
        assertThatThrownBy(() -> pins.write(1 << 9, 0)).hasMessage("GPIO 9 is not claimed");
    }

    @Test
    void writesAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long allocated = 0;
        for (int round = 0; round < 2; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 10_000; i++) {
                pins.write(PINS, i << 9);
                pins.release(1 << 17);
            }
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }
        // The smallest object is 16 bytes, so this is no object in any write; the JIT's own work may add a few.
        assertThat(allocated).isLessThan(10_000);
    }
}
