package dev.lintel.model.property.internal.element;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The facts about a property that decide whether it overrides another. */
public interface Overridable {
    String setName();

    String name();

    boolean hasValue();

    /**
     * An occurrence's properties, and then those of its type that they do not override. A property overrides the one
     * of the same name in a set of the same name, unless it has no value.
     */
    static <T extends Overridable> List<T> effective(List<T> own, List<T> ofType) {
        record Key(String set, String name) {
            Key(Overridable property) {
                this(property.setName(), property.name());
            }
        }
        if (ofType.isEmpty() || own.isEmpty()) {
            return own.isEmpty() ? ofType : own;
        }
        Set<Key> overridden = new HashSet<>();
        own.stream().filter(Overridable::hasValue).forEach(each -> overridden.add(new Key(each)));
        List<T> inherited = ofType.stream()
                .filter(each -> !overridden.contains(new Key(each)))
                .toList();
        Set<Key> kept = inherited.stream().map(Key::new).collect(Collectors.toSet());
        return Stream.concat(own.stream().filter(each -> !kept.contains(new Key(each))), inherited.stream())
                .toList();
    }
}
