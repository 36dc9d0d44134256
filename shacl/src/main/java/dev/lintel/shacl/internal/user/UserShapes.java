package dev.lintel.shacl.internal.user;

import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.ClassHierarchy;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.query.Advice;
import dev.lintel.rdf.internal.query.QueriedGraph;
import dev.lintel.rdf.internal.read.RdfFiles;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.CheckedGraph;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.GraphUtil;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.shacl.Shapes;
import org.apache.jena.shacl.engine.ShaclPaths;
import org.apache.jena.shacl.engine.ValidationContext;
import org.apache.jena.shacl.parser.Shape;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.shacl.validation.VLib;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.shared.JenaException;
import org.apache.jena.system.G;
import org.apache.jena.vocabulary.RDFS;
import org.jspecify.annotations.Nullable;

/** The shapes that a user gives, run by jena-shacl. */
public final class UserShapes {
    static final Comparator<Node> ENGLISH_FIRST = Comparator.comparing(
                    (Node text) -> !text.getLiteralLanguage().matches("|en(-.*)?"))
            .thenComparing(Node::getLiteralLexicalForm);

    private static final int MAX_NESTING = 32;

    private final String file;
    private final Graph written;
    private final Shapes asWritten;
    private final List<String> gaps;
    private final Map<Schema, ForSchema> prepared = new ConcurrentHashMap<>();

    /** The shapes in the namespace of one schema, with all else that its models share. */
    private record ForSchema(Releases releases, Shapes shapes, ShapeAudit audit, Graph hierarchy) {}

    /** @param shown what findings call the file. They may reach a server's visitors, unlike a refusal of the file. */
    private UserShapes(String source, String shown, Graph written) {
        this.file = shown;
        this.written = written;
        this.asWritten = parse(source, written);
        this.gaps = List.copyOf(new ShapeAudit(file, written).gaps());
        if (asWritten.getTargetShapes().isEmpty()) {
            throw LintelException.at(source, 0, "it has no SHACL shape with a target, so it would check nothing");
        }
    }

    public static UserShapes read(Path file) {
        return new UserShapes(file.toString(), FileNames.shown(file.toString()), RdfFiles.read(file));
    }

    /** Takes a copy, so that later changes to the graph have no effect. */
    public static UserShapes of(String name, Graph shapes) {
        Graph copy = GraphMemFactory.createDefaultGraphSameTerm();
        GraphUtil.addInto(copy, shapes);
        copy.getPrefixMapping().setNsPrefixes(shapes.getPrefixMapping());
        return new UserShapes(name, name, copy);
    }

    private ForSchema prepare(Schema schema) {
        Releases releases = new Releases(written, schema);
        Graph hierarchy = GraphMemFactory.createDefaultGraph();
        ClassHierarchy.forEach(
                new IfcOwl(schema), (sub, parent) -> hierarchy.add(sub.node(), RDFS.Nodes.subClassOf, parent.node()));
        return new ForSchema(
                releases, parse(file, releases.shapes()), new ShapeAudit(file, releases.shapes()), hierarchy);
    }

