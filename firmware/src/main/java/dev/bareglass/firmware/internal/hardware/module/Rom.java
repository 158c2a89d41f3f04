package dev.bareglass.firmware.internal.hardware.module;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The character sets that modules are made with. */
public enum Rom {
    /** Japanese. */
    A00("5C ¥", "7E →←", "DF °", "A5 ·", "E0 αäβεµσρ", "E8 √", "EC ¢", "EE ñö", "F2 θ∞ΩüΣπ", "FA 千万円÷", "FF █"),
    /** European. */
    A02(
            "10 ▶◀",
            "16 ●↵↑↓→←≤≥▲▼",
            "7F ⌂БДЖЗИЙЛПУЦЧШЩЪЫЭα♪ΓπΣσ♬τ",
            "99 ΘΩδ∞♥ε∩",
            "A8 ƒ",
            "AC ЮЯ",
            "B8 ω",
            "D8 Φ",
            "F8 φ",
            "D8 Ф",
            "92 Г");

    /** Cyrillic capitals, each with the Latin one that looks the same. */
    private static final String TWINS = "АAВBЕEКKМMНHОOРPСCТTХX";

    @SuppressWarnings("ImmutableEnumChecker") // It is filled once and never handed out.
    private final Map<Integer, Integer> codes = new HashMap<>();

    /** Each run is its first code in hex, then its characters. They replace what ASCII and its extension put there. */
    Rom(String... runs) {
        boolean japanese = name().equals("A00");
        IntStream.rangeClosed(' ', '~').forEach(character -> codes.put(character, character));
        IntStream.rangeClosed(0xA1, japanese ? 0xDF : 0xFF)
                .forEach(code -> codes.put(japanese ? code - 0xA1 + '｡' : code, code));
        (japanese ? List.<Integer>of() : List.of(0xAF, 0xB4)).forEach(codes::remove);
        for (String run : runs) {
            for (int place = 3, code = Integer.parseInt(run.substring(0, 2), 16);
                    place < run.length();
                    place++, code++) {
                codes.remove(code, code);
                codes.put((int) run.charAt(place), code);
            }
        }
        for (int place = 0; place < TWINS.length(); place += 2) {
            codes.put((int) TWINS.charAt(place), (int) TWINS.charAt(place + 1));
        }
    }

    Optional<Integer> code(int character) {
        return Optional.ofNullable(codes.get(character));
    }

    /** The character without its accent, or else a question mark. */
    int nearest(int character) {
        String plain = "ßsæaÆAøoØOðdÐDþpÞPłlŁLđdĐDıi€E\\/~-¡!£L«<»>×x█#";
        int place = plain.indexOf(character);
        int base = place >= 0 && place % 2 == 0
                ? plain.charAt(place + 1)
                : Normalizer.normalize(Character.toString(character), Normalizer.Form.NFKD)
                        .codePointAt(0);
        return code(character)
                .or(() -> code(base))
                .or(() -> code(Character.toUpperCase(base)))
                .orElse((int) '?');
    }
}
