package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.property.internal.Sets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A set as one holder has it.
 *
 * @param holder the object, type, material or profile that the set is on; the set itself if it is on nothing
 * @param overriding the properties that IFC2X3's IfcRelOverridesProperties puts in place of some of the set's own
 */
public record AssignedSet(Instance set, Instance holder, List<Instance> overriding) {
    public String name() {
        return Sets.name(set);
    }

    /** The properties or quantities, with the overriding ones in place. A predefined set has none. */
    public List<Instance> members() {
        if (overriding.isEmpty()) {
            return Sets.members(set);
        }
        Set<Optional<String>> names =
                overriding.stream().map(each -> each.text("Name")).collect(Collectors.toSet());
        return Stream.concat(
                        Sets.members(set).stream().filter(each -> !names.contains(each.text("Name"))),
                        overriding.stream())
                .toList();
    }
}
