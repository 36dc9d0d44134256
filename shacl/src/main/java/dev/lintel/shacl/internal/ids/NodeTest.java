package dev.lintel.shacl.internal.ids;

import dev.lintel.ontology.internal.Term;
import dev.lintel.shacl.internal.sparql.Paths;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.path.Path;

/** A condition on a node that SHACL Core can state. The factories leave out what is always true or false. */
sealed interface NodeTest {
    NodeTest ALWAYS = new AllOf(List.of());
    NodeTest NEVER = new OneOf(List.of());

    record AllOf(List<NodeTest> parts) implements NodeTest {}

    record OneOf(List<NodeTest> parts) implements NodeTest {}

    record Negation(NodeTest operand) implements NodeTest {}

    /** The path leads to at least one node that passes the test. */
    record SomeValue(Path path, NodeTest test) implements NodeTest {}

    record AmongNodes(List<Node> nodes) implements NodeTest {}

    /** One constraint of SHACL Core that is about the node itself, such as {@code sh:minInclusive 5}. */
    record CoreConstraint(Node parameter, Node value) implements NodeTest {}

    static NodeTest all(Stream<NodeTest> tests) {
        List<NodeTest> parts = tests.flatMap(test -> test instanceof AllOf all ? all.parts.stream() : Stream.of(test))
                .distinct()
                .toList();
        return parts.contains(NEVER) ? NEVER : parts.size() == 1 ? parts.get(0) : new AllOf(parts);
    }

    static NodeTest any(Stream<NodeTest> tests) {
        List<NodeTest> parts = tests.flatMap(test -> test instanceof OneOf any ? any.parts.stream() : Stream.of(test))
                .distinct()
                .toList();
        return parts.contains(ALWAYS) ? ALWAYS : parts.size() == 1 ? parts.get(0) : new OneOf(parts);
    }

    static NodeTest some(Path path, NodeTest test) {
        return test.equals(NEVER) ? NEVER : new SomeValue(path, test);
    }

    static NodeTest some(Term property, NodeTest test) {
        return some(Paths.of(property), test);
    }

    static NodeTest every(Term property, NodeTest test) {
        return some(property, test.not()).not();
    }

    static NodeTest among(Stream<Node> nodes) {
        List<Node> all = nodes.distinct().toList();
        return all.isEmpty() ? NEVER : new AmongNodes(all);
    }

    default NodeTest and(NodeTest other) {
        return all(Stream.of(this, other));
    }

    default NodeTest or(NodeTest other) {
        return any(Stream.of(this, other));
    }

    default NodeTest implies(NodeTest other) {
        return not().or(other);
    }

    default NodeTest not() {
        if (equals(ALWAYS) || equals(NEVER)) {
            return equals(ALWAYS) ? NEVER : ALWAYS;
        }
        return this instanceof Negation negation ? negation.operand : new Negation(this);
    }
}
