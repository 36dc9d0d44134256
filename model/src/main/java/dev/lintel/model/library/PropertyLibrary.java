package dev.lintel.model.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A property library: set templates and classes, with facts about the library such as its title, and any example
 * values. Immutable. Two libraries are equal if all their fields are equal and in the same order.
 */
public final class PropertyLibrary {
    private final Optional<String> title;
    private final Optional<String> code;
    private final Optional<String> description;
    private final Optional<String> publisher;
    private final Optional<String> licence;
    private final Optional<String> version;
    private final Optional<String> language;
    private final Optional<String> iri;
    private final Optional<String> schemaName;
    private final SortedMap<String, String> details;
    private final Metadata metadata;
    private final DataDictionary dictionary;
    private final List<SetTemplate> ownSets;
    private final List<SetTemplate> sets;
    private final SetLookup index;
    private final Set<String> ownNames;
    private final List<PropertyEnumeration> enumerations;
    private final List<PropertyEnumeration> unusedEnumerations;
    private final List<PropertySet> examples;
    private final List<AppliedValue> appliedValues;

    private PropertyLibrary(Builder builder) {
        title = builder.title;
        code = builder.code;
        description = builder.description;
        publisher = builder.publisher;
        licence = builder.licence;
        version = builder.version;
        language = builder.language;
        iri = builder.iri;
        schemaName = builder.schemaName;
        details = Collections.unmodifiableSortedMap(new TreeMap<>(builder.details));
        metadata = builder.metadata;
        ownSets = new ImpliedSets(builder.classes, builder.properties, List.of()).takenFrom(builder.sets);
        sets = new ImpliedSets(builder.classes, builder.properties, ownSets).addedTo(ownSets);
        index = new SetLookup(sets);
        ownNames = ownSets.stream().map(SetTemplate::name).collect(Collectors.toSet());
        List<String> names =
                Stream.of(title, code, iri).flatMap(Optional::stream).toList();
        dictionary = new DataDictionary(
                builder.classes,
                builder.properties,
                sets,
                new RequirementResolver(builder.properties, ownSets),
                new ClassIndex(builder.classes, names, publisher.orElse(""), code.orElse("")));
        examples = List.copyOf(builder.examples);
        appliedValues = List.copyOf(builder.appliedValues);
        Set<PropertyEnumeration> all = new LinkedHashSet<>();
        for (SetTemplate set : sets) {
            set.allProperties().forEach(property -> property.enumeration().ifPresent(all::add));
        }
        dictionary.templates().forEach(property -> property.enumeration().ifPresent(all::add));
        int used = all.size();
        all.addAll(builder.enumerations);
        enumerations = List.copyOf(all);
        unusedEnumerations = enumerations.subList(used, enumerations.size());
    }

    public static Builder builder() {
        return new Builder();
    }

    public Builder toBuilder() {
        return new Builder(this);
    }

    /** Reads a library from a model's templates, whether or not a project library declares them. */
    public static PropertyLibrary from(Model model) {
        return from(model, diagnostic -> {});
    }

    /**
     * Reads a library from a model's templates, and reports what was repaired or left out. The model's own diagnostics
     * are not repeated.
     */
    public static PropertyLibrary from(Model model, Consumer<Diagnostic> report) {
        return new TemplateReader(model, report).read();
    }

    /** Reads only the templates and enumerations. The model's own sets and values do not become examples. */
    public static PropertyLibrary templatesOf(Model model, Consumer<Diagnostic> report) {
        return new TemplateReader(model, report).templates().build();
    }

    /** The templates as IFC, declared in a project library. The same library always gives the same GlobalIds. */
    public Model toModel() {
        return toModel(omission -> {});
    }

    /** Writes the templates as IFC, and reports each thing that IFC cannot hold. */
    public Model toModel(Consumer<Omission> omitted) {
        return new TemplateWriter(this, omitted).write();
    }

    public Optional<String> title() {
        return title;
    }

    /** A short name for machines, such as bSDD's dictionary code. */
    public Optional<String> code() {
        return code;
    }

    public Optional<String> description() {
        return description;
    }

