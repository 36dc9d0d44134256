package dev.lintel.rdf.internal.write;

import dev.lintel.model.LintelException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** Any graph as JSON-LD 1.0, an object for each subject. Jena's own writer takes more than linear time. */
final class FlatJsonLd {
    private static final Pattern DELIMITED = Pattern.compile(".*[/#:]");

    private final OrderedGraph graph;
    private final Map<String, String> prefixes;
    private final Bytes text = new Bytes();

    FlatJsonLd(OrderedGraph graph) {
        this.graph = graph;
        this.prefixes = new TreeMap<>(graph.prefixes());
        // JSON-LD 1.1 expands a prefix only if it ends in a delimiter, and would take an IRI's scheme for one.
        prefixes.entrySet()
                .removeIf(prefix -> prefix.getKey().isEmpty()
                        || !DELIMITED.matcher(prefix.getValue()).matches());
        graph.find()
                .forEach(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject())
                        .filter(Node::isURI)
                        .forEach(node -> prefixes.remove(node.getURI()
                                .substring(0, Math.max(0, node.getURI().indexOf(':'))))));
    }

    void write(OutputStream out) throws IOException {
        text.add("{\"@context\": {");
        String separator = "\n  ";
        for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
            text.add(separator).addQuoted(prefix.getKey()).add(": ").addQuoted(prefix.getValue());
            separator = ",\n  ";
        }
        text.add("\n},\n\"@graph\": [");
        separator = "\n";
        for (Map.Entry<Node, List<Triple>> subject : graph.bySubject().entrySet()) {
            text.add(separator).add("{\"@id\": ").addQuoted(name(subject.getKey()));
            properties(subject.getValue());
            text.add('}').writeTo(out);
            text.clear();
            separator = ",\n";
        }
        text.add("\n]}\n").writeTo(out);
    }

    private void properties(List<Triple> triples) {
        Map<String, List<Node>> objects = new LinkedHashMap<>();
        for (Triple triple : triples) {
            boolean isType = triple.getPredicate().equals(RDF.Nodes.type)
                    && triple.getObject().isURI();
            objects.computeIfAbsent(isType ? "@type" : name(triple.getPredicate()), key -> new ArrayList<>())
                    .add(triple.getObject());
        }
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
    }

    private void object(Node node) {
        if (!node.isLiteral()) {
            text.add("{\"@id\": ").addQuoted(name(node)).add('}');
        } else if (node.getLiteralDatatype().equals(XSDDatatype.XSDstring)) {
            text.addQuoted(node.getLiteralLexicalForm());
        } else {
            boolean tagged = !node.getLiteralLanguage().isEmpty();
            text.add("{\"@value\": ").addQuoted(node.getLiteralLexicalForm());
            text.add(tagged ? ", \"@language\": " : ", \"@type\": ");
            text.addQuoted(tagged ? node.getLiteralLanguage() : compact(node.getLiteralDatatypeURI()))
                    .add('}');
        }
    }

    private String name(Node node) {
        if (node.isTripleTerm()) {
            throw new LintelException("JSON-LD cannot express a triple term; choose another format");
        }
        return node.isBlank() ? "_:" + node.getBlankNodeLabel() : compact(node.getURI());
    }

    private String compact(String iri) {
        String best = iri;
        int longest = 0;
        for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
            int length = prefix.getValue().length();
            if (length > longest
                    && iri.length() > length
                    && iri.startsWith(prefix.getValue())
                    && !iri.startsWith("//", length)) {
                best = prefix.getKey() + ":" + iri.substring(length);
                longest = length;
            }
        }
        return best;
    }
}
