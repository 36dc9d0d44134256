package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.property.internal.Sets;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A set, together with one of the things that it is attached to.
 *
 * @param holder the object, type, material or profile that the set is on; the set itself if it is on nothing
 * @param overriding the properties that IFC2X3's IfcRelOverridesProperties puts in place of some of the set's own
 */
public record AssignedSet(Instance set, Instance holder, List<Instance> overriding) {
    public String name() {
        return Sets.name(set);
    }

    /** Its name and, for a predefined set, also the Name that the model gives it. IDS finds it by either. */
    public List<String> names() {
        return Sets.isPredefined(set)
                ? Stream.concat(Stream.of(name()), set.text("Name").stream().filter(own -> !own.isEmpty()))
                        .distinct()
                        .toList()
                : List.of(name());
    }

    /** The properties or quantities, and last those that override one of them with a value. A predefined set has none. */
    public List<Instance> members() {
        if (overriding.isEmpty()) {
            return Sets.members(set);
        }
        record Member(Instance instance, String setName, String name, boolean hasValue) implements Overridable {
            Member(Instance instance) {
                this(instance, "", instance.text("Name").orElse(""), Sets.hasValue(instance));
            }
        }
        return Overridable.effective(
                        overriding.stream().map(Member::new).toList(),
                        Sets.members(set).stream().map(Member::new).toList())
                .stream()
                .map(Member::instance)
                .sorted(Comparator.comparing(Set.copyOf(overriding)::contains))
                .toList();
    }
}
