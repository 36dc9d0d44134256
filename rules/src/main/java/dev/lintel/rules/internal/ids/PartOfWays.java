package dev.lintel.rules.internal.ids;

import dev.lintel.ids.PartOfRelation;
import dev.lintel.model.property.internal.element.Relationship;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The relationships that a partOf facet follows from a part to its wholes. */
public final class PartOfWays {
    private PartOfWays() {}

    public static List<Relationship> of(Optional<PartOfRelation> relation) {
        return relation.map(Stream::of)
                .orElseGet(() -> Stream.of(PartOfRelation.values()))
                .flatMap(each -> switch (each) {
                    case AGGREGATES -> Stream.of(Relationship.AGGREGATE);
                    case ASSIGNS_TO_GROUP -> Stream.of(Relationship.GROUP);
                    case CONTAINED_IN_SPATIAL_STRUCTURE -> Stream.of(Relationship.CONTAINER);
                    case NESTS -> Stream.of(Relationship.NEST);
                    case VOIDS_AND_FILLS -> Stream.of(Relationship.FILLED, Relationship.VOIDED);
                })
                .toList();
    }
}
