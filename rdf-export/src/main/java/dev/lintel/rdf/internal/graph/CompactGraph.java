package dev.lintel.rdf.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.graph.impl.GraphBase;
import org.apache.jena.util.iterator.ExtendedIterator;
import org.apache.jena.util.iterator.NiceIterator;
import org.jspecify.annotations.Nullable;

/**
 * A read-only graph that finds its triples in the order given, so that a query's rows follow the model without being
 * sorted. A triple is three node numbers. Each of the three indexes is made once it is needed.
 *
 * <p>Code that goes through millions of triples can do so by position and node number, without making any objects.
 */
public final class CompactGraph extends GraphBase {
    /** The number of a node that is not in the graph, and the position of such a triple. */
    public static final int NONE = NodeNumbers.NONE;

    private static final int UNPACKED_NODES = 1 << 16;
    /** Up to this many triples, a scan is quicker than using another index, and much quicker than building one. */
    private static final int FEW = 32;

    /** An index is made after this many searches without it. Reading a model needs only the subjects'. */
    private static final int SCANS = 6;

    /** The positions of the triples, sorted by the node in one column, and where each node's triples start. */
    private record Index(int[] sorted, int[] starts) {}

    private final NodeNumbers nodes;
    /** Subjects, predicates and objects. */
    private final IntColumn[] columns = {new IntColumn(), new IntColumn(), new IntColumn()};

    private final AtomicReferenceArray<@Nullable Index> indexes = new AtomicReferenceArray<>(3);

    /** For each column, how often an index would have helped. Threads may race, which only delays the index. */
    private final int[] requests = new int[3];

    private CompactGraph(int unpackedNodes) {
        nodes = new NodeNumbers(unpackedNodes);
    }

    /** Collects the triples of one graph. They may come in any order, and more than once. */
    public static final class Builder {
        private final CompactGraph graph;
        private final Node[] last = {Node.ANY, Node.ANY, Node.ANY};
        private final int[] lastNumbers = new int[3];

        /** For a graph that may be large, and whose nodes are therefore packed. */
        public Builder() {
            this(UNPACKED_NODES);
        }

        private Builder(int unpackedNodes) {
            graph = new CompactGraph(unpackedNodes);
        }

        public void add(Triple triple) {
            add(0, triple.getSubject());
            add(1, triple.getPredicate());
            add(2, triple.getObject());
        }

        private void add(int column, Node node) {
            if (node != last[column]) {
                last[column] = node;
                lastNumbers[column] = graph.nodes.add(node);
            }
            graph.columns[column].add(lastNumbers[column]);
        }

        public CompactGraph build() {
            BitSet repeats = graph.repeats();
            if (!repeats.isEmpty()) {
                Arrays.setAll(graph.columns, column -> graph.columns[column].without(repeats));
                graph.indexes.set(0, null);
            }
            return graph;
        }
    }

    /**
     * A graph of the triples that the source gives to its sink. No node is packed, so that queries are as quick as can
     * be.
     */
    public static CompactGraph of(Consumer<Consumer<Triple>> source) {
        Builder builder = new Builder(Integer.MAX_VALUE);
        source.accept(builder::add);
        return builder.build();
    }

    /** How many different nodes there are. Their numbers start at 0. */
    public int nodeCount() {
        return nodes.size();
    }

    public int number(Node node) {
        return nodes.find(node);
    }

    public Node node(int number) {
        return nodes.node(number);
    }

    /** Whether some IRI begins with one of these namespaces, each of which ends in a slash, hash sign or colon. */
    public boolean hasIriIn(Set<String> namespaces) {
        return nodes.iriStarts().anyMatch(start -> namespaces.stream().anyMatch(start::startsWith));
    }

    public int subject(int position) {
        return columns[0].get(position);
    }

    public int predicate(int position) {
        return columns[1].get(position);
    }

    public int object(int position) {
        return columns[2].get(position);
    }

    public Triple triple(int position) {
        return Triple.create(node(subject(position)), node(predicate(position)), node(object(position)));
    }

    /** The positions of the triples with this subject. */
    public int[] about(int subject) {
        return positions(0, subject);
    }

