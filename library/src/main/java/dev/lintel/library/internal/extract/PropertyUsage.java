package dev.lintel.library.internal.extract;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.NamedType;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Records how models use one property, which is identified by its name and its set's name. */
final class PropertyUsage {
    private static final Map<String, TemplateType> KINDS =
            Stream.of(TemplateType.values()).collect(Collectors.toMap(TemplateType::entity, kind -> kind));
    private static final List<String> UNITS = List.of("Unit", "DefiningUnit");

    private final String name;
    private final Tally<TemplateType> kinds = new Tally<>();
    private final TypeUsage types = new TypeUsage();
    private final TypeUsage definedTypes = new TypeUsage();
    private final Tally<Unit> units = new Tally<>();
    private final Tally<Unit> definedUnits = new Tally<>();
    private final Set<String> descriptions = new HashSet<>();
    private final ChoiceUsage choices = new ChoiceUsage();
    private final Map<String, PropertyUsage> members = new LinkedHashMap<>();

    PropertyUsage(String name) {
        this.name = name;
    }

    Map<String, PropertyUsage> members() {
        return members;
    }

    void add(Instance property, UnitScope scope, long times) {
        TemplateType kind = KINDS.get(property.entity().name());
        if (kind == null) {
            return;
        }
        kinds.add(kind, times);
        if (descriptions.size() < 2) {
            property.text("Description")
                    .map(Texts::clean)
                    .filter(text -> !text.isEmpty())
                    .ifPresent(descriptions::add);
        }
        Optional<Unit> own = UNITS.stream()
                .flatMap(attribute -> property.instance(attribute).stream())
                .findFirst()
                .or(() ->
                        property.instance("EnumerationReference").flatMap(enumeration -> enumeration.instance("Unit")))
                .flatMap(Unit::read);
        Set<NamedType> seen = typesIn(property, attribute -> !attribute.equals("DefinedValues"));
        seen.forEach(type -> types.add(type, property.model().schema(), times));
        own.or(() -> kind.measureType()
                        .or(() -> seen.stream().findFirst().map(NamedType::name))
                        .flatMap(scope::unitFor))
                .ifPresent(unit -> units.add(unit, times));
        for (NamedType type : typesIn(property, "DefinedValues"::equals)) {
            definedTypes.add(type, property.model().schema(), times);
            property.instance("DefinedUnit")
                    .flatMap(Unit::read)
                    .or(() -> scope.unitFor(type.name()))
                    .ifPresent(unit -> definedUnits.add(unit, times));
        }
        choices.add(property, kind);
    }

    private static Set<NamedType> typesIn(Instance property, Predicate<String> wanted) {
        Set<NamedType> found = new LinkedHashSet<>();
        for (Attribute attribute : property.entity().attributes()) {
            if (Sets.VALUES.contains(attribute.name()) && !Sets.isComplex(property) && wanted.test(attribute.name())) {
                Value held = property.get(attribute);
                for (Value value : held instanceof Value.Aggregate ? held.members() : List.of(held)) {
                    if (value instanceof Value.Typed typed) {
                        found.add(typed.type());
                    } else if (value instanceof Instance target) {
                        found.add(target.entity());
                    }
                }
            }
        }
        return found;
    }

    /** A template that takes every use. Where the uses disagree it is widened, and the conflict is reported. */
    PropertyTemplate template(String owner, Consumer<String> conflicts) {
        String path = owner + "/" + name;
        List<TemplateType> used = kinds.ranked();
        Optional<String> measure = types.names().stream()
                .findFirst()
                .or(() -> used.stream().findFirst().flatMap(TemplateType::measureType));
        PropertyTemplate plain = PropertyTemplate.builder(name)
                .description(descriptions.size() == 1 ? descriptions.iterator().next() : null)
                .type(used.isEmpty() ? null : used.get(0))
                .otherKinds(Set.copyOf(used))
                .unit(units.ranked().stream()
                        .filter(unit -> unit.fits(measure.orElse("")))
                        .findFirst()
                        .orElse(null))
                .annotation(LibraryExtraction.OCCURRENCES, String.valueOf(kinds.total()))
                .properties(members.values().stream()
                        .map(member -> member.template(path, conflicts))
                        .toList())
                .build();
        PropertyTemplate typed = types.fit(plain);
        PropertyTemplate.Builder template = typed.toBuilder()
                .enumeration(choices.enumeration(typed, units.ranked()).orElse(null));
        if (used.equals(List.of(TemplateType.P_TABLEVALUE))
                && definedTypes.names().size() == 1) {
            template.secondaryMeasureType(definedTypes.names().get(0))
                    .secondaryUnit(definedUnits.ranked().stream().findFirst().orElse(null));
        }
        if (used.size() > 1) {
            conflicts.accept(path + " has conflicting kinds: " + kinds.text(TemplateType::entity)
                    + "; the library takes each of them");
        }
        if (types.names().size() > 1) {
            conflicts.accept(path + " has conflicting types: " + types + "; the library takes "
                    + typed.typeFamily()
                            .map(TypeFamily::words)
                            .or(typed::measureType)
                            .orElse("any type"));
        }
        if (definedTypes.names().size() > 1) {
            conflicts.accept(path + " has conflicting types in its defined values: " + definedTypes
                    + "; the library takes any type");
        }
        return template.build();
    }
}
