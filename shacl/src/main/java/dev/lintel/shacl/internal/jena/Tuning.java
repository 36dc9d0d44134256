package dev.lintel.shacl.internal.jena;

import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.util.HashSet;
import java.util.Set;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;

/** Rewrites Lintel's shapes into ones that accept the same nodes and suit jena-shacl better. */
final class Tuning {
    private Tuning() {}

    static void apply(Graph shapes) {
        countCharacters(shapes);
        shapes.find(Node.ANY, RDF.Nodes.type, SHACL.PropertyShape)
                .toList()
                .forEach(typed -> wrap(shapes, typed.getSubject()));
        for (Triple link : shapes.find(Node.ANY, SHACL.node, Node.ANY).toList()) {
            inline(shapes, link, new HashSet<>());
        }
    }

    /** Makes a targeted property shape a node shape that holds it: only then does Jena run what is nested in it. */
    private static void wrap(Graph shapes, Node shape) {
        Node inner = NodeFactory.createBlankNode();
        for (Triple triple : shapes.find(shape, Node.ANY, Node.ANY).toList()) {
            if (!triple.getPredicate().equals(SHACL.targetClass)) {
                shapes.delete(triple);
                shapes.add(inner, triple.getPredicate(), triple.getObject());
            }
        }
        shapes.add(shape, SHACL.property, inner);
    }

    /** Jena's sh:maxLength counts UTF-16 units, where SHACL and EXPRESS count characters. */
    private static void countCharacters(Graph shapes) {
        for (Triple max : shapes.find(Node.ANY, SHACL.maxLength, Node.ANY).toList()) {
            Node shape = max.getSubject();
            String least = shapes.contains(shape, SHACL.minLength, Node.ANY) ? "" : "0,";
            shapes.remove(shape, SHACL.minLength, Node.ANY);
            shapes.delete(max);
            shapes.add(
                    shape,
                    SHACL.pattern,
                    ShapeGraph.text("(?s)\\A.{" + least + max.getObject().getLiteralLexicalForm() + "}\\z"));
        }
    }

    /**
     * Jena builds a whole report for each value that sh:node tests. The shapes use it so that a result names its rule;
     * here only the verdict is needed, so the constraints move up into the shape that refers to them.
     */
    private static void inline(Graph shapes, Triple link, Set<Node> seen) {
        Node outer = link.getSubject();
        Node inner = link.getObject();
        if (!seen.add(inner)) {
            return;
        }
        shapes.delete(link);
        if (shapes.contains(inner, SHACL.path, Node.ANY)) {
            shapes.add(outer, SHACL.property, inner);
            return;
        }
        for (Triple constraint : shapes.find(inner, Node.ANY, Node.ANY).toList()) {
            Triple moved = Triple.create(outer, constraint.getPredicate(), constraint.getObject());
            if (!constraint.getPredicate().equals(RDF.Nodes.type)) {
                shapes.add(moved);
            }
            if (constraint.getPredicate().equals(SHACL.node)) {
                inline(shapes, moved, seen);
            }
        }
    }
}
