package dev.bareglass.sim.internal;

import dev.bareglass.boards.internal.spec.BoardSpec;
import dev.bareglass.boards.internal.spec.ModuleSpec;
import dev.bareglass.sim.internal.circuit.ChainDamage;
import dev.bareglass.sim.internal.circuit.Circuit;
import dev.bareglass.sim.internal.circuit.Wires;
import dev.bareglass.sim.internal.glass.GlassModel;
import dev.bareglass.sim.internal.glass.Measurement;
import dev.bareglass.sim.internal.glass.Scope;
import dev.bareglass.sim.internal.glass.Violations;
import dev.bareglass.sim.internal.module.ModuleDevice;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** All that is wired to the Pi's pins. */
public interface Device extends Wires {
    /** {@code poweredAt} is when it wakes up, in a state that {@code powerUp} decides. */
    static Device of(BoardSpec board, long poweredAt, Random powerUp, Violations violations) {
        if (board.wiring() instanceof ModuleSpec module) {
            return new ModuleDevice(board, module, poweredAt, powerUp, violations);
        }
        GlassModel glass = new GlassModel(board, violations);
        Circuit circuit = Circuit.of(board, powerUp, glass, violations);
        Device device = new Device() {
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
        };
        return board.drive()
                .guard()
                .<Device>map(guard -> new GuardedDevice(board.wiring(), guard, device))
                .orElse(device);
    }

    Measurement measure(long nanos, boolean atEnd);

    /** Empty where voltages are not simulated. */
    default List<Scope.Point> waveform(int element, long nanos) {
        return List.of();
    }
}
