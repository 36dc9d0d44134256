package dev.lintel.ontology.internal.owl;

import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;
import org.apache.jena.vocabulary.XSD;

/**
 * Declares the terms that exports share between schemas, so that an ontology is complete without fetching its imports.
 */
final class SharedTerms {
    private static final List<Term> ANNOTATIONS = List.of(
            Terms.BIT_LENGTH,
            Terms.EMPTY_SET,
            Terms.UNSET_SET,
            Terms.REPEAT,
            Terms.IN_SET,
            Terms.OF_MEMBER,
            Terms.DESCRIPTIONS,
            Terms.IMPLEMENTATION_LEVEL,
            Terms.FILE_NAME,
            Terms.TIME_STAMP,
            Terms.AUTHORS,
            Terms.ORGANIZATIONS,
            Terms.PREPROCESSOR,
            Terms.ORIGINATING_SYSTEM,
            Terms.AUTHORIZATION,
            Terms.SCHEMAS);

    private SharedTerms() {}

    static void declare(IfcOwl names, Axioms axioms) {
        Term logical = Terms.express("LogicalEnum");
        for (Term type : List.of(
                Terms.OWL_LIST,
                Terms.EMPTY_LIST,
                Terms.REPETITION,
                Terms.express("SELECT"),
                Terms.express("ENUMERATION"),
                logical)) {
            axioms.declare(type, OWL2.Class);
        }
        axioms.subclass(Terms.EMPTY_LIST, Terms.OWL_LIST);
        for (Term truth : List.of(Terms.TRUE, Terms.FALSE, Terms.UNKNOWN)) {
            axioms.declare(truth, OWL2.NamedIndividual);
            axioms.add(truth.node(), RDF.type, logical.node());
        }
        for (Type.Primitive primitive : Type.Primitive.values()) {
            Term property = Terms.valueProperty(primitive);
            axioms.declare(names.classOf(primitive), OWL2.Class);
            axioms.declare(property, primitive == Type.Primitive.LOGICAL ? OWL2.ObjectProperty : OWL2.DatatypeProperty);
            axioms.declare(property, OWL2.FunctionalProperty);
            Node range =
                    switch (primitive) {
                        case REAL, NUMBER -> XSD.xdouble.asNode();
                        case INTEGER -> XSD.integer.asNode();
                        case BOOLEAN -> XSD.xboolean.asNode();
                        case STRING -> XSD.xstring.asNode();
                        case BINARY -> XSD.hexBinary.asNode();
                        case LOGICAL -> logical.node();
                    };
            axioms.add(property.node(), RDFS.range, range);
        }
        List.of(Terms.HAS_CONTENTS, Terms.HAS_NEXT, Terms.HAS_SET)
                .forEach(link -> axioms.declare(link, OWL2.ObjectProperty));
        ANNOTATIONS.forEach(annotation -> axioms.declare(annotation, OWL2.AnnotationProperty));
    }
}
