package dev.bareglass.service.page;

import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.firmware.internal.characters.Escapes;
import dev.bareglass.stage.io.Json;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What {@code POST /api/text} means as settings. Each line of its body is a row, and its query has the rest, like
 * {@code row=2&blink}.
 */
final class TextRoute {
    /** These only say how text is to be shown. */
    private static final Set<String> MANNERS = Set.of("row", "blink", "scroll", "clip");
    /** As with {@code send}, one of these replaces the picture. */
    private static final Set<String> SUBJECTS = Set.of("text", "clock", "pattern", "segments", "samples");

    private TextRoute() {}

    static Map<String, Object> settings(String query, RequestBody body) {
        String text = body.text().replaceFirst("^\\x{FEFF}", "");
        boolean empty = Escapes.dropped(text).lines().allMatch(String::isEmpty);
        if (!empty && body.type().matches("(?i)\\s*application/(.*\\+)?json\\b.*")) {
            throw new InputException(
                    "this route shows its body as it is; post JSON like {\"text\": \"12:34\"} to /api/settings,"
                            + " or send text/plain");
        }
        Map<String, Object> wanted = new LinkedHashMap<>();
        Stream.of(query.split("&", -1))
                .filter(pair -> !pair.isEmpty())
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> wanted.put(
                        pair[0],
                        valueOf(pair.length == 1 ? "true" : URLDecoder.decode(pair[1], StandardCharsets.UTF_8))));
        if (wanted.containsKey("text") && !empty) {
            throw new InputException("there is text in the body and in the query; give one of them");
        }
        // A script whose command has failed sends nothing.
        if (empty && MANNERS.containsAll(wanted.keySet())) {
            throw new InputException(
                    "the body is empty, so the picture is kept; to clear it, post to /api/text?clear, or for one"
                            + " row to /api/text?row=2&text=");
        }
        if (!empty || !Collections.disjoint(SUBJECTS, wanted.keySet())) {
            wanted.putIfAbsent("text", text.lines().toList());
            wanted.putIfAbsent("clear", !wanted.containsKey("row"));
        }
        return wanted;
    }

    /** A list or an object is JSON, and anything else is text. */
    private static Object valueOf(String text) {
        try {
            return text.startsWith("[") || text.startsWith("{") ? Json.plain(JsonParser.parseString(text)) : text;
        } catch (JsonParseException e) {
            throw new InputException(TextInput.quoted(text) + " is not JSON, like [2,1] or {\"2\":75}");
        }
    }
}
