package dev.lintel.model.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.stream.Stream;

/** The files that come with Lintel, each beside the class that reads it. */
public final class Bundled {
    private Bundled() {}

    public static byte[] bytes(Class<?> owner, String name) {
        try (InputStream in = requireNonNull(owner.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String text(Class<?> owner, String name) {
        return new String(bytes(owner, name), UTF_8);
    }

    /** The lines of a data file, without those that are blank or begin with {@code #}. */
    public static Stream<String> lines(Class<?> owner, String name) {
        return text(owner, name).lines().filter(line -> !line.isBlank() && !line.startsWith("#"));
    }
}
