package dev.bareglass.rig.selftest;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.BusSpec;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.internal.Pads;
import java.util.ArrayList;
import java.util.List;

/**
 * Everything that a board would claim, with no pin driven. The registers ask nobody, so this keeps other programs off.
 */
final class Claims implements AutoCloseable {
    private final List<Runnable> releases = new ArrayList<>();
    private final BoardSpec board;
    private final Backend backend;

    Claims(BoardSpec board, Backend backend) {
        this.board = board;
        this.backend = backend;
    }

    /**
     * Throws if another program has any of it. A bus's or DPI's pins are not claimed, since that would take them for
     * good.
     */
    Pads.Loan borrow(Pads pads, int pins) {
        WiringSpec wiring = board.wiring();
        int lent = wiring.buses().stream().mapToInt(BusSpec::pins).sum()
                | (board.drive().dpi().isPresent()
                        ? wiring.scannedOut().stream().mapToInt(wiring::maskOf).sum()
                        : 0);
        Signals.each(pins & ~lent)
                .forEach(pin -> releases.add(backend.input(Integer.numberOfTrailingZeros(pin))::close));
        wiring.i2c().ifPresent(link -> releases.add(backend.i2c(link.bus(), link.address(), link.hz())::close));
        board.drive()
                .dpi()
                .filter(dpi -> lent == pins)
                .ifPresent(dpi -> releases.add(
                        backend.scanOut(
                                        pins,
                                        new ScanOut.Mode(
                                                dpi.clockHz(),
                                                dpi.hactive(),
                                                dpi.hblank(),
                                                dpi.vactive(),
                                                dpi.vblank()))::close));
        return pads.borrow(pins);
    }

    @Override
    public void close() {
        releases.forEach(Runnable::run);
    }
}
