package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps a second Bareglass off a device. The kernel does that for GPIO lines, but not for SPI, I2C or a framebuffer.
 *
 * <p>Closing any descriptor of a node drops all of a program's locks on it. So a second claim from this program is
 * refused before it opens anything; but closing one of two modules on an I2C bus does unlock the other.
 */
final class BusLock {
    private static final Set<String> HELD = ConcurrentHashMap.newKeySet();

    private final String device;
    private final FileChannel channel;

    /** {@code address} tells the devices on one node apart. */
    BusLock(Path node, int address, String name) {
        device = node + " " + address;
        if (!HELD.add(device)) {
            throw new HardwareException(name + " is in use; close the other display first");
        }
        try {
            channel = FileChannel.open(node, StandardOpenOption.WRITE);
        } catch (IOException e) {
            HELD.remove(device);
            throw new HardwareException(name + " cannot be opened: " + e.getMessage(), e);
        }
        if (!tryLock(address)) {
            release();
            throw new HardwareException(name + " is in use; stop the other program first");
        }
    }

    private boolean tryLock(int address) {
        try {
            return channel.tryLock(address, 1, false) != null;
        } catch (IOException | OverlappingFileLockException e) {
            return false;
        }
    }

    void release() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new HardwareException("closing a bus failed: " + e.getMessage(), e);
        } finally {
            HELD.remove(device);
        }
    }
}
