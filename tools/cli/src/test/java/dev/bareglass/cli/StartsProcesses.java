package dev.bareglass.cli;

import dev.bareglass.boards.Board;
import dev.bareglass.firmware.Display;
import dev.bareglass.hal.Backend;
import java.io.IOException;

/** For the emulated Pi: an application that runs other programs while its glass is driven. */
final class StartsProcesses {
    private StartsProcesses() {}

    public static void main(String[] none) throws IOException, InterruptedException {
        try (Display lcd = Board.load("mux-half-bias").open(Backend.named("diozero"))) {
            lcd.show("456");
            for (int count = 0; count < 100; count++) {
                new ProcessBuilder("true").start().waitFor();
            }
            // The waits are repaid in lopsided cycles, which must be over before the picture is read.
            Thread.sleep(3000);
        }
    }
}
