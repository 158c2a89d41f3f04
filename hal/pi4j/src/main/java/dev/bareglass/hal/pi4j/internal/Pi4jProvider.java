package dev.bareglass.hal.pi4j.internal;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.linuxfs.LinuxFile;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.BackendProvider;
import dev.bareglass.hal.internal.linux.DeviceNodes;
import dev.bareglass.hal.internal.linux.Machine;
import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The backend named "pi4j". It makes no Pi4J context, which on an unknown board would take mocks without a word. */
public final class Pi4jProvider implements BackendProvider {
    private static final Logger LOG = LoggerFactory.getLogger(Pi4jProvider.class);

    /** A library's name with the random number of a temporary file, which no installed library has. */
    private static final Pattern UNPACKED = Pattern.compile("/.*/lib(gpiod|pi4j-gpiod|pi4j-linuxfs)\\d{6,}\\.so$");

    @Override
    public String name() {
        return "pi4j";
    }

    @Override
    public Backend create() {
        DeviceNodes.requireGpio();
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            throw DeviceNodes.noPi("Pi4J does not know this model, though the diozero backend may");
        }
        try {
            GpioDContext.getInstance().initialize();
            // The buses have a native library of their own, which this loads.
            LOG.debug("Pi4J has {}-byte pointers", LinuxFile.wordSize);
        } catch (IllegalStateException e) {
            throw DeviceNodes.noPi("no /dev/gpiochip* is a Pi's");
        } catch (LinkageError e) {
            throw DeviceNodes.noNatives("Pi4J", e);
        } finally {
            removeUnpackedNatives();
        }
        return new Pi4jBackend(new GpiodLines(GpioDContext.getInstance()));
    }

    /** Pi4J leaves that to the JVM's orderly exit, which a kill or a halt skips. A loaded library needs no file. */
    private static void removeUnpackedNatives() {
        Machine.THIS
                .read("proc/self/maps")
                .orElse("")
                .lines()
                .map(UNPACKED::matcher)
                .filter(Matcher::find)
                .map(file -> new File(file.group()))
                .distinct()
                .filter(file -> !file.delete())
                .forEach(file -> LOG.debug("{} could not be removed", file));
    }
}
