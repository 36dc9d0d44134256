package dev.lintel.ontology.internal.owl;

import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Term;
import java.util.List;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.rdf.model.Resource;
import org.apache.jena.sys.JenaSystem;
import org.apache.jena.vocabulary.OWL2;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** Writes OWL 2 axioms into a graph, as section 2 of its mapping to RDF spells them. */
final class Axioms {
    static {
        JenaSystem.init();
    }

    private final Graph graph = GraphMemFactory.createDefaultGraph();

    Graph graph() {
        return graph;
    }

    void add(Node subject, Resource predicate, Node object) {
        graph.add(subject, predicate.asNode(), object);
    }

    /** Returns whether the term is new. */
    boolean declare(Term term, Resource kind) {
        boolean isNew = !graph.contains(term.node(), RDF.Nodes.type, kind.asNode());
        add(term.node(), RDF.type, kind.asNode());
        return isNew;
    }

    void label(Term term, String label) {
        add(term.node(), RDFS.label, NodeFactory.createLiteralString(label));
    }

    void subclass(Term child, Term parent) {
        add(child.node(), RDFS.subClassOf, parent.node());
    }

    void only(Term owner, Term property, Node range) {
        add(restriction(owner, property), OWL2.allValuesFrom, range);
    }

    void between(Term owner, Term property, Term range, int min, int max) {
        if (min == max) {
            cardinality(owner, property, range, OWL2.qualifiedCardinality, min);
            return;
        }
        if (min > 0) {
            cardinality(owner, property, range, OWL2.minQualifiedCardinality, min);
        }
        if (max != Type.UNBOUNDED) {
            cardinality(owner, property, range, OWL2.maxQualifiedCardinality, max);
        }
    }

    /** The class of all that is in one of these. OWL does not allow a union of just one class. */
    Node union(List<Term> classes) {
        if (classes.size() == 1) {
            return classes.get(0).node();
        }
        Node list = RDF.Nodes.nil;
        for (int i = classes.size() - 1; i >= 0; i--) {
            Node cell = NodeFactory.createBlankNode();
            add(cell, RDF.first, classes.get(i).node());
            add(cell, RDF.rest, list);
            list = cell;
        }
        Node union = NodeFactory.createBlankNode();
        add(union, RDF.type, OWL2.Class.asNode());
        add(union, OWL2.unionOf, list);
        return union;
    }

    Node inverseOf(Term property) {
        Node inverse = NodeFactory.createBlankNode();
        add(inverse, OWL2.inverseOf, property.node());
        return inverse;
    }

    private void cardinality(Term owner, Term property, Term range, Resource bound, int count) {
        Node restriction = restriction(owner, property);
        add(
                restriction,
                bound,
                NodeFactory.createLiteralDT(Integer.toString(count), XSDDatatype.XSDnonNegativeInteger));
        add(restriction, OWL2.onClass, range.node());
    }

    private Node restriction(Term owner, Term property) {
        Node restriction = NodeFactory.createBlankNode();
        add(owner.node(), RDFS.subClassOf, restriction);
        add(restriction, RDF.type, OWL2.Restriction.asNode());
        add(restriction, OWL2.onProperty, property.node());
        return restriction;
    }
}
