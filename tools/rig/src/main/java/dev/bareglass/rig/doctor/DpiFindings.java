package dev.bareglass.rig.doctor;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.ScanOut;
import dev.bareglass.hal.internal.linux.FramebufferNode;
import dev.bareglass.hal.internal.linux.LinuxBackend;
import dev.bareglass.hal.internal.linux.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The checks of the display hardware. Each is one that opening the board would fail. */
final class DpiFindings {
    private DpiFindings() {}

    /** None for a board that is not on DPI. */
    static List<Finding> of(Machine machine, Board board, Optional<LinuxBackend> backend) {
        List<Finding> findings = new ArrayList<>();
        CheckedBoard.modeOf(board).ifPresent(mode -> {
            try {
                findings.addAll(of(FramebufferNode.find(machine, mode), mode));
            } catch (HardwareException e) {
                findings.add(Finding.of("dpi mode", Finding.Verdict.FAIL, e));
            }
        });
        CheckedBoard.specOf(board).drive().dpi().ifPresent(dpi -> {
            if (dpi.selfCheck()) {
                backend.ifPresent(
                        linux -> findings.add(Finding.checked("self-check", linux::levels, "the pins can be watched")));
            } else {
                findings.add(new Finding(
                        "self-check",
                        Finding.Verdict.NOTE,
                        "nothing will notice pins that do not move",
                        "remove drive.self_check"));
            }
        });
        return findings;
    }

    private static List<Finding> of(FramebufferNode node, ScanOut.Mode mode) {
        List<Finding> findings = new ArrayList<>(List.of(
                Finding.checked(
                        "dpi mode",
                        () -> node.requireMode(mode),
                        node + " has two pages of " + mode.hactive() + "x" + mode.vactive() + ", at 32 bits"),
                Finding.checked("console", node::requireNoConsole, "no console draws on " + node),
                Finding.checked("dpi access", node::requirePermission, node + " may be written and flipped")));
        // Asking turns the display on, so it waits until all that would then be shown is ours.
        if (findings.stream().allMatch(finding -> finding.verdict() == Finding.Verdict.OK)) {
            findings.add(Finding.checked("dpi holder", node::requireFree, "no other program holds the display"));
        }
        if (node.mayWarnOf(mode)) {
            findings.add(new Finding(
                    "dpi frame",
                    Finding.Verdict.NOTE,
                    "a frame lasts " + mode.frameNanos() / 1_000_000
                            + " ms, so a Pi 5's kernel may print a warning as the display starts, and after a kill",
                    "lower drive.slowest_scan, and reboot with the settings that bareglass wiring then prints"));
        }
        return findings;
    }
}
