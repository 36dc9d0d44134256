package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfView;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.nio.file.Path;
import java.util.Collection;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.validation.ReportEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ViewShapesTest {
    private static final Graph SHAPES = Vocabulary.propertiesShapes();

    private static Graph view(Model model) {
        return RdfExport.of(model).withView(RdfView.PROPERTIES).graph();
    }

    private static Collection<ReportEntry> faults(Graph view) {
        return ShaclValidator.get().validate(SHAPES, view).getEntries();
    }

    @Test
    void theViewsOfSoundAndFaultyModelsConform() {
        assertThat(faults(view(PropertyModels.read(PropertyModels.everyKind()))))
                .isEmpty();
        assertThat(faults(view(PropertyModels.warnings()))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "symbol", "position", "component"})
    void aDamagedViewDoesNot(String term) {
        Graph damaged = GraphMemFactory.createDefaultGraph();
        view(PropertyModels.read(PropertyModels.everyKind()))
                .find()
                .filterDrop(triple -> triple.getPredicate().hasURI(Vocabulary.NAMESPACE + term))
                .forEach(damaged::add);
        assertThat(faults(damaged)).isNotEmpty();
    }

    @Test
    void theViewOfEachRealModelConforms() {
        for (Path file : Fixtures.files(Fixtures.corpus("models"), ".ifc")) {
            assertThat(faults(view(Model.read(file)))).as("%s", file).isEmpty();
        }
    }
}
