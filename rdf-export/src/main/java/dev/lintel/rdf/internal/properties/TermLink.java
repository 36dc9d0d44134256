package dev.lintel.rdf.internal.properties;

import dev.lintel.model.internal.text.Spelling;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.SetTerm;
import dev.lintel.rdf.internal.linked.TermGroup;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the linked view says of a property with a library's term.
 *
 * @param term null if the property is not linked
 * @param objects the values of the term
 * @param misfit how the property departs from the library, where the term's values do not show that
 * @param members those of a complex property, which are added when its turn comes
 */
record TermLink(@Nullable PropertyTerm term, List<Node> objects, Optional<String> misfit, List<TermLink> members) {
    static final TermLink NONE = unlinked(Optional.empty());

    static TermLink unlinked(Optional<String> misfit) {
        return new TermLink(null, List.of(), misfit, List.of());
    }

    static TermLink undeclared(TermGroup group, String name) {
        if (group instanceof SetTerm set && set.isOpen()) {
            return NONE;
        }
        String hint = Spelling.nearest(name, group.members().keySet())
                .map(near -> "; did you mean '" + near + "'?")
                .orElse("");
        return unlinked(Optional.of(group.key() + " declares no property '" + name + "'" + hint));
    }

    /** This link, and those of its members at every depth. */
    Stream<TermLink> withMembers() {
        return Stream.concat(Stream.of(this), members.stream().flatMap(TermLink::withMembers));
    }

    /** Adds the terms with their values. A holder may have one property twice, but a graph has no triple twice. */
    static void addAll(List<TermLink> links, About about) {
        Map<Node, Set<Node>> values = new LinkedHashMap<>();
        for (TermLink link : links) {
            if (link.term != null) {
                values.computeIfAbsent(link.term.node(), key -> new LinkedHashSet<>())
                        .addAll(link.objects);
            }
        }
        values.forEach((predicate, objects) -> objects.forEach(object -> about.add(predicate, object)));
    }
}
