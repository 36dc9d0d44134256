package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The header of each case lists exactly the rules that it violates. */
class CasesTest {
    static List<Path> cases() {
        return Fixtures.files(Fixtures.ROOT.resolve("shacl/src/test/resources/cases"), ".ifc");
    }

    private static List<String> listed(Path file, String label) throws IOException {
        Matcher comment = Pattern.compile(label + ": (.*?) \\*/").matcher(Files.readString(file));
        return comment.find() && !comment.group(1).equals("none")
                ? List.of(comment.group(1).split(" "))
                : List.of();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheFindingsInItsHeader(Path file) throws IOException {
        Map<Boolean, List<Finding>> violating = Findings.of(Validator.create(), Model.read(file)).stream()
                .collect(Collectors.partitioningBy(finding -> finding.severity() == Severity.VIOLATION));
        assertThat(Findings.rules(violating.get(true))).containsExactlyInAnyOrderElementsOf(listed(file, "violations"));
        assertThat(Findings.rules(violating.get(false))).containsAll(listed(file, "warnings include"));
    }
}
