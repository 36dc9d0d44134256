package dev.lintel.rules.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.ElementFacts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether objects have the sets and values that a library requires, themselves or through their types. Not thread-safe. */
final class Presence {
    private record OfType(Instance type, String set, String property) {}

    private final PropertyLibrary library;
    private final ElementFacts elements;
    private final Map<OfType, Boolean> ofTypes = new HashMap<>();

    Presence(PropertyLibrary library, ElementFacts elements) {
        this.library = library;
        this.elements = elements;
    }

    boolean hasSet(Instance holder, String template) {
        return Stream.concat(Stream.of(holder), elements.type(holder).stream())
                .anyMatch(each -> following(each, template).findAny().isPresent());
    }

    /** An occurrence may get a property from its type. A type may lack one if all its occurrences have it. */
    boolean hasValue(Instance holder, String template, String property) {
        if (holder.isA("IfcTypeObject")) {
            List<Instance> occurrences = elements.occurrences(holder);
            return typeStates(holder, template, property)
                    || (!occurrences.isEmpty()
                            && occurrences.stream().allMatch(each -> states(each, template, property)));
        }
        return states(holder, template, property)
                || elements.type(holder)
                        .filter(type -> typeStates(type, template, property))
                        .isPresent();
    }

    private boolean typeStates(Instance type, String template, String property) {
        return ofTypes.computeIfAbsent(new OfType(type, template, property), key -> states(type, template, property));
    }

    private boolean states(Instance holder, String template, String property) {
        return following(holder, template).anyMatch(set -> hasValue(set.members(), property));
    }

    private Stream<AssignedSet> following(Instance holder, String template) {
        return elements.sets(holder).stream()
                .filter(set -> !Sets.isPredefined(set.set())
                        && library.templateOf(set.set()).map(SetTemplate::name).equals(Optional.of(template)));
    }

    static boolean hasValue(List<Instance> members, String property) {
        return members.stream()
                .anyMatch(member ->
                        member.text("Name").map(Texts::clean).equals(Optional.of(property)) && Sets.hasValue(member));
    }
}
