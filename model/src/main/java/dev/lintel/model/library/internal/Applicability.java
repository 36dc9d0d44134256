package dev.lintel.model.library.internal;

import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ApplicableEntity.Target;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.List;
import java.util.Optional;

/** Tells which entities a set may be attached to, without looking at instances. */
public final class Applicability {
    private static final String TYPE = "IfcTypeObject";
    private static final String HISTORY = "IfcPerformanceHistory";

    private final SetTemplate set;
    private final Schema schema;
    private final SetTemplate anywhere;
    private final ApplicableEntity applicable;

    public Applicability(SetTemplate set, Schema schema) {
        this.set = set;
        this.schema = schema;
        this.anywhere = set.toBuilder().applicableEntity(ApplicableEntity.ANY).build();
        this.applicable = set.applicableEntity(schema);
    }

    public ApplicableEntity applicable() {
        return applicable;
    }

    /** Whether the set is for types and this is an occurrence, or the other way round. */
    public boolean isWrongLevel(Entity holder) {
        SetType type = set.type();
        return type.allowsTypes() != type.allowsOccurrences() && !typeAllows(holder);
    }

    public boolean typeAllows(Entity holder) {
        return anywhere.appliesTo(holder, schema);
    }

    /** Whether the set may be on every instance of the entity. */
    public boolean alwaysApplies(Entity holder) {
        return typeAllows(holder)
                && (applicable.isAny()
                        || applicable.targets().stream()
                                .anyMatch(target -> target.predefinedType().isEmpty()
                                        && !target.performanceHistory()
                                        && holder.isA(target.entity())));
    }

    /** Whether the set may be on an instance of the entity that has this predefined type, itself or through its type. */
    public boolean mayApply(Entity holder, Optional<String> predefinedType) {
        List<Entity> withTypes = new ApplicableEntity(List.of(new Target(holder.name(), Optional.empty(), false)))
                .withTypeClasses(schema).targets().stream()
                        .flatMap(target -> schema.entity(target.entity()).stream())
                        .toList();
        return typeAllows(holder)
                && (applicable.isAny()
                        || applicable.targets().stream()
                                .anyMatch(target -> target.performanceHistory()
                                        ? holder.isA(HISTORY)
                                        : withTypes.stream().anyMatch(entity -> entity.isA(target.entity()))
                                                && (predefinedType.isEmpty()
                                                        || target.predefinedType()
                                                                .map(predefinedType.get()::equalsIgnoreCase)
                                                                .orElse(true))));
    }

    /**
     * The entities whose instances must have the set if it is required and applies to them. These are occurrences,
     * which may have it through their types. They are types only where the set is for types alone, or lists the type
     * class without its occurrence. A set that lists no entity is required of elements.
     */
    public List<Entity> requiredOf() {
        ApplicableEntity listed = set.applicableEntity();
        ApplicableEntity ofOccurrences = new ApplicableEntity(listed.targets().stream()
                        .filter(target -> schema.entity(target.entity())
                                .filter(entity -> entity.isA(TYPE))
                                .isEmpty())
                        .toList())
                .withTypeClasses(schema);
        boolean typesOnly = !set.type().allowsOccurrences();
        return schema.entities().stream()
                .filter(entity -> !entity.isAbstract() && typeAllows(entity) && applicable.appliesTo(entity))
                .filter(entity -> listed.isAny()
                        ? typesOnly || entity.isA("IfcElement")
                        : typesOnly || !entity.isA(TYPE) || ofOccurrences.isAny() || !ofOccurrences.appliesTo(entity))
                .filter(entity ->
                        entity.isA("IfcObjectDefinition") || entity.isA("IfcMaterial") || entity.isA("IfcProfileDef"))
                .toList();
    }
}