    /** The positions of the triples with this object. */
    public int[] leadingTo(int object) {
        return positions(2, object);
    }

    private int[] positions(int column, int node) {
        Index index = index(column);
        return node == NONE ? new int[0] : Arrays.copyOfRange(index.sorted, index.starts[node], index.starts[node + 1]);
    }

    /** The positions of repeated triples. A subject is searched only if two of its triples have the same hash. */
    private BitSet repeats() {
        BitSet repeats = new BitSet();
        Index index = index(0);
        int[] lastSubject = new int[nodeCount()];
        for (int subject = 0; subject < lastSubject.length; subject++) {
            boolean isSuspect = false;
            for (int at = index.starts[subject]; at < index.starts[subject + 1]; at++) {
                int hash = Math.floorMod(
                        predicate(index.sorted[at]) * 8191 + object(index.sorted[at]), lastSubject.length);
                isSuspect |= lastSubject[hash] == subject + 1;
                lastSubject[hash] = subject + 1;
            }
            if (isSuspect) {
                Set<Long> seen = new HashSet<>();
                for (int position : about(subject)) {
                    repeats.set(position, !seen.add((long) predicate(position) << Integer.SIZE | object(position)));
                }
            }
        }
        return repeats;
    }

    private Index index(int column) {
        Index known = indexes.get(column);
        return known != null ? known : makeIndex(column);
    }

    private synchronized Index makeIndex(int column) {
        Index known = indexes.get(column);
        if (known != null) {
            return known;
        }
        IntColumn numbers = columns[column];
        Index index = new Index(new int[numbers.size()], new int[nodeCount() + 1]);
        for (int position = 0; position < numbers.size(); position++) {
            index.starts[numbers.get(position)]++;
        }
        for (int node = 1; node < index.starts.length; node++) {
            index.starts[node] += index.starts[node - 1];
        }
        for (int position = numbers.size() - 1; position >= 0; position--) {
            index.sorted[--index.starts[numbers.get(position)]] = position;
        }
        indexes.set(column, index);
        return index;
    }

    @Override
    protected int graphBaseSize() {
        return columns[0].size();
    }

    @Override
    protected ExtendedIterator<Triple> graphBaseFind(Triple pattern) {
        Node[] given = {pattern.getSubject(), pattern.getPredicate(), pattern.getObject()};
        Matches matches = new Matches(given);
        for (int column = 0; column < 3; column++) {
            if (given[column].isConcrete()) {
                matches.wanted[column] = number(given[column]);
                if (matches.wanted[column] == NONE) {
                    return NiceIterator.emptyIterator();
                }
            }
        }
        for (int column = 0; column < 3; column++) {
            matches.narrow(column);
        }
        return matches;
    }

    private final class Matches extends NiceIterator<Triple> {
        private final Node[] given;
        private final int[] wanted = {NONE, NONE, NONE};
        /** Null for all triples. */
        private int @Nullable [] candidates;

        private int at;
        private int end = graphBaseSize();

        Matches(Node[] given) {
            this.given = given;
        }

        void narrow(int column) {
            int node = wanted[column];
            if (node != NONE && end - at > FEW && (indexes.get(column) != null || requests[column]++ >= SCANS)) {
                Index index = index(column);
                if (index.starts[node + 1] - index.starts[node] < end - at) {
                    candidates = index.sorted;
                    at = index.starts[node];
                    end = index.starts[node + 1];
                }
            }
        }

        @Override
        public boolean hasNext() {
            while (at < end && !(matches(0) && matches(1) && matches(2))) {
                at++;
            }
            return at < end;
        }

        private boolean matches(int column) {
            return wanted[column] == NONE || wanted[column] == number(column);
        }

        private int number(int column) {
            return columns[column].get(candidates == null ? at : candidates[at]);
        }

        private Node found(int column) {
            return wanted[column] == NONE ? node(number(column)) : given[column];
        }

        @Override
        public Triple next() {
            ensureHasNext();
            Triple triple = Triple.create(found(0), found(1), found(2));
            at++;
            return triple;
        }
    }
}
