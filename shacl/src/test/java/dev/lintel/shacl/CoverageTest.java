package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.schema.Coverage;
import dev.lintel.shacl.internal.schema.SchemaShapes;
import dev.lintel.shacl.internal.schema.Tier;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoverageTest {
    private static final String MUST_BE_PORTABLE =
            "Ifc(PropertySet(Template)?|Property(Bounded|Enumerated|Table|List)Value"
                    + "|Object|TypeObject|NamedUnit|UnitAssignment|Table|AppliedValue|PropertyEnumeration|ComplexProperty(Template)?)\\..*";

    @ParameterizedTest
    @CsvSource({"IFC2X3, 363", "IFC4, 677", "IFC4X1, 683", "IFC4X3_ADD2, 777"})
    void ninetyEightPercentOfTheRulesArePortable(String name, int whereRules) {
        Schema schema = Schema.of(name);
        Coverage coverage = Coverage.of(new SchemaShapes(Rulebook.of(schema, false), new IfcOwl(schema), false));
        long interpreted = coverage.count(FindingKind.WHERE, Tier.INTERPRETER);
        assertThat(coverage.count(FindingKind.WHERE, Tier.CORE)
                        + coverage.count(FindingKind.WHERE, Tier.SPARQL)
                        + interpreted)
                .isEqualTo(whereRules);
        assertThat(interpreted * 50).isLessThan(whereRules);
        assertThat(coverage.interpreted(null)).noneMatch(rule -> rule.matches(MUST_BE_PORTABLE));
    }

    @Test
    void portableShapesNameWhatTheyLeaveOut() {
        ShapesExport all = ShapesExport.of(Schema.of("IFC2X3"));
        Graph portable = all.portable().graph();
        Node rule = ShapeGraph.text("IfcRepresentationContextSameWCS.WR1");
        assertThat(all.graph().contains(Node.ANY, ShapeGraph.RULE, rule)).isTrue();
        assertThat(portable.contains(Node.ANY, ShapeGraph.RULE, rule)).isFalse();
        assertThat(portable.contains(Node.ANY, Terms.lintel("leftOut").node(), rule))
                .isTrue();
        assertThat(portable.contains(Node.ANY, ShapeGraph.EXPRESS, ShapeGraph.text("SELF > 0.")))
                .isTrue();
        assertThat(portable.stream())
                .noneMatch(triple -> triple.getObject().toString().contains("violates"));
    }
}
