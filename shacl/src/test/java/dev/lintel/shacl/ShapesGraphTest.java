package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;

class ShapesGraphTest {
    @Test
    void shapesFromAGraphServeManyModelsOnManyThreads() {
        Graph shapes = RDFParser.fromString("""
                PREFIX sh: <http://www.w3.org/ns/shacl#>
                PREFIX ifc: <http://ifcowl.openbimstandards.org/IFC4#>
                <urn:named> sh:targetClass ifc:IfcElement ; sh:sparql [ sh:select '''
                    SELECT $this { FILTER NOT EXISTS { $this <http://ifcowl.openbimstandards.org/IFC4#name_IfcRoot> ?name } }
                ''' ] .
                """, Lang.TURTLE).toGraph();
        Validator validator = Validator.create().withShapes(shapes);
        shapes.clear();

        IntStream.range(1, 20).parallel().forEach(id -> {
            Model model = Fixtures.model(
                    "IFC4", "#" + id + "=IFCWALL(G1,$,$,$,$,$,$,$,$); #99=IFCWALL(G2,$,'w',$,$,$,$,$,$);");
            assertThat(validator.validate(model).findings())
                    .extracting(
                            finding -> finding.rule() + " " + finding.instance().orElseThrow())
                    .containsExactly("urn:named " + id);
        });
    }
}
