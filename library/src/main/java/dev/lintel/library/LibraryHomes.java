package dev.lintel.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.LibraryMerging;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Placed;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.LinkedLibrary;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.jspecify.annotations.Nullable;

/** Remembers where each file's terms belong, so that several libraries can be linked and each keep its own IRIs. */
final class LibraryHomes {
    private final List<Placed<PropertyLibrary>> parts;
    private final Map<String, String> published = new HashMap<>();
    private final Set<String> fromBsdd = new HashSet<>();
    private final Map<String, String> folders = new HashMap<>();
    private final UnaryOperator<PropertyLibrary> translation;

    /** @param parts the list to which the files' libraries are added as they are read */
    LibraryHomes(List<Placed<PropertyLibrary>> parts, UnaryOperator<PropertyLibrary> translation) {
        this.parts = parts;
        this.translation = translation;
    }

    /** A library in RDF is where its own node is. */
    void isRdf(Place file, Graph graph) {
        graph.stream(Node.ANY, RDF.Nodes.type, Terms.lintel("PropertyLibrary").node())
                .map(Triple::getSubject)
                .filter(Node::isURI)
                .forEach(library -> published.put(file.file(), library.getURI()));
    }

    void isBsdd(Place file) {
        fromBsdd.add(file.file());
    }

    void isIn(Path file, Path folder) {
        folders.put(file.toString(), folder.toAbsolutePath().normalize().toString());
    }

    List<LinkedLibrary> linked(@Nullable String base) {
        Map<String, List<Placed<PropertyLibrary>>> byBase = new LinkedHashMap<>();
        parts.forEach(part -> byBase.computeIfAbsent(home(part, base).base(), key -> new ArrayList<>())
                .add(reporting(part, reportedBefore -> {})));
        return byBase.values().stream()
                .map(together -> {
                    LinkedLibrary first = home(together.get(0), base);
                    PropertyLibrary merged = LibraryMerging.merge(together);
                    boolean hasBsdd = together.stream()
                            .anyMatch(part -> fromBsdd.contains(part.place().file()));
                    PropertyLibrary library = hasBsdd ? translation.apply(merged) : merged;
                    return first.hasBsddUris()
                            ? LinkedLibrary.inBsdd(library).orElseThrow()
                            : LinkedLibrary.of(library, first.base());
                })
                .toList();
    }

    private LinkedLibrary home(Placed<PropertyLibrary> part, @Nullable String base) {
        PropertyLibrary library = part.value();
        String file = part.place().file();
        return under(library, Optional.ofNullable(published.get(file)))
                .or(() -> Optional.ofNullable(base).map(given -> LinkedLibrary.of(library, given)))
                .or(() -> under(library, library.iri()))
                .or(() -> fromBsdd.contains(file) ? LinkedLibrary.inBsdd(library) : Optional.empty())
                .orElseGet(() -> LinkedLibrary.of(library, Iris.defaultBase(folders.getOrDefault(file, file))));
    }

    /** What a file gives as its address is the user's text, and need not be an IRI. */
    private static Optional<LinkedLibrary> under(PropertyLibrary library, Optional<String> address) {
        try {
            return address.map(iri -> LinkedLibrary.of(library, iri));
        } catch (LintelException notAnIri) {
            return Optional.empty();
        }
    }

    void requireAgreement(@Nullable String base) {
        LibraryMerging.merge(parts.stream()
                .map(part -> reporting(part, clash -> {
                    if (clash.lost()) {
                        throw part.place()
                                .refusal(clash.message().replaceFirst("; [^;]* left out$", "")
                                        + "; one term cannot have two meanings");
                    }
                }))
                .toList());
        Map<String, List<Placed<SetTemplate>>> byName = new HashMap<>();
        Map<String, String> bases = new HashMap<>();
        for (Placed<PropertyLibrary> part : parts) {
            bases.put(part.place().file(), home(part, base).base());
            for (SetTemplate set : part.value().sets()) {
                List<Placed<SetTemplate>> namesakes = byName.computeIfAbsent(set.name(), name -> new ArrayList<>());
                for (Placed<SetTemplate> other : namesakes) {
                    if (!Objects.equals(
                                    bases.get(other.place().file()),
                                    bases.get(part.place().file()))
                            && !covers(set, other.value())
                            && !covers(other.value(), set)) {
                        throw part.place()
                                .refusal("'" + set.name() + "' is also defined "
                                        + other.place().seenFrom(part.place())
                                        + ", with other properties and under another IRI; "
                                        + Hint.GIVE_LIBRARY_BASE.text() + " to make them one library");
                    }
                }
                namesakes.add(part.with(set));
            }
        }
    }

    private static boolean covers(SetTemplate wider, SetTemplate other) {
        return other.properties().stream()
                .allMatch(property -> wider.property(property.name()).isPresent());
    }

    private static Placed<PropertyLibrary> reporting(Placed<PropertyLibrary> part, Consumer<Diagnostic> report) {
        return new Placed<>(part.value(), new Place(part.place().file(), "", 0, report));
    }
}
