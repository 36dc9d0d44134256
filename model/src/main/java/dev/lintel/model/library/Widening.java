package dev.lintel.model.library;

import dev.lintel.model.library.internal.Limits;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Combines several templates into one that allows whatever any of them allows. */
final class Widening {
    private Widening() {}

    static PropertyTemplate.Builder of(List<PropertyTemplate> versions) {
        PropertyTemplate first = versions.get(0);
        boolean oneUnit = versions.stream().allMatch(version -> version.unit().equals(first.unit()));
        PropertyTemplate.Builder widest = first.toBuilder()
                .type(
                        versions.stream().allMatch(version -> version.type().isPresent())
                                ? first.type().orElse(null)
                                : null)
                .otherKinds(versions.stream()
                        .flatMap(version -> version.kinds().stream())
                        .collect(Collectors.toSet()))
                .typeFamily(shared(versions, PropertyTemplate::typeFamily).orElse(null))
                .measureType(shared(versions, PropertyTemplate::measureType).orElse(null))
                .unit(shared(versions, PropertyTemplate::unit).orElse(null))
                .pattern(shared(versions, PropertyTemplate::pattern).orElse(null))
                .accessState(shared(versions, PropertyTemplate::accessState).orElse(null))
                .minimum(oneUnit ? loosest(versions, PropertyTemplate::minimum, 1) : null)
                .maximum(oneUnit ? loosest(versions, PropertyTemplate::maximum, -1) : null)
                .fixedValue(shared(versions, PropertyTemplate::fixedValue).orElse(null))
                .description(shared(versions, PropertyTemplate::description).orElse(null))
                .enumeration(allValues(versions));
        first.details()
                .keySet()
                .forEach(field -> widest.annotation(
                        field,
                        shared(
                                        versions,
                                        version -> Optional.ofNullable(
                                                version.details().get(field)))
                                .orElse(null)));
        return widest;
    }

    private static <T> Optional<T> shared(
            List<PropertyTemplate> versions, Function<PropertyTemplate, Optional<T>> field) {
        return versions.stream().map(field).distinct().count() == 1 ? field.apply(versions.get(0)) : Optional.empty();
    }

    private static @Nullable Limit loosest(
            List<PropertyTemplate> versions, Function<PropertyTemplate, Optional<Limit>> limit, int sign) {
        return versions.stream()
                .map(limit)
                .reduce((first, second) -> Limits.isTighter(first, second, sign) ? second : first)
                .orElseThrow()
                .orElse(null);
    }

    private static @Nullable PropertyEnumeration allValues(List<PropertyTemplate> versions) {
        if (versions.stream().anyMatch(version -> version.enumeration().isEmpty())) {
            return null;
        }
        Map<String, AllowedValue> values = new LinkedHashMap<>();
        versions.forEach(version ->
                version.enumeration().orElseThrow().values().forEach(value -> values.putIfAbsent(value.name(), value)));
        return versions.get(0).enumeration().orElseThrow().toBuilder()
                .values(List.copyOf(values.values()))
                .build();
    }
}
