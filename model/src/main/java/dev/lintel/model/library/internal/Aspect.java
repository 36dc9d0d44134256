package dev.lintel.model.library.internal;

import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.Relation;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.Translation;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import java.util.function.Function;

/**
 * One field by which two versions of a term can differ.
 *
 * @param text the field's value for people
 * @param breaks whether going from the first version to the second can make a valid model invalid, or change what its
 *     values mean
 */
public record Aspect<T>(String name, Function<T, Optional<String>> text, BiPredicate<T, T> breaks) {
    private static final List<Aspect<PropertyTemplate>> OF_PROPERTIES = List.of(
            new Aspect<>("kind", property -> property.type().map(TemplateType::name), Aspect::takesFewerKinds),
            new Aspect<>("data type", Aspect::dataType, Aspect::takesFewerTypes),
            constraint("second data type", PropertyTemplate::secondaryMeasureType),
            meaning("unit", property -> property.effectiveUnit().map(Unit::symbol)),
            meaning("second unit", property -> property.secondaryUnit().map(Unit::symbol)),
            new Aspect<>(
                    "required",
                    property -> Optional.of(property.required() ? "yes" : "no"),
                    (older, newer) -> newer.required()),
            limit("minimum", PropertyTemplate::minimum, 1),
            limit("maximum", PropertyTemplate::maximum, -1),
            constraint("pattern", PropertyTemplate::pattern),
            constraint("fixed value", PropertyTemplate::fixedValue),
            harmless("expression", PropertyTemplate::expression),
            harmless(
                    "access",
                    property -> property.accessState()
                            .filter(state -> state != AccessState.READWRITE)
                            .map(AccessState::name)),
            harmless("usage", PropertyTemplate::usageName));

    /** What a template says about values, apart from its enumeration and its members. */
    public static List<Aspect<PropertyTemplate>> ofProperties() {
        return OF_PROPERTIES;
    }

    /**
     * The kinds and data types that a template accepts besides its own. Two sources that differ only here do not
     * contradict each other.
     */
    public static List<Aspect<PropertyTemplate>> ofBreadth() {
        return List.of(
                new Aspect<>(
                        "other kinds",
                        property -> property.otherKinds().stream()
                                .map(TemplateType::name)
                                .reduce((first, second) -> first + ", " + second),
                        Aspect::takesFewerKinds),
                new Aspect<>(
                        "other data types",
                        property -> property.typeFamily().map(TypeFamily::words),
                        Aspect::takesFewerTypes));
    }

    private static Optional<String> dataType(PropertyTemplate property) {
        return property.measureType().or(() -> property.type().flatMap(TemplateType::measureType));
    }

    private static boolean takesFewerKinds(PropertyTemplate older, PropertyTemplate newer) {
        return !newer.kinds().containsAll(older.kinds());
    }

    private static boolean takesFewerTypes(PropertyTemplate older, PropertyTemplate newer) {
        Schema schema = Schema.of("IFC4X3_ADD2");
        if (newer.typeFamily().isEmpty() && !dataType(older).equals(dataType(newer))) {
            return dataType(newer).isPresent();
        }
        return schema.types().stream().anyMatch(type -> older.accepts(type, schema) && !newer.accepts(type, schema));
    }

    /** The descriptive fields that either version has. A GlobalId counts only if both have one. */
    public static List<Aspect<Definition>> ofDescriptions(Definition older, Definition newer) {
        List<Aspect<Definition>> all = new ArrayList<>(List.of(
                harmless("label", Definition::label),
                harmless("description", Definition::description),
                harmless("IRI", Definition::iri),
                harmless(
                        "relations",
                        term -> term.relations().stream()
                                .map(Relation::toString)
                                .sorted()
                                .reduce((first, second) -> first + "; " + second)),
                harmless(
                        "deprecated",
                        term -> term.deprecation().map(each -> each.reason().orElse("yes"))),
                harmless("replaced by", term -> term.deprecation().flatMap(Deprecation::replacedBy))));
        if (older.globalId().isPresent() && newer.globalId().isPresent()) {
            all.add(harmless("GlobalId", Definition::globalId));
        }
        for (String language : keys(older.translations(), newer.translations())) {
            Function<Definition, Optional<Translation>> translation =
                    term -> Optional.ofNullable(term.translations().get(language));
            all.add(harmless(
                    "label@" + language, term -> translation.apply(term).flatMap(Translation::label)));
            all.add(harmless(
                    "description@" + language, term -> translation.apply(term).flatMap(Translation::description)));
        }
        all.addAll(ofMetadata(Definition::metadata, older, newer));
        for (String field : keys(Annotations.shown(older.details()), Annotations.shown(newer.details()))) {
            all.add(harmless(field, term -> Optional.ofNullable(term.details().get(field))));
        }
        return all;
    }

    /** The fields of the metadata, if the two versions differ in any. */
    public static <T> List<Aspect<T>> ofMetadata(Function<T, Metadata> metadata, T older, T newer) {
        return metadata.apply(older).equals(metadata.apply(newer))
                ? List.of()
                : Arrays.stream(MetadataField.values())
                        .map(field -> Aspect.<T>harmless(
                                field.label().toLowerCase(Locale.ROOT),
                                term -> metadata.apply(term).all(field).stream()
                                        .reduce((first, second) -> first + "; " + second)))
                        .toList();
    }

    public static List<Aspect<PropertyLibrary>> ofLibraries() {
        return List.of(
                harmless("title", PropertyLibrary::title),
                harmless("code", PropertyLibrary::code),
                harmless("description", PropertyLibrary::description),
                harmless("publisher", PropertyLibrary::publisher),
                harmless("licence", PropertyLibrary::licence),
                harmless("version", PropertyLibrary::version),
                harmless("language", PropertyLibrary::language),
                harmless("IRI", PropertyLibrary::iri));
    }

    public boolean differs(T older, T newer) {
        return !text.apply(older).equals(text.apply(newer));
    }

    /** A limit as sheets hold it: the number, after {@code >} or {@code <} if it is itself excluded. */
    public static String text(Limit limit, boolean isMinimum) {
        boolean plain = Math.abs(limit.value().scale()) <= 30;
        return (limit.inclusive() ? "" : isMinimum ? ">" : "<")
                + (plain ? limit.value().toPlainString() : limit.value().toString());
    }

    public static <T> Aspect<T> harmless(String name, Function<T, Optional<String>> text) {
        return new Aspect<>(name, text, (older, newer) -> false);
    }

    /** A field that may be dropped, but not added or changed. */
    private static <T> Aspect<T> constraint(String name, Function<T, Optional<String>> text) {
        return new Aspect<>(name, text, (older, newer) -> text.apply(newer).isPresent());
    }

    /** A field that gives a number its meaning, such as the unit. */
    private static <T> Aspect<T> meaning(String name, Function<T, Optional<String>> text) {
        return new Aspect<>(name, text, (older, newer) -> true);
    }

    private static Aspect<PropertyTemplate> limit(
            String name, Function<PropertyTemplate, Optional<Limit>> limit, int sign) {
        return new Aspect<>(
                name,
                property -> limit.apply(property).map(each -> text(each, sign > 0)),
                (older, newer) -> Limits.isTighter(limit.apply(newer), limit.apply(older), sign));
    }

    private static SortedSet<String> keys(Map<String, ?> first, Map<String, ?> second) {
        SortedSet<String> keys = new TreeSet<>(first.keySet());
        keys.addAll(second.keySet());
        return keys;
    }
}
