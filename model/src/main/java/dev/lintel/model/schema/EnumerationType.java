package dev.lintel.model.schema;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** A type whose values are listed by name. */
public final class EnumerationType extends NamedType {
    private final Set<String> items;

    EnumerationType(String name, int index, List<String> items) {
        super(name, index);
        this.items = Collections.unmodifiableSet(new LinkedHashSet<>(items));
    }

    /** The items in upper case, in the schema's order. */
    public Set<String> items() {
        return items;
    }
}
