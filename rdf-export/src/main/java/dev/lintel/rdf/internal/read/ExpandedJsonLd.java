package dev.lintel.rdf.internal.read;

import static java.util.Objects.requireNonNull;

import dev.lintel.ontology.internal.Namespaces;
import jakarta.json.JsonArray;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.math.BigDecimal;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.vocabulary.RDF;

/**
 * Turns expanded JSON-LD into triples (JSON-LD 1.1 API, 8.1 to 8.3). Titanium's own conversion first builds a node map,
 * which compares each value of a property with all earlier ones and rounds numbers to 16 digits.
 */
final class ExpandedJsonLd {
    private static final double FIRST_DOUBLE = 1e21;

    private final LabelToNode labels;
    private final StreamRDF sink;

    ExpandedJsonLd(LabelToNode labels, StreamRDF sink) {
        this.labels = labels;
        this.sink = sink;
    }

    void nodes(JsonValue nodes) {
        for (JsonValue node : members(nodes)) {
            object(node.asJsonObject());
        }
    }

    private Node object(JsonObject object) {
        if (object.containsKey("@value")) {
            return literal(object);
        }
        if (object.containsKey("@list")) {
            return list(object.getJsonArray("@list"));
        }
        Node subject = object.get("@id") instanceof JsonString id ? named(id.getString()) : labels.create();
        object.forEach((key, values) -> entry(subject, key, values));
        return subject;
    }

    private void entry(Node subject, String key, JsonValue values) {
        if (key.equals("@type")) {
            for (JsonValue type : members(values)) {
                if (type instanceof JsonString iri) {
                    add(subject, RDF.Nodes.type, named(iri.getString()));
                }
            }
        } else if (key.equals("@graph") || key.equals("@included")) {
            nodes(values);
        } else if (key.equals("@reverse")) {
            values.asJsonObject()
                    .forEach((property, others) -> members(others)
                            .forEach(other -> add(object(other.asJsonObject()), named(property), subject)));
        } else if (!key.startsWith("@") && !key.startsWith("_:")) {
            Node property = named(key);
            members(values).forEach(value -> add(subject, property, object(value.asJsonObject())));
        }
    }

    private Node list(JsonArray members) {
        Node rest = RDF.Nodes.nil;
        for (int i = members.size() - 1; i >= 0; i--) {
            Node cell = labels.create();
            add(cell, RDF.Nodes.first, object(members.getJsonObject(i)));
            add(cell, RDF.Nodes.rest, rest);
            rest = cell;
        }
        return rest;
    }

    private static Node literal(JsonObject object) {
        JsonValue value = requireNonNull(object.get("@value"));
        String type = object.getString("@type", "");
        if (type.equals("@json")) {
            return typed(value.toString(), Namespaces.RDF + "JSON");
        }
        if (value instanceof JsonString text) {
            return type.isEmpty()
                    ? NodeFactory.createLiteralLang(text.getString(), object.getString("@language", ""))
                    : typed(text.getString(), type);
        }
        String natural = "boolean";
        String form = value.toString();
        if (value instanceof JsonNumber number) {
            BigDecimal exact = number.bigDecimalValue().stripTrailingZeros();
            boolean whole = exact.scale() <= 0 && Math.abs(exact.doubleValue()) < FIRST_DOUBLE;
            natural = whole ? "integer" : "double";
            form = whole ? exact.toPlainString() : form;
        }
        return typed(form, type.isEmpty() ? Namespaces.XSD + natural : type);
    }

    private static Node typed(String form, String datatype) {
        return NodeFactory.createLiteralDT(form, NodeFactory.getType(datatype));
    }

    private Node named(String id) {
        return id.startsWith("_:") ? labels.get(null, id.substring(2)) : NodeFactory.createURI(id);
    }

    private void add(Node subject, Node predicate, Node object) {
        sink.triple(Triple.create(subject, predicate, object));
    }

    private static List<JsonValue> members(JsonValue value) {
        return value instanceof JsonArray array ? array : List.of(value);
    }
}
