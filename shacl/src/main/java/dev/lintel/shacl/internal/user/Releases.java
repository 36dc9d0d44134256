package dev.lintel.shacl.internal.user;

import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.internal.read.IfcOwlReleases;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Lets a user's shapes name ifcOWL by any of its namespaces, so that they do not silently find nothing to check. */
final class Releases {
    private static final Pattern NAMESPACE = Pattern.compile("https?://[\\w./-]+#");

    private final Schema schema;
    private final Set<String> mentioned = new TreeSet<>();
    private final Graph renamed = GraphMemFactory.createDefaultGraph();

    Releases(Graph shapes, Schema schema) {
        this.schema = schema;
        shapes.find()
                .forEach(triple -> renamed.add(
                        rename(triple.getSubject()), rename(triple.getPredicate()), rename(triple.getObject())));
        shapes.getPrefixMapping()
                .getNsPrefixMap()
                .forEach((prefix, iri) -> renamed.getPrefixMapping().setNsPrefix(prefix, rename(iri)));
    }

    /** The shapes, with every namespace of the schema's release replaced by Lintel's, inside queries too. */
    Graph shapes() {
        return renamed;
    }

    /** The IFC versions that the shapes are for, if the schema is none of them. */
    Set<String> others() {
        return mentioned.contains(schema.name()) ? Set.of() : mentioned;
    }

    private Node rename(Node node) {
        if (node.isURI()) {
            return NodeFactory.createURI(rename(node.getURI()));
        }
        return node.isLiteral() && node.getLiteralLanguage().isEmpty()
                ? NodeFactory.createLiteralDT(rename(node.getLiteralLexicalForm()), node.getLiteralDatatype())
                : node;
    }

    private String rename(String text) {
        return NAMESPACE.matcher(text).replaceAll(namespace -> {
            Optional<String> release = IfcOwlReleases.release(namespace.group())
                    .flatMap(Schema::nearest)
                    .map(Schema::name);
            release.ifPresent(mentioned::add);
            return release.equals(Optional.of(schema.name())) ? IfcOwl.defaultNamespace(schema) : namespace.group();
        });
    }
}
