package dev.bareglass.cli.run;

import dev.bareglass.boards.InputException;
import dev.bareglass.boards.internal.text.TextInput;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.service.page.WebAccess;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What every command that serves or calls HTTP shares. */
public final class WebOptions implements Options {
    private @Nullable String token = System.getenv(WebAccess.TOKEN);

    @Override
    public void addTo(Syntax syntax) {
        syntax.option(
                "--token SECRET",
                "The secret that HTTP needs off loopback (default: $" + WebAccess.TOKEN
                        + ", which other users cannot see).",
                Form.TEXT,
                given -> token = given);
    }

    public WebAccess at(String address) {
        return new WebAccess(address(address), token());
    }

    public Optional<String> token() {
        return Optional.ofNullable(token).filter(given -> !given.isEmpty());
    }

    /** From HOST:PORT, or a port on loopback. */
    public static InetSocketAddress address(String text) {
        Matcher parts = Pattern.compile("(?:(.*):)?(\\d{1,5})").matcher(text);
        if (parts.matches() && Integer.parseInt(parts.group(2)) <= 0xFFFF) {
            String host = Objects.requireNonNullElse(parts.group(1), "");
            InetSocketAddress address =
                    new InetSocketAddress(host.isEmpty() ? "127.0.0.1" : host, Integer.parseInt(parts.group(2)));
            if (!address.isUnresolved()) {
                return address;
            }
            // No mistake of the user's, perhaps: at boot the network may not be up yet.
            if (host.matches("[\\w.-]*[A-Za-z][\\w.-]*")) {
                throw new UncheckedIOException(
                        "the host " + TextInput.quoted(host)
                                + " is not known; check its name, and that the network is up",
                        new UnknownHostException(host));
            }
        }
        throw new InputException(TextInput.quoted(text) + " is not an address like 127.0.0.1:8080");
    }
}
