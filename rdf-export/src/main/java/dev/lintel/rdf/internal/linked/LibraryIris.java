package dev.lintel.rdf.internal.linked;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import dev.lintel.rdf.internal.properties.PlainLiterals;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** The IRIs of one library's terms: those of its site, or those of bSDD for a dictionary that is published there. */
public final class LibraryIris {
    private final LinkedLibrary source;
    private final Outline outline;
    private final LibraryTriples published;

    /** By bSDD URI: what the sets that use it say about its values. */
    private final Map<String, Set<List<Optional<?>>>> uses = new HashMap<>();

    LibraryIris(LinkedLibrary source) {
        this.source = source;
        this.outline = new Outline(source.library());
        this.published = new LibraryTriples(outline, source.base());
        for (SetTemplate set : source.hasBsddUris() ? source.library().sets() : List.<SetTemplate>of()) {
            for (PropertyTemplate use : set.allProperties()) {
                uses.computeIfAbsent(inBsdd(use), key -> new HashSet<>())
                        .add(List.of(use.effectiveUnit(), use.enumeration(), use.type()));
            }
        }
    }

    public String base() {
        return source.base();
    }

    boolean hasBsddUris() {
        return source.hasBsddUris();
    }

    Outline outline() {
        return outline;
    }

    public PropertyLibrary library() {
        return source.library();
    }

    Node of(Entry<?> entry) {
        return NodeFactory.createURI(published.iri(entry));
    }

    /** One predicate cannot stand for numbers in two units, so sets that differ in such details keep separate terms. */
    Node ofProperty(Entry<PropertyTemplate> entry) {
        String uri = source.hasBsddUris() ? inBsdd(entry.term()) : "";
        return uses.getOrDefault(uri, Set.of()).size() == 1 ? NodeFactory.createURI(uri) : of(entry);
    }

    Node ofClass(Entry<ClassDefinition> entry) {
        return source.hasBsddUris()
                ? NodeFactory.createURI(
                        inBsdd(entry.term(), "class/", entry.term().name()))
                : of(entry);
    }

    /** The concepts of an enumeration, by the names of its values. */
    Map<String, Node> concepts(PropertyEnumeration enumeration) {
        Map<String, Node> concepts = new LinkedHashMap<>();
        Outline.values(outline.of(enumeration))
                .forEach(value -> concepts.putIfAbsent(value.term().name(), of(value)));
        return concepts;
    }

    private String inBsdd(PropertyTemplate use) {
        return inBsdd(use, "prop/", use.sharedProperty().orElse(use.name()));
    }

    private String inBsdd(Definition term, String folder, String code) {
        return term.iri()
                .flatMap(PlainLiterals::address)
                .map(Node::getURI)
                .orElse(base() + folder + Iris.segment(code));
    }
}
