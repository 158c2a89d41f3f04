package dev.bareglass.sim.internal.capture;

import dev.bareglass.boards.internal.text.TextInput;
import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a trace's definitions say.
 *
 * @param pinsByCode for each wire's code, the board's pins that it stands for, as a mask; 0 for other wires
 */
record VcdHeader(double nanosPerTick, Sampling sampling, Map<String, Integer> pinsByCode) {
    private static final int MOST_WIRES = 10_000;
    private static final int MOST_REMARKS = 4096;
    private static final Pattern SAMPLE_RATE =
            Pattern.compile("(?i)(?:channels at|sample ?rate:?) +([\\d.]+ ?[kMG]?(?:Hz)?)");
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)([munpf]?)s");

    static VcdHeader read(VcdWords words, Channels channels) throws IOException {
        StringBuilder remarks = new StringBuilder();
        double nanosPerTick = 0;
        Map<String, Integer> pinsByCode = new HashMap<>();
        Map<String, String> codeByChannel = new LinkedHashMap<>();
        for (String word = command(words); !word.equals("$enddefinitions"); word = command(words)) {
            List<String> arguments = word.equals("meta") ? List.of(words.restOfLine()) : words.untilEnd(word);
            if (word.equals("$timescale")) {
                nanosPerTick = timescale(words, String.join("", arguments));
            } else if (word.equals("$var")) {
                if (arguments.size() < 4 || Math.max(pinsByCode.size(), codeByChannel.size()) == MOST_WIRES) {
                    throw words.fail("a $var needs a type, width, code and name, and a trace may have " + MOST_WIRES
                            + " of them");
                }
                pinsByCode.put(arguments.get(2), 0);
                if (arguments.get(1).equals("1")) {
                    codeByChannel.putIfAbsent(
                            String.join(" ", arguments.subList(3, arguments.size())), arguments.get(2));
                }
            } else if (remarks.length() < MOST_REMARKS) {
                remarks.append(word)
                        .append(' ')
                        .append(String.join(" ", arguments))
                        .append('\n');
            }
        }
        words.untilEnd("$enddefinitions");
        if (nanosPerTick == 0) {
            throw words.fail("the trace has no timescale; add one above this line, like: $timescale 1 ns $end");
        }
        pinsByCode.putAll(channels.pinsByKey(codeByChannel, words::fail));
        return new VcdHeader(nanosPerTick, sampling(remarks.toString(), nanosPerTick), pinsByCode);
    }

    private static Sampling sampling(String remarks, double nanosPerTick) {
        Matcher rate = SAMPLE_RATE.matcher(remarks);
        OptionalDouble period = rate.find() ? Sampling.periodNanos(rate.group(1)) : OptionalDouble.empty();
        if (period.isPresent()) {
            return Sampling.every(Math.max(period.getAsDouble(), nanosPerTick));
        }
        return remarks.contains("$version Bareglass") && nanosPerTick == 1
                ? Sampling.exact()
                : Sampling.unknown(nanosPerTick);
    }

    private static String command(VcdWords words) throws IOException {
        String word = words.next();
        // sigrok-cli may put its sample rate first, on a line that begins with META.
        if (word == null || !(word.startsWith("$") || word.equals("META"))) {
            throw words.fail((word == null
                            ? "the file ends before $enddefinitions"
                            : TextInput.quoted(word) + " is no VCD command")
                    + "; give a value change dump, or sigrok's .sr file");
        }
        return word.toLowerCase(Locale.ROOT);
    }

    private static double timescale(VcdWords words, String text) {
        Matcher scale = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT).replace('µ', 'u'));
        if (!scale.matches()) {
            throw words.fail("the timescale " + TextInput.quoted(text) + " is not understood; write it like: 1 ns");
        }
        return Double.parseDouble(scale.group(1))
                * Math.pow(1000, 3 - List.of("", "m", "u", "n", "p", "f").indexOf(scale.group(2)));
    }
}
