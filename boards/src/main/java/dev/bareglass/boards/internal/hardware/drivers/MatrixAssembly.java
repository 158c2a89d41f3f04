package dev.bareglass.boards.internal.hardware.drivers;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.description.DriversSpec;
import dev.bareglass.boards.description.Layout;
import dev.bareglass.boards.description.Optics;
import dev.bareglass.boards.description.Scheme;
import dev.bareglass.boards.internal.assembly.Assembly;
import dev.bareglass.boards.internal.assembly.Links;
import dev.bareglass.boards.internal.assembly.Players;
import dev.bareglass.firmware.Display;
import dev.bareglass.firmware.DotMatrixDisplay;
import dev.bareglass.firmware.internal.characters.Frame;
import dev.bareglass.firmware.internal.characters.Grid;
import dev.bareglass.firmware.internal.hardware.drivers.DotMatrix;
import dev.bareglass.firmware.internal.hardware.drivers.DriverRaster;
import dev.bareglass.firmware.internal.hardware.drivers.DriverWiring;
import dev.bareglass.firmware.internal.hardware.drivers.MatrixDrive;
import dev.bareglass.firmware.internal.hardware.drivers.ScanSettings;
import dev.bareglass.firmware.internal.player.Output;
import dev.bareglass.firmware.internal.port.Link;
import dev.bareglass.firmware.internal.scheme.Flicker;
import dev.bareglass.firmware.internal.scheme.ScanDrive;
import dev.bareglass.hal.Backend;
import java.util.Optional;

/** Scanned dot-matrix glass. */
final class MatrixAssembly implements Assembly {
    private final MatrixDrive drive;
    private final int autoStride;
    private final int slowestStride;

    MatrixAssembly(BoardSpec spec, Layout.Cells cells) {
        Scheme.Scan scan = spec.drive().scheme().scan().orElseThrow();
        DriversSpec drivers = spec.wiring(DriversSpec.class);
        Optics optics = spec.glass().optics();
        Grid grid = new Grid(cells.rows(), cells.columns(), cells.cellWidth(), cells.cellHeight());
        ScanSettings settings = new ScanSettings(
                grid, scan.columnCount(), spec.drive().hz() * cells.lines() * scan.columnCount() * cells.cellWidth());
        ScanDrive scheme = new ScanDrive(cells.lines(), cells.width(), scan.bias());
        DriverWiring.Control control = new DriverWiring.Control(
                drivers.maskOf("CL1"),
                drivers.maskOf("FLM"),
                drivers.maskOf("M"),
                drivers.maskOf("VLCD"),
                drivers.hd44100(),
                (long) Math.ceil(0.5e9 / drivers.link().mostHz()),
                spec.drive().longestHoldNanos());
        // A continuous clock has no idle time in a line, so it needs more room to make up for the time that writes
        // take.
        Link link = Links.of(drivers.link(), scan.continuous() ? 4 : 2);
        DriverWiring wiring = new DriverWiring(link, control, cells.lines(), cells.width());
        Flicker flicker = new Flicker(
                scheme,
                spec.drive().volts(),
                optics.v10(),
                optics.v90(),
                1e6 * (optics.onMillis() + optics.offMillis()) / 2);
        slowestStride = scan.slowestStride();
        autoStride = Math.min(slowestStride, flicker.slowestStride(settings.lineNanos(), scan.mostRipple()));
        Output output =
                Players.of(spec, wiring.plan(), mode -> new DriverRaster(mode, (Link.BitBang) link, control, scheme));
        drive = new MatrixDrive(
                settings,
                scheme,
                wiring,
                output,
                scan.continuous(),
                scan.stride().orElse(autoStride));
    }

    @Override
    public Class<? extends Display> kind() {
        return DotMatrixDisplay.class;
    }

    @Override
    public void rehearse() {
        drive.output().rehearse(drive.compile(Frame.blank(drive.settings().grid())));
    }

    @Override
    public Display open(Backend backend) {
        return DotMatrix.open(backend, drive, autoStride, slowestStride);
    }

    @Override
    public Optional<Output> output() {
        return Optional.of(drive.output());
    }

    @Override
    public double coreShare(long writeNanos) {
        return drive.output()
                .coreShare(drive.busiest(Frame.blank(drive.settings().grid())), writeNanos);
    }
}
