package dev.lintel.shacl.internal.linked;

import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.ontology.internal.ClassHierarchy;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.linked.ClassTerm;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.linked.LibraryIris;
import dev.lintel.rdf.internal.linked.LinkedContext;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.SetTerm;
import dev.lintel.rdf.internal.linked.TermGroup;
import dev.lintel.rdf.internal.linked.ValueSlot;
import dev.lintel.rdf.internal.properties.PropertiesView;
import dev.lintel.rdf.internal.query.QueriedGraph;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.library.LibraryRule;
import dev.lintel.shacl.internal.check.Result;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** One check of linked data: runs the shapes in jena-shacl, and finds the names that the libraries do not have. */
final class LinkedDataCheck {
    private final Lexicon lexicon;
    private final Source source;
    private final Graph data;
    private final Map<Node, TermGroup> owners = new HashMap<>();
    private final Map<Node, PropertyTerm> terms = new HashMap<>();
    private final Map<Node, Set<Node>> termsOfTypes = new HashMap<>();
    private final Set<Result> results = new LinkedHashSet<>();

    LinkedDataCheck(Lexicon lexicon, Source source) {
        this.lexicon = lexicon;
        this.source = source;
        this.data = source.graph();
        lexicon.sets().forEach(this::index);
    }

    private void index(TermGroup group) {
        for (PropertyTerm member : group.members().values()) {
            owners.putIfAbsent(member.node(), group);
            terms.putIfAbsent(member.node(), member);
            index(member);
        }
    }

    /** The classes of the libraries that have an instance in a graph. */
    static Set<Node> instances(Lexicon lexicon, Graph graph) {
        return classes(lexicon)
                .filter(type -> graph.contains(Node.ANY, RDF.Nodes.type, type))
                .collect(Collectors.toSet());
    }

    private static Stream<Node> classes(Lexicon lexicon) {
        return Stream.concat(
                lexicon.sets().stream().map(SetTerm::node),
                lexicon.classes().stream().map(ClassTerm::node));
    }

    List<Result> results() {
        checkNames();
        LinkedShapes shapes = new LinkedShapes(lexicon);
        Graph hierarchy = GraphMemFactory.createDefaultGraph();
        lexicon.libraries()
                .forEach(each -> ClassHierarchy.forEach(
                        new IfcOwl(each.library().schema()),
                        (sub, parent) -> hierarchy.add(sub.node(), RDFS.Nodes.subClassOf, parent.node())));
        ShaclValidator.get()
                .validate(shapes.graph(), new QueriedGraph(data, hierarchy, new AtomicBoolean()))
                .getEntries()
                .forEach(entry -> add(entry, shapes));
        if (results.isEmpty() && instances(lexicon, data).isEmpty()) {
            String bases = lexicon.libraries().stream()
                    .map(each -> "<" + each.base() + ">")
                    .collect(Collectors.joining(" or "));
            throw LintelException.at(
                    source.name(),
                    0,
                    "nothing in it has a set of the library at " + bases
                            + " as its type, so there is nothing to check; if the library is elsewhere, "
                            + Hint.GIVE_LIBRARY_BASE.text());
        }
        return List.copyOf(results);
    }

