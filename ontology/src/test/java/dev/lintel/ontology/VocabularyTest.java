package dev.lintel.ontology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;

class VocabularyTest {
    @Test
    void definesEveryTermOfTheIfcOwlView() throws IllegalAccessException {
        Graph vocabulary = Vocabulary.graph();
        List<Term> own = new ArrayList<>();
        for (Field field : Terms.class.getFields()) {
            if (field.get(null) instanceof Term term && term.iri().startsWith(Vocabulary.NAMESPACE)) {
                own.add(term);
            }
        }
        assertThat(own).isNotEmpty().allMatch(term -> vocabulary.contains(term.node(), RDF.Nodes.type, Node.ANY));
    }

    @Test
    void definesEachTermOnce() {
        Graph vocabulary = Vocabulary.graph();
        assertThat(vocabulary
                        .find(Node.ANY, RDFS.Nodes.comment, Node.ANY)
                        .mapWith(Triple::getSubject)
                        .toList())
                .isNotEmpty()
                .doesNotHaveDuplicates();
    }
}
