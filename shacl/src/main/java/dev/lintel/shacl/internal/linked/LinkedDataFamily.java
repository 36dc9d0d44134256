package dev.lintel.shacl.internal.linked;

import dev.lintel.model.FindingKind;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Checks RDF that is written in a library's terms, such as a product's data or a linked export, by its shapes. */
public record LinkedDataFamily(List<LinkedLibrary> libraries) implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(FindingKind.LIBRARY);
    }

    /** A model is checked against the library itself. */
    @Override
    public List<Result> check(Candidate candidate) {
        return List.of();
    }

    @Override
    public Optional<List<Result>> checkPlainRdf(Source source) {
        return libraries.isEmpty()
                ? Optional.empty()
                : Optional.of(new LinkedDataCheck(new Lexicon(libraries), source).results());
    }

    /** Whether RDF has an instance of one of the libraries' sets or classes, and so is not ifcOWL whatever else it has. */
    public boolean isAbout(Source source) {
        return source.isRdf()
                && !libraries.isEmpty()
                && !LinkedDataCheck.instances(new Lexicon(libraries), source.graph())
                        .isEmpty();
    }
}
