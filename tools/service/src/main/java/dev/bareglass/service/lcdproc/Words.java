package dev.bareglass.service.lcdproc;

import dev.bareglass.firmware.internal.characters.Escapes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a command: words between blanks, with quotes or braces round any that hold one. */
final class Words {
    private static final int MOST = 40;
    private static final Pattern LEADING_NUMBER = Pattern.compile("\\s*([+-]?)0*(\\d+)");
    private static final int GREATEST = 999_999_999;

    private final String line;
    private int at;

    private Words(String line) {
        this.line = line;
    }

    static List<String> of(String line) {
        Words reader = new Words(line);
        List<String> words = new ArrayList<>();
        while (reader.skipBlanks()) {
            String word = reader.word();
            // Other control codes may stand for signs.
            words.add(word.contains("\033") ? Escapes.plain(word) : word);
        }
        if (words.size() > MOST) {
            throw new Refusal("Too many arguments");
        }
        return words;
    }

    /** What a word begins with, or 0: clients send "8.5" and "" for numbers. */
    static int number(String word) {
        Matcher number = LEADING_NUMBER.matcher(word);
        if (!number.lookingAt()) {
            return 0;
        }
        int size = number.group(2).length() > 9 ? GREATEST : Integer.parseInt(number.group(2));
        return number.group(1).equals("-") ? -size : size;
    }

    /** An option may be given with or without its dash. */
    static String option(String word) {
        return word.startsWith("-") ? word.substring(1) : word;
    }

    private boolean skipBlanks() {
        while (at < line.length() && isBlank(line.charAt(at))) {
            at++;
        }
        return at < line.length();
    }

    /** C clients may send their string's end along. */
    private static boolean isBlank(char character) {
        return " \t\r\0".indexOf(character) >= 0;
    }

    private String word() {
        StringBuilder word = new StringBuilder();
        while (at < line.length() && !isBlank(line.charAt(at))) {
            char next = take();
            if (next == '"' || next == '{') {
                return word.append(quotedUpTo(next == '{' ? '}' : '"')).toString();
            }
            word.append(unescaped(next));
        }
        return word.toString();
    }

    private StringBuilder quotedUpTo(char end) {
        StringBuilder text = new StringBuilder();
        for (char next = take(); next != end; next = take()) {
            text.append(unescaped(next));
        }
        return text;
    }

    private char unescaped(char character) {
        if (character != '\\') {
            return character;
        }
        char next = take();
        return "nrt".indexOf(next) < 0 ? next : "\n\r\t".charAt("nrt".indexOf(next));
    }

    private char take() {
        if (at == line.length()) {
            throw new Refusal("Could not parse command");
        }
        return line.charAt(at++);
    }
}
