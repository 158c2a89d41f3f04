package dev.bareglass.stage.io;

/** Keeps a user's text as text in an SVG file. */
public final class Xml {
    private Xml() {}

    public static String escaped(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }
}
