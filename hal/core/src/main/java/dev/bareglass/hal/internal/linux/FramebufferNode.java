package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import dev.bareglass.hal.ScanOut;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A framebuffer, as sysfs and the device tree describe it.
 *
 * @param name such as "fb0"
 */
public record FramebufferNode(Machine machine, String name) {
    private static final String CLASS = "sys/class/graphics/";
    private static final String PANEL = "proc/device-tree/panel/";
    private static final String BOOT = "use the boot settings that bareglass wiring prints for this board, and reboot";

    /** The kernel's number for the bus format that puts pixel bit n on GPIO n + 4. */
    private static final int RGB888 = 0x100a;

    /** The one that is as wide as the mode; or else, to say what is wrong with it, a Pi 5's DPI or the first. */
    public static FramebufferNode find(Machine machine, ScanOut.Mode mode) {
        return machine.list(CLASS).stream()
                .filter(name -> name.matches("fb\\d+"))
                .map(name -> new FramebufferNode(machine, name))
                .min(Comparator.comparing((FramebufferNode node) -> node.number("virtual_size", 0) != mode.hactive())
                        .thenComparing(node -> !node.attribute("name").contains("dpi")))
                .orElseThrow(() -> new HardwareException("there is no /dev/fb*, so DPI is not set up; " + BOOT));
    }

    /** Throws unless it scans this mode out, bit for bit, and has a second page. */
    public void requireMode(ScanOut.Mode mode) {
        if (number("modes", 0) != mode.hactive() || number("modes", 1) != mode.vactive()) {
            throw new HardwareException(this + " is in the mode " + number("modes", 0) + "x" + number("modes", 1)
                    + ", and this board's frequency needs " + mode.hactive() + "x" + mode.vactive()
                    + "; the mode is fixed at boot, so turn HDMI off, " + BOOT);
        }
        requirePanel(mode);
        String video = "video=DPI-1:" + mode.hactive() + "x" + mode.vactive() + "-32";
        if (number("bits_per_pixel", 0) != Integer.SIZE) {
            throw new HardwareException(
                    this + " has " + number("bits_per_pixel", 0) + " bits a pixel, not 32; " + onCommandLine(video));
        }
        if (number("virtual_size", 1) < 2 * mode.vactive()) {
            throw new HardwareException(
                    this + " has only one page, and a kill while that is rewritten would leave DC looping; "
                            + onCommandLine("drm_kms_helper.drm_fbdev_overalloc=200"));
        }
    }

    /**
     * Sysfs has neither the clock nor the blanking. Without the overlay's node, only the self-check finds them wrong.
     */
    private void requirePanel(ScanOut.Mode mode) {
        if (!Files.isDirectory(machine.root().resolve(PANEL + "panel-timing"))) {
            return;
        }
        ScanOut.Mode booted = new ScanOut.Mode(
                timing("clock-frequency"),
                timing("hactive"),
                timing("hfront-porch") + timing("hsync-len") + timing("hback-porch"),
                timing("vactive"),
                timing("vfront-porch") + timing("vsync-len") + timing("vback-porch"));
        if (!booted.equals(mode)) {
            throw new HardwareException("the DPI overlay sets " + describe(booted)
                    + ", and this board's frequency needs " + describe(mode) + "; " + BOOT);
        }
        if (machine.cell(PANEL + "bus-format").orElse(0) != RGB888) {
            throw new HardwareException(
                    "the DPI overlay's bus format is not RGB888, so bits would reach the wrong pins; " + BOOT);
        }
    }

    /** Throws if the kernel's console would draw on it. */
    public void requireNoConsole() {
        boolean bound = machine.list("sys/class/vtconsole").stream()
                .map(console -> "sys/class/vtconsole/" + console)
                .anyMatch(console -> machine.read(console + "/name").orElse("").contains("frame buffer")
                        && machine.read(console + "/bind").equals(Optional.of("1")));
        Matcher map = Pattern.compile("fbcon=\\S*map:(\\d+)")
                .matcher(machine.read("proc/cmdline").orElse(""));
        if (bound && (map.find() ? map.group(1) : "0").contains(name.substring("fb".length()))) {
            throw new HardwareException("the console draws on " + this + ", which would be DC on the glass; "
                    + onCommandLine("fbcon=map:9"));
        }
    }