    /** Shapes do not notice a misspelt key or type, or a value whose set is not among its subject's types. */
    private void checkNames() {
        Set<Node> classes = classes(lexicon).collect(Collectors.toSet());
        boolean isExport = PropertiesView.isLinked(data);
        data.find().forEach(triple -> {
            Node subject = triple.getSubject();
            Node predicate = triple.getPredicate();
            if (predicate.equals(RDF.Nodes.type)
                    && isUndefined(triple.getObject(), isExport)
                    && !classes.contains(triple.getObject())) {
                String name = written(triple.getObject());
                Stream<String> known = Stream.concat(
                        lexicon.sets().stream().map(SetTerm::key),
                        lexicon.classes().stream().map(ClassTerm::key));
                add(
                        LibraryRule.UNKNOWN_SET,
                        subject,
                        "the library has no set or class " + Words.quoted(name) + hint(name, known));
            } else if (isUndefined(predicate, isExport) && !terms.containsKey(predicate)) {
                String name = written(predicate);
                add(
                        LibraryRule.UNDECLARED,
                        subject,
                        "the library has no property " + Words.quoted(name)
                                + hint(name, terms.values().stream().map(PropertyTerm::key)));
            } else if (!isExport
                    && owners.get(predicate) instanceof SetTerm set
                    && data.stream(subject, RDF.Nodes.type, Node.ANY)
                            .map(Triple::getObject)
                            .noneMatch(type -> isCheckedAs(type, predicate))) {
                add(
                        LibraryRule.NOT_APPLICABLE,
                        subject,
                        "it has properties of " + set.key() + ", so it needs that set among its types");
            }
        });
    }

    /** Several sets may share a bSDD URI, so any that has the term will do. */
    private boolean isCheckedAs(Node type, Node predicate) {
        return termsOfTypes.computeIfAbsent(type, this::termsOf).contains(predicate);
    }

    private Set<Node> termsOf(Node type) {
        Stream<PropertyTerm> ofSets = lexicon.sets().stream()
                .filter(set -> set.node().equals(type))
                .flatMap(set -> set.members().values().stream());
        Stream<PropertyTerm> ofClasses = lexicon.classes().stream()
                .filter(each -> each.node().equals(type))
                .flatMap(each -> each.requirements().stream())
                .flatMap(each -> lexicon.terms(each).stream());
        return Stream.concat(ofSets, ofClasses).map(PropertyTerm::node).collect(Collectors.toSet());
    }

    /** An export has only terms that exist. In other data, an IRI under a library's base is meant to be one of them. */
    private boolean isUndefined(Node node, boolean isExport) {
        return node.isURI()
                && (node.getURI().startsWith(LinkedContext.UNDEFINED)
                        || (!isExport
                                && lexicon.libraries().stream()
                                        .anyMatch(each -> node.getURI().startsWith(each.base()))));
    }

    private String written(Node name) {
        String iri = name.getURI();
        return Stream.concat(
                        Stream.of(LinkedContext.UNDEFINED),
                        lexicon.libraries().stream().map(LibraryIris::base))
                .filter(iri::startsWith)
                .map(prefix -> iri.substring(prefix.length()).replace('/', '.'))
                .findFirst()
                .orElse(iri);
    }

    /** A key that lacks its set's name is nearest to the one that ends in it. */
    private static String hint(String written, Stream<String> known) {
        List<String> names = known.sorted().toList();
        return Spelling.nearest(written, names)
                .or(() -> names.stream()
                        .filter(name -> name.endsWith("." + written))
                        .findFirst())
                .map(name -> "; did you mean " + Words.quoted(name) + "?")
                .orElse("");
    }

    private void add(ReportEntry entry, LinkedShapes shapes) {
        Node value = entry.value();
        String message = entry.message().replaceFirst("\\.$", "");
        Demand demand = shapes.demandOf(entry.source()).orElse(null);
        Node component = entry.sourceConstraintComponent();
        if (component.equals(SHACL.MaxLengthConstraintComponent)) {
            add("Lintel.Misfit", entry.focusNode(), value.getLiteralLexicalForm(), entry.source());
        } else if (component.equals(SHACL.MinCountConstraintComponent)) {
            add(LibraryRule.REQUIRED.id(), entry.focusNode(), message, entry.source());
        } else if (demand == null) {
            boolean isLacking = entry.source().getURI().contains("._required");
            add(
                    isLacking ? LibraryRule.REQUIRED_SET.id() : LibraryRule.NOT_APPLICABLE.id(),
                    entry.focusNode(),
                    message,
                    entry.source());
        } else if (value == null) {
            add(
                    LibraryRule.KIND.id(),
                    entry.focusNode(),
                    demand.template().name() + " takes one value, but has several",
                    entry.source());
        } else {
            add(
                    rule(demand, component, value).id(),
                    entry.focusNode(),
                    message + ", but is " + shown(value, demand),
                    entry.source());
        }
    }

