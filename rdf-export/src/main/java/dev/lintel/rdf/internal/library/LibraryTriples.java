package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.ACCESS_STATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.AGENT;
import static dev.lintel.rdf.internal.library.LibraryTerms.AGENT_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.ALLOWED_VALUES;
import static dev.lintel.rdf.internal.library.LibraryTerms.ANNOTATION;
import static dev.lintel.rdf.internal.library.LibraryTerms.APPLICABLE_CLASS;
import static dev.lintel.rdf.internal.library.LibraryTerms.APPLICABLE_ENTITY;
import static dev.lintel.rdf.internal.library.LibraryTerms.BROADER;
import static dev.lintel.rdf.internal.library.LibraryTerms.CLASS;
import static dev.lintel.rdf.internal.library.LibraryTerms.CLASS_SYSTEM;
import static dev.lintel.rdf.internal.library.LibraryTerms.CLASS_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.CONCEPT;
import static dev.lintel.rdf.internal.library.LibraryTerms.CONCEPT_SCHEME;
import static dev.lintel.rdf.internal.library.LibraryTerms.DATASET;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEFINED_BY;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEFINITION;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEPRECATED;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEPRECATION_REASON;
import static dev.lintel.rdf.internal.library.LibraryTerms.DESCRIPTION;
import static dev.lintel.rdf.internal.library.LibraryTerms.EXPRESSION;
import static dev.lintel.rdf.internal.library.LibraryTerms.FIXED_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.FOLLOWS;
import static dev.lintel.rdf.internal.library.LibraryTerms.GLOBAL_ID;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_APPLIED_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_CLASS;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_CLASS_PROPERTY;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_ENUMERATION;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_EXAMPLE;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_SET;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_SHARED_PROPERTY;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_TEMPLATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_TOP_CONCEPT;
import static dev.lintel.rdf.internal.library.LibraryTerms.IDENTIFIER;
import static dev.lintel.rdf.internal.library.LibraryTerms.IN_SCHEME;
import static dev.lintel.rdf.internal.library.LibraryTerms.LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.LANGUAGE;
import static dev.lintel.rdf.internal.library.LibraryTerms.LIBRARY;
import static dev.lintel.rdf.internal.library.LibraryTerms.LICENCE;
import static dev.lintel.rdf.internal.library.LibraryTerms.LICENCE_DOCUMENT;
import static dev.lintel.rdf.internal.library.LibraryTerms.MAX_EXCLUSIVE;
import static dev.lintel.rdf.internal.library.LibraryTerms.MAX_INCLUSIVE;
import static dev.lintel.rdf.internal.library.LibraryTerms.MEASURE_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.MIN_EXCLUSIVE;
import static dev.lintel.rdf.internal.library.LibraryTerms.MIN_INCLUSIVE;
import static dev.lintel.rdf.internal.library.LibraryTerms.NOTATION;
import static dev.lintel.rdf.internal.library.LibraryTerms.OTHER_KIND;
import static dev.lintel.rdf.internal.library.LibraryTerms.PARENT_CODE;
import static dev.lintel.rdf.internal.library.LibraryTerms.PART_OF;
import static dev.lintel.rdf.internal.library.LibraryTerms.PATTERN;
import static dev.lintel.rdf.internal.library.LibraryTerms.PREFIXES;
import static dev.lintel.rdf.internal.library.LibraryTerms.PREF_LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.PROPERTY_TEMPLATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.PUBLISHER;
import static dev.lintel.rdf.internal.library.LibraryTerms.RDFS_CLASS;
import static dev.lintel.rdf.internal.library.LibraryTerms.RDF_PROPERTY;
import static dev.lintel.rdf.internal.library.LibraryTerms.REPLACED_BY;
import static dev.lintel.rdf.internal.library.LibraryTerms.REPLACEMENT_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.REQUIRED;
import static dev.lintel.rdf.internal.library.LibraryTerms.SCHEMA;
import static dev.lintel.rdf.internal.library.LibraryTerms.SECONDARY_MEASURE_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.SET_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.SET_TEMPLATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.SHARED_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.SHARED_PROPERTY;
import static dev.lintel.rdf.internal.library.LibraryTerms.SOURCE;
import static dev.lintel.rdf.internal.library.LibraryTerms.SUB_PROPERTY_OF;
import static dev.lintel.rdf.internal.library.LibraryTerms.TEMPLATE_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.TITLE;
import static dev.lintel.rdf.internal.library.LibraryTerms.TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.TYPE_FAMILY;
import static dev.lintel.rdf.internal.library.LibraryTerms.USAGE_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.USES_PROPERTY;
import static dev.lintel.rdf.internal.library.LibraryTerms.VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.VERSION;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.PropertySet;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.internal.linked.TermSemantics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;

