package dev.bareglass.rig.doctor;

import dev.bareglass.hal.HardwareException;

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

    /** A failure if the requirement throws. */
    static Finding checked(String check, Runnable requirement, String ifMet) {
        try {
            requirement.run();
            return ok(check, ifMet);
        } catch (HardwareException e) {
            return of(check, Verdict.FAIL, e);
        }
    }

    /** From a message that gives the cause, and after a semicolon the remedy. */
    static Finding of(String check, Verdict verdict, HardwareException fault) {
        String[] parts = String.valueOf(fault.getMessage()).split("; ", 2);
        return new Finding(check, verdict, parts[0], parts.length > 1 ? parts[1] : "");
    }
}