    public Optional<String> publisher() {
        return publisher;
    }

    /** The licence's name or address. */
    public Optional<String> licence() {
        return licence;
    }

    public Optional<String> version() {
        return version;
    }

    /** The tag of the language of the labels and descriptions that are not translations. */
    public Optional<String> language() {
        return language;
    }

    /** The address that the source gave to the library. It is the user's text, and unchecked. */
    public Optional<String> iri() {
        return iri;
    }

    /** The IFC schema that the source named. It need not be the schema of the models that the library is for. */
    public Optional<String> schemaName() {
        return schemaName;
    }

    /** The bundled schema nearest to {@link #schemaName()}, or else the newest. */
    public Schema schema() {
        return schemaName.flatMap(Schema::nearest).orElseGet(() -> Schema.of("IFC4X3_ADD2"));
    }

    /** Any other information that the source gave about the library, by the source's field name. */
    public SortedMap<String, String> details() {
        return details;
    }

    /** The {@link #details()} together with the {@link #metadata()}, whose fields go by their labels and by bSDD's names. */
    public SortedMap<String, String> annotations() {
        return Annotations.withMetadata(details, metadata, Annotations.OF_DICTIONARY);
    }

    /** The status, release date, contributors and the like. */
    public Metadata metadata() {
        return metadata;
    }

    /** The classes and shared properties. */
    public DataDictionary dictionary() {
        return dictionary;
    }

    /**
     * The sets in the source's order, and then those that only classes name. Such a set allows whatever any of its
     * classes allows. An invalid library may repeat a name, of a set or within a set.
     */
    public List<SetTemplate> sets() {
        return sets;
    }

    /** The sets, without what the {@link #dictionary()} implies. A format that holds classes needs only these. */
    public List<SetTemplate> ownSets() {
        return ownSets;
    }

    /**
     * Whether the library describes only part of a set, so that the set may have other properties and be on other
     * entities. This is the case if classes use a set of the standard, or bSDD's {@code undefined_set}, and the library
     * does not define that set.
     */
    public boolean isOpen(SetTemplate set) {
        return ImpliedSets.belongsToOthers(set.name()) && !ownNames.contains(set.name());
    }

    /** The first set of this name. */
    public Optional<SetTemplate> set(String name) {
        return index.named(name);
    }

    /** The template of a model's property or quantity set: the one that IfcRelDefinesByTemplate names, else by name. */
    public Optional<SetTemplate> templateOf(Instance propertySet) {
        return index.templateOf(propertySet);
    }

    /** The distinct enumerations in the order of their first use, and then the unused ones. */
    public List<PropertyEnumeration> enumerations() {
        return enumerations;
    }

    /** The enumerations that no template uses. */
    public List<PropertyEnumeration> unusedEnumerations() {
        return unusedEnumerations;
    }

    /** Property sets with values, such as defaults or product data. They match templates by name. */
    public List<PropertySet> examples() {
        return examples;
    }

    /** The applied values that are not components of others. */
    public List<AppliedValue> appliedValues() {
        return appliedValues;
    }

    /** The tags of all the languages into which something is translated, in order. */
    public SortedSet<String> translationLanguages() {
        SortedSet<String> tags = new TreeSet<>();
        Definition.allIn(this)
                .forEach(definition -> tags.addAll(definition.translations().keySet()));
        return tags;
    }

    private List<?> fields() {
        return List.of(
                title,
                code,
                description,
                publisher,
                licence,
                version,
                language,
                iri,
                schemaName,
                details,
                metadata,
                sets,
                dictionary.classes(),
                dictionary.properties(),
                unusedEnumerations,
                examples,
                appliedValues);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PropertyLibrary that && fields().equals(that.fields());
    }

    @Override
    public int hashCode() {
        return fields().hashCode();
    }

    @Override
    public String toString() {
        return "PropertyLibrary" + fields();
    }

