package dev.lintel.rules.internal.schema;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Applies the WHERE rules of types to the values within an attribute. Not thread-safe. */
public final class TypeRules {
    private final Rulebook rules;
    private final @Nullable List<Rule.Where>[] byType;

    @SuppressWarnings({"unchecked", "rawtypes"})
    public TypeRules(Rulebook rules) {
        this.rules = rules;
        this.byType = new List[rules.schema().types().size()];
    }

    /** Gives each value, at any depth, with each rule that holds of its type. */
    public void forEach(Type declared, Value value, BiConsumer<Rule.Where, Value> action) {
        if (value instanceof Value.Absent || (value instanceof Instance && !(declared instanceof SelectType))) {
            return;
        }
        if (declared instanceof NamedType named && !(declared instanceof Entity)) {
            List<Rule.Where> own = rulesOf(named);
            for (int i = 0; i < own.size(); i++) {
                action.accept(own.get(i), value);
            }
        }
        if (value instanceof Value.Typed typed && typed.type() != declared) {
            forEach(typed.type(), typed.value(), action);
        } else if (declared.base() instanceof Type.Aggregate aggregate) {
            List<Value> members = value.members();
            for (int i = 0; i < members.size(); i++) {
                forEach(aggregate.member(), members.get(i), action);
            }
        }
    }

    private List<Rule.Where> rulesOf(NamedType type) {
        List<Rule.Where> known = byType[type.index()];
        if (known == null) {
            known = rules.whereRules(type);
            byType[type.index()] = known;
        }
        return known;
    }
}
