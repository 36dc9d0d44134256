package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.engines.StockEngine;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each rule that can be violated is seen to fire, and the portable shapes then agree with {@code validate}. */
@Tag("thorough")
class WitnessedRulesTest {
    /** With -Dlintel.everyEngine=true, each engine gets the witness of every rule. That takes several minutes. */
    private static final boolean EVERY_ENGINE = Boolean.getBoolean("lintel.everyEngine");

    /** Otherwise the rules are dealt out, and the slower engines get fewer. */
    private static final List<StockEngine> TURNS = Stream.of(
                    Collections.nCopies(7, StockEngine.JENA),
                    Collections.nCopies(5, StockEngine.TOP_BRAID),
                    Collections.nCopies(3, StockEngine.RDF4J),
                    Collections.nCopies(1, StockEngine.SHACL_ENGINE))
            .flatMap(List::stream)
            .toList();

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4", "IFC4X1", "IFC4X3_ADD2"})
    void onAWitnessOfNearlyEveryRule(String name) {
        Schema schema = Schema.of(name);
        List<Rule> rules = Rulebook.of(schema, false).rules();
        Set<String> silent = rules.stream().map(Rule::id).collect(Collectors.toCollection(TreeSet::new));
        for (StockEngine engine : StockEngine.values()) {
            Model model = Witnesses.of(
                    schema,
                    PortableShapes.SEED,
                    rule -> EVERY_ENGINE || TURNS.get(rules.indexOf(rule) % TURNS.size()) == engine);
            Findings.rules(Validator.create().validate(model).findings()).forEach(silent::remove);
            if (engine == StockEngine.SHACL_ENGINE) {
                System.out.println(
                        name + ": " + silent.size() + " of " + rules.size() + " rules never fired: " + silent);
                assertThat(silent).hasSizeLessThan(rules.size() / 20);
            }
            PortableShapes.assertAgree(engine, model);
        }
    }

    @ParameterizedTest
    @EnumSource
    void onTheRulesThatTheSearchMisses(StockEngine engine) {
        assertThat(Stream.of("ifc2x3", "ifc4", "ifc4x3")
                        .map(schema -> PortableShapes.sample("witnesses-" + schema + ".ifc"))
                        .flatMap(model -> PortableShapes.assertAgree(engine, model).stream())
                        .map(finding -> finding.split(" ")[0]))
                .containsExactly(
                        "IfcConstructionMaterialResource.WR2",
                        "IfcConstructionProductResource.WR2",
                        "IfcRelAssignsToProcess.NoSelfReference",
                        "IfcObject.UniquePropertySetNames",
                        "IfcRelAssignsToProcess.NoSelfReference",
                        "IfcRelAssignsToResource.NoSelfReference");
    }
}
