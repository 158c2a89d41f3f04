package dev.bareglass.firmware.internal.hardware.chain;

import dev.bareglass.firmware.internal.dpi.ClockedPainter;
import dev.bareglass.firmware.internal.dpi.PixelFrame;
import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.scheme.Levels;
import dev.bareglass.firmware.internal.scheme.Phase;
import dev.bareglass.firmware.internal.waveform.Step;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.ScanOut;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** A chain whose data, clock and latch are on DPI. */
public final class ChainRaster implements Raster {
    private final ScanOut.Mode mode;
    private final ChainWiring.Control control;
    private final int data;
    private final int clock;
    private final int latch;
    private final int outputs;
    private final ClockedPainter painter;
    private final Step rest;

    public ChainRaster(ScanOut.Mode mode, Link.BitBang link, ChainWiring.Control control, int outputs) {
        this.mode = mode;
        this.control = control;
        this.data = 1 << link.dataGpio();
        this.clock = 1 << link.clockGpio();
        this.latch = 1 << control.latchGpio();
        this.outputs = outputs;
        this.painter = new ClockedPainter(mode, link, data | clock | latch, 0);
        Phase allLow = new Phase(Levels.highWhere(1, electrode -> false), mode.frameNanos() / 2, true);
        this.rest = new ChainWiring(link, control, Collections.nCopies(outputs, 0))
                .steps(List.of(allLow))
                .get(0);
    }

    @Override
    public ScanOut.Mode mode() {
        return mode;
    }

    @Override
    public int pins() {
        return data | clock | latch;
    }

    @Override
    public Optional<Write.Pins> enable() {
        return Optional.of(control.enable());
    }

    @Override
    public PixelFrame paint(Waveform waveform) {
        return painter.latched(waveform.played(), rest);
    }

    /** It latches as often as static drive, so that a guard does not run out. */
    @Override
    public PixelFrame idle() {
        return painter.latched(List.of(rest, rest), rest);
    }

    @Override
    public Chips chips() {
        return new ChainOutputs(data, clock, latch, outputs);
    }
}
