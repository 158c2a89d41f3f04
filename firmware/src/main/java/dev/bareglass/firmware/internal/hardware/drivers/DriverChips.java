package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.scheme.ScanDrive;

/** What matrix drivers make of their pins, in parts of 1/bias of the supply. */
final class DriverChips implements Raster.Chips {
    private final DriverWiring.Control control;
    private final ScanDrive scheme;
    private final int data;
    private final int clock;
    private final boolean[] dots;
    private final boolean[] commons;

    /** With M low. */
    private final int[] latched;

    private final int[] levels;

    /** The dots are a ring, and this is the oldest: the leftmost. */
    private int oldest;

    private boolean commonsMoved;

    DriverChips(Link.BitBang link, DriverWiring.Control control, ScanDrive scheme) {
        this.control = control;
        this.scheme = scheme;
        this.data = 1 << link.dataGpio();
        this.clock = 1 << link.clockGpio();
        this.dots = new boolean[scheme.width()];
        this.commons = new boolean[scheme.lines()];
        this.latched = new int[commons.length + dots.length];
        this.levels = new int[latched.length];
    }

    @Override
    public boolean pinsChanged(int before, int now) {
        int fell = before & ~now;
        int rose = now & ~before;
        if ((fell & clock) != 0) {
            dots[oldest] = (now & data) != 0;
            oldest = oldest + 1 == dots.length ? 0 : oldest + 1;
        }
        if (((fell | rose) & ~data & ~clock) == 0 && !commonsMoved) {
            return false;
        }
        if ((fell & control.lineClock()) != 0) {
            latchDots();
        }
        moveCommons(rose, fell, now);
        int top = (now & control.polarity()) == 0 ? 0 : top();
        for (int electrode = 0; electrode < levels.length; electrode++) {
            levels[electrode] = Math.abs(top - latched[electrode]);
        }
        return true;
    }

    private void latchDots() {
        for (int column = 0, at = oldest; column < dots.length; column++, at = at + 1 == dots.length ? 0 : at + 1) {
            latched[commons.length + column] = dots[at] ? 0 : 2;
        }
    }

    private void moveCommons(int rose, int fell, int now) {
        boolean waits = control.commonsWaitForClock();
        if (((waits ? rose : fell) & control.lineClock()) != 0) {
            System.arraycopy(commons, 0, commons, 1, commons.length - 1);
            commons[0] = (now & control.firstLine()) != 0;
            commonsMoved = true;
        }
        if (commonsMoved && (!waits || (rose & clock) != 0)) {
            commonsMoved = false;
            int selected = top();
            for (int line = 0; line < commons.length; line++) {
                latched[line] = commons[line] ? selected : 1;
            }
        }
    }

    @Override
    public int[] levels() {
        return levels;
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
