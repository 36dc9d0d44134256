package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeveralLibrariesTest {
    private static final PropertyLibrary WHOLE = PropertyLibrary.from(Model.read(Fixtures.example("library.ifc")));

    /** The same sets, with only the first property of each or with only the others. */
    static PropertyLibrary part(boolean first) {
        return PropertyLibrary.builder()
                .sets(WHOLE.sets().stream()
                        .map(set -> set.toBuilder()
                                .properties(set.properties()
                                        .subList(
                                                first ? 0 : 1,
                                                first ? 1 : set.properties().size()))
                                .build())
                        .toList())
                .build();
    }

    @Test
    void setsOfOneNameAreCheckedAsOneSet() {
        Model model = Model.read(Fixtures.example("faulty.ifc"));
        List<Finding> expected =
                Validator.create().withLibrary(WHOLE).validate(model).findings();
        Validator half = Validator.create().withLibrary(part(true));

        assertThat(half.validate(model).findings()).isNotEqualTo(expected);
        assertThat(half.withLibrary(part(false)).validate(model).findings()).isEqualTo(expected);
    }

    @Test
    void aContradictionKeepsTheFirstDefinitionAndIsReported() {
        SetTemplate set = WHOLE.sets().get(0);
        PropertyTemplate property = set.properties().get(0);
        PropertyTemplate rival =
                property.toBuilder().required(!property.required()).build();
        PropertyLibrary other = PropertyLibrary.builder()
                .add(set.toBuilder().properties(List.of(rival)).build())
                .build();
        Model model = Model.read(Fixtures.example("faulty.ifc"));
        Validator first = Validator.create().withLibrary(WHOLE);
        List<Finding> findings =
                new ArrayList<>(first.withLibrary(other).validate(model).findings());

        assertThat(findings).containsAll(first.validate(model).findings());
        findings.removeAll(first.validate(model).findings());
        assertThat(findings).singleElement().satisfies(finding -> {
            assertThat(finding.severity()).isEqualTo(Severity.WARNING);
            assertThat(finding.message()).contains(property.name(), "is already defined in library 1", "left out");
        });
    }
}
