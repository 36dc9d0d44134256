package dev.lintel.shacl.internal.user;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.lib.ShLib;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.algebra.Op;
import org.apache.jena.sparql.algebra.TransformCopy;
import org.apache.jena.sparql.algebra.Transformer;
import org.apache.jena.sparql.algebra.op.OpService;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprFunctionN;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprTransformCopy;
import org.apache.jena.sparql.function.FunctionRegistry;
import org.apache.jena.vocabulary.RDF;

/** Finds the parts of a user's shapes that jena-shacl would run although it must not, or would silently ignore. */
final class ShapeAudit {
    private static final Set<Node> NESTING = Set.of(
            SHACL.node,
            SHACL.property,
            SHACL.not,
            SHACL.and,
            SHACL.or,
            SHACL.xone,
            SHACL.qualifiedValueShape,
            RDF.Nodes.first,
            RDF.Nodes.rest);
    private static final List<String> NOT_RUN = List.of("js", "jsFunctionName", "expression", "rule");

    private final String file;
    private final Graph shapes;
    private final String prefixes;

    ShapeAudit(String file, Graph shapes) {
        this.file = file;
        this.shapes = shapes;
        this.prefixes = ShLib.prefixes(shapes, Node.ANY);
    }

    /** SHACL forbids SERVICE, and more under {@link PreBinding}. An unknown function gives an unbound value, and so its shape would always hold. */
    void requireRunnable() {
        TransformCopy services = new TransformCopy() {
            @Override
            public Op transform(OpService service, Op pattern) {
                throw LintelException.at(file, 0, "a query uses SERVICE, which SHACL does not allow");
            }
        };
        ExprTransformCopy calls = new ExprTransformCopy() {
            @Override
            public Expr transform(ExprFunctionN call, ExprList arguments) {
                if (call instanceof E_Function function) {
                    requireKnown(function.getFunctionIRI());
                }
                return super.transform(call, arguments);
            }
        };
        // Unlike Jena's walker, a transformation also enters ORDER BY and aggregates.
        queries().forEach(query -> Transformer.transform(services, calls, query));
        texts().forEach(text -> PreBinding.fault(shapes, text.getSubject(), parse(text))
                .ifPresent(fault -> {
                    throw LintelException.at(
                            file,
                            0,
                            "a query of "
                                    + UserShapes.nameOf(shapes, text.getSubject())
                                            .map(name -> "<" + Printable.of(name) + ">")
                                            .orElse("a shape")
                                    + " " + fault);
                }));
    }

    private void requireKnown(String function) {
        if (function.equals(RuleQueries.VIOLATES)) {
            throw LintelException.at(
                    file, 0, "lintel:violates is only for the schema's own shapes, which validate applies by itself");
        }
        if (function.startsWith("java:") || FunctionRegistry.get().get(function) == null) {
            throw LintelException.at(
                    file, 0, "a query calls <" + Printable.of(function) + ">, a function that shapes cannot use");
        }
    }

    /** What is not checked, in words. */
    List<String> gaps() {
        List<String> gaps = new ArrayList<>();
        for (String name : NOT_RUN) {
            if (shapes.contains(Node.ANY, NodeFactory.createURI(Namespaces.SH + name), Node.ANY)) {
                gaps.add("sh:" + name + " in " + file + " is not run");
            }
        }
        if (isRecursive()) {
            gaps.add("a shape in " + file + " refers to itself, and that reference is not followed;"
                    + " use a path with sh:zeroOrMorePath");
        }
        return gaps;
    }

    /** Takes away the nodes that nothing holds until none is left, or only a cycle. */
    private boolean isRecursive() {
        Map<Node, Integer> holders = new HashMap<>();
        for (Node link : NESTING) {
            shapes.find(Node.ANY, link, Node.ANY).forEach(triple -> {
                holders.putIfAbsent(triple.getSubject(), 0);
                holders.merge(triple.getObject(), 1, Integer::sum);
            });
        }
        Deque<Node> free = holders.keySet().stream()
                .filter(node -> holders.getOrDefault(node, 0) == 0)
                .collect(Collectors.toCollection(ArrayDeque::new));
        int left = holders.size();
        for (; !free.isEmpty(); left--) {
            shapes.find(free.pop(), Node.ANY, Node.ANY).forEach(triple -> {
                if (NESTING.contains(triple.getPredicate())
                        && holders.merge(triple.getObject(), -1, Integer::sum) == 0) {
                    free.push(triple.getObject());
                }
            });
        }
        return left > 0;
    }

    /** The local names in a namespace that the shapes and their queries use but do not describe. */
    Set<String> terms(String namespace) {
        Set<Node> nodes = new HashSet<>();
        shapes.find().forEach(triple -> nodes.add(triple.getObject()));
        // Jena has no visitor that reaches every IRI of a query, but its algebra is written with all of them in full.
        Pattern iri = Pattern.compile("<(" + Pattern.quote(namespace) + "\\w+)>");
        queries().stream()
                .flatMap(query -> iri.matcher(query.toString()).results())
                .forEach(found -> nodes.add(NodeFactory.createURI(found.group(1))));
        return nodes.stream()
                .filter(node -> node.isURI() && node.getURI().startsWith(namespace))
                .filter(node -> !shapes.contains(node, Node.ANY, Node.ANY))
                .map(node -> node.getURI().substring(namespace.length()))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private List<Op> queries() {
        return texts().map(text -> Algebra.compile(parse(text))).toList();
    }

    private Stream<Triple> texts() {
        return Stream.of(SHACL.select, SHACL.ask)
                .flatMap(predicate -> shapes.stream(Node.ANY, predicate, Node.ANY))
                .filter(text -> text.getObject().isLiteral());
    }

    /** Parsed as jena-shacl parses it, which puts all the graph's prefixes before each query. */
    private Query parse(Triple text) {
        return ShLib.parseQueryString(prefixes + "\n" + text.getObject().getLiteralLexicalForm());
    }
}
