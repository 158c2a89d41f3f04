package dev.bareglass.cli;

import dev.bareglass.boards.Board;
import dev.bareglass.cli.run.WebOptions;
import dev.bareglass.service.instrument.Instrument;
import dev.bareglass.service.page.WebAccess;
import dev.bareglass.service.page.WebServer;
import dev.bareglass.stage.Stage;
import dev.bareglass.stage.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;

/**
 * Runs the commands whose start-up matters, on the mock, so that {@code share-classes} learns which classes they use.
 */
public final class Training {
    private Training() {}

    public static void main(String[] none) throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Console console = new Console(InputStream.nullInputStream(), nowhere, nowhere, 0, new CountDownLatch(1));
        Main main = new Main(console);
        for (String board : List.of("static-595", "hd44780-16x2")) {
            main.run("show", "12:34", "--board", board);
            main.run("park", "--board", board);
        }
        Board board = Board.load("static-595");
        try (Instrument instrument =
                        new Instrument(Stage.simulated(board, Stage.Time.VIRTUAL), keys -> board, List.of());
                WebServer server =
                        new WebServer(instrument, new WebAccess(WebOptions.address("0"), Optional.empty()))) {
            main.run("send", "12:34", "--token", "", "--to", server.url());
        }
    }
}
