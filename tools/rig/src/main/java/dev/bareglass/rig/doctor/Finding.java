package dev.bareglass.rig.doctor;

import dev.bareglass.hal.HardwareException;
import java.util.Map;
import java.util.TreeMap;

/** One line of the doctor's report. The remedy is empty if all is well. */
public record Finding(String check, Verdict verdict, String detail, String remedy) {
    /** How much it matters. */
    public enum Verdict {
        OK,
        NOTE,
        FAIL
    }

    public static Finding ok(String check, String detail) {
        return new Finding(check, Verdict.OK, detail, "");
    }

    public boolean failed() {
        return verdict == Verdict.FAIL;
    }

    /** For a report in JSON. */
    public Map<String, Object> keys() {
        return new TreeMap<>(Map.of("check", check, "verdict", verdict, "detail", detail, "remedy", remedy));
    }

    /** A failure if the requirement throws. */
    public static Finding checked(String check, Runnable requirement, String ifMet) {
        try {
            requirement.run();
            return ok(check, ifMet);
        } catch (HardwareException e) {
            return of(check, Verdict.FAIL, e);
        }
    }

    /** From a message that gives the cause, and after a semicolon the remedy. */
    public static Finding of(String check, Verdict verdict, HardwareException fault) {
        String[] parts = String.valueOf(fault.getMessage()).split("; ", 2);
        return new Finding(check, verdict, parts[0], parts.length > 1 ? parts[1] : "");
    }
}
