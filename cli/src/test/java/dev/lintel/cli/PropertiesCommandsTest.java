package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.rdf.NamedQuery;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PropertiesCommandsTest {
    private static final String MODEL = PropertyModels.everyKind();

    @Test
    void exportsThePropertiesView() {
        Run run = Run.withInput(MODEL, "export", "-", "--view", "properties", "--base", "https://example.com/m/");
        assertThat(run.out()).contains("inst:0000000000000000000014 a ifc:IfcWall", "qudt:hasUnit unit:MilliM");
        assertThat(run.err()).isEmpty();
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void exportsTwoViewsAsTheOneGraphThatLoadStores(@TempDir Path folder) {
        Path house = Fixtures.example("house.ifc");
        Path store = folder.resolve("store");
        Run.of("load", house, "--store", store);
        String count = "SELECT (COUNT(*) AS ?n) { ?s ?p ?o }";
        String stored = Run.of("query", "--store", store, "-e", count, "--format", "csv")
                .out();
        for (RdfFormat format : RdfFormat.values()) {
            String both = Run.of("export", house, "--view", "ifcowl,properties", "--format", format.label())
                    .out();
            assertThat(both).contains("sameAs", "name_IfcRoot");
            assertThat(Run.withInput(both, "query", "-", "-e", count, "--format", "csv")
                            .out())
                    .as(format.label())
                    .isEqualTo(stored);
        }
    }

    @Test
    void anExportedViewIsCheckedByItsShapesAndNotTakenForIfcOwl(@TempDir Path folder) {
        String view =
                Run.withInput(MODEL, "export", "-", "--view", "properties").out();
        Path shapes = folder.resolve("shapes.ttl");
        Run.of("shapes", "properties", "-o", shapes);
        assertThat(Run.withInput(view, "validate", "-", "--shapes", shapes).exitCode())
                .isZero();
        assertThat(Run.withInput(view.replace("lintel:name", "lintel:called"), "validate", "-", "--shapes", shapes)
                        .exitCode())
                .isOne();
        Run.withInput(view, "export", "-", "--format", "ifc").assertRefused("no ifcOWL");
    }

    @Test
    void runsNamedQueriesAndWarnsOfFormulas() {
        Run run = Run.withInput(MODEL, "query", "-", "--named", "costs", "--on", "2027-01-01", "--format", "csv");
        assertThat(run.out()).startsWith("instance,name,stored,computed,unit").contains("Gross,180.0,120.0,EUR");
        assertThat(run.err())
                .contains("warning: #94: 'Gross': the stored value is 180 EUR, but it computes to 120 EUR");
        assertThat(run.exitCode()).isZero();
        assertThat(Run.withInput(MODEL, "query", "-", "--named", "properties", "--format", "csv")
                        .out())
                .startsWith("element,globalId,set,property,value,unit,source");
    }

    @Test
    void helpListsEveryNamedQuery() {
        assertThat(Run.of("query", "--help").out())
                .contains(Stream.of(NamedQuery.values())
                        .map(query -> query.label() + ": ")
                        .toList());
    }

    @Test
    void writesTheVocabularyAndTheViewsShapes() {
        assertThat(Run.of("ontology", "lintel").out()).contains("lintel:siValue");
        assertThat(Run.of("shapes", "properties").out()).contains("shape:Property");
    }

    @Test
    void refusesOptionsThatDoNotGoTogether() {
        Run.of("export", "-", "--view", "plan").assertRefused("unknown view 'plan'");
        Run.of("export", "-", "--on", "2026-01-31").assertRefused("--view properties");
        Run.of("query", "-", "--named", "walls").assertRefused("properties, sets, costs, applicable");
        Run.of("query", "-", "--named", "applicable").assertRefused("--entity");
        Run.of("query", "-", "--named", "sets", "--view", "ifcowl").assertRefused("properties view");
        Run.of("query", "-", "--named", "sets", "-e", "ASK {}").assertRefused("give one query");
        assertThat(Run.of("query", "-", "--named", "costs", "--on", "31.1.2026").err())
                .contains("--on", "31.1.2026");
        Run.of("shapes", "properties", "--coverage").assertRefused("properties");
    }
}
