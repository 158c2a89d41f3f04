package dev.bareglass.firmware.internal.hardware.drivers;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.DotMatrixDisplay;
import dev.bareglass.firmware.internal.characters.CharacterScreen;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.display.DrivenPanel;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;

/** A character display on scanned glass. */
public final class DotMatrix extends CharacterScreen implements DotMatrixDisplay {
    private final DrivenPanel<Frame> panel;
    private final MatrixDrive drive;
    private final int autoStride;
    private final int slowestStride;

    private DotMatrix(Clock clock, DrivenPanel<Frame> panel, MatrixDrive drive, int autoStride, int slowestStride) {
        super(clock, panel, drive.settings().grid());
        this.panel = panel;
        this.drive = drive;
        this.autoStride = autoStride;
        this.slowestStride = slowestStride;
    }

    public static DotMatrix open(Backend backend, MatrixDrive drive, int autoStride, int slowestStride) {
        DrivenPanel<Frame> panel =
                new DrivenPanel<>(backend, drive, Frame.blank(drive.settings().grid()));
        return new DotMatrix(backend.clock(), panel, drive, autoStride, slowestStride);
    }

    @Override
    public void setScan(Scan scan) {
        int stride =
                switch (scan) {
                    case AUTO -> autoStride;
                    case FULL_RATE -> 1;
                    case HALF_RATE -> 2;
                    case QUARTER_RATE -> 4;
                };
        if (stride > slowestStride) {
            throw new CannotShowException(scan + " is slower than the board's drive.slowest_scan allows");
        }
        locked(() -> panel.setDrive(drive.withStride(stride)));
    }
}
