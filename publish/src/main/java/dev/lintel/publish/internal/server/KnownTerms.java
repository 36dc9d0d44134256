package dev.lintel.publish.internal.server;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.query.QueryData;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.SKOS;

/** The terms of a workspace's libraries, by the names that models use for them. */
final class KnownTerms {
    private static final Node MEMBER = Terms.lintel("hasPropertyTemplate").node();

    /** The key is a set's name, then a property's, and then those of its members. */
    private final Map<List<String>, String> iris = new LinkedHashMap<>();

    private final Map<String, String> classes = new LinkedHashMap<>();
    private final QueryData data;
    private final Map<String, Schema> schemas;
    private final List<String> modelBases;

    KnownTerms(QueryData data, Map<String, Schema> schemas, List<String> modelBases) {
        this.modelBases = modelBases;
        this.schemas = schemas;
        this.data = data;
        data.transactions().executeRead(() -> {
            // As in validation, a library's set counts before a model's own template of that name.
            instances("SetTemplate").stream()
                    .sorted(Comparator.comparing(set -> modelBases.stream().anyMatch(set.toString()::startsWith)))
                    .forEach(set -> add(List.of(), set));
            instances("Class").forEach(type -> name(type).ifPresent(code -> classes.put(type.getURI(), code)));
        });
    }

    private List<Node> instances(String type) {
        return data.union()
                .find(Node.ANY, RDF.Nodes.type, Terms.lintel(type).node())
                .mapWith(Triple::getSubject)
                .toList();
    }

    private Optional<String> name(Node term) {
        return data.union().find(term, SKOS.notation.asNode(), Node.ANY).mapWith(Triple::getObject).toList().stream()
                .filter(name -> term.isURI() && name.isLiteral())
                .map(Node::getLiteralLexicalForm)
                .findFirst();
    }

    private void add(List<String> owner, Node term) {
        name(term).ifPresent(name -> {
            List<String> path = Stream.concat(owner.stream(), Stream.of(name)).toList();
            if (iris.putIfAbsent(path, term.getURI()) == null && path.size() <= LibraryFault.MAX_DEPTH + 1) {
                data.union().find(term, MEMBER, Node.ANY).toList().forEach(member -> add(path, member.getObject()));
            }
        });
    }

    /** The term for a set or property of the subject. A template in another model does not count. */
    Optional<String> iri(List<String> path, String subject) {
        return Optional.ofNullable(iris.get(path))
                .filter(term -> modelBases.stream().filter(term::startsWith).allMatch(subject::startsWith));
    }

    /** What the query editor offers: these terms and the served ones, those of the schemas, and those of Lintel's vocabulary. */
    ArrayNode completions(KnownTerms served) {
        ArrayNode all = JsonNodeFactory.instance.arrayNode();
        Map<List<String>, String> terms = new LinkedHashMap<>(served.iris);
        terms.putAll(iris);
        terms.forEach((path, iri) -> all.addObject()
                .put("iri", iri)
                .put("kind", path.size() == 1 ? "set" : "property")
                .put("name", path.get(path.size() - 1))
                .put("path", String.join("/", path)));
        classes.forEach((iri, code) ->
                all.addObject().put("iri", iri).put("kind", "class").put("path", code));
        schemas.forEach((namespace, schema) -> {
            IfcOwl names = new IfcOwl(schema, namespace);
            for (Entity entity : schema.entities()) {
                all.addObject()
                        .put("iri", names.classOf(entity).node().getURI())
                        .put("kind", "class");
                entity.attributes().stream()
                        .filter(attribute -> attribute.owner() == entity)
                        .forEach(attribute -> all.addObject()
                                .put("iri", names.property(attribute).node().getURI())
                                .put("kind", "attribute"));
            }
        });
        Vocabulary.graph().stream(Node.ANY, RDF.Nodes.type, Node.ANY)
                .map(Triple::getSubject)
                .filter(Node::isURI)
                .distinct()
                .forEach(term -> all.addObject().put("iri", term.getURI()).put("kind", "term"));
        return all;
    }
}
