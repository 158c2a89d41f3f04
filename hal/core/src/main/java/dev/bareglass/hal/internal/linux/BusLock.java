package dev.bareglass.hal.internal.linux;

import dev.bareglass.hal.HardwareException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** Keeps a second Bareglass off a bus device. The kernel does that for GPIO lines, but not for SPI or I2C. */
final class BusLock {
    private final FileChannel channel;

    /** {@code address} tells the devices on one node apart. */
    BusLock(Path node, int address, String name) {
        try {
            channel = FileChannel.open(node, StandardOpenOption.WRITE);
        } catch (IOException e) {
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
        }
    }
}
