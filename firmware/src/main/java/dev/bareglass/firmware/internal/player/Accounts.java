package dev.bareglass.firmware.internal.player;

import dev.bareglass.firmware.internal.waveform.Waveform;

/**
 * For each step, the time that it was really held minus the time that was due.
 *
 * <p>A step held longer than its opposite has left charge on the glass, and repays it by shrinking, or by the opposite
 * growing to match. What both have overrun is only lost time: it is pooled and won back evenly from all steps, which
 * keeps the frequency true without changing any RMS.
 */
final class Accounts {
    /** After a longer freeze the harm is done, and paying all of it back would hold up new pictures and the exit. */
    private static final long MOST_OWED_NANOS = 1_000_000_000;

    private final long[] owed = new long[Waveform.MOST_STEPS];
    private Waveform waveform;
    private long lostNanos;

    Accounts(Waveform first) {
        this.waveform = first;
    }

    /** Books one turn of a step. */
    void held(int step, long nanos) {
        owed[step] = owedAfter(step, nanos);
    }

    /** How long to hold a step that begins now. */
    long holdNanos(int step) {
        int opposite = waveform.opposite(step);
        long slack = waveform.step(step).slackNanos();
        // Aim for what the opposite will owe when this cycle ends. A reserve leaves it what shrinking can repay.
        boolean oppositeWillShrink = opposite > step || waveform.step(step).isReserve();
        long target = opposite == step
                ? 0
                : Math.max(
                        0,
                        owed[opposite]
                                - (oppositeWillShrink ? waveform.step(opposite).slackNanos() : 0));
        // A quarter of the cycle is half a step of static drive. A short step needs as much, or would never catch up.
        long change = Math.max(-slack, Math.min(waveform.nanos() / 4, target - owed[step]));
        return waveform.step(step).nanos() + change;
    }

    /** The next step to play, or the waveform's size if the cycle ends first. */
    int stepAfter(int step) {
        int next = step + 1;
        while (next < waveform.size()
                && waveform.step(next).isReserve()
                && holdNanos(next) <= waveform.step(next).minimumNanos()) {
            next++;
        }
        return next;
    }

    /** The worst difference between opposites, if the cycle's last step ended after {@code lastHeldNanos}. */
    long imbalanceNanos(int last, long lastHeldNanos) {
        long worst = 0;
        for (int step = 0; step < waveform.size(); step++) {
            int opposite = waveform.opposite(step);
            long own = step == last ? owedAfter(last, lastHeldNanos) : owed[step];
            long other = opposite == last ? owedAfter(last, lastHeldNanos) : owed[opposite];
            worst = Math.max(worst, own - other);
        }
        return worst;
    }

    /** Starts a cycle. Accounts carry over to a waveform of the same shape, since most elements do not change. */
    void beginCycle(Waveform next) {
        poolLostTime();
        if (next != waveform && !next.isPairedLike(waveform)) {
            // What little is unsettled cannot be repaid as charge, but is still time to win back.
            for (int step = 0; step < waveform.size(); step++) {
                lostNanos += owed[step];
                owed[step] = 0;
            }
        }
        waveform = next;
        shareOutLostTime();
    }

    private void poolLostTime() {
        for (int step = 0; step < waveform.size(); step++) {
            int opposite = waveform.opposite(step);
            if (opposite >= step) {
                long both = Math.min(owed[step], owed[opposite]);
                int steps = opposite == step ? 1 : 2;
                owed[step] -= both;
                owed[opposite] -= (steps - 1) * both;
                lostNanos = Math.min(MOST_OWED_NANOS, lostNanos + steps * both);
            }
        }
    }

    private void shareOutLostTime() {
        long slack = 0;
        for (int step = 0; step < waveform.size(); step++) {
            slack += waveform.step(step).slackNanos();
        }
        // Half of the slack is kept for charge.
        double part = slack == 0 ? 0 : Math.max(0, Math.min(0.5, (double) lostNanos / slack));
        for (int step = 0; step < waveform.size(); step++) {
            long share = (long) (part * waveform.step(step).slackNanos());
            owed[step] += share;
            lostNanos -= share;
        }
    }

    private long owedAfter(int step, long heldNanos) {
        return Math.min(
                MOST_OWED_NANOS, owed[step] + heldNanos - waveform.step(step).nanos());
    }
}
