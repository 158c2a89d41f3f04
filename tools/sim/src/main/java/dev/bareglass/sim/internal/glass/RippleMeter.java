package dev.bareglass.sim.internal.glass;

import dev.bareglass.boards.description.Optics;

/** Follows the crystal within a cycle: it lags behind the square of its voltage, by its mean response time. */
final class RippleMeter {
    private final Optics optics;
    private final double timeConstantNanos;
    private final double[] felt;
    private final double[] least;
    private final double[] most;

    RippleMeter(Optics optics, int elements) {
        this.optics = optics;
        this.timeConstantNanos = 1e6 * (optics.onMillis() + optics.offMillis()) / 2 / Math.log(10);
        this.felt = new double[elements];
        this.least = new double[elements];
        this.most = new double[elements];
    }

    void hold(double[] squares, double nanos) {
        double kept = Math.exp(-nanos / timeConstantNanos);
        for (int element = 0; element < felt.length; element++) {
            double square = squares[element];
            double now = square + (felt[element] - square) * kept;
            felt[element] = now;
            if (now < least[element]) {
                least[element] = now;
            } else if (now > most[element]) {
                most[element] = now;
            }
        }
    }

    double closeWindow() {
        double worst = 0;
        for (int element = 0; element < felt.length; element++) {
            worst = Math.max(worst, darkness(most[element]) - darkness(least[element]));
            least[element] = felt[element];
            most[element] = felt[element];
        }
        return worst;
    }

    private double darkness(double meanSquare) {
        return Look.steadyDarkness(optics, Math.sqrt(meanSquare));
    }
}
