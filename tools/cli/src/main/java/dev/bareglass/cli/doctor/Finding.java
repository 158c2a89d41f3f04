package dev.bareglass.cli.doctor;

/** One line of the doctor's report. The remedy is empty if all is well. */
public record Finding(String check, Verdict verdict, String detail, String remedy) {
    /** How much it matters. */
    public enum Verdict {
        OK,
        NOTE,
        FAIL
    }

    static Finding ok(String check, String detail) {
        return new Finding(check, Verdict.OK, detail, "");
    }
}
