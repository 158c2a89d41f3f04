package dev.bareglass.cli.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarFile;
import java.util.regex.Pattern;

/** The product's version, from its jar. */
public final class Version {
    private Version() {}

    public static String number() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    /** Ours, and those of the libraries that reach the hardware, as our jar's manifest lists them. */
    public static List<String> withLibraries() {
        List<String> versions = new ArrayList<>(List.of("bareglass-" + number()));
        try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
            Pattern.compile("(diozero-core|pi4j-core|jna-jpms)-[\\d.]+\\d")
                    .matcher(
                            String.valueOf(jar.getManifest().getMainAttributes().getValue("Class-Path")))
                    .results()
                    .forEach(library -> versions.add(library.group()));
        } catch (IOException notRunFromOurJar) {
            // Then ours is all that is known.
        }
        return versions;
    }
}