    /** Throws unless this user may write it and flip it. */
    public void requirePermission() {
        for (Path node : pans() ? List.of(device()) : List.of(device(), card())) {
            if (!Files.isWritable(node)) {
                throw DeviceNodes.denied(node);
            }
        }
        if (!Files.isWritable(pathOf("pan"))) {
            throw new HardwareException("no permission to flip " + this
                    + "; install the package's udev rule, 60-bareglass.rules, and reboot");
        }
    }

    /** Throws if another program has the display. It asks for the page that is already shown, which changes nothing. */
    public void requireFree() {
        // Under the lock, since a running player's page may change between the reading and the asking.
        BusLock lock = lock();
        try {
            if (pans()) {
                panTo(firstLine());
            } else {
                KmsFlipper.open(this).close();
            }
        } finally {
            lock.release();
        }
    }

    /**
     * Whether a frame is so long that this driver's kernel may warn of it, when the display starts or its user dies.
     */
    public boolean mayWarnOf(ScanOut.Mode mode) {
        return !pans() && mode.frameNanos() >= KmsFlipper.KERNEL_PATIENCE_NANOS;
    }

    /** A Pi 5's driver takes a pan, and ignores it. */
    boolean pans() {
        return !attribute("name").startsWith("drm-rp1-dpi");
    }

    /** The display card that it belongs to. */
    Path card() {
        return machine.root()
                .resolve("dev/dri")
                .resolve(machine.list(CLASS + name + "/device/drm").stream()
                        .filter(node -> node.startsWith("card"))
                        .findFirst()
                        .orElseThrow(() -> new HardwareException(this + " has no /dev/dri/card*; " + BOOT)));
    }

    BusLock lock() {
        return new BusLock(device(), 0, toString());
    }

    Path device() {
        return machine.root().resolve("dev/" + name);
    }

    /** In bytes, which may be more than a line's pixels take. */
    int stride() {
        return number("stride", 0);
    }

    /** The line of the buffer at which the scan-out begins. */
    int firstLine() {
        return number("pan", 1);
    }

    /** It also turns the display on. The kernel returns at the end of the frame. */
    void panTo(int line) {
        try (OutputStream out = new FileOutputStream(pathOf("pan").toFile())) {
            out.write(("0," + line).getBytes(StandardCharsets.US_ASCII));
        } catch (IOException e) {
            throw notFlipped(e);
        }
    }

    HardwareException notFlipped(IOException cause) {
        return new HardwareException(
                this + " cannot be flipped (" + cause.getMessage()
                        + "), as when another program holds the display; stop the desktop or splash screen, which"
                        + " sudo fuser -v /dev/dri/card* names, or use a Lite image",
                cause);
    }

    private Path pathOf(String attribute) {
        return machine.root().resolve(CLASS + name + "/" + attribute);
    }

    private String attribute(String attribute) {
        return machine.read(CLASS + name + "/" + attribute).orElse("");
    }

    /** One of the numbers in an attribute such as "U:624x1021p-0", or 0. */
    private int number(String attribute, int index) {
        return Pattern.compile("\\d{1,9}")
                .matcher(attribute(attribute))
                .results()
                .skip(index)
                .mapToInt(match -> Integer.parseInt(match.group()))
                .findFirst()
                .orElse(0);
    }

    private int timing(String property) {
        return machine.cell(PANEL + "panel-timing/" + property).orElse(0);
    }

    private static String describe(ScanOut.Mode mode) {
        return mode.htotal() + "x" + mode.vtotal() + " pixels with blanking at " + mode.clockHz() + " Hz";
    }

    private static String onCommandLine(String word) {
        return "add " + word + " to /boot/firmware/cmdline.txt, and reboot";
    }

    @Override
    public String toString() {
        return "/dev/" + name;
    }
}
