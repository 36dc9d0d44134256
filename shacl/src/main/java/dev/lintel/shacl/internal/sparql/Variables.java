package dev.lintel.shacl.internal.sparql;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.core.Var;

/** Names the variables of one query. */
public final class Variables {
    public static final Var THIS = Var.alloc("this");
    public static final Var VALUE = Var.alloc("value");
    public static final Var PATH = Var.alloc("path");

    private record Step(Node from, String role) {}

    // SHACL gives these names a meaning.
    private static final Map<String, Integer> RESERVED =
            Map.of("this", 1, "value", 1, "path", 1, "message", 1, "failure", 1);

    private final Map<String, Integer> uses = new HashMap<>(RESERVED);
    private final Map<Step, Var> functional = new HashMap<>();
    private final Set<Node> single = new HashSet<>();
    private final Map<TriplePath, Var> between = new HashMap<>();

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
        Var variable = functional.computeIfAbsent(new Step(from, role), step -> fresh(hint));
        single.add(variable);
        return variable;
    }

    /** Whether the variable came from {@link #after}, so that its triple matches at most once. */
    public boolean isSingle(Node variable) {
        return single.contains(variable);
    }

    /** The variable for the node in the middle of a sequence path. */
    Var between(TriplePath sequence) {
        return between.computeIfAbsent(sequence, key -> fresh("step"));
    }
}
