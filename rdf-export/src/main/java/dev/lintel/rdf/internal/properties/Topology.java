package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Entity;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Where things are and what they are part of, in the terms of the Building Topology Ontology where it has them. */
final class Topology {
    /** No real element is this many wholes away from its storey; a cycle of parts is. */
    private static final int MAX_STEPS = 64;

    private enum Kind {
        SITE("IfcSite", "Site", "containsZone"),
        BUILDING("IfcBuilding", "Building", "hasBuilding"),
        STOREY("IfcBuildingStorey", "Storey", "hasStorey"),
        SPACE("IfcSpace", "Space", "hasSpace"),
        // IFC2X3 has no IfcSpatialElement, and no spatial structure but the four above.
        ZONE("IfcSpatialElement", "Zone", "containsZone"),
        ELEMENT("IfcElement", "Element", "containsElement");

        final String entity;
        final Node type;
        final Node fromZone;

        Kind(String entity, String type, String fromZone) {
            this.entity = entity;
            this.type = ViewTerms.bot(type);
            this.fromZone = ViewTerms.bot(fromZone);
        }
    }

    private static final Node HAS_SUB_ELEMENT = ViewTerms.bot("hasSubElement");

    private final Nodes nodes;
    private final Map<Instance, Set<Instance>> parts = new HashMap<>();
    private final Map<Instance, Instance> wholes = new HashMap<>();
    private final Map<Entity, Optional<Kind>> kinds = new HashMap<>();

    /** A container comes first, since it says where a part is even if its whole is elsewhere. */
    Topology(Model model, Nodes nodes) {
        this.nodes = nodes;
        relate(model, "IfcRelContainedInSpatialStructure", "RelatingStructure", "RelatedElements");
        relate(model, "IfcRelAggregates", "RelatingObject", "RelatedObjects");
        relate(model, "IfcRelNests", "RelatingObject", "RelatedObjects");
        relate(model, "IfcRelVoidsElement", "RelatingBuildingElement", "RelatedOpeningElement");
        relate(model, "IfcRelFillsElement", "RelatingOpeningElement", "RelatedBuildingElement");
    }

    private void relate(Model model, String entity, String wholeAttribute, String partsAttribute) {
        for (Instance relation : model.instances(entity)) {
            relation.instance(wholeAttribute).ifPresent(whole -> {
                for (Instance part : relation.instances(partsAttribute)) {
                    parts.computeIfAbsent(whole, key -> new LinkedHashSet<>()).add(part);
                    wholes.putIfAbsent(part, whole);
                }
            });
        }
    }

    Optional<Node> classOf(Instance object) {
        return kind(object).map(kind -> kind.type);
    }

    void add(Instance object, About about) {
        Instance above = wholes.get(object);
        for (int steps = 0; above != null && steps < MAX_STEPS; steps++, above = wholes.get(above)) {
            if (above.isA(Kind.STOREY.entity)) {
                about.add(ViewTerms.STOREY, nodes.of(above));
                break;
            }
        }
        for (Instance part : parts.getOrDefault(object, Set.of())) {
            about.add(predicate(kind(object).orElse(null), kind(part).orElse(null)), nodes.of(part));
        }
    }

    private static Node predicate(@Nullable Kind whole, @Nullable Kind part) {
        if (whole == null || part == null || (whole == Kind.ELEMENT && part != Kind.ELEMENT)) {
            return ViewTerms.HAS_PART;
        }
        return whole == Kind.ELEMENT ? HAS_SUB_ELEMENT : part.fromZone;
    }

    private Optional<Kind> kind(Instance object) {
        return kinds.computeIfAbsent(
                object.entity(),
                entity -> Stream.of(Kind.values())
                        .filter(kind -> entity.isA(kind.entity))
                        .findFirst());
    }
}
