package dev.lintel.rdf.internal.properties;

import dev.lintel.rdf.internal.linked.SetTerm;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;

/** What an {@link Excerpt} of the linked view needs to know of the terms in the sets that a model uses. */
final class UsedTerms {
    private final Map<Node, Set<String>> names = new HashMap<>();
    private final Set<Node> ofMembers = new HashSet<>();
    private final Map<Node, Set<String>> conceptNames = new HashMap<>();
    private final Set<Node> metConcepts = new HashSet<>();

    UsedTerms(Collection<SetTerm> sets) {
        for (SetTerm set : sets) {
            set.members().forEach((name, term) -> {
                names.computeIfAbsent(term.node(), key -> new HashSet<>()).add(name);
                term.withMembers().skip(1).forEach(member -> ofMembers.add(member.node()));
                term.withMembers()
                        .forEach(each -> each.concepts()
                                .forEach((notation, concept) -> conceptNames
                                        .computeIfAbsent(concept, key -> new HashSet<>())
                                        .add(notation)));
            });
        }
    }

    static boolean isIn(SetTerm set, Node term) {
        return set.members().values().stream().anyMatch(member -> member.node().equals(term));
    }

    boolean isTerm(Node predicate) {
        return names.containsKey(predicate);
    }

    /** Whether the predicate is a term that also occurs in complex properties, or in the view's own vocabulary. */
    boolean mixWithOthers(Node predicate) {
        return ofMembers.contains(predicate) || (isTerm(predicate) && ViewTerms.has(predicate));
    }

    /** The names of the properties that are written with a term. */
    Set<String> names(Node term) {
        return names.getOrDefault(term, Set.of());
    }

    /** Notes that the view has this node. */
    void meet(Node node) {
        if (conceptNames.containsKey(node)) {
            metConcepts.add(node);
        }
    }

    /** The view describes a term or a concept only if some element has it, and as the first such element has it. */
    List<Triple> about(Node subject) {
        Set<String> notations = conceptNames.getOrDefault(subject, Set.of());
        WholeViewNeeded.unless(!isTerm(subject)
                && !ofMembers.contains(subject)
                && (notations.isEmpty() || (notations.size() == 1 && metConcepts.contains(subject))));
        return new About()
                .text(ViewTerms.NOTATION, notations.stream().findFirst())
                .triples(subject);
    }
}