    /** A value of the wrong type also fails its limits and its pattern. All these give one finding. */
    private LibraryRule rule(Demand demand, Node component, Node value) {
        boolean isNode = !value.isLiteral() && data.contains(value, Node.ANY, Node.ANY);
        if (!demand.takesPlainValues() && !isNode) {
            return LibraryRule.KIND;
        }
        if (demand.allowed().isPresent()) {
            return LibraryRule.ALLOWED;
        }
        boolean hasForm = value.isLiteral()
                ? demand.form().takes(value) && value.getLiteral().isWellFormed()
                : !demand.nodeKinds().isEmpty();
        if (!hasForm) {
            return LibraryRule.MEASURE;
        }
        boolean isLimited = demand.minimum().isPresent() || demand.maximum().isPresent();
        return (isLimited && !component.equals(SHACL.PatternConstraintComponent)
                ? LibraryRule.RANGE
                : demand.pattern().isPresent() ? LibraryRule.PATTERN : LibraryRule.KIND);
    }

    private String shown(Node value, Demand demand) {
        if (value.isLiteral()) {
            return value.getLiteralDatatype() == XSDDatatype.XSDstring
                    ? Words.quoted(value.getLiteralLexicalForm())
                    : value.getLiteral().isWellFormed()
                            ? ValueSlot.number(value)
                                    .map(number -> Decimals.plain(number).toPlainString())
                                    .orElse(value.getLiteralLexicalForm())
                            : value.getLiteralLexicalForm();
        }
        List<String> parts = Stream.concat(
                        Stream.of(value),
                        G.listSP(data, value, Terms.lintel("item").node()).stream())
                .flatMap(node -> Stream.of("lowerBound", "upperBound", "setPoint", "definingValue", "value")
                        .flatMap(name -> G.listSP(data, node, Terms.lintel(name).node()).stream()))
                .filter(Node::isLiteral)
                .map(part -> shown(part, demand))
                .toList();
        if (!parts.isEmpty() || value.isBlank() || demand.allowed().isEmpty()) {
            return parts.isEmpty() ? "not" : Words.some(parts, part -> part);
        }
        String name = value.getURI().replaceFirst("^[^#]*#", "");
        Node concept = demand.term().concepts().get(name);
        String spelling = concept == null ? name : LinkedContext.spelling(name, concept);
        return Words.quoted(name)
                + (spelling.equals(name) ? "" : ", which JSON-LD must spell " + Words.quoted(spelling));
    }

    private void add(LibraryRule rule, Node focus, String message) {
        add(rule.id(), focus, message, Node.ANY);
    }

    private void add(String rule, Node focus, String message, Node shape) {
        Optional<String> name = text(focus, RDFS.Nodes.label);
        Result.Place place = new Result.Place(
                OptionalLong.empty(),
                Optional.empty(),
                text(focus, Terms.lintel("globalId").node()),
                name,
                0,
                Optional.of(focus.isURI() ? focus.getURI() : focus.toString()));
        String detail = name.map(each -> Words.quoted(each) + ": ").orElse("") + message;
        Result result = new Result(
                Severity.VIOLATION,
                FindingKind.LIBRARY,
                rule,
                place,
                detail,
                "",
                new Result.Origin(shape.isURI() ? shape.getURI() : Namespaces.LINTEL + rule, List.of()));
        results.add(result);
    }

    private Optional<String> text(Node subject, Node predicate) {
        return G.listSP(data, subject, predicate).stream()
                .filter(Node::isLiteral)
                .map(Node::getLiteralLexicalForm)
                .sorted()
                .findFirst();
    }
}
