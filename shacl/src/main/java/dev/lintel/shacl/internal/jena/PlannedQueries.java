package dev.lintel.shacl.internal.jena;

import dev.lintel.shacl.internal.sparql.Variables;
import java.util.IdentityHashMap;
import java.util.Map;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpDistinct;
import org.apache.jena.sparql.algebra.op.OpProject;
import org.apache.jena.sparql.algebra.optimize.TransformJoinStrategy;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.QueryIterator;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.engine.main.QC;

/**
 * Runs the queries of SHACL-SPARQL constraints with {@code $this} bound. Each query is planned once, because jena-shacl
 * spends half of its time rewriting and planning it anew for each focus node. Not thread-safe.
 */
final class PlannedQueries {
    private final ExecutionContext context;
    private final Map<Query, Op> plans = new IdentityHashMap<>();

    PlannedQueries(Graph data) {
        this.context = ExecutionContext.createForGraph(data);
    }

    boolean hasSolution(Query query, Node focus) {
        QueryIterator solutions = QC.execute(
                plans.computeIfAbsent(query, PlannedQueries::plan),
                BindingFactory.binding(Variables.THIS, focus),
                ExecutionContext.create(context.getDataset(), context.getContext()));
        try {
            return solutions.hasNext();
        } finally {
            solutions.close();
        }
    }

    /**
     * Applies only the step that lets OPTIONAL and UNION see bound variables. The other steps assume that {@code $this}
     * is unbound.
     */
    private static Op plan(Query query) {
        Op op = query.hasGroupBy() ? Algebra.compile(query) : Algebra.compile(query.getQueryPattern());
        op = op instanceof OpDistinct distinct ? distinct.getSubOp() : op;
        return Transformer.transform(
                new TransformJoinStrategy(), op instanceof OpProject project ? project.getSubOp() : op);
    }
}
