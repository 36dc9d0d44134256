package dev.lintel.shacl.internal.jena;

import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.VLib;

/** Asks jena-shacl whether one node conforms to one shape. For one thread. */
final class Verdicts {
    private final Graph data;
    private ValidationContext context;

    Verdicts(Shapes shapes, Graph data) {
        this.data = data;
        this.context = ValidationContext.create(shapes, data);
    }

    boolean violates(Node focus, Shape shape) {
        VLib.validateShape(context, data, shape, focus);
        boolean violated = context.hasViolation();
        if (violated) {
            context = ValidationContext.create(context);
        }
        return violated;
    }
}
