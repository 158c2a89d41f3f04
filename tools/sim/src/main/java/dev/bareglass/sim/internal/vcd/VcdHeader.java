package dev.bareglass.sim.internal.vcd;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.text.Spelling;
import dev.bareglass.boards.internal.text.TextInput;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a trace's definitions say.
 *
 * @param pinsByCode for each wire's code, the board's pins that it stands for, as a mask; 0 for other wires
 */
public record VcdHeader(double nanosPerTick, Map<String, Integer> pinsByCode) {
    private static final int MOST_WIRES = 10_000;
    private static final Pattern TIMESCALE = Pattern.compile("(\\d{1,9}(?:\\.\\d{1,9})?)([munpf]?)s");

    public static VcdHeader read(Words words, BoardSpec board, Map<String, String> signalByChannel) throws IOException {
        double nanosPerTick = 0;
        Map<String, Integer> pinsByCode = new HashMap<>();
        Map<String, String> codeByChannel = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (String word = command(words); !word.equals("$enddefinitions"); word = command(words)) {
            List<String> arguments = words.untilEnd(word);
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
            }
        }
        words.untilEnd("$enddefinitions");
        if (nanosPerTick == 0) {
            throw words.fail("the trace has no timescale; add one above this line, like: $timescale 1 ns $end");
        }
        codesBySignal(words, board, codeByChannel, signalByChannel)
                .forEach((signal, code) -> pinsByCode.merge(code, board.wiring().maskOf(signal), (a, b) -> a | b));
        return new VcdHeader(nanosPerTick, pinsByCode);
    }

    private static String command(Words words) throws IOException {
        String word = words.next();
        // sigrok-cli may put its sample rate first.
        while ("META".equals(word)) {
            words.skipLine();
            word = words.next();
        }
        if (word == null || !word.startsWith("$")) {
            throw words.fail((word == null
                            ? "the file ends before $enddefinitions"
                            : TextInput.quoted(word) + " is no VCD command")
                    + "; export the trace as a value change dump");
        }
        return word.toLowerCase(Locale.ROOT);
    }

    private static double timescale(Words words, String text) {
        Matcher scale = TIMESCALE.matcher(text.toLowerCase(Locale.ROOT).replace('µ', 'u'));
        if (!scale.matches()) {
            throw words.fail("the timescale " + TextInput.quoted(text) + " is not understood; write it like: 1 ns");
        }
        return Double.parseDouble(scale.group(1))
                * Math.pow(1000, 3 - List.of("", "m", "u", "n", "p", "f").indexOf(scale.group(2)));
    }

    private static Map<String, String> codesBySignal(
            Words words, BoardSpec board, Map<String, String> codeByChannel, Map<String, String> signalByChannel) {
        Set<String> signals = board.wiring().gpio().keySet();
        Map<String, String> codes = new HashMap<>();
        signals.stream()
                .filter(codeByChannel::containsKey)
                .forEach(signal -> codes.put(signal, Objects.requireNonNull(codeByChannel.get(signal))));
        signalByChannel.forEach((channel, name) -> {
            String signal = signals.stream()
                    .filter(name::equalsIgnoreCase)
                    .findFirst()
                    .orElseThrow(() -> new InputException(board.name() + " has no signal " + TextInput.quoted(name)
                            + "; " + Spelling.remedy(name, signals)));
            String code = codeByChannel.get(channel);
            if (code == null) {
                throw words.fail("the trace has no channel " + TextInput.quoted(channel) + "; "
                        + Spelling.remedy(channel, codeByChannel.keySet()));
            }
            codes.put(signal, code);
        });
        // The bench works out for itself what the chips send back.
        List<String> missing = signals.stream()
                .filter(signal ->
                        !codes.containsKey(signal) && !board.wiring().inputs().contains(signal))
                .toList();
        if (!missing.isEmpty()) {
            throw words.fail("the trace lacks " + String.join(", ", missing) + " of " + board.name() + ", and has "
                    + (codeByChannel.isEmpty()
                            ? "no 1-bit wires"
                            : codeByChannel.keySet().stream()
                                    .limit(32)
                                    .map(TextInput::quoted)
                                    .collect(Collectors.joining(", ")))
                    + "; name its board with --board, or its channels with --map CHANNEL=SIGNAL");
        }
        return codes;
    }
}
