package dev.bareglass.boards.internal.assembly;

import dev.bareglass.boards.description.DpiSpec;
import dev.bareglass.boards.description.WiringSpec;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What a Pi must boot with, for DPI to play a board. */
public record DpiBoot(DpiSpec mode, WiringSpec wiring) {

    /** As the user would make them. */
    public List<String> steps() {
        List<String> steps = new ArrayList<>(List.of(
                String.format(
                        Locale.ROOT,
                        "DPI plays this board in %dx%d pixels at %d Hz, with %.2f %% of blanking.",
                        mode.hactive(),
                        mode.vactive(),
                        mode.clockHz(),
                        100 * mode.blankShare()),
                "It needs a Lite image, and no bus or serial port on its pins.",
                "With the glass unplugged:",
                "  1. Write the overlay with --overlay bareglass.dts, and compile it:",
                "     sudo dtc -@ -o /boot/firmware/overlays/bareglass.dtbo bareglass.dts",
                "  2. In /boot/firmware/config.txt, in place of the line for vc4-kms-v3d:",
                "     dtoverlay=vc4-kms-v3d,nohdmi",
                "     dtoverlay=bareglass",
                "  3. At the end of the one line of /boot/firmware/cmdline.txt:",
                "     " + commandLine(),
                "  4. Reboot, and run bareglass doctor for this board."));
        if (10L * mode.htotal() * mode.vtotal() >= mode.clockHz()) {
            steps.add("A Pi 5 wants a frame under 100 ms: for one, first lower drive.slowest_scan.");
        }
        return steps;
    }

    public String commandLine() {
        return "video=DPI-1:" + mode.hactive() + "x" + mode.vactive()
                + "-32 drm_kms_helper.drm_fbdev_overalloc=200 fbcon=map:9";
    }

    /** Device-tree source. */
    public String overlay() {
        return panel() + "\n" + pins();
    }

    private String panel() {
        return String.format(
                Locale.ROOT, """
                // DPI for one Bareglass board, on a Pi 3, 4 or 5. Write it again if its pins or rate change.
                /dts-v1/;
                /plugin/;

                / {
                    compatible = "brcm,bcm2835";
                };

                &{/} {
                    panel {
                        compatible = "panel-dpi";
                        bus-format = <0x100a>; // RGB888: pixel bit n is GPIO n + 4

                        panel-timing {
                            clock-frequency = <%d>;
                            hactive = <%d>;
                            hfront-porch = <0>;
                            hsync-len = <%d>;
                            hback-porch = <0>;
                            vactive = <%d>;
                            vfront-porch = <1>;
                            vsync-len = <1>;
                            vback-porch = <%d>;
                        };

                        port {
                            bareglass_in: endpoint {
                                remote-endpoint = <&bareglass_out>;
                            };
                        };
                    };
                };
                """, mode.clockHz(), mode.hactive(), mode.hblank(), mode.vactive(), mode.vblank() - 2);
    }

    /** The Pi 5's kernel takes the older Pis' number for the pins' function, and maps it to its own. */
    private String pins() {
        String gpios = wiring.scannedOut().stream()
                .map(wiring::gpioOf)
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(" "));
        return """
                &gpio {
                    bareglass_pins: bareglass-pins {
                        brcm,pins = <%s>;
                        brcm,function = <6>; // DPI
                    };
                };

                &dpi {
                    pinctrl-names = "default";
                    pinctrl-0 = <&bareglass_pins>;
                    status = "okay";

                    port {
                        bareglass_out: endpoint {
                            remote-endpoint = <&bareglass_in>;
                        };
                    };
                };
                """.formatted(gpios);
    }
}
