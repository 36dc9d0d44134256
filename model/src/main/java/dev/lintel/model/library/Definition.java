package dev.lintel.model.library;

import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.library.internal.Texts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields that all terms of a library share. A term is a set, a class, a property, an enumeration or an allowed
 * value. Terms are immutable and equal if all their fields are. Builders strip the white space around a text, end its
 * lines with line feeds, normalize it to NFC, and take a blank one as absent.
 */
public abstract sealed class Definition
        permits SetTemplate, PropertyTemplate, PropertyEnumeration, AllowedValue, ClassDefinition {
    private final String name;
    private final Optional<String> label;
    private final Optional<String> description;
    private final Optional<String> globalId;
    private final Optional<String> iri;
    private final Optional<Deprecation> deprecation;
    private final SortedMap<String, Translation> translations;
    private final SortedMap<String, String> details;
    private final Metadata metadata;
    private final List<Relation> relations;
    /** Cached, because a term can hold thousands of others and is often a key. */
    private int hash;

    Definition(Builder<?> builder) {
        name = builder.name;
        label = builder.label.filter(text -> !text.equals(builder.name));
        description = builder.description;
        globalId = builder.globalId;
        iri = builder.iri;
        deprecation = builder.deprecation;
        metadata = builder.metadata;
        relations = List.copyOf(builder.relations);
        translations = Collections.unmodifiableSortedMap(new TreeMap<>(builder.translations));
        details = Collections.unmodifiableSortedMap(new TreeMap<>(builder.details));
    }

    /** The name that models use, which bSDD calls the code. Never blank. */
    public final String name() {
        return name;
    }

    /** The display name in the library's own language, if it differs from {@link #name()}. */
    public final Optional<String> label() {
        return label;
    }

    public final Optional<String> description() {
        return description;
    }

    /** The GlobalId that the source gave. Real libraries repeat them, so it does not identify a term. */
    public final Optional<String> globalId() {
        return globalId;
    }

    /** The address that the source gave to this term, such as a bSDD URI. It is the user's text, and unchecked. */
    public final Optional<String> iri() {
        return iri;
    }

    public final Optional<Deprecation> deprecation() {
        return deprecation;
    }

    /** The label and description by language tag, such as {@code de} or {@code fr-FR}. Each tag is well formed. */
    public final SortedMap<String, Translation> translations() {
        return translations;
    }

    /** The status, version, dates, test method and the like. */
    public final Metadata metadata() {
        return metadata;
    }

    public final List<Relation> relations() {
        return relations;
    }

    /**
     * Any other information from the source, by the source's field name, such as bSDD's {@code Symbol} or a sheet's
     * extra columns.
     */
    public final SortedMap<String, String> details() {
        return details;
    }

    /** The {@link #details()} together with the {@link #metadata()}, whose fields go by their labels and by bSDD's names. */
    public final SortedMap<String, String> annotations() {
        return Annotations.withMetadata(details, metadata, Annotations.OF_TERM);
    }

    /** The fields that a subclass adds, for equality. */
    abstract List<?> ownFields();

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Definition that
                        && getClass() == that.getClass()
                        && name.equals(that.name)
                        && commonFields().equals(that.commonFields())
                        && ownFields().equals(that.ownFields()));
    }

    @Override
    public final int hashCode() {
        if (hash == 0) {
            hash = Objects.hash(name, commonFields(), ownFields());
        }
        return hash;
    }

    @Override
    public final String toString() {
        return name + commonFields() + ownFields();
    }

    private List<?> commonFields() {
        return List.of(label, description, globalId, iri, deprecation, translations, details, metadata, relations);
    }

    /** Every term of a library, at every depth. */
    static Stream<Definition> allIn(PropertyLibrary library) {
        return Stream.<Stream<? extends Definition>>of(
                        library.sets().stream(),
                        library.sets().stream().flatMap(set -> set.allProperties().stream()),
                        library.dictionary().classes().stream(),
                        library.dictionary().templates(),
                        library.enumerations().stream(),
                        library.enumerations().stream().flatMap(enumeration -> enumeration.values().stream()))
                .flatMap(each -> each);
    }

    static Optional<String> text(@Nullable String text) {
        return Optional.ofNullable(text).map(Texts::clean).filter(clean -> !clean.isEmpty());
    }

    /** The setters that all terms share. Null unsets a field. */
    public abstract static sealed class Builder<B extends Builder<B>>
            permits SetTemplate.Builder,
                    PropertyTemplate.Builder,
                    PropertyEnumeration.Builder,
                    AllowedValue.Builder,
                    ClassDefinition.Builder {
        private String name;
        private Optional<String> label = Optional.empty();
        private Optional<String> description = Optional.empty();
        private Optional<String> globalId = Optional.empty();
        private Optional<String> iri = Optional.empty();
        private Optional<Deprecation> deprecation = Optional.empty();
        private final Map<String, Translation> translations = new HashMap<>();
        private final Map<String, String> details = new HashMap<>();
        private Metadata metadata = Metadata.NONE;
        private final List<Relation> relations = new ArrayList<>();

        Builder(String name) {
            this.name = required(name);
        }

        Builder(Definition from) {
            name = from.name;
            copy(from);
        }

        /** Copies all the shared fields from another term, except the name. */
        final B describedAs(Definition other) {
            copy(other);
            return self();
        }

        private void copy(Definition from) {
            label = from.label;
            description = from.description;
            globalId = from.globalId;
            iri = from.iri;
            deprecation = from.deprecation;
            translations.putAll(from.translations);
            details.putAll(from.details);
            metadata = from.metadata;
            relations.clear();
            relations.addAll(from.relations);
        }

        abstract B self();

        public final B name(String newName) {
            name = required(newName);
            return self();
        }

        public final B label(@Nullable String newLabel) {
            label = text(newLabel);
            return self();
        }

        public final B description(@Nullable String newDescription) {
            description = text(newDescription);
            return self();
        }

        public final B globalId(@Nullable String newGlobalId) {
            globalId = text(newGlobalId);
            return self();
        }

        public final B iri(@Nullable String newIri) {
            iri = text(newIri);
            return self();
        }

        public final B deprecation(@Nullable Deprecation newDeprecation) {
            deprecation = Optional.ofNullable(newDeprecation);
            return self();
        }

        /**
         * Adds to the translation into a language: a part that is absent here stays as it was.
         *
         * @throws IllegalArgumentException if the language is not a tag such as {@code de} or {@code de-CH}
         */
        public final B translation(String language, Translation translation) {
            String tag = LanguageTags.require(language);
            if (translation.label().isPresent() || translation.description().isPresent()) {
                translations.merge(tag, translation, (older, newer) -> newer.orElse(older));
            }
            return self();
        }

        public final B translation(String language, @Nullable String newLabel, @Nullable String newDescription) {
            return translation(language, Translation.of(newLabel, newDescription));
        }

        public final B annotation(String field, @Nullable String value) {
            details.compute(required(field), (key, older) -> text(value).orElse(null));
            return self();
        }

        public final B metadata(Metadata newMetadata) {
            metadata = newMetadata;
            return self();
        }

        public final B metadata(MetadataField field, @Nullable String value) {
            return metadata(metadata.with(field, value));
        }

        /** Adds a relation. */
        public final B relation(Relation relation) {
            relations.add(relation);
            return self();
        }

        /** Replaces the relations. */
        public final B relations(List<Relation> newRelations) {
            relations.clear();
            relations.addAll(newRelations);
            return self();
        }

        private static String required(String name) {
            return text(name).orElseThrow(() -> new IllegalArgumentException("a name cannot be blank"));
        }
    }
}
