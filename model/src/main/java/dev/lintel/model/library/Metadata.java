package dev.lintel.model.library;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The status, dates and similar facts of a library or a term. Values are kept as the source's text. Immutable. */
public final class Metadata {
    public static final Metadata NONE = new Metadata(new EnumMap<>(MetadataField.class));

    private final Map<MetadataField, List<String>> values;

    private Metadata(Map<MetadataField, List<String>> values) {
        this.values = Collections.unmodifiableMap(values);
    }

    /** The field's value, or the first of a list. */
    public Optional<String> get(MetadataField field) {
        return all(field).stream().findFirst();
    }

    public List<String> all(MetadataField field) {
        return values.getOrDefault(field, List.of());
    }

    /** The fields that have a value, in the order of {@link MetadataField}. */
    public Map<MetadataField, List<String>> asMap() {
        return values;
    }

    /** A copy with this value in the field. Null or a blank text unsets it. */
    public Metadata with(MetadataField field, @Nullable String value) {
        return with(field, Definition.text(value).stream().toList());
    }

    /**
     * A copy with these values in the field, without blank and repeated ones. Synonyms are sorted.
     *
     * @throws IllegalArgumentException if there are several, and the field is not a list
     */
    public Metadata with(MetadataField field, List<String> newValues) {
        List<String> clean = newValues.stream()
                .flatMap(value -> Definition.text(value).stream())
                .distinct()
                .collect(Collectors.toCollection(ArrayList::new));
        if (field == MetadataField.SYNONYMS) {
            clean.sort(Comparator.naturalOrder());
        }
        if (clean.size() > 1 && !field.isList()) {
            throw new IllegalArgumentException(field.label() + " takes only one value");
        }
        if (clean.equals(all(field))) {
            return this;
        }
        Map<MetadataField, List<String>> copy = new EnumMap<>(MetadataField.class);
        copy.putAll(values);
        copy.compute(field, (key, older) -> clean.isEmpty() ? null : List.copyOf(clean));
        return new Metadata(copy);
    }

    /** A copy in which the fields that have no value take the other's. */
    public Metadata orElse(Metadata other) {
        Metadata both = other;
        for (Map.Entry<MetadataField, List<String>> own : values.entrySet()) {
            both = both.with(own.getKey(), own.getValue());
        }
        return both;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Metadata that && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
