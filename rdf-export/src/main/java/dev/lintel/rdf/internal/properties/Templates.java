package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;

/** The templates in a model, under the IRIs that they have wherever their library is published. */
final class Templates {
    private final PropertyLibrary library;
    private final Outline outline;
    private final LibraryTriples triples;

    private Templates(Model model, String base) {
        library = PropertyLibrary.templatesOf(model, reportedElsewhere -> {});
        outline = new Outline(library);
        triples = new LibraryTriples(outline, base);
    }

    static boolean areIn(Model model) {
        return !model.instances("IfcPropertyTemplateDefinition").isEmpty();
    }

    static Optional<Templates> of(Model model, String base) {
        return areIn(model) ? Optional.of(new Templates(model, base)) : Optional.empty();
    }

    /** The triples by subject. */
    Collection<List<Triple>> triples() {
        return triples.all().stream()
                .distinct()
                .collect(Collectors.groupingBy(Triple::getSubject, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The name of the set's template: the one that IfcRelDefinesByTemplate gives it, else the one of its name. */
    Optional<String> nameFor(Instance set) {
        return library.templateOf(set).map(SetTemplate::name);
    }

    /** The term for a set template's name, a property's, and those of its members. */
    Optional<Node> term(List<String> names) {
        return outline.find(names).map(entry -> NodeFactory.createURI(triples.iri(entry)));
    }
}
