package dev.bareglass.firmware.internal.dpi;

import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.internal.player.Output;
import dev.bareglass.firmware.internal.player.Playback;
import dev.bareglass.firmware.internal.player.Unparked;
import dev.bareglass.firmware.internal.waveform.StepTooShortException;
import dev.bareglass.firmware.internal.waveform.Waveform;
import dev.bareglass.firmware.internal.waveform.Write;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.Clock;

/**
 * The display hardware as a player.
 *
 * @param selfCheck whether it watches its own pins, before it enables the glass and after
 */
public record DpiOutput(Raster raster, boolean selfCheck) implements Output {
    @Override
    public Playback start(Backend backend, Waveform first, Waveform busiest) {
        PixelFrame idle = proved(raster.idle());
        PixelFrame frame = frameOf(first);
        Clock clock = backend.clock();
        DpiPort port = new DpiPort(backend, clock, raster);
        try {
            if (selfCheck) {
                new SelfCheck(raster).require(port, clock);
            } else {
                port.pages().showAndWait(idle);
            }
            return new Playback(clock, new DpiPlayer(clock, this, port, idle, frame));
        } catch (RuntimeException | Error e) {
            if (raster.enable().isPresent()) {
                port.close();
            } else {
                // Whatever the display shows is on the glass already.
                Unparked.note(e, port.park());
            }
            throw e;
        }
    }

    @Override
    public void rehearse(Waveform waveform) {
        frameOf(waveform);
    }

    /** Claiming turns chips off. Glass that is on the pins themselves needs a page of lows. */
    @Override
    public void park(Backend backend) {
        if (raster.enable().isPresent()) {
            Write.Pins off = raster.enable().get().inverse();
            backend.claim(off.mask(), off.levels(), 0).close();
            return;
        }
        Unparked.throwIf(new DpiPort(backend, backend.clock(), raster).park());
    }

    @Override
    public double coreShare(Waveform waveform, long writeNanos) {
        return 0;
    }

    PixelFrame frameOf(Waveform waveform) {
        try {
            return proved(raster.paint(waveform));
        } catch (StepTooShortException e) {
            throw new CannotShowException("on DPI, " + e.getMessage()
                    + "; lower drive.hz, or raise drive.contrast or wiring.clock_hz, which DPI holds to "
                    + raster.mode().clockHz() / 2);
        }
    }

    private PixelFrame proved(PixelFrame frame) {
        return DcProof.require(frame, raster.chips());
    }
}
