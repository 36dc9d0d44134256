package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.HeldProperty;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The properties that hold for the elements of a model. Safe to share between threads.
 *
 * <pre>{@code
 * EffectiveProperties.of(model).find(wall, "Pset_WallCommon", "FireRating");
 * }</pre>
 */
public final class EffectiveProperties {
    private final ElementFacts elements;

    private EffectiveProperties(Model model) {
        elements = ElementFacts.of(model);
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
        return named(element, set -> true).toList();
    }

    /** The first of {@link #all} with these names. */
    public Optional<EffectiveProperty> find(Instance element, String setName, String propertyName) {
        return named(element, setName::equals)
                .filter(each -> each.property().name().equals(propertyName))
                .findFirst();
    }

    /** The units that apply to the values of one of these properties, unless it has a unit of its own. */
    public ProjectUnits units(EffectiveProperty property) {
        return new ProjectUnits(elements.units(elements.assigned(property.set(), property.holder())));
    }

    private Stream<EffectiveProperty> named(Instance element, Predicate<String> setName) {
        return Stream.concat(Stream.of(element), elements.resources(element).stream())
                .flatMap(holder -> elements.properties(holder, setName).stream())
                .flatMap(held -> elements.read(held).map(property -> effective(held, property)).stream());
    }

    private static EffectiveProperty effective(HeldProperty held, Property property) {
        Instance holder = held.in().holder();
        return new EffectiveProperty(
                held.setName(), property, ElementFacts.source(holder), held.in().set(), holder);
    }
}