/** Makes the triples of a library and of each of its terms. Safe to share between threads. */
public final class LibraryTriples {
    private final Outline outline;
    private final PropertyLibrary library;
    private final String base;
    private final IfcOwl ifc;

    public LibraryTriples(Outline outline, String base) {
        this.outline = outline;
        this.library = outline.library();
        this.base = base;
        this.ifc = new IfcOwl(library.schema());
    }

    public String base() {
        return base;
    }

    public String iri(Entry<?> entry) {
        // An IRI has only one fragment.
        return base + (base.contains("#") ? entry.path().replace('#', '/') : entry.path());
    }

    private Node node(Entry<?> entry) {
        return LibraryTerms.iri(iri(entry));
    }

    public Map<String, String> prefixes() {
        Map<String, String> prefixes = new HashMap<>(PREFIXES);
        prefixes.put("ifc", ifc.namespace());
        return prefixes;
    }

    public List<Triple> all() {
        List<Triple> triples = library().triples();
        for (Entry<SetTemplate> set : outline.sets()) {
            triples.addAll(set(set));
            addMembers(set, triples);
        }
        outline.classes().forEach(each -> triples.addAll(theClass(each)));
        for (Entry<PropertyTemplate> shared : outline.sharedProperties()) {
            triples.addAll(sharedProperty(shared));
            if (isDeclared(shared)) {
                addMembers(shared, triples);
            }
        }
        outline.enumerations().forEach(enumeration -> triples.addAll(enumeration(enumeration)));
        outline.examples().forEach(example -> triples.addAll(example(example)));
        FormulaRdf formulas = new FormulaRdf();
        outline.appliedValues().forEach(value -> triples.addAll(appliedValue(value, formulas)));
        return triples;
    }

    private void addMembers(Entry<?> parent, List<Triple> triples) {
        for (Entry<PropertyTemplate> member : parent.members()) {
            triples.addAll(property(member, parent));
            addMembers(member, triples);
        }
    }

    /** The DCAT record, and the links to what the library holds. */
    public Statements library() {
        String language = library.language().orElse("");
        Statements about = Statements.about(base)
                .add(TYPE, LIBRARY)
                .add(TYPE, DATASET)
                .text(TITLE, library.title(), language)
                .text(DESCRIPTION, library.description(), language)
                .text(IDENTIFIER, library.code())
                .text(VERSION, library.version())
                .text(LANGUAGE, library.language())
                .text(SCHEMA, library.schemaName());
        library.publisher()
                .ifPresent(name -> about.nested(PUBLISHER).add(TYPE, AGENT).text(AGENT_NAME, name));
        library.licence()
                .ifPresent(licence -> Statements.webAddress(licence)
                        .ifPresentOrElse(
                                address -> about.add(LICENCE, address),
                                () -> about.nested(LICENCE)
                                        .add(TYPE, LICENCE_DOCUMENT)
                                        .text(LABEL, licence)));
        provenance(about, library.iri(), library.details());
        MetadataRdf.write(about, library.metadata(), language, true);
        if (!outline.classes().isEmpty()) {
            about.add(TYPE, CONCEPT_SCHEME);
        }
        for (Entry<ClassDefinition> each : outline.classes()) {
            about.add(HAS_CLASS, node(each));
            if (library.dictionary().parent(each.term()).isEmpty()) {
                about.add(HAS_TOP_CONCEPT, node(each));
            }
        }
        outline.sharedProperties().stream()
                .filter(this::isDeclared)
                .forEach(shared -> about.add(HAS_SHARED_PROPERTY, node(shared)));
        outline.sets().forEach(set -> about.add(HAS_SET, node(set)));
        outline.enumerations().forEach(enumeration -> about.add(HAS_ENUMERATION, node(enumeration)));
        outline.examples().forEach(example -> about.add(HAS_EXAMPLE, node(example)));
        outline.appliedValues().forEach(value -> about.add(HAS_APPLIED_VALUE, node(value)));
        return about;
    }

