package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.ACCESS_STATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.AGENT_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.ALLOWED_VALUES;
import static dev.lintel.rdf.internal.library.LibraryTerms.ANNOTATION;
import static dev.lintel.rdf.internal.library.LibraryTerms.APPLICABLE_CLASS;
import static dev.lintel.rdf.internal.library.LibraryTerms.APPLICABLE_ENTITY;
import static dev.lintel.rdf.internal.library.LibraryTerms.BROADER;
import static dev.lintel.rdf.internal.library.LibraryTerms.CITATION;
import static dev.lintel.rdf.internal.library.LibraryTerms.CLASS_SYSTEM;
import static dev.lintel.rdf.internal.library.LibraryTerms.CLASS_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.CONCEPT;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEFINED_BY;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEFINITION;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEPRECATED;
import static dev.lintel.rdf.internal.library.LibraryTerms.DEPRECATION_REASON;
import static dev.lintel.rdf.internal.library.LibraryTerms.DESCRIPTION;
import static dev.lintel.rdf.internal.library.LibraryTerms.DISTRIBUTION;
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
import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_VERSION;
import static dev.lintel.rdf.internal.library.LibraryTerms.IDENTIFIER;
import static dev.lintel.rdf.internal.library.LibraryTerms.IN_SCHEME;
import static dev.lintel.rdf.internal.library.LibraryTerms.ISSUED;
import static dev.lintel.rdf.internal.library.LibraryTerms.LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.LANGUAGE;
import static dev.lintel.rdf.internal.library.LibraryTerms.LIBRARY;
import static dev.lintel.rdf.internal.library.LibraryTerms.LICENCE;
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
import static dev.lintel.rdf.internal.library.LibraryTerms.POSITION;
import static dev.lintel.rdf.internal.library.LibraryTerms.PREF_LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.PROPERTY_TEMPLATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.PUBLISHER;
import static dev.lintel.rdf.internal.library.LibraryTerms.REPLACED_BY;
import static dev.lintel.rdf.internal.library.LibraryTerms.REPLACEMENT_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.REQUIRED;
import static dev.lintel.rdf.internal.library.LibraryTerms.SCHEMA;
import static dev.lintel.rdf.internal.library.LibraryTerms.SECONDARY_MEASURE_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.SET_NAME;
import static dev.lintel.rdf.internal.library.LibraryTerms.SET_TEMPLATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.SHARED_NAME;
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

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.library.AccessState;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.ClassType;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.TypeFamily;
import dev.lintel.model.library.internal.LibraryFault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** Reads back the triples of {@link LibraryTriples}, even after someone has edited them. */
public final class LibraryGraphReader {
    /** These only repeat what other triples say, or describe a site and not its library. */
    private static final Set<Node> DERIVED = Set.of(
            TYPE,
            POSITION,
            SUB_PROPERTY_OF,
            RDFS.Nodes.domain,
            RDFS.Nodes.range,
            USES_PROPERTY,
            DEFINED_BY,
            PART_OF,
            IN_SCHEME,
            APPLICABLE_CLASS,
            REPLACED_BY,
            FOLLOWS,
            DISTRIBUTION,
            ISSUED,
            CITATION,
            HAS_VERSION);

    private final Subject root;
    private final String language;
    private final Map<Node, PropertyEnumeration> enumerations = new HashMap<>();
    private final Set<Node> templates = new HashSet<>();

    private LibraryGraphReader(Subject root) {
        this.root = root;
        this.language = root.text(LANGUAGE).map(root::languageTag).orElse("");
    }

    /** Whether the graph says that something is a {@code lintel:PropertyLibrary}. */
    public static boolean holdsLibrary(Graph graph) {
        return graph.contains(Node.ANY, TYPE, LIBRARY);
    }

    private static List<Node> libraries(Graph graph) {
        return graph.find(Node.ANY, TYPE, LIBRARY).mapWith(Triple::getSubject).toList();
    }

    public static PropertyLibrary read(Graph graph, String file, Consumer<Diagnostic> report) {
        List<Node> libraries = libraries(graph);
        if (libraries.size() != 1) {
            throw LintelException.at(
                    file,
                    0,
                    libraries.isEmpty()
                            ? "nothing in it is a lintel:PropertyLibrary; if it comes from a published site, give the site's library.ttl"
                            : "holds " + libraries.size() + " libraries; give each in a file of its own");
        }
        LibraryGraphReader reader = new LibraryGraphReader(new Subject(graph, file, libraries.get(0)));
        PropertyLibrary library = reader.library();
        reader.reportLeftOut(graph, report);
        return library;
    }

