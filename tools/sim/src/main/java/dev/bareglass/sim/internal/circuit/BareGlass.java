package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.sim.internal.glass.GlassLines;
import dev.bareglass.sim.internal.glass.GlassModel;
import dev.bareglass.sim.internal.glass.Measurement;
import dev.bareglass.sim.internal.glass.Scope;
import dev.bareglass.sim.internal.glass.Violations;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;

/** Glass, and the circuit that drives its lines. */
public final class BareGlass implements Device {
    private final GlassModel glass;
    private final Supplier<Wires> freshCircuit;
    private Wires circuit;

    private BareGlass(GlassModel glass, Supplier<Wires> freshCircuit) {
        this.glass = glass;
        this.freshCircuit = freshCircuit;
        this.circuit = freshCircuit.get();
    }

    /** Makes a circuit, whose registers and latches wake up in a state that {@code powerUp} decides. */
    public interface Circuit {
        Wires onto(BoardSpec board, Random powerUp, GlassLines glass, Violations violations);
    }

    /** The board's glass on this circuit, behind its guard if it has one. */
    public static Device behind(Circuit circuit, BoardSpec board, Random powerUp, Violations violations) {
        GlassModel glass = new GlassModel(board, violations);
        GlassLines lines = board.drive()
                .scheme()
                .resistors()
                .<GlassLines>map(ohms -> new BiasNetwork(board.glass(), ohms, glass))
                .orElse(glass);
        Device device = new BareGlass(glass, () -> circuit.onto(board, powerUp, lines, violations));
        return board.drive()
                .guard()
                .<Device>map(guard -> new GuardedDevice(board.wiring(), guard, device))
                .orElse(device);
    }

    @Override
    public void begin(FirstSample first) {
        if (first.excerpt()) {
            glass.takeAsExcerpt();
        }
        circuit = first.afterGap() ? freshCircuit.get() : circuit;
        circuit.begin(first);
    }

    @Override
    public void loseSight(long nanos) {
        glass.hide(nanos);
    }

    @Override
    public void pinsChanged(long nanos, int driven, int high) {
        circuit.pinsChanged(nanos, driven, high);
    }

    @Override
    public int inputLevels(int pulledUp) {
        return circuit.inputLevels(pulledUp);
    }

    @Override
    public Optional<ChainDamage> damage() {
        return circuit.damage();
    }

    @Override
    public Measurement measure(long nanos, boolean atEnd) {
        return atEnd ? glass.finish(nanos) : glass.measure(nanos);
    }

    @Override
    public List<Scope.Point> waveform(int element, long nanos) {
        return glass.waveform(element, nanos);
    }

    @Override
    public void forgetRate() {
        glass.forgetRate();
    }
}
