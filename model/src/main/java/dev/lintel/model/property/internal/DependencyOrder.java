package dev.lintel.model.property.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Visits the nodes of a graph, each after those it depends on, and tells which are on a cycle (Tarjan's algorithm).
 * It keeps its own stack, so a chain of any length is fine.
 */
public final class DependencyOrder<T> {
    /** Gets each node once, with what it depends on. The nodes of a cycle come together, in no useful order. */
    public interface Visitor<T> {
        void visit(T node, List<T> dependencies, boolean onCycle);
    }

    private final class Open {
        final T node;
        final List<T> needs;
        final int number = numbers.size();
        int low = number;
        int next;

        Open(T node) {
            this.node = node;
            this.needs = dependencies.apply(node);
            numbers.put(node, number);
            waiting.push(this);
        }
    }

    private final Function<T, List<T>> dependencies;
    private final Visitor<T> visitor;
    private final Map<T, Integer> numbers = new HashMap<>();
    private final Deque<Open> waiting = new ArrayDeque<>();

    public DependencyOrder(Function<T, List<T>> dependencies, Visitor<T> visitor) {
        this.dependencies = dependencies;
        this.visitor = visitor;
    }

    /** Visits whatever the node leads to that has not been visited, and then the node. */
    public void from(T start) {
        Deque<Open> path = new ArrayDeque<>();
        if (!numbers.containsKey(start)) {
            path.push(new Open(start));
        }
        while (!path.isEmpty()) {
            Open top = path.element();
            if (top.next < top.needs.size()) {
                T needed = top.needs.get(top.next++);
                Integer number = numbers.get(needed);
                if (number == null) {
                    path.push(new Open(needed));
                } else {
                    top.low = Math.min(top.low, number);
                }
                continue;
            }
            path.pop();
            if (top.low < top.number) {
                path.element().low = Math.min(path.element().low, top.low);
            } else {
                close(top);
            }
        }
    }

    private void close(Open root) {
        boolean onCycle = waiting.element() != root || root.needs.contains(root.node);
        Open member;
        do {
            member = waiting.pop();
            numbers.put(member.node, Integer.MAX_VALUE);
            visitor.visit(member.node, member.needs, onCycle);
        } while (member != root);
    }
}
