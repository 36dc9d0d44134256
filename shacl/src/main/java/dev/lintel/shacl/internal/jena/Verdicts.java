package dev.lintel.shacl.internal.jena;

import java.util.Collection;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.engine.constraint.ShAnd;
import org.apache.jena.shacl.engine.constraint.ShNode;
import org.apache.jena.shacl.engine.constraint.ShNot;
import org.apache.jena.shacl.engine.constraint.ShOr;
import org.apache.jena.shacl.engine.constraint.SparqlConstraint;
import org.apache.jena.shacl.engine.constraint.StrMaxLengthConstraint;
import org.apache.jena.shacl.engine.constraint.StrMinLengthConstraint;
import org.apache.jena.shacl.parser.Constraint;
import org.apache.jena.shacl.parser.PropertyShape;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.VLib;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;

/**
 * Asks jena-shacl whether a node conforms to a shape. Not thread-safe.
 *
 * <p>Only the verdict is needed, so shapes within shapes are followed here: Jena builds a whole report for each value
 * that sh:node, sh:not, sh:and or sh:or tries, and that costs most of its time.
 */
public final class Verdicts {
    private final Graph data;
    private final PlannedQueries queries;
    private ValidationContext context;

    public Verdicts(Shapes shapes, Graph data) {
        this.data = data;
        this.queries = new PlannedQueries(data);
        this.context = ValidationContext.create(shapes, data);
    }

    public boolean conforms(Node focus, Shape shape) {
        Path path = shape instanceof PropertyShape property ? property.getPath() : null;
        Set<Node> values = path == null ? Set.of(focus) : ShaclPaths.valueNodes(data, focus, path);
        for (Constraint constraint : shape.getConstraints()) {
            Predicate<Node> test = testOfValue(constraint);
            if (test == null ? !holds(constraint, shape, focus, path, values) : !all(values, test)) {
                return false;
            }
        }
        for (Shape inner : shape.getPropertyShapes()) {
            if (!all(values, value -> conforms(value, inner))) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Predicate<Node> testOfValue(Constraint constraint) {
        if (constraint instanceof ShNode node) {
            return value -> conforms(value, node.getOther());
        }
        if (constraint instanceof ShNot not) {
            return value -> !conforms(value, not.getOther());
        }
        if (constraint instanceof ShAnd and) {
            return value -> all(and.getOthers(), part -> conforms(value, part));
        }
        if (constraint instanceof ShOr or) {
            return value -> !all(or.getOthers(), alternative -> !conforms(value, alternative));
        }
        // Jena counts UTF-16 units, where SHACL and EXPRESS count characters.
        if (constraint instanceof StrMaxLengthConstraint max) {
            return value -> length(value) <= max.getMaxLength();
        }
        return constraint instanceof StrMinLengthConstraint min ? value -> length(value) >= min.getMinLength() : null;
    }

    private boolean holds(Constraint constraint, Shape shape, Node focus, @Nullable Path path, Set<Node> values) {
        if (constraint instanceof SparqlConstraint sparql) {
            return !queries.hasSolution(sparql.getQuery(), focus);
        }
        VLib.evalConstraint(context, data, shape, focus, path, path == null ? null : values, constraint);
        boolean holds = !context.hasViolation();
        if (!holds) {
            context = ValidationContext.create(context);
        }
        return holds;
    }

    private static int length(Node literal) {
        String text = literal.getLiteralLexicalForm();
        return text.codePointCount(0, text.length());
    }

    private static <T> boolean all(Collection<T> items, Predicate<T> test) {
        for (T item : items) {
            if (!test.test(item)) {
                return false;
            }
        }
        return true;
    }
}
