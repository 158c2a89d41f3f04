package dev.bareglass.hal.pi4j.internal;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.linuxfs.LinuxFile;
import dev.bareglass.hal.Backend;
import dev.bareglass.hal.BackendProvider;
import dev.bareglass.hal.internal.linux.DeviceNodes;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The backend named "pi4j". It makes no Pi4J context, which on an unknown board would take mocks without a word. */
public final class Pi4jProvider implements BackendProvider {
    private static final Logger LOG = LoggerFactory.getLogger(Pi4jProvider.class);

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
        }
        return new Pi4jBackend(new GpiodLines(GpioDContext.getInstance()));
    }
}
