package dev.bareglass.boards.internal.circuit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Pins that are joined. */
public final class Net {
    private final String name;
    private final String signal;
    private final OptionalDouble railVolts;
    private final List<Terminal> terminals = new ArrayList<>();

    Net(String name, String signal, OptionalDouble railVolts) {
        this.name = name;
        this.signal = signal;
        this.railVolts = railVolts;
    }

    /** No other net has it. */
    public String name() {
        return name;
    }

    /** What it carries, which another net may too. */
    public String signal() {
        return signal;
    }

    /** Present for ground and the supplies. */
    public OptionalDouble railVolts() {
        return railVolts;
    }

    /** In the order in which they were joined. */
    public List<Terminal> terminals() {
        return List.copyOf(terminals);
    }

    boolean joinsPins() {
        return terminals.size() > 1;
    }

    void add(Terminal terminal) {
        terminals.add(terminal);
    }

    void remove(Terminal terminal) {
        terminals.remove(terminal);
    }
}