    private static Shapes parse(String file, Graph graph) {
        try {
            new ShapeAudit(file, graph).requireRunnable();
            return Shapes.parse(graph);
        } catch (JenaException | IllegalArgumentException | ClassCastException | UnsupportedOperationException e) {
            throw LintelException.at(
                    file,
                    0,
                    "these are not valid SHACL shapes: "
                            + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
    }

    /** Validates RDF that holds no model. */
    public List<Result> check(Graph data) {
        return check(asWritten, data, data, node -> Result.Place.NOWHERE);
    }

    /** Validates a model's graph, in which the classes have their hierarchy. */
    public List<Result> check(CheckedGraph rdf) {
        Schema schema = rdf.checked().model().schema();
        ForSchema ready = prepared.computeIfAbsent(schema, this::prepare);
        Releases releases = ready.releases;
        Graph data = new QueriedGraph(rdf.graph(), ready.hierarchy, new AtomicBoolean());
        List<Result> results = new ArrayList<>(check(ready.shapes, data, rdf.graph(), rdf::place));
        if (!releases.others().isEmpty()) {
            String detail = "the shapes in " + file + " are for " + String.join(" and ", releases.others())
                    + ", so their IFC classes match nothing in a model of " + schema;
            results.add(warning("Lintel.ShapesForOtherSchema", detail));
        }
        ShapeAudit audit = ready.audit;
        Node property = Terms.lintel("property").node();
        if (audit.terms(Namespaces.LINTEL).contains("property") && !data.contains(Node.ANY, property, Node.ANY)) {
            String detail = "in " + file + ", lintel:property belongs to the properties view; validate "
                    + Hint.PROPERTIES_EXPORT.text();
            results.add(warning("Lintel.UnknownTerm", detail));
        }
        String namespace = IfcOwl.defaultNamespace(schema);
        for (String term : audit.terms(namespace)) {
            Advice.termFault("ifc:" + term, term, List.of(schema))
                    .filter(fault -> !data.contains(Node.ANY, NodeFactory.createURI(namespace + term), Node.ANY))
                    .ifPresent(fault -> results.add(warning("Lintel.UnknownTerm", "in " + file + ", " + fault)));
        }
        return results;
    }

    private List<Result> check(Shapes shapes, Graph data, Graph bare, Function<Node, Result.Place> places) {
        ValidationContext context = ValidationContext.create(shapes, data);
        try {
            for (Shape shape : shapes.getTargetShapes()) {
                // A shape copied from 'lintel shapes' lists its classes, and does not mean their subclasses.
                boolean compiled = shapes.getGraph().contains(shape.getShapeNode(), ShapeGraph.EXPRESS, Node.ANY);
                VLib.focusNodes(compiled ? bare : data, shape)
                        .forEach(focus -> VLib.validateShape(context, data, shape, focus));
            }
        } catch (JenaException e) {
            throw LintelException.at(file, 0, "a shape could not be run: " + e.getMessage());
        }
        ConstraintWords words = new ConstraintWords(shapes.getGraph(), data, places);
        return Stream.concat(
                        context.generateReport().getEntries().stream()
                                .map(entry -> result(words, entry, place(entry, places))),
                        gaps.stream().map(gap -> warning("Lintel.ShapeNotRun", gap)))
                .toList();
    }

    /** If the focus node, such as a name, is not part of an instance, the value may be. */
    private static Result.Place place(ReportEntry entry, Function<Node, Result.Place> places) {
        Result.Place focus = places.apply(entry.focusNode());
        return focus.instance().isEmpty() && entry.value() != null ? places.apply(entry.value()) : focus;
    }

    private static Result warning(String rule, String detail) {
        return Result.general(Severity.WARNING, FindingKind.SHAPE, rule, detail);
    }

    private Result result(ConstraintWords words, ReportEntry entry, Result.Place place) {
        Graph shapes = words.shapes();
        Node level = entry.severity().level();
        Severity severity = level.equals(SHACL.Info)
                ? Severity.INFO
                : level.equals(SHACL.Warning) ? Severity.WARNING : Severity.VIOLATION;
        boolean own = words.hasOwnMessage(entry);
        Collection<Node> messages = own ? entry.messages() : List.of(ShapeGraph.text(words.sentence(entry)));
        String message = messages.stream()
                .min(ENGLISH_FIRST)
                .map(Node::getLiteralLexicalForm)
                .orElse("the shape does not hold");
        String path = entry.resultPath() == null || !own || shapes.contains(entry.source(), SHACL.message, Node.ANY)
                ? ""
                : ShaclPaths.pathToString(shapes, entry.resultPath()) + ": ";
        String detail = place.name().map(name -> Words.quoted(name) + ": ").orElse("") + path + message;
        String rule = nameOf(shapes, entry.source()).orElse(file);
        Node focus = entry.focusNode();
        Result.Place focused = place.withFocus(focus.isURI() ? focus.getURI() : focus.toString());
        return new Result(
                severity,
                FindingKind.SHAPE,
                rule,
                focused,
                detail,
                "",
                new Result.Origin(rule, triples(entry, level, messages)));
    }

    /** A shape without a name gets the name of the nearest named shape that holds it. */
    static Optional<String> nameOf(Graph shapes, Node shape) {
        Node node = shape;
        for (int depth = 0; depth < MAX_NESTING && !node.isURI(); depth++) {
            node = G.listPO(shapes, Node.ANY, node).stream()
                    .min(Comparator.comparing(Node::toString))
                    .orElse(node);
        }
        return node.isURI() ? Optional.of(node.getURI()) : Optional.empty();
    }

    private static List<Triple> triples(ReportEntry entry, Node level, Collection<Node> messages) {
        Node result = NodeFactory.createBlankNode();
        List<Triple> triples = new ArrayList<>();
        BiConsumer<Node, @Nullable Node> add = (predicate, object) -> {
            if (object != null) {
                triples.add(Triple.create(result, predicate, object));
            }
        };
        add.accept(SHACL.focusNode, entry.focusNode());
        add.accept(SHACL.resultSeverity, level);
        add.accept(SHACL.sourceShape, entry.source());
        add.accept(SHACL.sourceConstraintComponent, entry.sourceConstraintComponent());
        add.accept(SHACL.value, entry.value());
        messages.forEach(message -> add.accept(SHACL.resultMessage, message));
        if (entry.resultPath() != null) {
            add.accept(SHACL.resultPath, ShaclPaths.pathToRDF(triples::add, entry.resultPath()));
        }
        return triples;
    }
}
