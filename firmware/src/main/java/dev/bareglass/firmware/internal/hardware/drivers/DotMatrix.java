package dev.bareglass.firmware.internal.hardware.drivers;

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

    private DotMatrix(Clock clock, DrivenPanel<Frame> panel, MatrixDrive drive, int autoStride) {
        super(clock, panel, drive.registers().grid());
        this.panel = panel;
        this.drive = drive;
        this.autoStride = autoStride;
    }

    public static DotMatrix open(Backend backend, MatrixDrive drive, int autoStride) {
        DrivenPanel<Frame> panel =
                new DrivenPanel<>(backend, drive, Frame.blank(drive.registers().grid()));
        return new DotMatrix(backend.clock(), panel, drive, autoStride);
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
        locked(() -> panel.setDrive(drive.withStride(stride)));
    }
}
