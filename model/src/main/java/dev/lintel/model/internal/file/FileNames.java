package dev.lintel.model.internal.file;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.LintelException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Takes file names apart, and lists the files in a folder. */
public final class FileNames {
    /** Hidden files, the lock files of Office, and what macOS adds to an archive. */
    private static final Pattern PASSED_OVER = Pattern.compile("(?s)(.*[/\\\\])?(\\.|~\\$|__MACOSX).*");

    private FileNames() {}

    /** What follows the last full stop of the last name, in lower case and leaving aside ".gz"; empty if none does. */
    public static String extension(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        String plain = name.endsWith(".gz") ? name.substring(0, name.length() - 3) : name;
        return plain.contains(".") ? plain.substring(plain.lastIndexOf('.') + 1) : "";
    }

    /** What a report calls a file of checks. Others read reports, so an absolute path is shown without its folders. */
    public static String shown(String path) {
        return new File(path).isAbsolute() ? new File(path).getName() : path;
    }

    /** The last name without its extension and without ".gz": "house" for "models/house.ifc.gz". */
    public static String stem(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
        int end = name.length() - (name.toLowerCase(Locale.ROOT).endsWith(".gz") ? 3 : 0);
        int dot = name.lastIndexOf('.', end - 1);
        return name.substring(0, dot > 0 ? dot : end);
    }

    /** The files in and below a folder, in order, except those that are hidden or in a hidden folder. */
    public static List<Path> in(Path folder) {
        // The full stop makes the walk enter a folder that is named by a link.
        Path start = folder.resolve(".");
        try (Stream<Path> all = Files.walk(start)) {
            return all.map(start::relativize)
                    .filter(file -> !PASSED_OVER.matcher(file.toString()).matches())
                    .map(folder::resolve)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw LintelException.io(folder.toString(), e);
        } catch (UncheckedIOException e) {
            throw LintelException.io(folder.toString(), requireNonNull(e.getCause()));
        }
    }
}
