package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps a turn of phrase that reads as a translation out of messages, comments and the vocabulary. */
class PlainWordsTest {
    /** What breaks a sentence in the source: a new line of a comment, or two string literals that are joined. */
    private static final Pattern BREAK = Pattern.compile("\"\\s*\\+ \"|\\n *(?:\\*|//)(?= )");

    private static final Pattern PROSE = Pattern.compile("\\.(java|jte|ttl|express)$|rules\\.txt$");

    private static final Pattern IS_NO = Pattern.compile(
            "\\b(?<![Tt]here )(?:is|are|was|were) no (?!(?:longer|more|less|slower|faster|\\w+er than)\\b)\\w*");

    private static List<String> slips(String source) {
        return IS_NO.matcher(BREAK.matcher(source).replaceAll(""))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    @Test
    void theSlipIsFoundAcrossLinesAndOrdinaryEnglishIsLeftAlone() {
        assertThat(slips("\"it is \"\n    + \"no number\"; // these are\n    // no shapes"))
                .containsExactly("is no number", "are no shapes");
        assertThat(slips("There is no file. It is no longer used, and is no wider than the page."))
                .isEmpty();
    }

    @Test
    void theSourceSaysIsNotAnX() throws IOException {
        List<Path> files;
        try (Stream<Path> modules = Files.list(Fixtures.ROOT)) {
            files = modules.map(module -> module.resolve("src/main"))
                    .filter(Files::isDirectory)
                    .flatMap(folder -> Fixtures.files(folder, "").stream())
                    .filter(file -> PROSE.matcher(file.toString()).find())
                    .toList();
        }
        List<String> found = new ArrayList<>();
        for (Path file : files) {
            slips(Files.readString(file)).forEach(slip -> found.add(file.getFileName() + ": " + slip));
        }

        assertThat(files).isNotEmpty();
        assertThat(found).as("write 'is not an X'").isEmpty();
    }
}