    private void reportLeftOut(Graph graph, Consumer<Diagnostic> report) {
        root.unread().stream()
                .map(Triple::getPredicate)
                .filter(predicate -> !DERIVED.contains(predicate))
                .collect(Collectors.groupingBy(Subject::name, TreeMap::new, Collectors.counting()))
                .forEach((name, count) -> report.accept(LibraryFault.LEFT_OUT.at(
                        0, "a library has no place for " + name + "; triples left out: " + count)));
        Stream.of(SET_TEMPLATE, PROPERTY_TEMPLATE, CONCEPT)
                .flatMap(type -> graph.stream(Node.ANY, TYPE, type))
                .map(Triple::getSubject)
                .filter(node -> !templates.contains(node))
                .map(Node::toString)
                .sorted()
                .forEach(term -> report.accept(LibraryFault.LEFT_OUT.at(
                        0, "<" + term + "> was left out, because nothing in the library lists it")));
    }

    private PropertyLibrary library() {
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .title(root.text(TITLE).orElse(null))
                .description(root.text(DESCRIPTION).orElse(null))
                .code(root.text(IDENTIFIER).orElse(null))
                .version(root.text(VERSION).orElse(null))
                .language(language)
                .schemaName(root.text(SCHEMA).orElse(null))
                .publisher(named(PUBLISHER, AGENT_NAME))
                .licence(named(LICENCE, LABEL))
                .iri(root.text(SOURCE).orElse(null));
        annotations(root).forEach(library::annotation);
        library.metadata(MetadataRdf.read(root, true));
        // The top classes are those without a broader one, whatever this says.
        root.all(HAS_TOP_CONCEPT);
        root.ordered(HAS_CLASS).forEach(each -> library.add(theClass(each)));
        root.ordered(HAS_SHARED_PROPERTY).forEach(shared -> library.add(withMembers(shared)));
        root.ordered(HAS_SET).forEach(set -> library.add(set(set)));
        root.ordered(HAS_ENUMERATION).forEach(enumeration -> library.add(enumeration(enumeration)));
        root.ordered(HAS_EXAMPLE).forEach(example -> library.add(ExampleRdf.read(example)));
        FormulaRdf formulas = new FormulaRdf();
        root.ordered(HAS_APPLIED_VALUE).forEach(value -> library.add(formulas.read(value)));
        return library.build();
    }

    /** The name of the object, or else its IRI or text. */
    private @Nullable String named(Node predicate, Node nameProperty) {
        return root.nested(predicate)
                .map(it -> it.text(nameProperty).orElseGet(() -> root.text(predicate, it.node())))
                .orElse(null);
    }

    private SetTemplate set(Subject it) {
        return definition(it, SetTemplate::builder)
                .type(it.parsed(TEMPLATE_TYPE, SetType::valueOf).orElse(SetType.NOTDEFINED))
                .required(it.flag(REQUIRED))
                .applicableEntity(it.text(APPLICABLE_ENTITY).orElse(""))
                .properties(members(it, new HashSet<>(), 0))
                .build();
    }

    private ClassDefinition theClass(Subject it) {
        Optional<String> broader = it.nested(BROADER).map(parent -> parent.requiredText(NOTATION));
        return definition(it, ClassDefinition::builder)
                .type(it.parsed(CLASS_TYPE, type -> ClassType.named(type).orElseThrow(IllegalArgumentException::new))
                        .orElse(ClassType.CLASS))
                .system(it.text(CLASS_SYSTEM).orElse(null))
                .parent(it.text(PARENT_CODE).or(() -> broader).orElse(null))
                .applicableEntity(it.text(APPLICABLE_ENTITY).orElse(""))
                .properties(it.ordered(HAS_CLASS_PROPERTY).stream()
                        .map(use -> new ClassProperty(use.text(SET_NAME), withMembers(use)))
                        .toList())
                .build();
    }

    private PropertyTemplate withMembers(Subject it) {
        return property(it).properties(members(it, new HashSet<>(), 1)).build();
    }

