package dev.lintel.library.internal.extract;

import dev.lintel.model.Instance;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** The entities that a set is on. */
final class Holders {
    /** IFC keeps the applicable entities in an IfcIdentifier. */
    private static final int LONGEST = 255;

    private final Map<Entity, Schema> seen = new HashMap<>();

    void add(Instance holder) {
        Entity entity = holder.entity();
        boolean variant =
                entity.name().endsWith("StandardCase") || entity.name().endsWith("ElementedCase");
        seen.putIfAbsent(
                variant ? entity.supertype().orElse(entity) : entity,
                holder.model().schema());
    }

    /** The entities seen. If they are too many for IFC to list, the most specific ones give way to their supertypes. */
    ApplicableEntity applicableEntity() {
        int depth = seen.keySet().stream()
                .mapToInt(entity -> entity.withSupertypes().size())
                .max()
                .orElse(1);
        while (depth > 1 && listed(depth).length() > LONGEST) {
            depth--;
        }
        return ApplicableEntity.parse(listed(depth));
    }

    /** Without those that another stands for: a subtype, or the type class of an occurrence. */
    private String listed(int depth) {
        SortedSet<String> names = new TreeSet<>();
        for (Entity entity : seen.keySet()) {
            Entity lifted = entity;
            while (lifted.withSupertypes().size() > depth) {
                lifted = lifted.supertype().orElseThrow();
            }
            names.add(lifted.name());
        }
        for (String name : List.copyOf(names)) {
            names.remove(name);
            SetTemplate others = SetTemplate.builder(name)
                    .applicableEntity(String.join(",", names))
                    .build();
            boolean implied = !names.isEmpty()
                    && seen.entrySet().stream().allMatch(each -> others.appliesTo(each.getKey(), each.getValue()));
            if (!implied) {
                names.add(name);
            }
        }
        return String.join(",", names);
    }
}
