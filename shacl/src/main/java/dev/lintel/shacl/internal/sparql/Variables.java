package dev.lintel.shacl.internal.sparql;

import java.util.HashMap;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;

/** Names the variables of one query. */
public final class Variables {
    public static final Var THIS = Var.alloc("this");

    private record Step(Node from, String role) {}

    // SHACL gives these names a meaning.
    private static final Map<String, Integer> RESERVED =
            Map.of("this", 1, "value", 1, "path", 1, "message", 1, "failure", 1);

    private final Map<String, Integer> uses = new HashMap<>(RESERVED);
    private final Map<Step, Var> functional = new HashMap<>();

    public Var fresh(String hint) {
        String name = Character.toLowerCase(hint.charAt(0)) + hint.substring(1);
        int count = uses.merge(name, 1, Integer::sum);
        return Var.alloc(count == 1 ? name : name + "_" + count);
    }

    /**
     * The variable for the one node that a step from another leads to. It is the same each time, so a pattern that is
     * repeated, even inside itself, agrees with itself.
     */
    public Var after(Node from, String role, String hint) {
        return functional.computeIfAbsent(new Step(from, role), step -> fresh(hint));
    }
}
