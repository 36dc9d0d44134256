package dev.lintel.ontology;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.semanticweb.owlapi.apibinding.OWLManager;
import org.semanticweb.owlapi.formats.TurtleDocumentFormat;
import org.semanticweb.owlapi.io.StringDocumentSource;
import org.semanticweb.owlapi.model.OWLOntology;
import org.semanticweb.owlapi.model.OWLOntologyCreationException;
import org.semanticweb.owlapi.profiles.OWL2DLProfile;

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
    void isOwl2DlAndHasAVersion() throws OWLOntologyCreationException {
        OWLOntology ontology = OWLManager.createOWLOntologyManager()
                .loadOntologyFromOntologyDocument(
                        new StringDocumentSource(Vocabulary.turtle(), "lintel.ttl", new TurtleDocumentFormat(), null));

        assertThat(new OWL2DLProfile().checkOntology(ontology).getViolations()).isEmpty();
        assertThat(ontology.getOntologyID().getVersionIRI()).isPresent();
        assertThat(Stream.concat(
                                ontology.objectPropertiesInSignature()
                                        .filter(each -> ontology.objectPropertyDomainAxioms(each)
                                                .findAny()
                                                .isEmpty()),
                                ontology.dataPropertiesInSignature()
                                        .filter(each -> ontology.dataPropertyDomainAxioms(each)
                                                .findAny()
                                                .isEmpty()))
                        .map(property -> property.getIRI().toString())
                        .filter(iri -> iri.startsWith(Vocabulary.NAMESPACE)))
                .as("properties without a domain")
                .isEmpty();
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
