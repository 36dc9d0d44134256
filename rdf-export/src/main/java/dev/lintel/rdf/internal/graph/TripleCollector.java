package dev.lintel.rdf.internal.graph;

import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.Datatype;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.NodeSink;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Turns a mapper's output into Jena's triples. */
final class TripleCollector implements NodeSink {
    private final String base;
    private final List<Triple> triples = new ArrayList<>();
    private Node subject = Node.ANY;
    private Node predicate = Node.ANY;
    private Node nodeSubject = Node.ANY;
    private Node nodePredicate = Node.ANY;

    TripleCollector(String base) {
        this.base = base;
    }

    List<Triple> triples() {
        return triples;
    }

    @Override
    public void open(NodeName name, Term type) {
        describe(iri(name), type);
    }

    @Override
    public void property(Term next, boolean many) {
        predicate = next.node();
    }

    @Override
    public void node(NodeName object) {
        add(iri(object));
    }

    @Override
    public void term(Term object) {
        add(object.node());
    }

    @Override
    public void literal(String lexicalForm, Datatype datatype) {
        RDFDatatype type =
                switch (datatype) {
                    case STRING -> XSDDatatype.XSDstring;
                    case DOUBLE -> XSDDatatype.XSDdouble;
                    case INTEGER -> XSDDatatype.XSDinteger;
                    case BOOLEAN -> XSDDatatype.XSDboolean;
                    case HEX_BINARY -> XSDDatatype.XSDhexBinary;
                };
        add(NodeFactory.createLiteralDT(lexicalForm, type));
    }

    @Override
    public void openValue(NodeName value, Term type) {
        Node node = iri(value);
        add(node);
        nodeSubject = subject;
        nodePredicate = predicate;
        describe(node, type);
    }

    @Override
    public void closeValue() {
        subject = nodeSubject;
        predicate = nodePredicate;
    }

    @Override
    public void close() {}

    private void describe(Node node, Term type) {
        subject = node;
        predicate = Terms.TYPE.node();
        term(type);
    }

    private void add(Node object) {
        triples.add(Triple.create(subject, predicate, object));
    }

    private Node iri(NodeName name) {
        return NodeFactory.createURI(base.concat(name.toString()));
    }
}
