package dev.lintel.library.internal.extract;

import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The IFC types that the values of a property have. */
final class TypeUsage {
    private final Tally<String> names = new Tally<>();
    private final Map<NamedType, Schema> types = new HashMap<>();

    void add(NamedType type, Schema schema, long times) {
        names.add(type.name(), times);
        types.putIfAbsent(type, schema);
    }

    /** The most frequent first. */
    List<String> names() {
        return names.ranked();
    }

    /**
     * The template with the narrowest data type that takes every value: one of the types seen, else the most frequent with
     * its family, else none.
     */
    PropertyTemplate fit(PropertyTemplate untyped) {
        Stream<PropertyTemplate> exact = names().stream()
                .map(name -> untyped.toBuilder().measureType(name).build());
        // Whichever type is the usual one, the family must take the others.
        Stream<PropertyTemplate> wide = Stream.of(
                        TypeFamily.INTEGER,
                        TypeFamily.NUMBER,
                        TypeFamily.TEXT,
                        TypeFamily.BOOLEAN,
                        TypeFamily.DATE,
                        TypeFamily.TIME)
                .map(family -> names().stream()
                        .map(name -> untyped.toBuilder()
                                .measureType(name)
                                .typeFamily(family)
                                .build())
                        .toList())
                .filter(each -> each.stream()
                        .allMatch(template -> types.entrySet().stream()
                                .allMatch(seen -> template.accepts(seen.getKey(), seen.getValue()))))
                .flatMap(List::stream);
        return Stream.concat(exact, wide).filter(this::takesAll).findFirst().orElse(untyped);
    }

    /** A type that a model's schema lacks would accept any value there, and so hide a conflict. */
    private boolean takesAll(PropertyTemplate template) {
        return types.entrySet().stream()
                .allMatch(seen ->
                        seen.getValue().type(template.measureType().orElse("")).isPresent()
                                && template.accepts(seen.getKey(), seen.getValue()));
    }

    @Override
    public String toString() {
        return names.text(name -> name);
    }
}
