package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each engine is the other's oracle. -Dlintel.rounds=N tries more seeds. */
class EnginesAgreeTest {
    private static final int ROUNDS = Integer.getInteger("lintel.rounds", 1);

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X3_ADD2"})
    void onRandomModelsOfEveryEntity(String name) {
        Schema schema = Schema.of(name);
        Set<String> fired = new TreeSet<>();
        for (int seed = 0; seed < ROUNDS; seed++) {
            Model model = RandomModels.mutate(new RandomModels(schema, seed).generate(2), seed, 0.05);
            List<Finding> findings = Findings.of(Validator.create(), model);
            assertAllEvaluated(findings);
            fired.addAll(Findings.rules(findings));
        }
        List<String> rules =
                Rulebook.of(schema, false).rules().stream().map(Rule::id).toList();
        fired.retainAll(rules);
        System.out.println(name + ": " + fired.size() + " of " + rules.size() + " rules fired");
        assertThat(fired.size()).isGreaterThan(rules.size() / 3);
    }

    /** Without the slower engine, so that there is time for every schema and for more faults. */
    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X1", "IFC4X3_ADD2"})
    void onlyCircularDataLeavesARuleWithoutAResult(String name) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Model model = RandomModels.mutate(new RandomModels(Schema.of(name), ~seed).generate(1), seed, 0.3);
            assertAllEvaluated(Validator.create().validate(model).findings());
        }
    }

    private static void assertAllEvaluated(List<Finding> findings) {
        assertThat(findings)
                .filteredOn(finding -> finding.rule().equals("Lintel.RuleNotEvaluated"))
                .allSatisfy(finding -> assertThat(finding.message()).contains("in a circle"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"house.ifc", "library.ifc"})
    void onMutationsOfTheExamples(String name) {
        Model valid = Model.read(Fixtures.example(name));
        assertThat(Findings.of(Validator.create(), valid)).isEmpty();
        for (int seed = 0; seed < 8 * ROUNDS; seed++) {
            assertThat(Findings.of(Validator.create(), RandomModels.mutate(valid, seed, 0.3)))
                    .isNotEmpty();
        }
    }

    @Test
    void onMutationsOfRealModels() {
        for (Path file : Fixtures.files(Fixtures.corpus("models/ifc4x3"), ".ifc")) {
            for (int seed = 0; seed < ROUNDS; seed++) {
                assertThat(Findings.of(Validator.create(), RandomModels.mutate(Model.read(file), seed, 0.3)))
                        .isNotEmpty();
            }
        }
    }
}
