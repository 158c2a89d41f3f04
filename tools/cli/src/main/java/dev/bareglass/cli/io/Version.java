package dev.bareglass.cli.io;

import java.util.Objects;
import picocli.CommandLine.IVersionProvider;

/** The product's version, from its jar. */
public final class Version implements IVersionProvider {
    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    @Override
    public String[] getVersion() {
        return new String[] {"bareglass " + number()};
    }
}
