package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An IfcReference with its inner references: the way from an object to one of its values. */
public record AttributePath(List<Step> steps) {
    /** The attributes of one IfcReference. List positions count from 1. */
    public record Step(
            Optional<String> type,
            Optional<String> attribute,
            Optional<String> instanceName,
            List<Long> listPositions) {
        public Step {
            listPositions = List.copyOf(listPositions);
        }

        @Override
        public String toString() {
            return type.map(name -> "\\" + name).orElse("")
                    + attribute.map(name -> "." + name).orElse("")
                    + instanceName.map(name -> "['" + name + "']").orElse("")
                    + listPositions.stream()
                            .map(position -> "[" + position + "]")
                            .collect(Collectors.joining());
        }
    }

    public AttributePath {
        steps = List.copyOf(steps);
        if (steps.isEmpty()) {
            throw new IllegalArgumentException("a path must have at least one step");
        }
    }

    /** Reads an IfcReference. A chain that leads back into itself ends where it would repeat. */
    public static AttributePath read(Instance reference) {
        List<Step> steps = new ArrayList<>();
        Set<Instance> seen = new HashSet<>();
        for (Instance at = reference;
                at != null && seen.add(at);
                at = at.instance("InnerReference").orElse(null)) {
            steps.add(new Step(
                    at.text("TypeIdentifier"),
                    at.text("AttributeIdentifier"),
                    at.text("InstanceName"),
                    at.get("ListPositions").members().stream()
                            .flatMap(each -> each instanceof Value.Int n ? Stream.of(n.value()) : Stream.empty())
                            .toList()));
        }
        return new AttributePath(steps);
    }

    /** As in {@code \IfcTypeObject.HasPropertySets['Size']\IfcPropertySet.HasProperties['Width']}. */
    @Override
    public String toString() {
        return steps.stream().map(Step::toString).collect(Collectors.joining());
    }
}
