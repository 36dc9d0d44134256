package dev.lintel.rdf.internal.query;

import dev.lintel.rdf.internal.graph.ModelGraph;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.atlas.iterator.Iter;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.WrappedIterator;

/** The triples of several graphs, each once. Unlike Jena's union, it does not remember those that it has given. */
public final class UnionGraph extends GraphBase {
    /** A graph, and the earlier ones that may hold some of its triples. */
    private record Member(Graph graph, List<Graph> overlapping) {}

    private final List<Member> members = new ArrayList<>();

    private UnionGraph(List<Graph> graphs) {
        for (Graph graph : graphs) {
            List<Graph> overlapping = members.stream()
                    .map(Member::graph)
                    .filter(earlier -> !(earlier instanceof ModelGraph && graph instanceof ModelGraph))
                    .toList();
            members.add(new Member(graph, overlapping));
        }
    }

    /** No two models among the graphs may have the same base. */
    public static Graph of(List<Graph> graphs) {
        return graphs.size() == 1 ? graphs.get(0) : new UnionGraph(graphs);
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        return WrappedIterator.createNoRemove(Iter.flatMap(
                members.iterator(),
                member -> member.graph()
                        .find(pattern)
                        .filterDrop(triple ->
                                member.overlapping().stream().anyMatch(earlier -> earlier.contains(triple)))));
    }
}
