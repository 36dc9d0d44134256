package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.Instance;
import dev.lintel.model.schema.Type.Aggregation;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A collection under evaluation. It never changes as far as an expression can tell, but adding to it shares its
 * storage, so that a loop which builds a set takes linear time. Not thread-safe.
 */
final class Aggregate implements Datum {
    private static final int SCANNED = 8;

    /** Members, of which each aggregate that shares them sees a prefix. */
    private static final class Store {
        private final List<Datum> members;
        private final Map<Datum, Integer> firstPositions = new HashMap<>();
        private int indexed;

        Store(List<Datum> members) {
            this.members = members;
        }
    }

    private final Aggregation kind;
    private final long firstIndex;
    private final Store store;
    private final int size;
    private @Nullable List<Datum> ordered;

    /** Takes ownership of the list, which must be modifiable. */
    Aggregate(Aggregation kind, long firstIndex, List<Datum> members) {
        this(kind, firstIndex, new Store(members));
    }

    private Aggregate(Aggregation kind, long firstIndex, Store store) {
        this.kind = kind;
        this.firstIndex = firstIndex;
        this.store = store;
        this.size = store.members.size();
    }

    Aggregation kind() {
        return kind;
    }

    boolean isOrdered() {
        return kind == Aggregation.LIST || kind == Aggregation.ARRAY;
    }

    long firstIndex() {
        return firstIndex;
    }

    int size() {
        return size;
    }

    /** The member at a position from 0, in no particular order if this is a SET. */
    Datum member(int position) {
        return store.members.get(position);
    }

    List<Datum> copyOfMembers() {
        return new ArrayList<>(store.members.subList(0, size));
    }

    /** The member at an index of the language. */
    Datum at(long index) {
        long position = index - firstIndex;
        if (position < 0 || position >= size) {
            return NONE;
        }
        return isOrdered() || size == 1
                ? member((int) position)
                : inFixedOrder().get((int) position);
    }

    /** Sorts instances by the names of their nodes, because SPARQL can produce the same order. */
    private List<Datum> inFixedOrder() {
        if (ordered == null) {
            record Named(String name, Datum member) {}
            List<Named> named = new ArrayList<>(size);
            for (Datum member : copyOfMembers()) {
                Instance instance = member instanceof Stored stored ? stored.instance() : null;
                named.add(new Named(instance == null ? "" : instance.entity().name() + "_" + instance.id(), member));
            }
            named.sort(Comparator.comparing(Named::name));
            ordered = new ArrayList<>(size);
            for (Named each : named) {
                ordered.add(each.member);
            }
        }
        return ordered;
    }

    /** Instances count by identity, and other members by value. */
    boolean contains(Datum value) {
        Datum key = key(value);
        if (size <= SCANNED) {
            for (int i = 0; i < size; i++) {
                if (key.equals(key(member(i)))) {
                    return true;
                }
            }
            return false;
        }
        for (; store.indexed < size; store.indexed++) {
            store.firstPositions.putIfAbsent(key(member(store.indexed)), store.indexed);
        }
        return store.firstPositions.getOrDefault(key, size) < size;
    }

    Aggregate plus(Datum value) {
        if (kind == Aggregation.SET && contains(value)) {
            return this;
        }
        Store grown = store.members.size() == size ? store : new Store(copyOfMembers());
        grown.members.add(value);
        return new Aggregate(kind, firstIndex, grown);
    }

    /** The same members as another kind of aggregate. */
    Aggregate as(Aggregation newKind, long newFirstIndex) {
        if (newKind == kind && newFirstIndex == firstIndex) {
            return this;
        }
        if (newKind != Aggregation.SET) {
            return new Aggregate(newKind, newFirstIndex, copyOfMembers());
        }
        Aggregate set = new Aggregate(newKind, 1, new ArrayList<>());
        for (int i = 0; i < size; i++) {
            set = set.plus(member(i));
        }
        return set;
    }

    /** With one member replaced; in place if the caller knows that nothing else holds this aggregate. */
    Aggregate with(long index, Datum value, boolean inPlace) {
        long position = index - firstIndex;
        if (position < 0 || position >= size || !isOrdered()) {
            throw new NotEvaluable("it assigns to a member that does not exist");
        }
        Aggregate result = inPlace ? this : new Aggregate(kind, firstIndex, copyOfMembers());
        result.store.members.set((int) position, value);
        return result;
    }

    /** A value in a form whose {@code equals} is EXPRESS's instance equality, {@code :=:}. */
    static Datum key(Datum value) {
        Datum plain = value.plain();
        if (plain instanceof Real real && real.value() == Math.rint(real.value()) && Math.abs(real.value()) < 0x1p63) {
            return new Int((long) real.value());
        }
        return plain;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (!(other instanceof Aggregate that) || size != that.size) {
            return false;
        }
        if (isOrdered() && that.isOrdered()) {
            return keys().toList().equals(that.keys().toList());
        }
        return counts().equals(that.counts());
    }

    @Override
    public int hashCode() {
        return keys().mapToInt(Datum::hashCode).sum();
    }

    private Stream<Datum> keys() {
        return store.members.subList(0, size).stream().map(Aggregate::key);
    }

    private Map<Datum, Long> counts() {
        return keys().collect(Collectors.groupingBy(key -> key, Collectors.counting()));
    }
}
