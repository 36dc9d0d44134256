package dev.lintel.ids.internal;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One class that the name in an entity facet stands for. IFC2X3 lacks many later classes, and IDS reads such a name as
 * a general occurrence with a certain type: IFCAIRTERMINAL is an IfcFlowTerminal typed by an IfcAirTerminalType.
 *
 * @param type the class that the instance's type object must have, if any
 */
public record EntityChoice(Entity entity, Optional<Entity> type) {
    /** The types of IFC2X3 for which IDS has no name, because later versions dropped them. */
    private static final Set<String> DROPPED = Set.of("IfcElectricHeaterType", "IfcGasTerminalType");

    private static final String TYPE = "Type";

    /** The classes of a schema whose names, in upper case, pass the test. */
    public static List<EntityChoice> of(ValueTest name, Schema schema) {
        List<String> listed = name.restriction().enumeration();
        Stream<Entity> candidates = listed.isEmpty()
                ? schema.entities().stream()
                : listed.stream()
                        .flatMap(each -> Stream.of(each, each + TYPE))
                        .flatMap(each -> schema.entity(each).stream())
                        .distinct();
        return candidates
                .flatMap(entity -> Stream.concat(
                        Stream.of(new EntityChoice(entity, Optional.empty())), typedBy(entity, schema).stream()))
                .filter(choice -> name.matches(choice.name()))
                .toList();
    }

    private static Optional<EntityChoice> typedBy(Entity type, Schema schema) {
        if (!schema.name().startsWith("IFC2X3")
                || !type.name().endsWith(TYPE)
                || !type.isA("IfcElementType")
                || DROPPED.contains(type.name())
                || schema.entity(withoutType(type)).isPresent()) {
            return Optional.empty();
        }
        String occurrence = type.name().equals("IfcVibrationIsolatorType")
                ? "IfcEquipmentElement"
                : withoutType(type.supertype().orElseThrow());
        return schema.entity(occurrence).map(entity -> new EntityChoice(entity, Optional.of(type)));
    }

    private static String withoutType(Entity type) {
        return type.name().substring(0, type.name().length() - TYPE.length());
    }

    /** The name that IDS uses for it. */
    public String name() {
        return type.map(EntityChoice::withoutType).orElse(entity.name()).toUpperCase(Locale.ROOT);
    }

    /** Whether one instance could be both. */
    boolean overlaps(EntityChoice other) {
        return entity.equals(other.entity) && (type.isEmpty() || other.type.isEmpty() || type.equals(other.type));
    }
}