    public List<Triple> set(Entry<SetTemplate> entry) {
        SetTemplate set = entry.term();
        Statements about = definition(entry, outline.sets())
                .add(TYPE, SET_TEMPLATE)
                .add(TYPE, RDFS.Nodes.Class)
                .text(TEMPLATE_TYPE, set.type().name())
                .flag(REQUIRED, set.required());
        applicability(about, set.applicableEntity());
        return about.triples();
    }

    private void applicability(Statements about, ApplicableEntity entities) {
        if (!entities.isAny()) {
            about.text(APPLICABLE_ENTITY, entities.toString());
        }
        entities.targets().stream()
                .flatMap(target -> ifc.schema().entity(target.entity()).stream())
                .distinct()
                .forEach(entity -> about.add(APPLICABLE_CLASS, LibraryTerms.iri(ifc.namespace() + entity.name())));
    }

    /** A class, with a blank node for what it says about each of its properties. */
    public List<Triple> theClass(Entry<ClassDefinition> entry) {
        ClassDefinition term = entry.term();
        Statements about = definition(entry, outline.classes())
                .add(TYPE, CLASS)
                .add(TYPE, RDFS_CLASS)
                .add(TYPE, CONCEPT)
                .add(IN_SCHEME, LibraryTerms.iri(base))
                .text(CLASS_TYPE, term.type().label())
                .text(CLASS_SYSTEM, term.system());
        Optional<ClassDefinition> parent = library.dictionary().parent(term);
        parent.ifPresent(broader -> about.add(BROADER, node(outline.of(broader))));
        about.text(
                PARENT_CODE,
                term.parent().filter(code -> !parent.map(Definition::name).equals(Optional.of(code))));
        applicability(about, term.applicableEntity());
        List<ClassRequirement> requirements = library.dictionary().requirements(term);
        for (int i = 0; i < requirements.size(); i++) {
            ClassProperty use = term.properties().get(i);
            Statements node = about.nested(HAS_CLASS_PROPERTY).position(i + 1).text(SET_NAME, use.set());
            inPlace(node, use.template());
            requirements
                    .get(i)
                    .sets()
                    .forEach(set -> outline.find(List.of(set, use.template().name()))
                            .ifPresent(property -> node.add(USES_PROPERTY, node(property))));
        }
        return about.triples();
    }

    /** A template that has no IRI of its own. */
    private void inPlace(Statements about, PropertyTemplate property) {
        template(describe(about, property), property);
        for (int i = 0; i < property.properties().size(); i++) {
            inPlace(
                    about.nested(HAS_TEMPLATE).position(i + 1),
                    property.properties().get(i));
        }
    }

    /** Whether the source defines a shared property apart from the sets that have it. */
    public boolean isDeclared(Entry<PropertyTemplate> shared) {
        return shared.position() <= library.dictionary().properties().size();
    }

    public List<Triple> sharedProperty(Entry<PropertyTemplate> entry) {
        Statements about = isDeclared(entry)
                ? template(definition(entry, outline.sharedProperties()), entry.term())
                : describe(placed(entry), entry.term());
        return about.add(TYPE, RDF_PROPERTY).add(TYPE, SHARED_PROPERTY).triples();
    }

    public List<Triple> property(Entry<PropertyTemplate> entry, Entry<?> parent) {
        PropertyTemplate property = entry.term();
        Statements about = definition(entry, parent.members())
                .add(TYPE, RDF_PROPERTY)
                .add(TYPE, PROPERTY_TEMPLATE)
                .add(PART_OF, node(parent));
        outline.sharedPropertyOf(property).ifPresent(shared -> about.add(SUB_PROPERTY_OF, node(shared)));
        TermSemantics.describe(
                about, property, parent.term() instanceof SetTemplate ? node(parent) : null, ifc.schema());
        return template(about, property).triples();
    }

