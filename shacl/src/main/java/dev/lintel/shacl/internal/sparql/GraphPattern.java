package dev.lintel.shacl.internal.sparql;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementPathBlock;

/**
 * Triples and a filter, with no group inside. A nested group would not see the variables around it, so choices are
 * written as {@code EXISTS {…} || EXISTS {…}} and never as UNION.
 */
public record GraphPattern(List<TriplePath> triples, Condition filter) {
    public static final GraphPattern EMPTY = new GraphPattern(List.of(), Condition.TRUE);

    public static GraphPattern of(Node subject, Path path, Node object) {
        return EMPTY.then(subject, path, object);
    }

    public GraphPattern then(Node subject, Path path, Node object) {
        return then(new GraphPattern(List.of(new TriplePath(subject, path, object)), Condition.TRUE));
    }

    public GraphPattern then(GraphPattern other) {
        Set<TriplePath> all = new LinkedHashSet<>(triples);
        all.addAll(other.triples);
        return new GraphPattern(List.copyOf(all), filter.and(other.filter));
    }

    public GraphPattern where(Condition condition) {
        return new GraphPattern(triples, filter.and(condition));
    }

    /** Whether this matches with the condition true. */
    public Condition has(Condition condition) {
        return (condition instanceof Condition.Exists inner && !triples.isEmpty()
                        ? then(inner.pattern())
                        : where(condition))
                .exists();
    }

    public Condition exists() {
        if (triples.isEmpty() || filter.equals(Condition.FALSE)) {
            return filter;
        }
        return new Condition.Exists(this);
    }

    /** Whether a triple begins or ends with one of these nodes. */
    public boolean touches(Collection<? extends Node> nodes) {
        return triples.stream().anyMatch(each -> nodes.contains(each.getSubject()) || nodes.contains(each.getObject()));
    }

    public ElementGroup toElement() {
        ElementGroup group = new ElementGroup();
        if (!triples.isEmpty()) {
            ElementPathBlock block = new ElementPathBlock();
            triples.forEach(block::addTriplePath);
            group.addElement(block);
        }
        filter.conjuncts().forEach(part -> group.addElement(new ElementFilter(part.toExpr())));
        return group;
    }
}
