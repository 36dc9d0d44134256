package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.query.QueryData;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/** The objects and types of the properties view, as a tree and as a list that can be searched. */
final class Elements {
    static final int PAGE = 200;

    private static final String BOT = "https://w3id.org/bot#";

    /**
     * The properties that lead from a whole to a part. A door is in a storey and also in an opening, and the first
     * property listed here counts.
     */
    private static final List<Node> PARTS = Stream.concat(
                    Stream.of(
                                    "containsElement",
                                    "hasSpace",
                                    "hasStorey",
                                    "hasBuilding",
                                    "containsZone",
                                    "hasSubElement")
                            .map(name -> BOT + name),
                    Stream.of("http://purl.org/dc/terms/hasPart"))
            .map(NodeFactory::createURI)
            .toList();

    private static final Pattern DIGITS = Pattern.compile("\\d{1,11}");

    /** @param whole the IRI of what it is in, or empty */
    record Element(
            String iri, String type, String globalId, String name, String storey, String whole, boolean isPhysical) {
        void addTo(ObjectNode json) {
            json.put("iri", iri)
                    .put("class", type)
                    .put("globalId", globalId)
                    .put("name", name)
                    .put("storey", storey);
        }
    }

    private final List<Element> all;
    private final SpatialTree tree;

    private Elements(List<Element> all) {
        this.all = all;
        this.tree = new SpatialTree(all);
    }

    static Elements of(QueryData data, Supervisor.Job job) {
        return new Elements(data.transactions().calculateRead(() -> read(data.union(), job)));
    }

    private static List<Element> read(Graph graph, Supervisor.Job job) {
        Map<Node, String> wholes = new HashMap<>();
        for (Node part : PARTS) {
            graph.find(Node.ANY, part, Node.ANY)
                    .forEach(link -> wholes.putIfAbsent(
                            link.getObject(), link.getSubject().toString()));
        }
        Node storey = Terms.lintel("storey").node();
        Map<String, Element> sorted = new TreeMap<>();
        for (Triple id :
                graph.find(Node.ANY, Terms.lintel("globalId").node(), Node.ANY).toList()) {
            job.checkpoint();
            Node node = id.getSubject();
            List<String> types =
                    objects(graph, node, RDF.Nodes.type).map(Node::toString).toList();
            types.stream()
                    .filter(type -> type.contains("#Ifc") && id.getObject().isLiteral())
                    .findFirst()
                    .map(type -> new Element(
                            node.toString(),
                            type.substring(type.lastIndexOf('#') + 1),
                            id.getObject().getLiteralLexicalForm(),
                            label(graph, node),
                            objects(graph, node, storey)
                                    .map(each -> label(graph, each))
                                    .findFirst()
                                    .orElse(""),
                            wholes.getOrDefault(node, ""),
                            types.contains(BOT + "Element")))
                    .ifPresent(element -> sorted.put(sortKey(element), element));
        }
        return List.copyOf(sorted.values());
    }

    /** Numbers are padded, so that Level 2 comes before Level 10. */
    private static String sortKey(Element element) {
        String name = DIGITS.matcher(element.name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(11 - digits.group().length()) + digits.group());
        return String.join("\0", element.isPhysical ? "0" : "1", element.type, name, element.iri);
    }

    private static String label(Graph graph, Node node) {
        return objects(graph, node, RDFS.Nodes.label)
                .filter(label -> label.isLiteral() && label.getLiteralLanguage().isEmpty())
                .map(Node::getLiteralLexicalForm)
                .findFirst()
                .orElse("");
    }

    private static Stream<Node> objects(Graph graph, Node subject, Node predicate) {
        return graph.find(subject, predicate, Node.ANY).mapWith(Triple::getObject).toList().stream();
    }

    SpatialTree tree() {
        return tree;
    }

    /** One page of those that match, with the choices that each filter has given the others. Empty matches all. */
    ObjectNode page(String text, String type, String storey, int offset) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        List<Element> named = all.stream()
                .filter(each -> each.name.toLowerCase(Locale.ROOT).contains(wanted)
                        || each.globalId.toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
        Predicate<Element> ofType = each -> type.isEmpty() || each.type.equals(type);
        Predicate<Element> onStorey = each -> storey.isEmpty() || each.storey.equals(storey);
        List<Element> matching = named.stream().filter(ofType.and(onStorey)).toList();
        ObjectNode page = JsonNodeFactory.instance.objectNode().put("total", matching.size());
        count(named.stream().filter(onStorey).map(Element::type), page.putObject("classes"));
        count(named.stream().filter(ofType).map(Element::storey), page.putObject("storeys"));
        ArrayNode elements = page.putArray("elements");
        matching.stream().skip(offset).limit(PAGE).forEach(each -> each.addTo(elements.addObject()));
        return page;
    }

    private static void count(Stream<String> values, ObjectNode counts) {
        values.filter(value -> !value.isEmpty())
                .forEach(value -> counts.put(value, counts.path(value).asInt() + 1));
    }
}