    private Statements template(Statements about, PropertyTemplate property) {
        about.text(FIXED_VALUE, property.fixedValue())
                .text(SHARED_NAME, property.sharedProperty())
                .item(TEMPLATE_TYPE, property.type())
                .text(MEASURE_TYPE, property.measureType())
                .item(TYPE_FAMILY, property.typeFamily())
                .text(SECONDARY_MEASURE_TYPE, property.secondaryMeasureType())
                .text(EXPRESSION, property.expression())
                .item(ACCESS_STATE, property.accessState())
                .text(USAGE_NAME, property.usageName())
                .flag(REQUIRED, property.required())
                .text(PATTERN, property.pattern());
        property.otherKinds().forEach(kind -> about.text(OTHER_KIND, kind.name()));
        property.enumeration().ifPresent(values -> about.add(ALLOWED_VALUES, node(outline.of(values))));
        property.minimum()
                .ifPresent(limit -> about.number(limit.inclusive() ? MIN_INCLUSIVE : MIN_EXCLUSIVE, limit.value()));
        property.maximum()
                .ifPresent(limit -> about.number(limit.inclusive() ? MAX_INCLUSIVE : MAX_EXCLUSIVE, limit.value()));
        Measures.write(about, property.unit());
        Measures.writeSecondary(about, property.secondaryUnit());
        return about;
    }

    /** The concept scheme with its concepts. */
    public List<Triple> enumeration(Entry<PropertyEnumeration> entry) {
        Statements about = definition(entry, outline.enumerations())
                .add(TYPE, CONCEPT_SCHEME)
                .text(MEASURE_TYPE, entry.term().valueType());
        Measures.write(about, entry.term().unit());
        List<Entry<AllowedValue>> values = Outline.values(entry);
        for (Entry<AllowedValue> value : values) {
            about.add(HAS_TOP_CONCEPT, node(value))
                    .triples()
                    .addAll(definition(value, values)
                            .add(TYPE, CONCEPT)
                            .add(IN_SCHEME, about.subject())
                            .triples());
        }
        return about.triples();
    }

    public List<Triple> example(Entry<PropertySet> entry) {
        Statements about = placed(entry);
        ExampleRdf.write(about, entry.term());
        outline.find(List.of(entry.term().name())).ifPresent(set -> about.add(FOLLOWS, node(set)));
        return about.triples();
    }

    public List<Triple> appliedValue(Entry<AppliedValue> entry) {
        return appliedValue(entry, new FormulaRdf());
    }

    private List<Triple> appliedValue(Entry<AppliedValue> entry, FormulaRdf formulas) {
        Statements about = placed(entry);
        formulas.write(about, entry.term());
        return about.triples();
    }

    private Statements placed(Entry<?> entry) {
        return Statements.about(iri(entry)).position(entry.position()).add(DEFINED_BY, LibraryTerms.iri(base));
    }

    private <T extends Definition> Statements definition(Entry<T> entry, List<Entry<T>> beside) {
        Statements about = describe(placed(entry), entry.term());
        outline.replacement(entry.term(), beside).ifPresent(other -> about.add(REPLACED_BY, node(other)));
        entry.members().forEach(member -> about.add(HAS_TEMPLATE, node(member)));
        return about;
    }

    private Statements describe(Statements about, Definition term) {
        // SKOS allows one label in a language, so the term's own goes untagged if it is also translated into that.
        String language = library.language()
                .filter(tag -> !term.translations().containsKey(tag))
                .orElse("");
        about.text(NOTATION, term.name())
                .text(PREF_LABEL, Optional.of(term.label().orElse(term.name())), language)
                .text(DEFINITION, term.description(), language)
                .text(GLOBAL_ID, term.globalId());
        term.translations()
                .forEach((tag, words) ->
                        about.text(PREF_LABEL, words.label(), tag).text(DEFINITION, words.description(), tag));
        term.deprecation()
                .ifPresent(deprecation -> about.flag(DEPRECATED, true)
                        .text(DEPRECATION_REASON, deprecation.reason())
                        .text(REPLACEMENT_NAME, deprecation.replacedBy()));
        MetadataRdf.write(about, term.metadata(), language, false);
        RelationRdf.write(about, term.relations());
        provenance(about, term.iri(), term.details());
        return about;
    }

    private static void provenance(Statements about, Optional<String> source, Map<String, String> annotations) {
        source.ifPresent(text -> about.address(SOURCE, text));
        annotations.forEach(
                (field, value) -> about.nested(ANNOTATION).text(LABEL, field).text(VALUE, value));
    }
}
