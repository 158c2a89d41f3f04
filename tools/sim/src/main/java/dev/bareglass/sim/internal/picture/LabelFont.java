package dev.bareglass.sim.internal.picture;

import java.util.ArrayList;
import java.util.List;

/** Tiny capitals for the names of symbols. A headless JRE may have no fonts at all. */
final class LabelFont {
    private static final int ROWS = 5;
    private static final int PITCH = 4;

    /** Bands of glyphs, each under its character. */
    private static final List<String> ART = """
            A   B   C   D   E   F   G   H   I   J   K   L   M   N   O   P   Q   R   S   T   U
            .#. ##. .## ##. ### ### .## #.# ### ..# #.# #.. #.# ### ### ##. .#. ##. .## ### #.#
            #.# #.# #.. #.# #.. #.. #.. #.# .#. ..# #.# #.. ### #.# #.# #.# #.# #.# #.. .#. #.#
            ### ##. #.. #.# ##. ##. #.# ### .#. ..# ##. #.. ### #.# #.# ##. #.# ##. .#. .#. #.#
            #.# #.# #.. #.# #.. #.. #.# #.# .#. #.# #.# #.. #.# #.# #.# #.. ##. #.# ..# .#. #.#
            #.# ##. .## ##. ### #.. .## #.# ### .#. #.# ### #.# #.# ### #.. .## #.# ##. .#. ###
            V   W   X   Y   Z   0   1   2   3   4   5   6   7   8   9   %   +   -   /   _
            #.# #.# #.# #.# ### .#. .#. ##. ##. #.# ### .## ### ### ### #.# ... ... ..# ...
            #.# #.# #.# #.# ..# #.# ##. ..# ..# #.# #.. #.. ..# #.# #.# ..# .#. ... ..# ...
            #.# ### .#. .#. .#. #.# .#. .#. .#. ### ##. ### .#. ### ### .#. ### ### .#. ...
            #.# ### #.# .#. #.. #.# .#. #.. ..# ..# ..# #.# .#. #.# ..# #.. .#. ... #.. ...
            .#. #.# #.# .#. ### .#. ### ### ##. ..# ##. ### .#. ### ##. #.# ... ... #.. ###
            """.lines().toList();

    private LabelFont() {}

    static double width(String text, double dot) {
        return text.length() * PITCH * dot;
    }

    static List<Polygon> outlines(String text, double left, double top, double dot) {
        List<Polygon> dots = new ArrayList<>();
        for (int place = 0; place < text.length(); place++) {
            for (int band = 0; band < ART.size(); band += ROWS + 1) {
                int column = text.charAt(place) == ' ' ? -1 : ART.get(band).indexOf(text.charAt(place));
                for (int i = 0; column >= 0 && i < ROWS * (PITCH - 1); i++) {
                    int x = i % (PITCH - 1);
                    int y = i / (PITCH - 1);
                    if (ART.get(band + 1 + y).charAt(column + x) == '#') {
                        dots.add(Polygon.box(left + (place * PITCH + x) * dot, top + y * dot, dot, dot));
                    }
                }
            }
        }
        return dots;
    }
}
