package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.read.InstanceNumbering;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.rdf.internal.graph.CompactGraph;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.ObjLongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.jena.graph.Node;

/** Finds instance numbers in IRIs such as {@code IfcWall_12}, and gives the other instances numbers above those. */
final class InstanceNumbers {
    /** Shorter names first, which puts {@code -2v} before {@code -10v}. */
    static final Comparator<Node> BY_NAME = Comparator.<Node>comparingInt(
                    node -> node.toString().length())
            .thenComparing((Node node) -> node.toString());

    private final CompactGraph graph;
    /** The instance numbers in rising order, and beside them the graph's numbers for their nodes. */
    private final long[] ids;

    private final int[] nodes;
    /** By the graph's number for a node: its position in {@link #ids} plus one, or 0 if it is not an instance. */
    private final int[] ranks;

    private InstanceNumbers(CompactGraph graph, int[] instances, long[] numbers) {
        this.graph = graph;
        this.ids = LongStream.of(numbers).sorted().toArray();
        this.nodes = new int[instances.length];
        this.ranks = new int[graph.nodeCount()];
        for (int i = 0; i < instances.length; i++) {
            int rank = Arrays.binarySearch(ids, numbers[i]);
            nodes[rank] = instances[i];
            ranks[instances[i]] = rank + 1;
        }
    }

    static boolean isNumbered(Node node) {
        return wish(node) >= 0;
    }

    /**
     * Where two IRIs hold the same number, the one under the document's base keeps it.
     *
     * @param instances the graph's numbers for their nodes
     */
    static InstanceNumbers assign(CompactGraph graph, int[] instances, String base, Consumer<Diagnostic> report) {
        InstanceNumbers wished = new InstanceNumbers(
                graph,
                instances,
                IntStream.of(instances)
                        .mapToLong(node -> wish(graph.node(node)))
                        .toArray());
        long[] ids = wished.ids;
        if (IntStream.range(0, ids.length).allMatch(i -> ids[i] > (i == 0 ? -1 : ids[i - 1]))) {
            return wished;
        }
        String own = base + "Ifc";
        List<Node> nodes = IntStream.of(instances)
                .mapToObj(graph::node)
                .sorted(Comparator.<Node, Boolean>comparing(
                                node -> !node.toString().startsWith(own))
                        .thenComparing(BY_NAME))
                .toList();
        long[] wishes = nodes.stream().mapToLong(InstanceNumbers::wish).toArray();
        long[] granted = InstanceNumbering.grant(wishes);
        for (int i = 0; i < granted.length; i++) {
            if (wishes[i] >= 0 && wishes[i] != granted[i]) {
                String message = Facts.show(nodes.get(i)) + " has this number because #" + wishes[i] + " is taken";
                report.accept(Fault.RENUMBERED.at(0, OptionalLong.of(granted[i]), message));
            }
        }
        return new InstanceNumbers(graph, nodes.stream().mapToInt(graph::number).toArray(), granted);
    }

    /** The node's instance number, or -1 if it is not an instance. */
    long of(Node node) {
        return of(graph.number(node));
    }

    /** The same by the graph's number for the node. */
    long of(int number) {
        return number == CompactGraph.NONE || ranks[number] == 0 ? -1 : ids[ranks[number] - 1];
    }

    Node node(long id) {
        return graph.node(nodes[Arrays.binarySearch(ids, id)]);
    }

    /** Gives each instance's node and number, the lowest number first. */
    void forEach(ObjLongConsumer<Node> action) {
        for (int rank = 0; rank < ids.length; rank++) {
            Workers.checkpoint();
            action.accept(graph.node(nodes[rank]), ids[rank]);
        }
    }

    private static long wish(Node node) {
        int separator = node.isURI() ? node.getURI().lastIndexOf('_') : -1;
        return separator < 0 ? -1 : InstanceNumbering.wish(node.getURI(), separator + 1);
    }
}
