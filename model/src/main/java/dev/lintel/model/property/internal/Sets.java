package dev.lintel.model.property.internal;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the entities that hold properties have in common, across IFC versions. */
public final class Sets {
    private static final Set<String> MEMBERS =
            Set.of("HasProperties", "Quantities", "Properties", "ExtendedProperties", "HasQuantities");

    /** The attributes in which a property or quantity keeps what it says. Each kind has some of them. */
    public static final List<String> VALUES = List.of(
            "NominalValue",
            "EnumerationValues",
            "ListValues",
            "LowerBoundValue",
            "UpperBoundValue",
            "SetPointValue",
            "DefiningValues",
            "DefinedValues",
            "PropertyReference",
            "HasProperties",
            "HasQuantities",
            "LengthValue",
            "AreaValue",
            "VolumeValue",
            "CountValue",
            "WeightValue",
            "TimeValue",
            "NumberValue");

    private Sets() {}

    /** False for a property or quantity that is exchanged with no value assigned yet. An empty text is a value. */
    public static boolean hasValue(Instance property) {
        for (Attribute attribute : property.entity().attributes()) {
            if (VALUES.contains(attribute.name())) {
                Value value = property.get(attribute);
                if (value instanceof Value.Aggregate ? !value.members().isEmpty() : !(value instanceof Value.Absent)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The properties or quantities of a set, or of a complex property or quantity. */
    public static List<Instance> members(Instance holder) {
        Optional<Attribute> attribute = membersAttribute(holder.entity());
        if (attribute.isEmpty()) {
            return List.of();
        }
        List<Instance> members = new ArrayList<>();
        for (Value member : holder.get(attribute.get()).members()) {
            if (member instanceof Instance instance && isProperty(instance)) {
                members.add(instance);
            }
        }
        return members;
    }

    public static boolean isProperty(Instance instance) {
        return instance.isA("IfcProperty") || instance.isA("IfcPhysicalQuantity");
    }

    public static boolean isComplex(Instance property) {
        return property.isA("IfcComplexProperty") || property.isA("IfcPhysicalComplexQuantity");
    }

    public static boolean isSet(Instance instance) {
        return instance.isA("IfcPropertySetDefinition")
                || instance.isA("IfcMaterialProperties")
                || instance.isA("IfcProfileProperties");
    }

    /** Whether the set's values are its own attributes, as in IfcDoorLiningProperties. */
    public static boolean isPredefined(Instance set) {
        return membersAttribute(set.entity()).isEmpty();
    }

    /** A predefined set, and a set without a name, is called by its entity. */
    public static String name(Instance set) {
        return set.text("Name")
                .filter(name -> !name.isEmpty() && !isPredefined(set))
                .orElse(set.entity().name());
    }

    private static Optional<Attribute> membersAttribute(Entity entity) {
        for (Attribute attribute : entity.attributes()) {
            if (MEMBERS.contains(attribute.name())) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }
}
