package dev.lintel.shacl.internal.ids;

import static dev.lintel.shacl.internal.ids.NodeTest.ALWAYS;
import static dev.lintel.shacl.internal.ids.NodeTest.all;
import static dev.lintel.shacl.internal.ids.NodeTest.among;
import static dev.lintel.shacl.internal.ids.NodeTest.any;
import static dev.lintel.shacl.internal.ids.NodeTest.some;

import dev.lintel.ontology.internal.FacetTerms;
import dev.lintel.shacl.internal.ids.NodeTest.AllOf;
import dev.lintel.shacl.internal.ids.NodeTest.AmongNodes;
import dev.lintel.shacl.internal.ids.NodeTest.CoreConstraint;
import dev.lintel.shacl.internal.ids.NodeTest.Negation;
import dev.lintel.shacl.internal.ids.NodeTest.OneOf;
import dev.lintel.shacl.internal.ids.NodeTest.SomeValue;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Paths;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;

/** Writes a {@link NodeTest} as the constraints of a shape. */
record CoreConstraints(ShapeGraph shapes) {
    /** Adds one constraint, so that a node that fails gets one result, with the shape's name and message. */
    void addAsOne(Shape shape, NodeTest test) {
        if (test instanceof OneOf any && !any.parts().isEmpty()) {
            add(shape, test);
        } else if (!test.equals(ALWAYS)) {
            shape.conformsTo(shape(test));
        }
    }

    private Shape add(Shape shape, NodeTest test) {
        if (test instanceof AllOf all) {
            all.parts().forEach(part -> add(shape, part));
            return shape;
        }
        if (test instanceof OneOf any) {
            return any.parts().isEmpty()
                    ? shape.property(shapes.along(Paths.TYPE).count(0, 0))
                    : shape.anyOf(any.parts().stream().map(this::shape).toList());
        }
        if (test instanceof SomeValue some) {
            return shape.property(someValue(shapes.along(some.path()), some.test()));
        }
        if (test instanceof Negation negation) {
            return negated(shape, negation.operand());
        }
        if (test instanceof AmongNodes among) {
            return shape.in(among.nodes());
        }
        CoreConstraint constraint = (CoreConstraint) test;
        // A shape may have most parameters only once.
        return shapes.graph().contains(shape.node(), constraint.parameter(), Node.ANY)
                ? shape.conformsTo(shape(test))
                : shape.add(constraint.parameter(), constraint.value());
    }

    private Shape shape(NodeTest test) {
        return add(shapes.blank(), test);
    }

    private Shape someValue(Shape along, NodeTest test) {
        if (test.equals(ALWAYS)) {
            return along.add(SHACL.minCount, 1);
        }
        return test instanceof AmongNodes among && among.nodes().size() == 1
                ? along.add(SHACL.hasValue, among.nodes().get(0))
                : along.add(SHACL.qualifiedValueShape, shape(test).node()).add(SHACL.qualifiedMinCount, 1);
    }

    private Shape negated(Shape shape, NodeTest operand) {
        if (operand instanceof SomeValue some && some.test().equals(ALWAYS)) {
            return shape.property(shapes.along(some.path()).count(0, 0));
        }
        // Both forms mean the same, but RDF4J loses results if sh:not is on two levels in a row.
        if (operand instanceof SomeValue some && some.path().equals(Paths.of(FacetTerms.ENTRY))) {
            return shape.property(shapes.along(some.path())
                    .add(SHACL.qualifiedValueShape, shape(some.test()).node())
                    .add(SHACL.qualifiedMaxCount, 0));
        }
        return shape.not(shape(operand));
    }
}
