package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.Assignments;
import dev.lintel.model.property.internal.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The properties that hold for the elements of a model. Safe to share between threads.
 *
 * <pre>{@code
 * EffectiveProperties.of(model).find(wall, "Pset_WallCommon", "FireRating");
 * }</pre>
 */
public final class EffectiveProperties {
    private record Entry(EffectiveProperty effective) implements Assignments.Entry {
        @Override
        public String setName() {
            return effective.setName();
        }

        @Override
        public String name() {
            return effective.property().name();
        }

        @Override
        public boolean hasValue() {
            return effective.property().hasValue();
        }
    }

    private final Assignments assignments;
    private final PropertyReader reader;

    private EffectiveProperties(Model model) {
        assignments = new Assignments(model);
        reader = PropertyReader.of(model);
    }

    public static EffectiveProperties of(Model model) {
        return new EffectiveProperties(model);
    }

    /**
     * The element's own properties and quantities, then those of its type that it does not override, then those of its
     * materials and profiles. A property overrides the one of the same name in a set of the same name, unless it has no
     * value. A type, material or profile may stand for the element.
     */
    public List<EffectiveProperty> all(Instance element) {
        List<Entry> ofType = assignments.type(element).map(this::own).orElse(List.of());
        return Stream.concat(
                        Assignments.effective(own(element), ofType).stream(),
                        assignments.resources(element).stream().flatMap(resource -> own(resource).stream()))
                .map(Entry::effective)
                .toList();
    }

    /** The first of {@link #all} with these names. */
    public Optional<EffectiveProperty> find(Instance element, String setName, String propertyName) {
        return all(element).stream()
                .filter(each ->
                        each.setName().equals(setName) && each.property().name().equals(propertyName))
                .findFirst();
    }

    private List<Entry> own(Instance holder) {
        PropertySource source = Assignments.source(holder);
        List<Entry> entries = new ArrayList<>();
        for (Assignments.Assigned assigned : assignments.sets(holder)) {
            Instance set = assigned.set();
            String name = Sets.name(set);
            Stream<Property> properties = Sets.isPredefined(set)
                    ? reader.set(set).orElseThrow().properties().stream()
                    : assigned.members().stream().flatMap(member -> reader.property(member).stream());
            properties.forEach(each -> entries.add(new Entry(new EffectiveProperty(name, each, source, set, holder))));
        }
        return entries;
    }
}
