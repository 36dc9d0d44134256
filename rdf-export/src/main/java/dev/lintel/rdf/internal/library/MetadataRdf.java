package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.AGENT;
import static dev.lintel.rdf.internal.library.LibraryTerms.AGENT_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.TYPE;

import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.ontology.internal.Namespaces;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Converts the metadata of a library or a term to triples and back. */
final class MetadataRdf {
    private MetadataRdf() {}

    private static Node predicate(MetadataField field, boolean ofLibrary) {
        return switch (field) {
            case STATUS -> LibraryTerms.STATUS;
            case VERSION -> LibraryTerms.iri(Namespaces.OWL + "versionInfo");
            case REVISION -> LibraryTerms.lintel("revision");
            // A site gives its library the day of publishing as dcterms:issued.
            case ISSUED -> LibraryTerms.dcterms(ofLibrary ? "available" : "issued");
            case VERSION_DATE -> LibraryTerms.lintel("versionDate");
            case MODIFIED -> LibraryTerms.dcterms("modified");
            case WITHDRAWN -> LibraryTerms.lintel("withdrawn");
            case TEST_METHOD -> LibraryTerms.lintel("testMethod");
            case EXAMPLE -> LibraryTerms.skos("example");
            case NOTE -> LibraryTerms.skos("scopeNote");
            case REFERENCE_DOCUMENT -> LibraryTerms.dcterms("references");
            case SYNONYMS -> LibraryTerms.skos("altLabel");
            case CONTRIBUTORS -> LibraryTerms.dcterms("contributor");
            case IMAGE -> LibraryTerms.foaf("depiction");
            case HOMEPAGE -> LibraryTerms.foaf("homepage");
            case CONTACT -> LibraryTerms.lintel("contact");
            case LICENCE_URL -> LibraryTerms.dcterms("rights");
        };
    }

    static void write(Statements about, Metadata metadata, String language, boolean ofLibrary) {
        metadata.asMap().forEach((field, values) -> {
            Node predicate = predicate(field, ofLibrary);
            for (int i = 0; i < values.size(); i++) {
                String value = values.get(i);
                switch (field) {
                    case STATUS -> about.nested(predicate).text(LABEL, value);
                    case CONTRIBUTORS ->
                        about.nested(predicate)
                                .add(TYPE, AGENT)
                                .text(AGENT_NAME, value)
                                .position(i + 1);
                    case SYNONYMS, NOTE, TEST_METHOD -> about.text(predicate, Optional.of(value), language);
                    case IMAGE, HOMEPAGE, LICENCE_URL, REFERENCE_DOCUMENT -> about.address(predicate, value);
                    default ->
                        about.add(predicate, field.isDate() ? date(value) : NodeFactory.createLiteralString(value));
                }
            }
        });
    }

    private static Node date(String text) {
        return Stream.of(XSDDatatype.XSDdate, XSDDatatype.XSDdateTime)
                .filter(type -> type.isValid(text))
                .findFirst()
                .map(type -> NodeFactory.createLiteralDT(text, type))
                .orElseGet(() -> NodeFactory.createLiteralString(text));
    }

    static Metadata read(Subject it, boolean ofLibrary) {
        Metadata metadata = Metadata.NONE;
        for (MetadataField field : MetadataField.values()) {
            Node predicate = predicate(field, ofLibrary);
            List<String> values = (field.isList()
                            ? it.ordered(predicate)
                            : it.nested(predicate).stream().toList())
                    .stream()
                            .map(value -> value.text(field == MetadataField.CONTRIBUTORS ? AGENT_NAME : LABEL)
                                    .filter(name ->
                                            field == MetadataField.CONTRIBUTORS || field == MetadataField.STATUS)
                                    .orElseGet(() -> it.text(predicate, value.node())))
                            .toList();
            metadata = metadata.with(field, values);
        }
        return metadata;
    }
}
