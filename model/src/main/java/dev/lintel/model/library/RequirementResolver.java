package dev.lintel.model.library;

import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.library.internal.LibraryFault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Works out what a class asks of a property, from what the class says and what the property's definition says. */
final class RequirementResolver {
    private final Map<String, PropertyTemplate> shared = new HashMap<>();
    private final Map<List<String>, PropertyTemplate> inSets = new HashMap<>();

    RequirementResolver(List<PropertyTemplate> properties, List<SetTemplate> sets) {
        properties.forEach(property -> shared.putIfAbsent(property.name(), property));
        sets.forEach(set -> set.properties()
                .forEach(property -> inSets.putIfAbsent(List.of(set.name(), property.name()), property)));
    }

    /** The shared property that a template is a use of. */
    Optional<PropertyTemplate> sharedBy(PropertyTemplate use) {
        return use.sharedProperty().map(shared::get);
    }

    List<ClassRequirement> of(ClassDefinition owner) {
        return owner.properties().stream().map(use -> of(owner, use)).toList();
    }

    private ClassRequirement of(ClassDefinition owner, ClassProperty use) {
        PropertyTemplate stated = use.template();
        List<String> sets = use.set()
                .filter(set -> !set.equals(LibraryFault.NO_SET))
                .map(List::of)
                .orElseGet(() -> owner.type() == ClassType.GROUP_OF_PROPERTIES
                                && use.set().isEmpty()
                        ? List.of(owner.name())
                        : Stream.of(owner.name(), LibraryFault.NO_SET)
                                .distinct()
                                .toList());
        PropertyTemplate template = sharedBy(stated)
                .or(() -> Optional.ofNullable(inSets.get(List.of(sets.get(0), stated.name()))))
                .map(definition -> overlay(definition, stated))
                .orElse(stated);
        return new ClassRequirement(sets, withoutSourceForm(template));
    }

    static PropertyTemplate withoutSourceForm(PropertyTemplate template) {
        return template.details().containsKey(Annotations.BSDD_FORM)
                ? template.toBuilder().annotation(Annotations.BSDD_FORM, null).build()
                : template;
    }

    /** Overrides the property's definition with what the class states. */
    private static PropertyTemplate overlay(PropertyTemplate base, PropertyTemplate stated) {
        boolean listsValues = stated.enumeration().isPresent()
                && base.type()
                        .map(type -> type == TemplateType.P_SINGLEVALUE || type == TemplateType.P_LISTVALUE)
                        .orElse(true);
        PropertyTemplate.Builder both = base.toBuilder()
                .name(stated.name())
                .label(stated.label().or(base::label).orElse(null))
                .description(stated.description().or(base::description).orElse(null))
                .iri(base.iri().or(stated::iri).orElse(null))
                .deprecation(stated.deprecation().or(base::deprecation).orElse(null))
                .metadata(stated.metadata().orElse(base.metadata()))
                .sharedProperty(stated.sharedProperty().or(base::sharedProperty).orElse(null))
                .type(stated.type()
                        .or(() -> listsValues ? Optional.of(TemplateType.P_ENUMERATEDVALUE) : base.type())
                        .orElse(null))
                .unit(stated.unit().or(base::unit).orElse(null))
                .enumeration(stated.enumeration().or(base::enumeration).orElse(null))
                .accessState(stated.accessState().or(base::accessState).orElse(null))
                .required(stated.required() || base.required())
                .minimum(stated.minimum()
                        .or(() -> inUnitOf(stated, base, base.minimum()))
                        .orElse(null))
                .maximum(stated.maximum()
                        .or(() -> inUnitOf(stated, base, base.maximum()))
                        .orElse(null))
                .pattern(stated.pattern().or(base::pattern).orElse(null))
                .fixedValue(stated.fixedValue().or(base::fixedValue).orElse(null));
        stated.measureType()
                .ifPresent(type ->
                        both.measureType(type).typeFamily(stated.typeFamily().orElse(null)));
        if (stated.type().isPresent()) {
            both.otherKinds(stated.otherKinds());
        } else if (listsValues) {
            both.otherKinds(Set.of(base.type().orElse(TemplateType.P_SINGLEVALUE)));
        }
        stated.translations().forEach(both::translation);
        stated.details().forEach(both::annotation);
        stated.relations().forEach(both::relation);
        return both.build();
    }

    /** A definition's limit is in the definition's unit, also where a class chooses another. */
    private static Optional<Limit> inUnitOf(PropertyTemplate stated, PropertyTemplate base, Optional<Limit> limit) {
        if (stated.unit().isEmpty() || base.unit().isEmpty()) {
            return limit;
        }
        return limit.map(given -> new Limit(
                base.unit().get().convert(given.value(), stated.unit().get()).orElse(given.value()),
                given.inclusive()));
    }
}
