package dev.lintel.rdf.internal.linked;

import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * One kind of thing that a set or class applies to.
 *
 * @param ifcClass the ifcOWL class in the library's IFC version, so that one shape serves models of every version
 * @param isTypeClass whether the entity is a type object, whose occurrences are then meant as well
 */
public record Placement(String entity, Node ifcClass, Optional<String> predefinedType, boolean isTypeClass) {
    /** The placements in models of one schema. Empty if the library names no entity that the schema has. */
    static List<Placement> of(ApplicableEntity listed, Schema ofLibrary, Schema ofModel) {
        return listed.targets().stream()
                .map(target -> target.performanceHistory()
                        ? new ApplicableEntity.Target("IfcPerformanceHistory", Optional.empty(), false)
                        : target)
                .flatMap(target -> ofModel.entity(target.entity()).stream()
                        .map(entity -> new Placement(
                                entity.name(),
                                classOf(entity, ofLibrary, ofModel),
                                // A material's category is not in the view.
                                target.predefinedType().filter(type -> entity.isA("IfcRoot")),
                                entity.isA("IfcTypeObject"))))
                .distinct()
                .toList();
    }

    /** IFC2X3's IfcDoorStyle counts as the IfcDoorType of later versions. */
    private static Node classOf(Entity entity, Schema ofLibrary, Schema ofModel) {
        Optional<Entity> counterpart = ofLibrary
                .entity(entity.name())
                .or(() -> ofLibrary.entity(entity.name().replaceFirst("Style$", "Type")));
        return NodeFactory.createURI(IfcOwl.defaultNamespace(counterpart.isPresent() ? ofLibrary : ofModel)
                + counterpart.orElse(entity).name());
    }
}
