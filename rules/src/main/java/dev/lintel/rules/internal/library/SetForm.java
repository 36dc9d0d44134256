package dev.lintel.rules.internal.library;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.List;

/** The entities in which a schema keeps named sets of properties, and the attributes that lead in and out of them. */
public record SetForm(Schema schema) {
    private static final List<String> SETS = List.of(
            "IfcPropertySet",
            "IfcElementQuantity",
            "IfcMaterialProperties",
            "IfcProfileProperties",
            "IfcExtendedMaterialProperties");

    /** From a material's or profile's set to what it describes. */
    public static final List<String> SUBJECTS = List.of("Material", "ProfileDefinition");

    public static final List<String> MEMBERS =
            List.of("HasProperties", "Quantities", "Properties", "ExtendedProperties");

    public List<Entity> sets() {
        return entities(SETS).stream()
                .filter(entity -> MEMBERS.stream()
                        .anyMatch(members -> entity.attribute(members).isPresent()))
                .toList();
    }

    public List<Entity> entities(List<String> names) {
        return names.stream().flatMap(name -> schema.entity(name).stream()).toList();
    }

    /** The attributes with these names that the entities or their subtypes have. */
    public static List<Attribute> attributes(List<Entity> entities, List<String> names) {
        return entities.stream()
                .flatMap(entity -> entity.withSubtypes().stream())
                .flatMap(entity -> names.stream().flatMap(name -> entity.attribute(name).stream()))
                .distinct()
                .toList();
    }
}
