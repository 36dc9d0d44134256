package dev.lintel.rdf.internal.properties;

import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.BasicPattern;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.main.StageGeneratorGeneric;
import org.apache.jena.sparql.engine.optimizer.reorder.PatternTriple;
import org.apache.jena.sparql.engine.optimizer.reorder.ReorderFixed;
import org.apache.jena.sparql.sse.Item;
import org.jspecify.annotations.Nullable;

/** Evaluates first those patterns of a query that an {@link Excerpt} can answer, and otherwise as Jena does. */
public final class ExcerptOrder extends StageGeneratorGeneric {
    // Jena gives a known subject the weight 2, a known object 3, a class 5, and a predicate alone 30.
    private static final double GLOBAL_ID = 2.5;
    private static final double TERM = 4;
    private static final double NAME = 6;
    private static final double ALL_OBJECTS = 20;
    private static final double WHOLE_VIEW = 25;

    private static final ReorderFixed ORDER = new ReorderFixed() {
        @Override
        public double weight(PatternTriple pattern) {
            double usual = super.weight(pattern);
            Node predicate = constant(pattern.predicate);
            Node object = constant(pattern.object);
            if (!pattern.subject.isVar() || predicate == null || predicate.equals(ViewTerms.TYPE)) {
                return usual;
            }
            if (!ViewTerms.has(predicate)) {
                return Math.min(usual, TERM);
            }
            if (ViewTerms.isOnlyOfObjects(predicate) || predicate.equals(ViewTerms.CLASSIFICATION)) {
                return Math.min(usual, ALL_OBJECTS);
            }
            if (object == null || !object.isLiteral()) {
                return usual;
            }
            return predicate.equals(ViewTerms.GLOBAL_ID)
                    ? GLOBAL_ID
                    : predicate.equals(ViewTerms.NAME) ? NAME : WHOLE_VIEW;
        }
    };

    /** Null for a variable, also for one that an earlier pattern binds. */
    private static @Nullable Node constant(Item item) {
        return item.isNode() && !item.isVar() ? item.getNode() : null;
    }

    @Override
    public QueryIterator execute(BasicPattern pattern, QueryIterator input, ExecutionContext context) {
        // Within OPTIONAL or EXISTS a literal may come from each outer row, and Jena's order then avoids a cross
        // product.
        return input.isJoinIdentity()
                ? execute(pattern, ORDER, input, context)
                : super.execute(pattern, input, context);
    }
}
