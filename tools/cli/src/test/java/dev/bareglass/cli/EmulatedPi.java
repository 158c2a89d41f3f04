package dev.bareglass.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** One boot of the emulated Pi, with its files in a folder; the settings are those of emulated-pi/run. */
record EmulatedPi(Path folder, String settings) {
    EmulatedPi(Path folder) {
        this(folder, "");
    }

    /** Returns the console's text. */
    String boot(Path app, String job) throws IOException, InterruptedException {
        Files.writeString(folder.resolve("job.sh"), job);
        Program.shell(
                folder,
                settings + " " + Program.TOOLS + "/emulated-pi/run " + app
                        + " job.sh out || { tail -n 30 out/console; false; }");
        return Files.readString(folder.resolve("out/console"), StandardCharsets.ISO_8859_1);
    }

    /** The trace of the pins that a command names, as {@code wiring --json} does. */
    Path vcd(String wiringCommand, String... options) throws IOException, InterruptedException {
        Program.shell(
                folder,
                wiringCommand + " | " + Program.TOOLS + "/emulated-pi/trace-to-vcd out/trace "
                        + String.join(" ", options) + " >pins.vcd");
        return folder.resolve("pins.vcd");
    }

    Outcome replay(String board) throws IOException, InterruptedException {
        return Outcome.of(
                "replay", vcd("bareglass wiring " + board + " --json").toString(), "--board", board, "--json");
    }
}
