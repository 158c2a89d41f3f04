package dev.bareglass.boards.internal.hookup;

import dev.bareglass.boards.description.PiHeader;
import dev.bareglass.boards.internal.circuit.Net;
import dev.bareglass.boards.internal.circuit.Netlist;
import dev.bareglass.boards.internal.circuit.Part;
import dev.bareglass.boards.internal.circuit.PartType;
import dev.bareglass.boards.internal.circuit.Pin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Brings the Pi's signals to parts on 5 V, through 74HCT541s if 3.3 V is no high to them. */
public final class Buffers {
    private static final int CHANNELS = 8;

    private final HookUp hookUp;
    private final boolean needed;
    private final Map<String, Net> lifted = new LinkedHashMap<>();

    public Buffers(HookUp hookUp, PartType load) {
        this.hookUp = hookUp;
        this.needed = Math.max(load.limits().highVolts(), 5 * load.limits().highFraction()) > PiHeader.VOLTS;
    }

    public Net signal(String name) {
        return needed ? lifted.computeIfAbsent(name, any -> hookUp.netlist().net(name + "_5V")) : hookUp.signal(name);
    }

    /** Adds the chips for the signals that were asked for. */
    public void finish() {
        Netlist netlist = hookUp.netlist();
        List<String> names = List.copyOf(lifted.keySet());
        for (int first = 0; first < names.size(); first += CHANNELS) {
            Part chip = netlist.chip("74HCT541", netlist.fiveVolts());
            for (int channel = 0; channel < Math.min(CHANNELS, names.size() - first); channel++) {
                String name = names.get(first + channel);
                chip.connect("A" + channel, hookUp.signal(name)).connect("Y" + channel, signal(name));
            }
            chip.connectRest(Pin.Role.INPUT, netlist.ground());
        }
    }
}
