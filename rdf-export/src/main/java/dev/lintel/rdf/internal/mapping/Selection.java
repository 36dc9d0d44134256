package dev.lintel.rdf.internal.mapping;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The instances of a model that a view shows. Links to the others are left out with them. */
public final class Selection {
    public static final Selection ALL = new Selection(new BitSet());

    private final BitSet hidden;

    Selection(BitSet hidden) {
        this.hidden = hidden;
    }

    public boolean includes(Instance instance) {
        return !hidden.get(instance.index());
    }

    List<Value> filter(List<Value> values) {
        return hidden.isEmpty() ? values : values.stream().map(this::filter).toList();
    }

    /** A collection that loses all its members is unset, not empty: the model does not say that there are none. */
    private Value filter(Value value) {
        if (value instanceof Instance instance) {
            return includes(instance) ? value : Value.Absent.UNSET;
        }
        if (value instanceof Value.Typed typed) {
            Value content = filter(typed.value());
            return content instanceof Value.Absent ? content : new Value.Typed(typed.type(), content);
        }
        if (value.members().isEmpty()) {
            return value;
        }
        List<Value> kept = new ArrayList<>();
        for (Value member : value.members()) {
            Value filtered = filter(member);
            if (filtered != Value.Absent.UNSET || member == Value.Absent.UNSET) {
                kept.add(filtered);
            }
        }
        return kept.isEmpty() ? Value.Absent.UNSET : new Value.Aggregate(kept);
    }
}
