package dev.bareglass.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReference;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jars on the module path. */
class ModulesIT {
    @TempDir
    Path folder;

    @Test
    void theReadmesProgramRunsAsANamedModule() throws Exception {
        buildHello();
        assertThat(Program.shell(folder, "java -p app/lib:app/hello -m hello/hello.Hello mock 2>&1"))
                .isEmpty();
    }

    /** The bench reads the catalogue and the firmware's fonts from other modules than its own. */
    @Test
    void soDoesTheWholeCommand() throws Exception {
        Program.run(
                        folder,
                        "java",
                        "-p",
                        Program.APP + "/lib:" + Program.APP + "/bareglass.jar",
                        "-m",
                        "bareglass.cli",
                        "show",
                        "Hi",
                        "--board",
                        "hd44780-16x2",
                        "--json")
                .assertShowed("Hi" + " ".repeat(14) + "\n" + " ".repeat(16));
    }

    @Test
    void onlyTheApiIsExportedToAll() {
        assertThat(ModuleFinder.of(Program.APP.resolve("lib")).findAll().stream()
                        .map(ModuleReference::descriptor)
                        .filter(module -> module.name().startsWith("bareglass.")))
                .noneMatch(ModuleDescriptor::isAutomatic)
                .flatExtracting(ModuleDescriptor::exports)
                .filteredOn(export -> !export.isQualified())
                .extracting(ModuleDescriptor.Exports::source)
                .containsExactlyInAnyOrder(
                        "dev.bareglass.hal",
                        "dev.bareglass.hal.mock",
                        "dev.bareglass.firmware",
                        "dev.bareglass.boards",
                        "dev.bareglass.sim");
    }

    @Test
    @Tag("emulated")
    void bothBackendsLoadAsModulesOnTheEmulatedPi() throws Exception {
        Program.require("qemu-system-aarch64");
        buildHello();
        EmulatedPi pi = new EmulatedPi(folder);
        String console = pi.boot(
                folder.resolve("app"),
                "with_gpiomem; with_spi; for backend in diozero pi4j; do java -p /app/lib:/app/hello -m"
                        + " hello/hello.Hello $backend; done");
        assertThat(console).doesNotContain("LOGGER", "Exception");
        assertThat(pi.replay("static-595").text()).isEqualTo("12:34");
    }

    /** The README's program as a module. It leaves a folder "app", with the module path "lib:hello" in it. */
    private void buildHello() throws IOException, InterruptedException {
        String hello = new Markdown(Program.TOOLS.resolveSibling("README.md"))
                .blocks("java")
                .get(0);
        Files.writeString(folder.resolve("Hello.java"), "package hello;" + hello);
        Files.writeString(folder.resolve("module-info.java"), "module hello { requires bareglass.boards; }");
        Program.shell(
                folder, "cp -r " + Program.APP + " app; javac -p app/lib -d app/hello module-info.java Hello.java");
    }
}