    /** Builds a library. Null or a blank text unsets a field. */
    public static final class Builder {
        private Optional<String> title = Optional.empty();
        private Optional<String> code = Optional.empty();
        private Optional<String> description = Optional.empty();
        private Optional<String> publisher = Optional.empty();
        private Optional<String> licence = Optional.empty();
        private Optional<String> version = Optional.empty();
        private Optional<String> language = Optional.empty();
        private Optional<String> iri = Optional.empty();
        private Optional<String> schemaName = Optional.empty();
        private final Map<String, String> details = new HashMap<>();
        private List<SetTemplate> sets = new ArrayList<>();
        private Metadata metadata = Metadata.NONE;
        private List<ClassDefinition> classes = new ArrayList<>();
        private List<PropertyTemplate> properties = new ArrayList<>();
        private final List<PropertyEnumeration> enumerations = new ArrayList<>();
        private final List<PropertySet> examples = new ArrayList<>();
        private final List<AppliedValue> appliedValues = new ArrayList<>();

        private Builder() {}

        private Builder(PropertyLibrary from) {
            title = from.title;
            code = from.code;
            description = from.description;
            publisher = from.publisher;
            licence = from.licence;
            version = from.version;
            language = from.language;
            iri = from.iri;
            schemaName = from.schemaName;
            details.putAll(from.details);
            metadata = from.metadata;
            sets.addAll(from.ownSets);
            classes.addAll(from.dictionary.classes());
            properties.addAll(from.dictionary.properties());
            enumerations.addAll(from.unusedEnumerations);
            examples.addAll(from.examples);
            appliedValues.addAll(from.appliedValues);
        }

        public Builder title(@Nullable String newTitle) {
            title = Definition.text(newTitle);
            return this;
        }

        public Builder code(@Nullable String newCode) {
            code = Definition.text(newCode);
            return this;
        }

        public Builder description(@Nullable String newDescription) {
            description = Definition.text(newDescription);
            return this;
        }

        public Builder publisher(@Nullable String newPublisher) {
            publisher = Definition.text(newPublisher);
            return this;
        }

        public Builder licence(@Nullable String newLicence) {
            licence = Definition.text(newLicence);
            return this;
        }

        public Builder version(@Nullable String newVersion) {
            version = Definition.text(newVersion);
            return this;
        }

        /** @throws IllegalArgumentException if the language is not a tag such as {@code de} or {@code de-CH} */
        public Builder language(@Nullable String newLanguage) {
            language = Definition.text(newLanguage).map(LanguageTags::require);
            return this;
        }

        public Builder iri(@Nullable String newIri) {
            iri = Definition.text(newIri);
            return this;
        }

        public Builder schemaName(@Nullable String newSchemaName) {
            schemaName = Definition.text(newSchemaName);
            return this;
        }

        public Builder annotation(String field, @Nullable String value) {
            details.compute(
                    field.strip(), (key, older) -> Definition.text(value).orElse(null));
            return this;
        }

        public Builder add(SetTemplate set) {
            sets.add(set);
            return this;
        }

        /** Replaces the sets. */
        public Builder sets(List<SetTemplate> newSets) {
            sets = new ArrayList<>(newSets);
            return this;
        }

        public Builder metadata(Metadata newMetadata) {
            metadata = newMetadata;
            return this;
        }

        public Builder add(ClassDefinition newClass) {
            classes.add(newClass);
            return this;
        }

        /** Replaces the classes. */
        public Builder classes(List<ClassDefinition> newClasses) {
            classes = new ArrayList<>(newClasses);
            return this;
        }

        /** Adds a shared property. If nothing uses it, it is in the set {@code undefined_set}. */
        public Builder add(PropertyTemplate shared) {
            properties.add(shared);
            return this;
        }

        /** Replaces the shared properties. */
        public Builder properties(List<PropertyTemplate> shared) {
            properties = new ArrayList<>(shared);
            return this;
        }

        /** Keeps an enumeration even if no template uses it. */
        public Builder add(PropertyEnumeration enumeration) {
            enumerations.add(enumeration);
            return this;
        }

        public Builder add(PropertySet example) {
            examples.add(example);
            return this;
        }

        public Builder add(AppliedValue appliedValue) {
            appliedValues.add(appliedValue);
            return this;
        }

        public PropertyLibrary build() {
            return new PropertyLibrary(this);
        }
    }
}
