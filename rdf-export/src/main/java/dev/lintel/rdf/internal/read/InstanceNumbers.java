package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.read.InstanceNumbering;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;

/** Finds instance numbers in IRIs such as {@code IfcWall_12}, and gives the other instances numbers above those. */
final class InstanceNumbers {
    /** Shorter names first, which puts {@code -2v} before {@code -10v}. */
    static final Comparator<Node> BY_NAME = Comparator.<Node>comparingInt(
                    node -> node.toString().length())
            .thenComparing((Node node) -> node.toString());

    private InstanceNumbers() {}

    static boolean isNumbered(Node node) {
        return wish(node) >= 0;
    }

    /** Where two IRIs hold the same number, the one under the document's base keeps it. */
    static Map<Node, Long> assign(Set<Node> instances, String base, Consumer<Diagnostic> report) {
        List<Node> nodes = new ArrayList<>(instances);
        nodes.sort(Comparator.<Node, Boolean>comparing(node -> !node.toString().startsWith(base + "Ifc"))
                .thenComparing(BY_NAME));
        long[] wishes = nodes.stream().mapToLong(InstanceNumbers::wish).toArray();
        long[] granted = InstanceNumbering.grant(wishes);
        Map<Node, Long> numbers = new HashMap<>();
        for (int i = 0; i < granted.length; i++) {
            numbers.put(nodes.get(i), granted[i]);
            if (wishes[i] >= 0 && wishes[i] != granted[i]) {
                String message = Facts.show(nodes.get(i)) + " has this number because #" + wishes[i] + " is taken";
                report.accept(Fault.RENUMBERED.at(0, OptionalLong.of(granted[i]), message));
            }
        }
        return numbers;
    }

    private static long wish(Node node) {
        int separator = node.isURI() ? node.getURI().lastIndexOf('_') : -1;
        return separator < 0 ? -1 : InstanceNumbering.wish(node.getURI(), separator + 1);
    }
}
