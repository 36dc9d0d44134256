package dev.lintel.rdf.internal.write;

import dev.lintel.ontology.internal.Namespaces;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** Turtle, and TriG if the graph has a name. */
sealed class SubjectTurtle extends SubjectWriter permits NestedTurtle {
    private static final Map<String, Pattern> BARE = Map.of(
            Namespaces.XSD + "decimal", Pattern.compile("-?\\d+\\.\\d+"),
            Namespaces.XSD + "integer", Pattern.compile("-?\\d+"),
            Namespaces.XSD + "boolean", Pattern.compile("true|false"));

    private final boolean named;
    private final Map<Node, byte[]> predicates = new HashMap<>();

    SubjectTurtle(Map<String, String> prefixes, String graph, OutputStream out) {
        super(prefixes, out);
        named = !graph.isEmpty();
        prefixes.forEach((prefix, namespace) -> text.add("@prefix " + prefix + ": <" + escaped(namespace) + "> .\n"));
        text.add(named ? "\n<" + graph + "> {\n" : "");
    }

    @Override
    void write(Node subject, List<Triple> triples) {
        text.add('\n');
        term(subject);
        Node last = null;
        for (Triple triple : triples) {
            if (triple.getPredicate().equals(last)) {
                text.add(",\n    ");
            } else {
                text.add(last == null ? " " : " ;\n  ");
                last = triple.getPredicate();
                verb(last);
            }
            object(triple.getObject());
        }
        text.add(" .\n");
    }

    final void verb(Node predicate) {
        text.add(predicates.computeIfAbsent(predicate, this::predicate)).add(' ');
    }

    final void object(Node object) {
        Pattern bare = object.isLiteral() ? BARE.get(object.getLiteralDatatypeURI()) : null;
        if (bare != null && bare.matcher(object.getLiteralLexicalForm()).matches()) {
            text.add(object.getLiteralLexicalForm());
        } else {
            term(object);
        }
    }

    private byte[] predicate(Node node) {
        String name = node.equals(RDF.Nodes.type) ? "a" : prefixed(node.getURI());
        return Bytes.of(name != null ? name : "<" + escaped(node.getURI()) + ">");
    }

    @Override
    String closing() {
        return named ? "}\n" : "";
    }
}
