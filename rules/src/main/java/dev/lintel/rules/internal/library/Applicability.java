package dev.lintel.rules.internal.library;

import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;

/** Where one set may stand, by entity alone. */
public final class Applicability {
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
    boolean isWrongLevel(Entity holder) {
        SetType type = set.type();
        return type.allowsTypes() != type.allowsOccurrences() && !typeAllows(holder);
    }

    public boolean typeAllows(Entity holder) {
        return anywhere.appliesTo(holder, schema);
    }

    /** Whether the set may be on every instance of the entity. */
    boolean alwaysApplies(Entity holder) {
        return typeAllows(holder)
                && (applicable.isAny()
                        || applicable.targets().stream()
                                .anyMatch(target -> target.predefinedType().isEmpty()
                                        && !target.performanceHistory()
                                        && holder.isA(target.entity())));
    }
}
