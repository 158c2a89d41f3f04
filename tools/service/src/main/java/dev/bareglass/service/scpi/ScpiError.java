package dev.bareglass.service.scpi;

import java.util.Map;

/** An entry of the error queue, with its code from SCPI 1999. */
final class ScpiError extends RuntimeException {
    private static final Map<Integer, String> NAMES = Map.of(
            -102,
            "Syntax error",
            -104,
            "Data type error",
            -108,
            "Parameter not allowed",
            -109,
            "Missing parameter",
            -113,
            "Undefined header",
            -151,
            "Invalid string data",
            -221,
            "Settings conflict",
            -222,
            "Data out of range",
            -224,
            "Illegal parameter value",
            -240,
            "Hardware error");

    ScpiError(int code, String detail) {
        super(
                code + ","
                        + ScpiMessage.quoted(
                                NAMES.get(code) + (detail.isEmpty() ? "" : ";" + detail.replaceAll("\\p{Cc}", " "))),
                null,
                false,
                false);
    }
}
