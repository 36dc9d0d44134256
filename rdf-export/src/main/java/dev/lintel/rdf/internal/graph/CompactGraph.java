package dev.lintel.rdf.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;

/**
 * A read-only graph that finds its triples in the order given, so that a query's rows follow the model without being
 * sorted. A triple takes 24 bytes: three node numbers, and its place in three indexes.
 */
public final class CompactGraph extends GraphBase {
    private static final int ANY = -1;

    private final Map<Node, Integer> numbers = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();

    /** By subject, predicate and object: the node's number in each triple. */
    private final int[][] columns = new int[3][1024];

    /** By the same: the triples sorted by that node, and where in that order each node's triples start. */
    private final int[][] sorted = new int[3][];

    private final int[][] starts = new int[3][];
    private int size;

    private CompactGraph() {}

    /** Of the triples that the source hands to its sink, which must all be different. */
    public static Graph of(Consumer<Consumer<Triple>> source) {
        CompactGraph graph = new CompactGraph();
        source.accept(graph::append);
        IntStream.range(0, 3).forEach(graph::index);
        return graph;
    }

    private void append(Triple triple) {
        if (size == columns[0].length) {
            Arrays.setAll(columns, column -> Arrays.copyOf(columns[column], size + size / 2));
        }
        columns[0][size] = number(triple.getSubject());
        columns[1][size] = number(triple.getPredicate());
        columns[2][size++] = number(triple.getObject());
    }

    private int number(Node node) {
        return numbers.computeIfAbsent(node, added -> {
            nodes.add(added);
            return nodes.size() - 1;
        });
    }

    private void index(int column) {
        int[] start = new int[nodes.size() + 1];
        for (int triple = 0; triple < size; triple++) {
            start[columns[column][triple]]++;
        }
        for (int node = 1; node < start.length; node++) {
            start[node] += start[node - 1];
        }
        sorted[column] = new int[size];
        for (int triple = size - 1; triple >= 0; triple--) {
            sorted[column][--start[columns[column][triple]]] = triple;
        }
        starts[column] = start;
    }

    @Override
    protected int graphBaseSize() {
        return size;
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Node[] given = {pattern.getSubject(), pattern.getPredicate(), pattern.getObject()};
        int[] wanted = {ANY, ANY, ANY};
        int best = 0;
        int from = 0;
        int to = size;
        for (int column = 0; column < 3; column++) {
            if (given[column].isConcrete()) {
                Integer node = numbers.get(given[column]);
                if (node == null) {
                    return NiceIterator.emptyIterator();
                }
                wanted[column] = node;
                if (starts[column][node + 1] - starts[column][node] <= to - from) {
                    best = column;
                    from = starts[column][node];
                    to = starts[column][node + 1];
                }
            }
        }
        return new Matches(wanted, sorted[best], from, to);
    }

    private final class Matches extends NiceIterator<Triple> {
        private final int[] wanted;
        private final int[] candidates;
        private final int end;
        private int at;

        Matches(int[] wanted, int[] candidates, int from, int to) {
            this.wanted = wanted;
            this.candidates = candidates;
            this.at = from;
            this.end = to;
        }

        @Override
        public boolean hasNext() {
            while (at < end && !(matches(0) && matches(1) && matches(2))) {
                at++;
            }
            return at < end;
        }

        private boolean matches(int column) {
            return wanted[column] == ANY || wanted[column] == columns[column][candidates[at]];
        }

        @Override
        public Triple next() {
            ensureHasNext();
            int triple = candidates[at++];
            return Triple.create(
                    nodes.get(columns[0][triple]), nodes.get(columns[1][triple]), nodes.get(columns[2][triple]));
        }
    }
}
