package dev.bareglass.sim;

import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.I2cDevice;
import dev.bareglass.hal.PinGroup;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.SpiDevice;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A backend whose scan-out a test can watch and spoil. */
final class TamperedScanOut implements Backend {
    private final Backend real;
    private final List<int[]> pages = new ArrayList<>();

    /** The pins that the overlay lacks, so that they stay low. */
    int deadPins;

    /** How much faster than asked the pixel clock runs. */
    double speed = 1;

    boolean drawnOn;
    boolean stopped;
    boolean taken;

    /** Whether the kernel refuses to hand DPI's pins over, as Pi kernels do from August 2026. */
    boolean strict;

    /** Whether the backend has the registers, which obey all the same. */
    boolean registers;

    private int scanned;

    TamperedScanOut(Backend real) {
        this.real = real;
    }

    List<int[]> pages() {
        return pages;
    }

    @Override
    public ScanOut scanOut(int pins, ScanOut.Mode mode) {
        scanned = pins;
        ScanOut scan = real.scanOut(
                pins,
                new ScanOut.Mode(
                        (int) (speed * mode.clockHz()), mode.hactive(), mode.hblank(), mode.vactive(), mode.vblank()));
        return new ScanOut() {
            @Override
            public void write(int[] levels) {
                pages.add(levels.clone());
                scan.write(IntStream.of(levels).map(pixel -> pixel & ~deadPins).toArray());
            }

            @Override
            public void flip() {
                if (taken) {
                    throw new HardwareException("another program holds the display");
                }
                scan.flip();
            }

            @Override
            public boolean isIntact() {
                return !drawnOn;
            }

            @Override
            public int levels() {
                return stopped ? 0 : scan.levels();
            }

            @Override
            public void close() {
                scan.close();
            }
        };
    }

    @Override
    public PinGroup claim(int pins, int high, int releasable) {
        if (strict && (pins & scanned) != 0) {
            throw new HardwareException("the kernel's driver holds it");
        }
        return real.claim(pins, high, releasable);
    }

    @Override
    public void ground(int pins) {
        (registers ? real : this).claim(pins, 0, 0).close();
    }

    @Override
    public SpiDevice spi(int bus, int chipSelect, int hz, int mode) {
        return real.spi(bus, chipSelect, hz, mode);
    }

    @Override
    public I2cDevice i2c(int bus, int address, int hz) {
        return real.i2c(bus, address, hz);
    }

    @Override
    public Clock clock() {
        return real.clock();
    }
}
