package dev.lintel.rdf.internal.write;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** JSON-LD 1.0 with an inline context of prefixes, and an object for each subject. */
final class SubjectJsonLd extends SubjectWriter {
    private String separator = "\n";

    SubjectJsonLd(Map<String, String> prefixes, OutputStream out) {
        super(prefixes, out);
        text.add("{\"@context\": {");
        String before = "\n  ";
        for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
            text.add(before).addQuoted(prefix.getKey()).add(": ").addQuoted(prefix.getValue());
            before = ",\n  ";
        }
        text.add("\n},\n\"@graph\": [");
    }

    @Override
    void write(Node subject, List<Triple> triples) {
        Map<String, List<Node>> objects = new LinkedHashMap<>();
        for (Triple triple : triples) {
            boolean isType = triple.getPredicate().equals(RDF.Nodes.type)
                    && triple.getObject().isURI();
            objects.computeIfAbsent(isType ? "@type" : name(triple.getPredicate()), key -> new ArrayList<>())
                    .add(triple.getObject());
        }
        text.add(separator).add("{\"@id\": ").addQuoted(name(subject));
        separator = ",\n";
        objects.forEach((key, nodes) -> {
            text.add(",\n  ").addQuoted(key).add(nodes.size() > 1 ? ": [" : ": ");
            for (int i = 0; i < nodes.size(); i++) {
                text.add(i > 0 ? ",\n    " : "");
                if (key.equals("@type")) {
                    text.addQuoted(name(nodes.get(i)));
                } else {
                    object(nodes.get(i));
                }
            }
            text.add(nodes.size() > 1 ? "]" : "");
        });
        text.add('}');
    }

    private void object(Node node) {
        if (!node.isLiteral()) {
            text.add("{\"@id\": ").addQuoted(name(node)).add('}');
            return;
        }
        String datatype = datatype(node);
        String language = node.getLiteralLanguage();
        if (datatype == null && language.isEmpty()) {
            text.addQuoted(node.getLiteralLexicalForm());
        } else {
            text.add("{\"@value\": ").addQuoted(node.getLiteralLexicalForm());
            text.add(datatype == null ? ", \"@language\": " : ", \"@type\": ");
            text.addQuoted(datatype == null ? language : compact(datatype)).add('}');
        }
    }

    private String name(Node node) {
        if (node.isTripleTerm()) {
            throw new LintelException(
                    ErrorCode.UNSUPPORTED, "JSON-LD cannot express a triple term; choose another format");
        }
        return node.isBlank() ? "_:" + label(node) : compact(node.getURI());
    }

    private String compact(String iri) {
        String name = prefixed(iri);
        return name == null ? iri : name;
    }

    @Override
    String closing() {
        return "\n]}\n";
    }
}
