package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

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

    /** The objects, types, materials or profiles that a set is on. */
    static List<Instance> holders(Instance set) {
        List<Instance> holders = new ArrayList<>();
        for (Instance.Use use : set.uses()) {
            switch (use.attribute().name()) {
                case "RelatingPropertyDefinition" ->
                    holders.addAll(use.referrer().instances("RelatedObjects"));
                case "HasPropertySets" -> holders.add(use.referrer());
                default -> {}
            }
        }
        for (String subject : set.isA("IfcRoot") ? List.<String>of() : SUBJECTS) {
            holders.addAll(set.instances(subject));
        }
        return holders;
    }

    /** The sets that are on an object or a type. */
    static Stream<Instance> setsOf(Instance holder) {
        Stream<Instance> related = holder.uses().stream()
                .filter(use -> use.attribute().name().equals("RelatedObjects"))
                .flatMap(use -> use.referrer().instances("RelatingPropertyDefinition").stream());
        return Stream.concat(holder.instances("HasPropertySets").stream(), related);
    }

    /** The type of an occurrence, or the occurrences of a type. */
    static List<Instance> counterparts(Instance holder) {
        return holder.uses().stream()
                .filter(use -> use.referrer().isA("IfcRelDefinesByType"))
                .flatMap(use -> use
                        .referrer()
                        .instances(use.attribute().name().equals("RelatingType") ? "RelatedObjects" : "RelatingType")
                        .stream())
                .toList();
    }
}
