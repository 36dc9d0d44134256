package dev.lintel.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CorpusTest {
    @ParameterizedTest
    @ValueSource(strings = {"models", "libraries/ifc", "costs"})
    void everyInstanceIsRead(String folder) throws IOException {
        Pattern instance = Pattern.compile("(?m)^\\s*#\\d+\\s*=");
        for (Path file : Fixtures.files(Fixtures.corpus(folder), ".ifc")) {
            Model model = Model.read(file);
            long expected = instance.matcher(Files.readString(file, ISO_8859_1))
                    .results()
                    .count();
            assertThat(model.diagnostics()).as("%s", file).noneMatch(Diagnostic::lost);
            assertThat(model.size()).as("%s", file).isEqualTo(expected);
        }
    }
}
