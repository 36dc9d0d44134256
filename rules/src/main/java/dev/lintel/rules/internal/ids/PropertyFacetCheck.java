package dev.lintel.rules.internal.ids;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.Instance;
import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.HeldProperty;
import dev.lintel.model.property.internal.element.SiValue;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.Words;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Some set must match the facet. Each set that does needs a matching property, and each such property must comply. */
final class PropertyFacetCheck implements FacetCheck {
    private final PropertyFacet facet;
    private final Cardinality cardinality;
    private final ElementFacts elements;
    private final Schema schema;
    private final ValueTest setName;
    private final ValueTest baseName;
    private final Optional<ValueTest> value;

    PropertyFacetCheck(PropertyFacet facet, Cardinality cardinality, FacetChecks checks) {
        this.facet = facet;
        this.cardinality = cardinality;
        this.elements = checks.elements();
        this.schema = checks.schema();
        this.setName = checks.test(facet.propertySet());
        this.baseName = checks.test(facet.baseName());
        this.value = facet.value().map(checks::test);
    }

    @Override
    public Match on(Instance instance) {
        List<AssignedSet> sets = sets(instance).filter(this::isNamed).toList();
        if (sets.isEmpty()) {
            return new Match(
                    Match.State.ABSENT,
                    () -> "it has no such set" + hint(setName, sets(instance).map(AssignedSet::name)));
        }
        Set<String> lacking = sets.stream().map(AssignedSet::name).collect(Collectors.toCollection(LinkedHashSet::new));
        List<HeldProperty> all = elements.properties(instance, lacking::contains);
        if (facet.asksOnlyForSet() && cardinality != Cardinality.OPTIONAL) {
            return Match.of(
                    !all.isEmpty(),
                    () -> all.isEmpty()
                            ? "the set is empty"
                            : "it has the set " + Words.quoted(all.get(0).setName()));
        }
        Match last = null;
        for (HeldProperty held : all) {
            if (baseName.matches(held.name()) && sets.contains(held.in()) && isSupported(held)) {
                Match match = on(held);
                boolean forbidden = cardinality == Cardinality.PROHIBITED && facet.asksOnlyForName();
                if (forbidden || match.state() == Match.State.DIFFERS) {
                    return Match.of(forbidden, match.found());
                }
                lacking.remove(held.setName());
                last = match;
            }
        }
        if (last != null && lacking.isEmpty()) {
            return last;
        }
        return new Match(Match.State.ABSENT, () -> lack(lacking.iterator().next(), all));
    }

    private Stream<AssignedSet> sets(Instance instance) {
        return Stream.concat(Stream.of(instance), elements.type(instance).stream())
                .flatMap(holder -> elements.sets(holder).stream());
    }

    /** A predefined set goes by the name of its entity, and also by its own. */
    private boolean isNamed(AssignedSet set) {
        return setName.matches(set.name())
                || (Sets.isPredefined(set.set())
                        && set.set().text("Name").filter(setName::matches).isPresent());
    }

    private static boolean isSupported(HeldProperty held) {
        return !Sets.isComplex(held.instance()) && !held.instance().isA("IfcPropertyReferenceValue");
    }

    private String lack(String set, List<HeldProperty> all) {
        List<String> names = all.stream()
                .filter(held -> held.setName().equals(set))
                .map(HeldProperty::name)
                .toList();
        return names.stream().anyMatch(baseName::matches)
                ? "it is a complex or reference property, which IDS cannot check"
                : "the set " + Words.quoted(set) + " has no such property" + hint(baseName, names.stream());
    }

    private static String hint(ValueTest wanted, Stream<String> present) {
        List<String> names = wanted.restriction().enumeration();
        return names.size() == 1
                ? Spelling.nearest(names.get(0), present.toList())
                        .map(name -> " (the nearest name is " + Words.quoted(name) + ")")
                        .orElse("")
                : "";
    }

    /** An optional property may be unset, like an optional attribute. If it is empty, the empty value must comply. */
    private Match on(HeldProperty held) {
        UnitScope units = elements.units(held.in());
        Optional<Property> property = held.isAttribute() ? Optional.empty() : elements.read(held);
        List<SiValue> all = property.map(read -> SiValue.of(read, units))
                .orElseGet(() -> held.instance().entity().attribute(held.name()).stream()
                        .map(attribute -> SiValue.of(held.instance(), attribute, units))
                        .toList());
        String called = Words.quoted(held.name());
        if (all.isEmpty()) {
            return Match.of(cardinality == Cardinality.OPTIONAL, () -> called + " has no value");
        }
        List<SiValue> typed = all.stream()
                .filter(each ->
                        facet.dataType().map(each.type()::equalsIgnoreCase).orElse(true))
                .toList();
        if (typed.isEmpty()) {
            return Match.of(false, () -> called + " is an " + all.get(0).type().toUpperCase(Locale.ROOT));
        }
        if (property.orElse(null) instanceof BoundedValue range && isOpenTowardsLimit(range)) {
            return Match.of(false, () -> called + " is a range that has no bound on that side");
        }
        Predicate<SiValue> complies = each -> (each.isFilled() || cardinality == Cardinality.OPTIONAL)
                && value.map(test -> FacetChecks.passes(each, kind(each), test)).orElse(true);
        boolean everyValue = value.filter(ValueTest::hasBounds).isPresent();
        return Match.of(
                everyValue ? typed.stream().allMatch(complies) : typed.stream().anyMatch(complies),
                () -> called + " is " + Words.some(typed, FacetChecks::words));
    }

    private boolean isOpenTowardsLimit(BoundedValue range) {
        return value.filter(test -> (range.lower().isEmpty() && test.hasLowerBound())
                        || (range.upper().isEmpty() && test.hasUpperBound()))
                .isPresent();
    }

    /** The attributes of predefined sets may have a type without a name. */
    private ValueKind kind(SiValue held) {
        return schema.type(held.type())
                .map(ValueKind::of)
                .orElse(
                        held.number().isPresent()
                                ? ValueKind.REAL
                                : held.text().isPresent() ? ValueKind.TEXT : ValueKind.BOOLEAN);
    }
}
