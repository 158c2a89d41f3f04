package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.description.Guard;
import dev.bareglass.boards.description.WiringSpec;
import dev.bareglass.sim.internal.glass.Measurement;
import dev.bareglass.sim.internal.glass.Scope;
import java.util.List;
import java.util.Optional;

/** A hardware guard in front of a device: it overrides one pin whenever its one-shot has run out. */
final class GuardedDevice implements Device {
    private final Guard guard;
    private final Device device;
    private final int trigger;
    private final int blanks;
    private int driven;
    private int high;
    private boolean running;
    private long runsOutAt;

    GuardedDevice(WiringSpec wiring, Guard guard, Device device) {
        this.guard = guard;
        this.device = device;
        this.trigger = wiring.maskOf(guard.trigger());
        this.blanks = wiring.maskOf(guard.blanks());
    }

    @Override
    public void begin(FirstSample first) {
        high = (high & ~first.pins()) | (first.high() & first.pins());
        // It may have been triggered just before.
        if ((first.pins() & first.driven() & trigger) != 0) {
            running = true;
            runsOutAt = first.nanos() + guard.nanos();
        }
        device.begin(first);
    }

    @Override
    public void pinsChanged(long nanos, int nowDriven, int nowHigh) {
        runOutBy(nanos);
        if (((guard.onBothEdges() ? nowHigh ^ high : nowHigh & ~high) & trigger) != 0) {
            running = true;
            runsOutAt = nanos + guard.nanos();
        }
        driven = nowDriven;
        high = nowHigh;
        pass(nanos);
    }

    @Override
    public int inputLevels(int pulledUp) {
        return device.inputLevels(pulledUp);
    }

    @Override
    public Optional<ChainDamage> damage() {
        return device.damage();
    }

    @Override
    public Measurement measure(long nanos, boolean atEnd) {
        runOutBy(nanos);
        return device.measure(nanos, atEnd);
    }

    @Override
    public List<Scope.Point> waveform(int element, long nanos) {
        return device.waveform(element, nanos);
    }

    @Override
    public void loseSight(long nanos) {
        runOutBy(nanos);
        running = false;
        device.loseSight(nanos);
    }

    @Override
    public void forgetRate() {
        device.forgetRate();
    }

    private void runOutBy(long nanos) {
        if (running && nanos >= runsOutAt) {
            running = false;
            pass(runsOutAt);
        }
    }

    private void pass(long nanos) {
        int forced = running ? 0 : blanks;
        device.pinsChanged(nanos, driven | forced, guard.safeHigh() ? high | forced : high & ~forced);
    }
}
