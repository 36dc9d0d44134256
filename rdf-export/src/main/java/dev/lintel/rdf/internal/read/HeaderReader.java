package dev.lintel.rdf.internal.read;

import dev.lintel.model.Header;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.HeaderMapper;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** Reads the node of the document: the inverse of {@link HeaderMapper}. What does not fit stays unused. */
final class HeaderReader {
    private final Facts facts;
    private final Facts.Description document;

    private HeaderReader(Facts facts, Node document) {
        this.facts = facts;
        this.document = facts.describe(document);
    }

    /** The node with a header, else the one that imports ifcOWL. */
    static Optional<Node> document(Graph graph, IfcOwl names) {
        Node ontology = NodeFactory.createURI(names.namespace().replaceFirst("#$", ""));
        return subject(graph, Terms.SCHEMAS, Node.ANY)
                .or(() -> subject(graph, Terms.IMPORTS, names.term("").node()))
                .or(() -> subject(graph, Terms.IMPORTS, ontology));
    }

    private static Optional<Node> subject(Graph graph, Term predicate, Node object) {
        return graph.stream(Node.ANY, predicate.node(), object)
                .map(Triple::getSubject)
                .min(InstanceNumbers.BY_NAME);
    }

    static Header read(Facts facts, Node document, IfcOwl names) {
        return new HeaderReader(facts, document).header(names);
    }

    private Header header(IfcOwl names) {
        Header least = Header.of(names.schema());
        document.take(Terms.TYPE, Terms.ONTOLOGY.node()::equals);
        document.take(Terms.IMPORTS, imported -> isIfcOwl(imported.toString(), names));
        boolean isLintels = document.has(Terms.SCHEMAS);
        return new Header(
                texts(Terms.DESCRIPTIONS, least.descriptions()),
                text(Terms.IMPLEMENTATION_LEVEL, isLintels ? "" : least.implementationLevel()),
                text(Terms.FILE_NAME, ""),
                text(Terms.TIME_STAMP, ""),
                texts(Terms.AUTHORS, least.authors()),
                texts(Terms.ORGANIZATIONS, least.organizations()),
                text(Terms.PREPROCESSOR, ""),
                text(Terms.ORIGINATING_SYSTEM, ""),
                text(Terms.AUTHORIZATION, ""),
                texts(Terms.SCHEMAS, least.schemas()));
    }

    private static boolean isIfcOwl(String iri, IfcOwl names) {
        String namespace = iri.endsWith("#") ? iri : iri + "#";
        return names.namespace().startsWith(iri)
                || List.of(Namespaces.EXPRESS, Namespaces.LIST).contains(namespace)
                || IfcOwlReleases.release(namespace).isPresent();
    }

    private String text(Term field, String otherwise) {
        return first(document, field, Node::isLiteral).map(facts::text).orElse(otherwise);
    }

    private List<String> texts(Term field, List<String> otherwise) {
        List<String> texts = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        Optional<Node> next = first(document, field, any -> true);
        while (next.isPresent() && !next.get().isLiteral()) {
            seen.add(next.get());
            Facts.Description cell = facts.describe(next.get());
            cell.take(Terms.TYPE, Terms.RDF_LIST.node()::equals);
            first(cell, Terms.FIRST, Node::isLiteral).ifPresent(text -> texts.add(facts.text(text)));
            next = first(cell, Terms.REST, rest -> !seen.contains(rest));
        }
        next.ifPresent(text -> texts.add(facts.text(text)));
        return texts.isEmpty() ? otherwise : texts;
    }

    private static Optional<Node> first(Facts.Description node, Term predicate, Predicate<Node> fits) {
        Optional<Node> first = node.triples().stream()
                .filter(triple -> triple.getPredicate().equals(predicate.node()))
                .map(Triple::getObject)
                .filter(fits)
                .min(InstanceNumbers.BY_NAME);
        first.ifPresent(object -> node.take(predicate, object::equals));
        return first;
    }
}
