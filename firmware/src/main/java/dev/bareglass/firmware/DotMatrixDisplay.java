package dev.bareglass.firmware;

/** Bare dot-matrix glass, whose lines Bareglass scans itself. */
public interface DotMatrixDisplay extends CharacterDisplay {
    /** How slowly the lines are scanned. Slower takes less power and flickers more; RMS is the same. */
    enum Scan {
        /** The slowest whose predicted ripple is within the board's limit. */
        AUTO,
        /** Every line in turn. */
        FULL_RATE,
        /** Every second line, each held twice as long. */
        HALF_RATE,
        /** Every fourth line, each held four times as long. */
        QUARTER_RATE
    }

    /** Takes effect at the end of a cycle, so it leaves no DC. */
    void setScan(Scan scan);
}
