package dev.lintel.publish.internal.site.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * What a published folder remembers from one run to the next. It is stored as lines of text:
 *
 * <pre>
 * lintel-site 1
 * base https://example.org/library/
 * release 1.0 2026-03-01
 * file 3f2a… Pset_Wall/index.html
 * </pre>
 *
 * @param releases oldest first
 * @param files the fingerprint of each file that Lintel wrote, by its path from the folder
 */
public record Manifest(String base, List<Release> releases, SortedMap<String, String> files) {
    static final String FILE = ".lintel-site";
    private static final String SIGNATURE = "lintel-site ";
    private static final String FORMAT = "1";

    /** No absolute path, drive or backslash, and no empty, "." or ".." step. */
    private static final Pattern OUTSIDE = Pattern.compile("[\\\\:\\p{Cntrl}]|(^|/)\\.{0,2}(/|$)");

    static Optional<Manifest> read(Path file) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        List<String> lines = new String(Files.readAllBytes(file), UTF_8).lines().toList();
        checkFormat(file, lines.isEmpty() ? "" : lines.get(0));
        String base = "";
        List<Release> releases = new ArrayList<>();
        SortedMap<String, String> files = new TreeMap<>();
        for (int i = 1; i < lines.size(); i++) {
            String[] words = lines.get(i).split(" ", 3);
            if (words.length == 2 && words[0].equals("base")) {
                base = words[1];
            } else if (words.length == 3 && words[0].equals("release") && Release.isVersion(words[1])) {
                releases.add(new Release(words[1], date(words[2], file, i + 1)));
            } else if (words.length == 3
                    && words[0].equals("file")
                    && !OUTSIDE.matcher(words[2]).find()) {
                files.put(words[2], words[1]);
            } else if (!lines.get(i).isBlank()) {
                throw damaged(file, i + 1);
            }
        }
        return Optional.of(new Manifest(base, releases, files));
    }

    private static void checkFormat(Path file, String firstLine) {
        if (!firstLine.startsWith(SIGNATURE)) {
            throw damaged(file, 1);
        }
        String format = firstLine.substring(SIGNATURE.length());
        if (!format.equals(FORMAT)) {
            throw LintelException.at(
                    ErrorCode.UNSUPPORTED,
                    file.toString(),
                    1,
                    "the site is in format " + format + ", and this Lintel reads format " + FORMAT
                            + "; use a newer Lintel");
        }
    }

    private static LocalDate date(String text, Path file, int line) {
        try {
            return LocalDate.parse(text);
        } catch (DateTimeParseException e) {
            throw damaged(file, line);
        }
    }

    private static LintelException damaged(Path file, int line) {
        return LintelException.at(
                file.toString(),
                line,
                "the record of this site is damaged; restore the file, or publish to an empty folder");
    }

    /** Without the other releases and their files. */
    Manifest keeping(Predicate<Release> kept) {
        SortedMap<String, String> rest = new TreeMap<>(files);
        releases.stream()
                .filter(kept.negate())
                .forEach(release -> rest.keySet().removeIf(path -> path.startsWith(release.folder())));
        return new Manifest(base, releases.stream().filter(kept).toList(), rest);
    }

    void write(Path file) {
        StringBuilder text = new StringBuilder(SIGNATURE + FORMAT + "\nbase " + base + "\n");
        releases.forEach(release -> text.append("release " + release.version() + " " + release.date() + "\n"));
        files.forEach((path, fingerprint) -> text.append("file " + fingerprint + " " + path + "\n"));
        OutputFile.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
    }
}
