package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Relationship;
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
    private static final Node ADJACENT_ELEMENT = ViewTerms.bot("adjacentElement");
    private static final Node INTERSECTING_ELEMENT = ViewTerms.bot("intersectingElement");

    private final ElementFacts elements;
    private final Nodes nodes;
    private final Map<Entity, Optional<Kind>> kinds = new HashMap<>();

    Topology(ElementFacts elements, Nodes nodes) {
        this.elements = elements;
        this.nodes = nodes;
    }

    /** The entity whose instances may have this class. */
    static String entityOf(Node type) {
        return Stream.of(Kind.values())
                .filter(kind -> kind.type.equals(type))
                .map(kind -> kind.entity)
                .findFirst()
                .orElse("");
    }

    Optional<Node> classOf(Instance object) {
        return kind(object).map(kind -> kind.type);
    }

    void add(Instance object, About about) {
        about.add(ViewTerms.STOREY, elements.storey(object).map(nodes::of))
                .add(ViewTerms.CONTAINER, elements.container(object).map(nodes::of))
                .addAll(
                        ViewTerms.GROUP_MEMBER,
                        elements.relatedTo(object, Relationship.GROUP).stream().map(nodes::of));
        if (kind(object).filter(kind -> kind != Kind.ELEMENT).isPresent()) {
            about.addAll(ADJACENT_ELEMENT, elementsOf(object, Relationship.BOUNDED_SPACE))
                    .addAll(INTERSECTING_ELEMENT, elementsOf(object, Relationship.REFERENCING_STRUCTURE));
        }
        Set<Instance> parts = new LinkedHashSet<>();
        Relationship.WHOLES.forEach(relationship -> parts.addAll(elements.relatedTo(object, relationship)));
        for (Instance part : parts) {
            about.add(predicate(kind(object).orElse(null), kind(part).orElse(null)), nodes.of(part));
        }
    }

    private Stream<Node> elementsOf(Instance zone, Relationship relationship) {
        return elements.relatedTo(zone, relationship).stream()
                .filter(each -> each.isA(Kind.ELEMENT.entity))
                .map(nodes::of);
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
