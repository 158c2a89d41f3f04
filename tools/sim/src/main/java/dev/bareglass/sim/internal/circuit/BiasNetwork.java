package dev.bareglass.sim.internal.circuit;

import dev.bareglass.boards.description.BiasResistors;
import dev.bareglass.boards.description.GlassSpec;
import dev.bareglass.sim.internal.glass.GlassLines;

/**
 * The resistors between the outputs and the glass: each line is a divider from its own output to P, for a common, or to
 * Q. The outputs are ideal, and the lines settle at once.
 */
final class BiasNetwork implements GlassLines {
    private final GlassLines glass;
    private final int commons;

    /** For each electrode, how far it lies from its shared output towards its own. */
    private final double[] ownShare;

    private final double[] volts;
    private final boolean[] floating;

    BiasNetwork(GlassSpec spec, BiasResistors ohms, GlassLines glass) {
        this.glass = glass;
        this.commons = spec.commons();
        this.ownShare = new double[spec.electrodes().size()];
        this.volts = new double[ownShare.length + 2];
        this.floating = new boolean[volts.length];
        for (int line = 0; line < ownShare.length; line++) {
            // The worst case: a pair at opposite ends of their tolerance, and the other way round on the next line.
            double error = line % 2 == 0 ? ohms.tolerance() : -ohms.tolerance();
            double toShared = (line < commons ? ohms.toP() : ohms.toQ()) * (1 - error);
            ownShare[line] = toShared / (toShared + ohms.own() * (1 + error));
        }
    }

    @Override
    public void drive(int output, double newVolts) {
        volts[output] = newVolts;
        floating[output] = false;
    }

    @Override
    public void leaveFloating(int output, double newVolts) {
        volts[output] = newVolts;
        floating[output] = true;
    }

    @Override
    public void markCycle(boolean secondHalf) {
        glass.markCycle(secondHalf);
    }

    @Override
    public void hide(long nanos) {
        glass.hide(nanos);
    }

    @Override
    public void apply(long nanos) {
        for (int line = 0; line < ownShare.length; line++) {
            int shared = ownShare.length + (line < commons ? 0 : 1);
            if (floating[line] && floating[shared]) {
                glass.leaveFloating(line, volts[line]);
            } else if (floating[line] || floating[shared]) {
                glass.drive(line, volts[floating[line] ? shared : line]);
            } else {
                glass.drive(line, volts[shared] + (volts[line] - volts[shared]) * ownShare[line]);
            }
        }
        glass.apply(nanos);
    }
}