    /**
     * Sets may share a property. Within one set it may appear only once, because shared members could otherwise
     * multiply without limit.
     */
    private List<PropertyTemplate> members(Subject parent, Set<Node> inSet, int depth) {
        List<PropertyTemplate> members = new ArrayList<>();
        for (Subject member : parent.ordered(HAS_TEMPLATE)) {
            if (!inSet.add(member.node()) || depth > LibraryFault.MAX_DEPTH) {
                throw member.fault("is in one set twice, or nested more than " + LibraryFault.MAX_DEPTH + " deep");
            }
            members.add(property(member)
                    .properties(members(member, inSet, depth + 1))
                    .build());
        }
        return members;
    }

    private PropertyTemplate.Builder property(Subject it) {
        return definition(it, PropertyTemplate::builder)
                .type(it.parsed(TEMPLATE_TYPE, TemplateType::valueOf).orElse(null))
                .otherKinds(it.all(OTHER_KIND).stream()
                        .map(kind -> it.parse(OTHER_KIND, it.text(OTHER_KIND, kind), TemplateType::valueOf))
                        .collect(Collectors.toSet()))
                .measureType(it.text(MEASURE_TYPE).orElse(null))
                .typeFamily(it.parsed(TYPE_FAMILY, TypeFamily::valueOf).orElse(null))
                .secondaryMeasureType(it.text(SECONDARY_MEASURE_TYPE).orElse(null))
                .enumeration(it.nested(ALLOWED_VALUES).map(this::enumeration).orElse(null))
                .unit(Measures.unit(it).orElse(null))
                .secondaryUnit(Measures.secondaryUnit(it).orElse(null))
                .expression(it.text(EXPRESSION).orElse(null))
                .accessState(it.parsed(ACCESS_STATE, AccessState::valueOf).orElse(null))
                .usageName(it.text(USAGE_NAME).orElse(null))
                .fixedValue(it.text(FIXED_VALUE).orElse(null))
                .sharedProperty(it.text(SHARED_NAME).orElse(null))
                .required(it.flag(REQUIRED))
                .minimum(limit(it, MIN_INCLUSIVE, MIN_EXCLUSIVE))
                .maximum(limit(it, MAX_INCLUSIVE, MAX_EXCLUSIVE))
                .pattern(it.text(PATTERN).orElse(null));
    }

    private static @Nullable Limit limit(Subject it, Node inclusive, Node exclusive) {
        return it.parsed(inclusive, text -> Limit.inclusive(new BigDecimal(text)))
                .or(() -> it.parsed(exclusive, text -> Limit.exclusive(new BigDecimal(text))))
                .orElse(null);
    }

    private PropertyEnumeration enumeration(Subject it) {
        return enumerations.computeIfAbsent(
                it.node(),
                key -> definition(it, PropertyEnumeration::builder)
                        .valueType(it.text(MEASURE_TYPE).orElse(null))
                        .unit(Measures.unit(it).orElse(null))
                        .values(it.ordered(HAS_TOP_CONCEPT).stream()
                                .map(value ->
                                        definition(value, AllowedValue::builder).build())
                                .toList())
                        .build());
    }

    private <B extends Definition.Builder<B>> B definition(Subject it, Function<String, B> start) {
        templates.add(it.node());
        Map<String, String> labels = it.byLanguage(PREF_LABEL);
        Map<String, String> definitions = it.byLanguage(DEFINITION);
        String own = labels.containsKey("") || definitions.containsKey("") ? "" : language;
        B builder = it.parse(NOTATION, it.requiredText(NOTATION), start)
                .label(labels.remove(own))
                .description(definitions.remove(own))
                .globalId(it.text(GLOBAL_ID).orElse(null))
                .metadata(MetadataRdf.read(it, false))
                .relations(RelationRdf.read(it))
                .iri(it.text(SOURCE).orElse(null));
        labels.forEach((tag, label) -> builder.translation(tag, label, null));
        definitions.forEach((tag, definition) -> builder.translation(tag, null, definition));
        annotations(it).forEach(builder::annotation);
        if (it.flag(DEPRECATED)) {
            builder.deprecation(new Deprecation(it.text(DEPRECATION_REASON), it.text(REPLACEMENT_NAME)));
        }
        return builder;
    }

    private static Map<String, String> annotations(Subject it) {
        Map<String, String> annotations = new HashMap<>();
        for (Node node : it.all(ANNOTATION)) {
            String field = it.at(node).requiredText(LABEL);
            if (field.isBlank() || annotations.put(field, it.at(node).requiredText(VALUE)) != null) {
                throw it.fault("has two annotations of one name, or one with no name");
            }
        }
        return annotations;
    }
}
