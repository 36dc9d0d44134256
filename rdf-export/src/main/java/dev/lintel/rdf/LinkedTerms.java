package dev.lintel.rdf;

import dev.lintel.model.Instance;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import java.util.List;
import java.util.Optional;

/** Finds the IRIs that the {@linkplain RdfView#LINKED linked view} gives to a model's properties. Immutable. */
public final class LinkedTerms {
    private final Lexicon lexicon;

    private LinkedTerms(Lexicon lexicon) {
        this.lexicon = lexicon;
    }

    public static LinkedTerms of(List<LinkedLibrary> libraries) {
        return new LinkedTerms(new Lexicon(libraries));
    }

    /**
     * The term of a property. Empty if no library has one.
     *
     * @param set the model's property set or quantity set
     * @param names the property's name, after those of the complex properties that it lies in
     */
    public Optional<String> iri(Instance set, List<String> names) {
        Optional<PropertyTerm> term =
                lexicon.setOf(set).map(group -> group.members().get(names.get(0)));
        for (String name : names.subList(1, names.size())) {
            term = term.map(complex -> complex.members().get(name));
        }
        return term.map(found -> found.node().getURI());
    }
}
