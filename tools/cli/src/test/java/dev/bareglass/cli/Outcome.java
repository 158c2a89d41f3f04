package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.bareglass.stage.io.Console;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** What a run of the command left behind. */
record Outcome(int status, String out, String err) {
    /** Runs the command in this JVM. */
    static Outcome of(String... arguments) {
        return withInput(new byte[0], arguments);
    }

    static Outcome withInput(byte[] input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new ByteArrayInputStream(input),
                new PrintWriter(out, true),
                new PrintWriter(err, true),
                0,
                new CountDownLatch(1));
        return new Outcome(Bareglass.run(console, arguments), out.toString(), err.toString());
    }

    JsonObject json() {
        assertThat(out).as(err).startsWith("{");
        return JsonParser.parseString(out).getAsJsonObject();
    }

    List<String> strings(String key) {
        return json().getAsJsonArray(key).asList().stream()
                .map(JsonElement::getAsString)
                .toList();
    }

    String text() {
        return String.join("\n", strings("text"));
    }

    double number(String key) {
        return json().get(key).getAsDouble();
    }

    /** The run ended well, parked, with this on the glass and no DC. */
    void assertShowed(String text) {
        assertThat(strings("violations")).isEmpty();
        assertThat(text()).isEqualTo(text);
        if (!json().has("codes")) {
            assertThat(number("worst_dc_mv")).isLessThanOrEqualTo(1);
        }
        assertThat(status).isZero();
    }
}
