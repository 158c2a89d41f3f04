package dev.bareglass.boards.internal.assembly;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DpiSpec;
import dev.bareglass.firmware.internal.dpi.DpiOutput;
import dev.bareglass.firmware.internal.dpi.Raster;
import dev.bareglass.firmware.internal.player.Output;
import dev.bareglass.firmware.internal.player.PortOutput;
import dev.bareglass.firmware.internal.port.PortPlan;
import dev.bareglass.hal.ScanOut;
import java.util.function.Function;

/** Picks a board's player. */
public final class Players {
    private Players() {}

    /** {@code raster} is asked only if the board is on DPI. */
    public static Output of(BoardSpec board, PortPlan plan, Function<ScanOut.Mode, Raster> raster) {
        return board.drive()
                .dpi()
                .<Output>map(dpi -> new DpiOutput(raster.apply(modeOf(dpi)), dpi.selfCheck()))
                .orElseGet(() -> new PortOutput(plan));
    }

    public static ScanOut.Mode modeOf(DpiSpec dpi) {
        return new ScanOut.Mode(dpi.clockHz(), dpi.hactive(), dpi.hblank(), dpi.vactive(), dpi.vblank());
    }
}
