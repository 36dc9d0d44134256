package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.testing.Fixtures;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Validates models in tests, always with both engines. */
final class Findings {
    private Findings() {}

    /** The findings, which must be the same under both engines. */
    static List<Finding> of(Validator validator, Model model) {
        List<Finding> direct =
                validator.withEngine(Engine.DIRECT).validate(model).findings();
        List<Finding> shacl = validator.withEngine(Engine.SHACL).validate(model).findings();
        assertThat(difference(shacl, direct))
                .as("only by SHACL in %s", model.source())
                .isEmpty();
        assertThat(difference(direct, shacl))
                .as("only by the interpreter in %s", model.source())
                .isEmpty();
        assertThat(shacl).hasSameSizeAs(direct);
        return direct;
    }

    private static List<Finding> difference(List<Finding> all, List<Finding> without) {
        Set<Finding> known = new HashSet<>(without);
        return all.stream().filter(finding -> !known.contains(finding)).toList();
    }

    static List<Finding> violations(Validator validator, Model model) {
        return of(validator, model).stream()
                .filter(finding -> finding.severity() == Severity.VIOLATION)
                .toList();
    }

    static List<Finding> violations(String schema, String data) {
        return violations(Validator.create(), Fixtures.model(schema, data));
    }

    static List<String> rules(List<Finding> findings) {
        return findings.stream().map(Finding::rule).toList();
    }
}
