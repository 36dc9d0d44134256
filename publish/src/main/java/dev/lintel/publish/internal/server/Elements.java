package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.rdf.internal.query.Evaluation;
import dev.lintel.rdf.internal.query.QueryData;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** The workbench's list: all that has a GlobalId in the properties view, and the sets of libraries. */
final class Elements {
    private static final int PAGE = 200;
    private static final SparqlQuery ALL = SparqlQuery.of("""
            SELECT ?iri ?class ?globalId ?name ?storey ?isElement {
              { ?iri lintel:globalId ?globalId ; a ?class FILTER (STRSTARTS(STRAFTER(STR(?class), "#"), "Ifc")) }
              UNION { ?iri a lintel:SetTemplate ; skos:notation ?name BIND (lintel:SetTemplate AS ?class) }
              OPTIONAL { ?iri rdfs:label ?name FILTER (LANG(?name) = "") }
              OPTIONAL { ?iri lintel:storey/rdfs:label ?storey FILTER (LANG(?storey) = "") }
              BIND (EXISTS { ?iri a bot:Element } AS ?isElement)
            }""");

    private record Element(String iri, String type, String globalId, String name, String storey, boolean isPhysical) {}

    private final List<Element> all;

    private Elements(List<Element> all) {
        this.all = all;
    }

    static Elements of(QueryData data, Supervisor.Job job) {
        Evaluation evaluation = new Evaluation(data, ALL);
        job.onStop(evaluation::cancel);
        return new Elements(evaluation.rows().stream()
                .map(row -> new Element(
                        text(row, "iri"),
                        text(row, "class").replaceFirst(".*#", ""),
                        text(row, "globalId"),
                        text(row, "name"),
                        text(row, "storey"),
                        text(row, "isElement").equals("true")))
                .sorted(Comparator.comparing((Element element) -> !element.isPhysical)
                        .thenComparing(Element::type)
                        .thenComparing(Element::name)
                        .thenComparing(Element::iri))
                .toList());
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
        matching.stream()
                .skip(offset)
                .limit(PAGE)
                .forEach(each -> elements.addObject()
                        .put("iri", each.iri)
                        .put("class", each.type)
                        .put("globalId", each.globalId)
                        .put("name", each.name)
                        .put("storey", each.storey));
        return page;
    }

    private static void count(Stream<String> values, ObjectNode counts) {
        values.filter(value -> !value.isEmpty())
                .forEach(value -> counts.put(value, counts.path(value).asInt() + 1));
    }

    private static String text(Map<String, Node> row, String variable) {
        Node node = row.get(variable);
        return node == null ? "" : node.isLiteral() ? node.getLiteralLexicalForm() : node.toString();
    }
}
