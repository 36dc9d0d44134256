package dev.lintel.rules.internal.ids;

import static java.util.Objects.requireNonNull;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet.PropertyFacet;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.model.Instance;
import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.property.internal.element.AssignedSet;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.HeldProperty;
import dev.lintel.model.property.internal.element.SiValue;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
        List<AssignedSet> sets = Stream.concat(Stream.of(instance), elements.type(instance).stream())
                .flatMap(holder -> elements.sets(holder).stream())
                .toList();
        Set<String> opened = sets.stream()
                .filter(set -> !wantedNames(set).isEmpty())
                .map(AssignedSet::name)
                .collect(Collectors.toSet());
        // The sets of one name count as one set, whether they are on the instance or on its type.
        Map<String, List<HeldProperty>> bySet = new LinkedHashMap<>();
        for (HeldProperty held :
                opened.isEmpty() ? List.<HeldProperty>of() : elements.properties(instance, opened::contains)) {
            wantedNames(held.in())
                    .forEach(name -> bySet.computeIfAbsent(name, key -> new ArrayList<>())
                            .add(held));
        }
        if (bySet.isEmpty()) {
            return new Match(
                    Match.State.ABSENT,
                    () -> opened.isEmpty()
                            ? "it has no such set" + hint(setName, sets.stream().map(AssignedSet::name))
                            : "the set is empty");
        }
        return facet.asksOnlyForSet()
                ? Match.of(
                        true,
                        () -> "it has the set "
                                + Words.quoted(bySet.keySet().iterator().next()))
                : on(bySet);
    }

    private List<String> wantedNames(AssignedSet set) {
        return set.names().stream().filter(setName::matches).toList();
    }

    private Match on(Map<String, List<HeldProperty>> bySet) {
        boolean forbidsName = cardinality == Cardinality.PROHIBITED && facet.asksOnlyForName();
        Match result = null;
        for (Map.Entry<String, List<HeldProperty>> set : bySet.entrySet()) {
            Match ofSet = new Match(Match.State.ABSENT, () -> lack(set.getKey(), set.getValue()));
            for (HeldProperty held : set.getValue()) {
                if (baseName.matches(held.name()) && SiValue.isSupported(held)) {
                    ofSet = on(held);
                    if (forbidsName || ofSet.state() == Match.State.DIFFERS) {
                        return Match.of(forbidsName, ofSet.found());
                    }
                }
            }
            result = result == null || result.state() == Match.State.MATCHES ? ofSet : result;
        }
        return requireNonNull(result);
    }

    private String lack(String set, List<HeldProperty> all) {
        List<String> names = all.stream().map(HeldProperty::name).toList();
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
        List<SiValue> all = SiValue.of(held, elements);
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
        if (isOpenTowardsLimit(held)) {
            return Match.of(false, () -> called + " is a range that has no bound on that side");
        }
        Predicate<SiValue> complies = each -> (each.isFilled() || cardinality == Cardinality.OPTIONAL)
                && value.map(test -> FacetChecks.passes(each, kind(each), test)).orElse(true);
        boolean everyValue = value.filter(ValueTest::hasBounds).isPresent();
        return Match.of(
                everyValue ? typed.stream().allMatch(complies) : typed.stream().anyMatch(complies),
                () -> called + " is " + Words.some(typed, FacetChecks::words));
    }

    private boolean isOpenTowardsLimit(HeldProperty held) {
        return value.filter(test -> (SiValue.isOpen(held, "Lower") && test.hasLowerBound())
                        || (SiValue.isOpen(held, "Upper") && test.hasUpperBound()))
                .isPresent();
    }

    private ValueKind kind(SiValue held) {
        if (held.number().isPresent()) {
            return held.isInteger(schema) ? ValueKind.INTEGER : ValueKind.REAL;
        }
        return held.text().isPresent() ? ValueKind.TEXT : ValueKind.BOOLEAN;
    }
}
