package dev.bareglass.service.lcdproc;

import java.util.HexFormat;
import java.util.Map;

/** The protocol's icons. */
final class Icons {
    /** A character of the font; or seven lines of five dots in hex. */
    private static final Map<String, String> ALL = Map.ofEntries(
            Map.entry("BLOCK_FILLED", "█"),
            Map.entry("HEART_OPEN", "000A15110A0400"),
            Map.entry("HEART_FILLED", "♥"),
            Map.entry("ARROW_UP", "↑"),
            Map.entry("ARROW_DOWN", "↓"),
            Map.entry("ARROW_LEFT", "←"),
            Map.entry("ARROW_RIGHT", "→"),
            Map.entry("CHECKBOX_OFF", "001F1111111F00"),
            Map.entry("CHECKBOX_ON", "001F1F1F1F1F00"),
            Map.entry("CHECKBOX_GRAY", "001F1115111F00"),
            Map.entry("SELECTOR_AT_LEFT", "▶"),
            Map.entry("SELECTOR_AT_RIGHT", "◀"),
            Map.entry("ELLIPSIS", "00000000000015"),
            Map.entry("STOP", "001F1F1F1F1F00"),
            Map.entry("PAUSE", "001B1B1B1B1B00"),
            Map.entry("PLAY", "▶"),
            Map.entry("PLAYR", "◀"),
            Map.entry("FF", "00141E1F1E1400"),
            Map.entry("FR", "00050F1F0F0500"),
            Map.entry("NEXT", "11191D1F1D1911"),
            Map.entry("PREV", "1113171F171311"),
            Map.entry("REC", "●"));

    private Icons() {}

    static boolean exists(String name) {
        return ALL.containsKey(name);
    }

    static int character(String name, Sheet sheet) {
        String icon = ALL.getOrDefault(name, "?");
        if (icon.length() == 1) {
            return icon.charAt(0);
        }
        byte[] lines = HexFormat.of().parseHex(icon);
        return sheet.drawn((x, y) -> x < 5 && y < lines.length && ((lines[y] >> (4 - x)) & 1) != 0);
    }
}
