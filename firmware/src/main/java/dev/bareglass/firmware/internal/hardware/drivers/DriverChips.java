package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.scheme.ScanDrive;
import java.util.Arrays;
import java.util.stream.Stream;

/** What matrix drivers make of their pins, in parts of 1/bias of the supply. */
final class DriverChips implements Raster.Chips {
    private final ScanDrive scheme;
    private final int dataGpio;
    private final int clock;
    private final int lineClock;
    private final int firstLine;
    private final int polarity;
    private final boolean commonsWaitForClock;
    private final byte[] dots;
    private final byte[] commons;

    /** 1 for each electrode that is selected, else 0: the commons, then the segments. */
    private final byte[] latched;

    private final long[] sums;

    /** The dots are a ring, and this is the oldest: the leftmost. */
    private int oldest;

    private int before;
    private boolean commonsMoved;

    // The pixels since the latches last changed, with M low and with M high.
    private long low;
    private long high;

    DriverChips(Link.BitBang link, DriverWiring.Control control, ScanDrive scheme) {
        this.scheme = scheme;
        this.dataGpio = link.dataGpio();
        this.clock = 1 << link.clockGpio();
        this.lineClock = control.lineClock();
        this.firstLine = control.firstLine();
        this.polarity = control.polarity();
        this.commonsWaitForClock = control.commonsWaitForClock();
        this.dots = new byte[scheme.width()];
        this.commons = new byte[scheme.lines()];
        this.latched = new byte[commons.length + dots.length];
        this.sums = new long[latched.length];
    }

    @Override
    public void hold(int pins, int pixels) {
        int fell = before & ~pins;
        if ((fell & clock) != 0) {
            dots[oldest] = (byte) ((pins >> dataGpio) & 1);
            oldest = oldest + 1 == dots.length ? 0 : oldest + 1;
        }
        if (commonsMoved || ((before ^ pins) & lineClock) != 0) {
            moveLatches(pins & ~before, fell, pins);
        }
        before = pins;
        if ((pins & polarity) == 0) {
            low += pixels;
        } else {
            high += pixels;
        }
    }

    private void moveLatches(int rose, int fell, int pins) {
        if ((fell & lineClock) != 0) {
            book();
            System.arraycopy(dots, oldest, latched, commons.length, dots.length - oldest);
            System.arraycopy(dots, 0, latched, latched.length - oldest, oldest);
        }
        if (((commonsWaitForClock ? rose : fell) & lineClock) != 0) {
            System.arraycopy(commons, 0, commons, 1, commons.length - 1);
            commons[0] = (byte) ((pins & firstLine) == 0 ? 0 : 1);
            commonsMoved = true;
        }
        if (commonsMoved && (!commonsWaitForClock || (rose & clock) != 0)) {
            book();
            System.arraycopy(commons, 0, latched, 0, commons.length);
            commonsMoved = false;
        }
    }

    private void book() {
        if (low + high > 0) {
            book(0, commons.length, top(), 1);
            book(commons.length, latched.length, 0, 2);
        }
        low = 0;
        high = 0;
    }

    /** The two taps are counted from the bottom of the ladder, and from its top while M is high. */
    private void book(int from, int to, int selectedTap, int otherTap) {
        long selected = selectedTap * low + (top() - selectedTap) * high;
        long other = otherTap * low + (top() - otherTap) * high;
        for (int electrode = from; electrode < to; electrode++) {
            sums[electrode] += other + latched[electrode] * (selected - other);
        }
    }

    @Override
    public long[] takeSums() {
        book();
        long[] taken = sums.clone();
        Arrays.fill(sums, 0);
        return taken;
    }

    @Override
    public boolean areCleared() {
        return !commonsMoved
                && Stream.of(dots, commons, latched).allMatch(bits -> Arrays.equals(bits, new byte[bits.length]));
    }

    @Override
    public int top() {
        return scheme.bias();
    }

    @Override
    public String name(int electrode) {
        return scheme.electrodeNames().get(electrode);
    }
}
