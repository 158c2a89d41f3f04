package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.filter.JavadocLikePackageFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What was written against a released commit works against this one. Each is built afresh, from git. */
@Tag("untimed")
@ParameterizedClass
@ValueSource(strings = {"1a751f2", "1d10deb"})
class CompatibilityIT {

    private static final List<String> API = List.of("hal", "hal.mock", "firmware", "boards", "sim");

    private static final String KEY = "\"(\\w+)\": ";

    @TempDir
    static Path folder;

    private final String commit;
    private final Path released;

    CompatibilityIT(String commit) {
        this.commit = commit;
        this.released = folder.resolve(commit + "/tools/cli/target/app");
    }

    @BeforeParameterizedClassInvocation
    static void buildTheRelease(String commit) throws Exception {
        Program.require("git");
        Program.shell(
                Files.createDirectory(folder.resolve(commit)),
                "git -C " + Program.TOOLS.getParent() + " archive " + commit + " | tar x; tools/bareglass --version");
    }

    @Test
    void theJavaApiOnlyGrows() throws IOException {
        assertThat(breaks(released, Program.APP)).isEmpty();
    }

    @Test
    void goingBackToTheReleaseWouldBreakItSoThatCheckCanFail() throws IOException {
        assertThat(breaks(Program.APP, released))
                .contains("dev.bareglass.hal.Backend", "dev.bareglass.sim.VirtualBench");
    }

    @Test
    void everyCommandKeepsItsOptions() throws Exception {
        List<String> commands = words(run(released, "--help"), "(?m)^  ([a-z]+)  ");
        assertThat(commands).contains("show", "serve");
        for (String command : commands) {
            assertThat(words(Outcome.of(command, "--help").out(), "(--[\\w-]+)"))
                    .as(command)
                    .containsAll(words(run(released, command + " --help"), "(--[\\w-]+)"));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "show 12",
                "show 12 --board dots-16x2",
                "show 12 --board hd44780-16x2",
                "check",
                "wiring",
                "boards",
                "park",
                "doctor",
                "sweep"
            })
    void everyReportKeepsItsKeys(String command) throws Exception {

        assertThat(words(Outcome.of((command + " --json").split(" ")).out(), KEY))
                .containsAll(words(run(released, command + " --json"), KEY));
    }

    /** The release names its own routes, in its answer to one that it lacks. */
    @Test
    void everyRouteKeepsItsKeys() throws Exception {
        int port = Program.freePort();
        try (Program old =
                        Program.start(folder, "sh", released + "/bareglass", "serve", "--http", "127.0.0.1:" + port);
                Served now = new Served()) {
            Program.waitUntil(() -> old.errSoFar().contains(":" + port));
            List<String> routes = words(call("GET", "127.0.0.1:" + port + "/api/none"), "((?:[A-Z]+ )?/api/[\\w?=]+)");
            assertThat(routes).hasSize(commit.equals("1a751f2") ? 4 : 6);

            String method = "";
            for (String route : routes) {
                method = route.contains(" ") ? route.substring(0, route.indexOf(' ')) : method;
                String path = route.substring(route.indexOf('/'));
                assertThat(words(call(method, now.http + path), KEY))
                        .as(route)
                        .doesNotContain("error")
                        .containsAll(words(call(method, "127.0.0.1:" + port + path), KEY));
            }
            assertThat(old.isAlive()).isTrue();
        }
    }

    private static String call(String method, String address) throws Exception {
        String body = address.endsWith("settings") ? "{\"text\": \"12\"}" : "12";
        return Program.shell(
                folder,
                "curl -s --noproxy '*' -X " + method + (method.equals("POST") ? " -d '" + body + "'" : "") + " '"
                        + address + "'");
    }

    /** The classes in which a program's source or binary would no longer fit. Users implement our interfaces. */
    private static List<String> breaks(Path oldApp, Path newApp) throws IOException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        API.forEach(name ->
                options.getFilters().getIncludes().add(new JavadocLikePackageFilter("dev.bareglass." + name, true)));
        return new JarArchiveComparator(options)
                .compare(jars(oldApp), jars(newApp)).stream()
                        .filter(type -> !type.isBinaryCompatible() || !type.isSourceCompatible())
                        .map(JApiClass::getFullyQualifiedName)
                        .toList();
    }

    private static List<JApiCmpArchive> jars(Path app) throws IOException {
        try (Stream<Path> files = Files.list(app.resolve("lib"))) {
            return files.filter(file -> file.getFileName().toString().startsWith("bareglass-"))
                    .map(file -> new JApiCmpArchive(file.toFile(), "0"))
                    .toList();
        }
    }

    private static String run(Path app, String arguments) throws Exception {
        return Program.run(folder, ("sh " + app + "/bareglass " + arguments).split(" "))
                .out();
    }

    private static List<String> words(String text, String pattern) {
        List<String> words = Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(words).as(text).isNotEmpty();
        return words;
    }
}
