package dev.bareglass.hal.diozero.internal;

import dev.bareglass.hal.internal.Pads;
import java.util.List;
import java.util.stream.IntStream;

/** The pads, through the GPIO registers. */
record RegisterPads(Registers registers) implements Pads {
    @Override
    public int levels() {
        return registers.levels();
    }

    @Override
    public int outputs(int pins) {
        return registers.outputs(pins);
    }

    @Override
    public Loan borrow(int pins) {
        int[] gpios = IntStream.range(0, Integer.SIZE)
                .filter(gpio -> ((pins >> gpio) & 1) != 0)
                .toArray();
        int levels = registers.levels();
        List<Runnable> returns = IntStream.of(gpios).mapToObj(registers::borrow).toList();
        return new Loan() {
            @Override
            public void set(int up, int driven) {
                registers.setDriven(pins, false);
                IntStream.of(gpios).forEach(gpio -> registers.pull(gpio, ((up >> gpio) & 1) != 0));
                latch(up);
                registers.setDriven(pins & driven, true);
            }

            /** A pin that the kernel had as an output gets its level back too. */
            @Override
            public void close() {
                registers.setDriven(pins, false);
                latch(levels);
                returns.forEach(Runnable::run);
            }

            private void latch(int high) {
                registers.set(pins & high);
                registers.clear(pins & ~high);
            }
        };
    }
}
