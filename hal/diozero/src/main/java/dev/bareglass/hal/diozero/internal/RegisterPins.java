package dev.bareglass.hal.diozero.internal;

import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.internal.linux.Masks;
import java.lang.invoke.VarHandle;

/** Pins written all at once, through the GPIO registers. */
final class RegisterPins implements PinGroup {
    private final Registers registers;
    private final PinGroup kernelClaim;
    private final int releasable;
    private int claimed;
    private int released;

    /** The pins must already be outputs, held by {@code kernelClaim}. */
    RegisterPins(Registers registers, PinGroup kernelClaim, int claimed, int releasable) {
        this.registers = registers;
        this.kernelClaim = kernelClaim;
        this.claimed = claimed;
        this.releasable = releasable;
    }

    @Override
    public void write(int mask, int levels) {
        Masks.requireWithin(mask, claimed, "claimed");
        if ((mask & levels) != 0) {
            registers.set(mask & levels);
        }
        if ((mask & ~levels) != 0) {
            registers.clear(mask & ~levels);
        }
        // After the levels, so that a released pin never shows its old one.
        if ((mask & released) != 0) {
            registers.setDriven(mask & released, true);
            released &= ~mask;
        }
        awaitArrival();
    }

    @Override
    public void release(int mask) {
        Masks.requireWithin(mask, releasable & claimed, "releasable");
        registers.setDriven(mask & ~released, false);
        released |= mask;
        awaitArrival();
    }

    /**
     * Writes are posted. A Pi 5 holds them while its PCIe link wakes and then delivers them 25 ns apart, so a pause
     * that began before the arrival would not be one. Using the value keeps the compiler and the CPU from running
     * ahead.
     */
    private void awaitArrival() {
        VarHandle.fullFence();
        if (registers.readBack() == -1) {
            throw new HardwareException("the GPIO registers do not answer; reboot");
        }
    }

    @Override
    public long writeNanos() {
        return registers.readNanos();
    }

    @Override
    public void close() {
        claimed = 0;
        kernelClaim.close();
    }
}
