package dev.lintel.model.schema;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A choice between named types. */
public final class SelectType extends NamedType {
    private List<NamedType> members = List.of();
    private volatile @Nullable Set<NamedType> alternatives;

    SelectType(String name, int index) {
        super(name, index);
    }

    void define(List<NamedType> types) {
        members = List.copyOf(types);
    }

    /** The members as declared, which may be SELECTs themselves. */
    public List<NamedType> members() {
        return members;
    }

    /** The members, with each nested SELECT replaced by its own. */
    public Set<NamedType> alternatives() {
        Set<NamedType> known = alternatives;
        if (known == null) {
            Set<NamedType> all = new LinkedHashSet<>();
            collect(all);
            known = Collections.unmodifiableSet(all);
            alternatives = known;
        }
        return known;
    }

    /** Whether a value of this type may stand here: it is an alternative, or a specialization of one. */
    public boolean admits(NamedType type) {
        if (alternatives().contains(type)) {
            return true;
        }
        if (type instanceof Entity entity) {
            return entity.supertype().isPresent() && admits(entity.supertype().get());
        }
        return type instanceof DefinedType defined && defined.underlying() instanceof NamedType named && admits(named);
    }

    /** Depth first, with a stack of its own: a schema may nest thousands of SELECTs. */
    private void collect(Set<NamedType> all) {
        Set<SelectType> seen = new HashSet<>();
        Deque<NamedType> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            NamedType next = pending.pop();
            if (!(next instanceof SelectType select)) {
                all.add(next);
            } else if (seen.add(select)) {
                for (int i = select.members.size() - 1; i >= 0; i--) {
                    pending.push(select.members.get(i));
                }
            }
        }
    }
}
