package dev.lintel.model.library;

import dev.lintel.model.Instance;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.internal.element.ElementFacts;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a library's sets by name, and for the sets of a model. */
final class SetLookup {
    private final List<SetTemplate> sets;
    private final Map<String, SetTemplate> setsByName = new HashMap<>();

    SetLookup(List<SetTemplate> sets) {
        this.sets = sets;
        sets.forEach(set -> setsByName.putIfAbsent(set.name(), set));
    }

    Optional<SetTemplate> named(String name) {
        return Optional.ofNullable(setsByName.get(name));
    }

    /** A library's names have no spaces around them, so those in a model are ignored. */
    private Optional<SetTemplate> namesakeOf(Instance instance) {
        return instance.text("Name").flatMap(name -> named(name).or(() -> named(Texts.clean(name))));
    }

    Optional<SetTemplate> templateOf(Instance propertySet) {
        return ElementFacts.templates(propertySet).stream()
                .flatMap(template -> linked(template).stream())
                .findFirst()
                .or(() -> namesakeOf(propertySet));
    }

    /** Real libraries repeat both names and GlobalIds, so a set that has both comes first. */
    private Optional<SetTemplate> linked(Instance template) {
        Optional<String> id = template.text("GlobalId");
        Optional<SetTemplate> named = namesakeOf(template);
        Stream<SetTemplate> others =
                named.isPresent() && setsByName.size() == sets.size() ? Stream.empty() : sets.stream();
        return others.filter(set -> id.isPresent() && set.globalId().equals(id))
                .filter(set -> named.isEmpty() || set.name().equals(named.get().name()))
                .findFirst()
                .or(() -> named);
    }
}
