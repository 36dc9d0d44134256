package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Relationship;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.rdf.internal.graph.TextIndex;
import dev.lintel.rdf.internal.linked.Memberships;
import dev.lintel.rdf.internal.linked.SetTerm;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Finds the instances that may have a class, a set or a property in the view, without mapping any. It may give more than
 * have it, but never fewer. Each list is in the order of the file.
 */
final class Candidates {
    private final Model model;
    private final ElementFacts elements;
    private final @Nullable Memberships memberships;
    private @Nullable TextIndex byGlobalId;
    private @Nullable Map<String, List<Instance>> setsByProperty;
    /** The names of properties that are not members of a set, or not only that. */
    private final Set<String> namesElsewhere = new HashSet<>();

    Candidates(Model model, @Nullable Memberships memberships) {
        this.model = model;
        this.elements = ElementFacts.of(model);
        this.memberships = memberships;
    }

    List<Instance> ofClass(Node type) {
        String iri = type.isURI() ? type.getURI() : "";
        WholeViewNeeded.unless(!iri.startsWith(Namespaces.LINTEL));
        String name = iri.substring(iri.indexOf('#') + 1);
        if (iri.startsWith(ViewTerms.BOT)) {
            return model.instances(Topology.entityOf(type));
        }
        if (memberships == null) {
            return model.schema().entity(name).map(model::directInstances).orElse(List.of());
        }
        return inOrder(Stream.of(
                        model.instances(name),
                        model.instances(name.replaceFirst("Type$", "Style")),
                        withSet(set -> set.node().equals(type)),
                        memberships.isClass(type) ? classified() : List.<Instance>of())
                .flatMap(List::stream));
    }

    List<Instance> withGlobalId(String globalId) {
        if (byGlobalId == null) {
            byGlobalId = new TextIndex(model, model.instances("IfcRoot"), each -> each.text("GlobalId").stream());
        }
        return byGlobalId.holders(globalId);
    }

    List<Instance> classified() {
        return withOccurrences(elements.having(Relationship.CLASSIFICATION).stream());
    }

    List<Instance> withSet(Predicate<SetTerm> wanted) {
        return memberships == null ? List.of() : holders(memberships.sets(wanted));
    }

    List<Instance> withProperty(String name) {
        if (setsByProperty == null) {
            setsByProperty = indexProperties();
        }
        List<Instance> sets = setsByProperty.getOrDefault(name, List.of());
        WholeViewNeeded.unless(!namesElsewhere.contains(name)
                && sets.stream().noneMatch(set -> elements.holders(set).isEmpty()));
        return holders(sets);
    }

    private Map<String, List<Instance>> indexProperties() {
        Map<String, List<Instance>> index = new HashMap<>();
        BitSet inSets = new BitSet(model.size());
        instances("IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties")
                .forEach(set -> {
                    if (Sets.isPredefined(set)) {
                        set.entity().attributes().stream()
                                .filter(attribute -> !(set.get(attribute) instanceof Value.Absent))
                                .forEach(attribute -> namesElsewhere.add(attribute.name()));
                    }
                    for (Instance member : Sets.members(set)) {
                        inSets.set(member.index());
                        index.computeIfAbsent(PropertyNodes.name(member), name -> new ArrayList<>())
                                .add(set);
                    }
                });
        Stream.concat(
                        instances("IfcProperty", "IfcPhysicalQuantity").filter(each -> !inSets.get(each.index())),
                        instances("IfcComplexProperty", "IfcPhysicalComplexQuantity")
                                .flatMap(each -> Sets.members(each).stream()))
                .forEach(each -> namesElsewhere.add(PropertyNodes.name(each)));
        return index;
    }

    private Stream<Instance> instances(String... entities) {
        return Stream.of(entities).flatMap(entity -> model.instances(entity).stream());
    }

    private List<Instance> holders(List<Instance> sets) {
        return withOccurrences(sets.stream().flatMap(set -> elements.holders(set).stream()));
    }

    private List<Instance> withOccurrences(Stream<Instance> holders) {
        return inOrder(holders.distinct()
                .flatMap(each -> Stream.concat(Stream.of(each), elements.occurrences(each).stream())));
    }

    private static List<Instance> inOrder(Stream<Instance> instances) {
        return instances
                .distinct()
                .sorted(Comparator.comparingInt(Instance::index))
                .toList();
    }
}
