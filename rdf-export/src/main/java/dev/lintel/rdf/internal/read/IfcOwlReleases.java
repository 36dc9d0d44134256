package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.read.SchemaChoice;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.graph.CompactGraph;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/** Finds the ifcOWL in some triples, under whichever of its many namespaces, and renames it to the one Lintel uses. */
public final class IfcOwlReleases {
    private static final Pattern PUBLISHED = Pattern.compile("(?i)https?://(?:"
            + "standards\\.buildingsmart\\.org/IFC/(?:DEV|RELEASE)/(\\w+)/(?:\\w+/)?OWL"
            + "|(?:ifcowl\\.openbimstandards\\.org|www\\.buildingsmart-tech\\.org/ifcOWL|w3id\\.org/ifc)/(\\w+))#");

    private final Map<String, String> renamed = new HashMap<>(Map.of(
            "http://w3id.org/express#", Namespaces.EXPRESS,
            "http://w3id.org/list#", Namespaces.LIST));
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private @Nullable Schema schema;

    /** A given schema overrules the one that a namespace stands for, and lets any namespace be ifcOWL. */
    IfcOwlReleases(CompactGraph graph, Optional<Schema> given) {
        Map<String, Integer> uses = new TreeMap<>();
        Map<Node, Integer> terms = terms(graph);
        terms.forEach((term, count) -> uses.merge(namespace(term.getURI()), count, Integer::sum));
        List<String> namespaces = new ArrayList<>(uses.keySet());
        namespaces.sort(Comparator.comparing(uses::get).reversed());
        for (String namespace : namespaces) {
            Optional<String> release = release(namespace);
            release.flatMap(name -> given.or(() -> Schema.nearest(name))).ifPresent(found -> {
                adopt(namespace, found);
                if (given.isEmpty()) {
                    SchemaChoice.substitution(0, SchemaChoice.nameIn(namespace), found)
                            .ifPresent(diagnostics::add);
                }
            });
        }
        if (schema == null) {
            given.or(() -> namedInHeader(graph)).ifPresent(found -> adoptCustom(terms.keySet(), found));
        }
    }

    Optional<Schema> schema() {
        return Optional.ofNullable(schema);
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    /** The graph with each IRI and prefix renamed. It is copied only if one of its IRIs changes. */
    CompactGraph rename(CompactGraph graph) {
        renamed.entrySet().removeIf(entry -> entry.getKey().equals(entry.getValue()));
        boolean changes = graph.hasIriIn(renamed.keySet());
        CompactGraph result = changes ? renamedCopy(graph) : graph;
        graph.getPrefixMapping()
                .getNsPrefixMap()
                .forEach((prefix, iri) -> result.getPrefixMapping().setNsPrefix(prefix, rename(iri)));
        return result;
    }

    private CompactGraph renamedCopy(Graph graph) {
        CompactGraph.Builder copy = new CompactGraph.Builder();
        graph.find()
                .forEach(triple -> copy.add(Triple.create(
                        rename(triple.getSubject()), rename(triple.getPredicate()), rename(triple.getObject()))));
        return copy.build();
    }

    /** How often each class, imported ontology and other predicate is used. */
    private static Map<Node, Integer> terms(CompactGraph graph) {
        int type = graph.number(Terms.TYPE.node());
        int imports = graph.number(Terms.IMPORTS.node());
        int[] uses = new int[graph.nodeCount()];
        for (int position = graph.size() - 1; position >= 0; position--) {
            int predicate = graph.predicate(position);
            uses[predicate == type || predicate == imports ? graph.object(position) : predicate]++;
        }
        Map<Node, Integer> terms = new HashMap<>();
        for (int number = 0; number < uses.length; number++) {
            if (uses[number] > 0 && graph.node(number).isURI()) {
                terms.put(graph.node(number), uses[number]);
            }
        }
        return terms;
    }

    private Node rename(Node node) {
        return node.isURI() ? NodeFactory.createURI(rename(node.getURI())) : node;
    }

    private String rename(String iri) {
        String namespace = namespace(iri);
        String replacement = renamed.get(namespace);
        return replacement == null ? iri : replacement + iri.substring(namespace.length());
    }

    private void adopt(String namespace, Schema found) {
        renamed.put(namespace, IfcOwl.defaultNamespace(found));
        if (schema == null) {
            schema = found;
        } else if (schema != found) {
            diagnostics.add(Fault.SCHEMA_NAME.at(
                    0,
                    "the graph is read as a model of " + schema + ", but also uses " + found + ": <" + namespace
                            + ">"));
        }
    }

    private void adoptCustom(Set<Node> terms, Schema found) {
        for (Node term : terms) {
            String namespace = namespace(term.getURI());
            if (!namespace.startsWith("http://www.w3.org/")
                    && new IfcOwl(found, namespace).type(term.getURI()).orElse(null) instanceof Entity) {
                adopt(namespace, found);
            }
        }
    }

    /** {@code IFC4X3} for a namespace in buildingSMART's folder {@code IFC4_3}. */
    public static Optional<String> release(String namespace) {
        Matcher published = PUBLISHED.matcher(namespace);
        if (!published.matches()) {
            return Optional.empty();
        }
        String folder = published.group(1);
        return Optional.of(folder == null ? published.group(2) : folder.replace('_', 'X'));
    }

    private static Optional<Schema> namedInHeader(Graph graph) {
        return graph.stream(Node.ANY, Terms.SCHEMAS.node(), Node.ANY)
                .findFirst()
                .flatMap(list -> graph.stream(list.getObject(), Terms.FIRST.node(), Node.ANY)
                        .map(Triple::getObject)
                        .filter(Node::isLiteral)
                        .findFirst())
                .flatMap(name -> Schema.nearest(name.getLiteralLexicalForm()));
    }

    private static String namespace(String iri) {
        int end = Math.max(iri.lastIndexOf('#'), Math.max(iri.lastIndexOf('/'), iri.lastIndexOf(':')));
        return iri.substring(0, end + 1);
    }
}
