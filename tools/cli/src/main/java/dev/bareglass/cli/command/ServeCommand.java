package dev.bareglass.cli.command;

import dev.bareglass.boards.Board;
import dev.bareglass.boards.InputException;
import dev.bareglass.boards.description.BoardSpec;
import dev.bareglass.boards.internal.CheckedBoard;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.cli.io.Console;
import dev.bareglass.cli.io.Screen;
import dev.bareglass.cli.io.Version;
import dev.bareglass.cli.run.BoardOptions;
import dev.bareglass.cli.run.PlayerOptions;
import dev.bareglass.cli.run.ReportOptions;
import dev.bareglass.cli.run.Stage;
import dev.bareglass.cli.run.Watchdog;
import dev.bareglass.cli.serve.Instrument;
import dev.bareglass.cli.serve.Scpi;
import dev.bareglass.cli.serve.ScpiServer;
import dev.bareglass.cli.serve.WebServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code bareglass serve}. */
@Command(
        name = "serve",
        description = "Control the glass from a browser, curl or SCPI.",
        sortOptions = false,
        abbreviateSynopsis = true)
public final class ServeCommand implements Callable<Integer> {
    private static final String TOKEN = "BAREGLASS_TOKEN";
    private static final int SHORTEST_TOKEN = 12;
    private static final long TICK_MILLIS = 50;

    private final Console console;

    @Option(
            names = "--http",
            paramLabel = "HOST:PORT",
            description =
                    "Serve the page. With neither this nor --scpi, both are served on loopback, at 8080 and 5025.")
    private @Nullable String http;

    @Option(names = "--scpi", paramLabel = "HOST:PORT", description = "Serve SCPI on a raw socket.")
    private @Nullable String scpi;

    @Option(
            names = "--token",
            description =
                    "The secret that HTTP needs off loopback (default: $" + TOKEN + ", which other users cannot see).")
    private @Nullable String token = System.getenv(TOKEN);

    @Option(
            names = "--scpi-without-authentication",
            description = "Allow SCPI off loopback, for anyone who can reach it.")
    private boolean openScpi;

    @Option(names = "--text", description = "Start with this row of text; repeatable.")
    private List<String> text = new ArrayList<>();

    @Option(names = "--for", paramLabel = "TIME", description = "How long to run (default: until stopped).")
    private Duration length = Duration.ofDays(100 * 365);

    @Mixin
    private BoardOptions boardOptions = new BoardOptions();

    @Mixin
    private PlayerOptions playerOptions = new PlayerOptions();

    @Mixin
    private ReportOptions reportOptions = new ReportOptions();

    public ServeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        boolean both = http == null && scpi == null;
        Optional<InetSocketAddress> web =
                Optional.ofNullable(both ? "8080" : http).map(ServeCommand::address);
        Optional<InetSocketAddress> raw =
                Optional.ofNullable(both ? "5025" : scpi).map(ServeCommand::address);
        Optional<String> secret = Optional.ofNullable(token).filter(given -> !given.isEmpty());
        if (secret.filter(given -> given.length() < SHORTEST_TOKEN).isPresent()) {
            throw new InputException(
                    "the token is easy to guess; HTTP needs a token of " + SHORTEST_TOKEN + " characters or more");
        }
        if (secret.isEmpty()
                && web.filter(address -> !address.getAddress().isLoopbackAddress())
                        .isPresent()) {
            throw new InputException("HTTP off loopback needs a token of " + SHORTEST_TOKEN
                    + " characters or more; set " + TOKEN + ", or give --token");
        }
        if (raw.filter(address -> !address.getAddress().isLoopbackAddress()).isPresent() && !openScpi) {
            throw new InputException("SCPI has no authentication; to open it to the network all the same, add"
                    + " --scpi-without-authentication");
        }
        Board board = boardOptions.load(console);
        playerOptions.apply();
        Stage stage = boardOptions.isMock()
                ? Stage.simulated(board, true)
                : Stage.mirrored(board, boardOptions.realBackend());
        return reportOptions.report(console, new Screen(console), () -> {
            Instrument instrument = new Instrument(stage, boardOptions::reload, text);
            try (instrument;
                    WebServer page = web.isEmpty() ? null : new WebServer(instrument, web.get(), secret);
                    ScpiServer socket =
                            raw.isEmpty() ? null : new ScpiServer(new Scpi(instrument, Version.number()), raw.get())) {
                // Only now, since starting the servers is heavy work that would stall the player.
                instrument.start();
                web.ifPresent(address -> console.complain("the page is at http://" + host(address) + ":"
                        + Objects.requireNonNull(page).port() + "/"));
                raw.ifPresent(address -> console.complain("SCPI is at " + host(address) + ":"
                        + Objects.requireNonNull(socket).port()));
                run(instrument, CheckedBoard.specOf(board));
            } catch (IOException e) {
                throw new UncheckedIOException(
                        "cannot listen: " + TextInput.reason(e) + "; choose another --http or --scpi", e);
            }
            return instrument.report(stage.finish());
        });
    }

    private void run(Instrument instrument, BoardSpec board) {
        Watchdog watchdog = Watchdog.of(System.getenv(), board, instrument::progress);
        // Not from this thread, which busy clients can keep waiting for the instrument.
        ScheduledExecutorService feeder = Executors.newSingleThreadScheduledExecutor();
        Future<?> feeding =
                feeder.scheduleWithFixedDelay(watchdog::feedIfAdvancing, 0, TICK_MILLIS, TimeUnit.MILLISECONDS);
        long began = System.nanoTime();
        try {
            while (!console.stop().await(TICK_MILLIS, TimeUnit.MILLISECONDS)
                    && System.nanoTime() - began < length.toNanos()) {
                instrument.tick();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            feeding.cancel(false);
            feeder.shutdown();
        }
    }

    private static InetSocketAddress address(String text) {
        Matcher parts = Pattern.compile("(?:(.*):)?(\\d{1,5})").matcher(text);
        if (parts.matches() && Integer.parseInt(parts.group(2)) <= 0xFFFF) {
            String host = Objects.requireNonNullElse(parts.group(1), "");
            InetSocketAddress address =
                    new InetSocketAddress(host.isEmpty() ? "127.0.0.1" : host, Integer.parseInt(parts.group(2)));
            if (!address.isUnresolved()) {
                return address;
            }
        }
        throw new InputException(TextInput.quoted(text) + " is not an address like 127.0.0.1:8080");
    }

    private static String host(InetSocketAddress address) {
        return address.getHostString().contains(":") ? "[" + address.getHostString() + "]" : address.getHostString();
    }
}
