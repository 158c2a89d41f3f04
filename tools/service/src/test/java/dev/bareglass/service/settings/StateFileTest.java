package dev.bareglass.service.settings;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bareglass.service.Bench;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StateFileTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private StateFile keep(Bench bench) {
        StateFile state =
                new StateFile(folder.resolve("state.json"), bench.instrument, warnings::add, bench.stage::nanos);
        bench.instrument.start();
        return state;
    }

    @Test
    void theSettingsOutlastARestart() {
        try (Bench before = new Bench("dots-16x2");
                Bench after = new Bench("dots-16x2")) {
            StateFile state = keep(before);
            List<String> dots = before.set("{text: ['Größe', 'x'], bars: {2: 40}, glyphs: {x: '#.#'}, scan: 2}")
                    .dots();
            state.save();
            keep(after);
            assertThat(after.after(600).dots()).isEqualTo(dots);
            assertThat(after.instrument.settings()).isEqualTo(before.instrument.settings());
        }
        assertThat(warnings).isEmpty();
    }

    @Test
    void itIsWrittenAtOnceAndThenEveryTenSecondsAtMost() throws IOException {
        List<String> versions = new ArrayList<>();
        try (Bench bench = new Bench("hd44780-16x2")) {
            StateFile state = keep(bench);
            state.saveIfDue();
            assertThat(folder).isEmptyDirectory();
            for (int second = 0; second < 25; second++) {
                bench.set("{text: '" + second + "'}");
                state.saveIfDue();
                versions.add(Files.readString(folder.resolve("state.json")));
                bench.after(1000);
            }
        }
        assertThat(versions.stream().distinct()).containsExactly(saved("0"), saved("10"), saved("20"));
    }

    private static String saved(String text) {
        return "{\"format\": 1, \"settings\": {\"text\": [\"" + text + "\"], \"output\": true}}\n";
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void anEditorsEncodingDoesNoHarm(String encoding) throws IOException {
        Files.writeString(
                folder.resolve("state.json"), "\uFEFF" + saved("42").replace("\n", "\r\n"), Charset.forName(encoding));
        try (Bench bench = new Bench("static-595")) {
            keep(bench);
            assertThat(bench.after(200).text()).isEqualTo("  42");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                               | no JSON object
            {"format": 1, "sett                              | broken at line 1
            {"format": 2, "settings": {}}                    | it has format 2
            {"format": 1, "settings": {"text": "123456789"}} | 123456789
            {"format": 1, "settings": {"hz": 500}}           | outside the glass's range
            {"format": 1, "settings": {"scan": 2}}           | no setting "scan"
            """)
    void aDamagedFileIsSetAsideAndTheServiceStarts(String content, String cause) throws IOException {
        Files.writeString(folder.resolve("state.json.damaged"), "an earlier one");
        Files.writeString(folder.resolve("state.json"), content);
        try (Bench bench = new Bench("static-595")) {
            keep(bench);
            assertThat(bench.set("{text: '1'}").text()).isEqualTo("   1");
        }
        assertThat(warnings).singleElement().asString().contains("state.json: ", cause, "set aside as");
        assertThat(folder.resolve("state.json.damaged.2")).hasContent(content);
    }

    @Test
    void aSettingThatNoLongerSuitsTheBoardGoesAlone() throws IOException {
        Files.writeString(
                folder.resolve("state.json"),
                "{format: 1, settings: {text: '123456', hz: 500, scroll: true, bars: {1: 5}, contrast: 80}}");
        try (Bench bench = new Bench("static-595")) {
            keep(bench).save();
        }
        assertThat(warnings).singleElement().asString().contains("\"hz\" is left out", "\"bars\" is left out");
        assertThat(Files.readString(folder.resolve("state.json")))
                .contains("123456", "scroll", "contrast")
                .doesNotContain("hz", "bars");
    }

    @Test
    void aFileThatCannotBeWrittenIsOneWarning() throws IOException {
        Files.createDirectory(folder.resolve("state.json"));
        try (Bench bench = new Bench("static-595")) {
            StateFile state = keep(bench);
            bench.set("{text: '1'}");
            state.save();
            state.save();
        }
        assertThat(warnings).singleElement().asString().contains("cannot be written");
    }
}
