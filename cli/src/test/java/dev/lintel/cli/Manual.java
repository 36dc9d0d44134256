package dev.lintel.cli;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The README and the pages under docs/, each named by its path from the project's root. */
final class Manual {
    private Manual() {}

    static List<String> pages() {
        return Stream.concat(
                        Stream.of("README.md"),
                        Fixtures.files(Fixtures.ROOT.resolve("docs"), ".md").stream()
                                .map(page -> "docs/" + page.getFileName()))
                .toList();
    }

    static String text(String page) {
        try {
            return Files.readString(Fixtures.ROOT.resolve(page)).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The contents of the page's code blocks in this language. */
    static List<String> blocks(String page, String language) {
        return matches("(?ms)^```" + language + "\n(.*?)^```", text(page));
    }

    /** The first group of each match. */
    static List<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
