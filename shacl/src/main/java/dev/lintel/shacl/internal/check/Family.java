package dev.lintel.shacl.internal.check;

import dev.lintel.model.FindingKind;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.Source;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** One family of checks, such as the schema's constraints or a library's. It holds its own settings, and is immutable. */
public interface Family {
    /** The kinds of finding that it gives. */
    Set<FindingKind> kinds();

    /** The rules of earlier families whose faults it reports itself, so that one fault gives one finding. */
    default Set<String> supersedes(Schema schema) {
        return Set.of();
    }

    /** Checks in the family's quickest way. */
    List<Result> check(Candidate candidate);

    /** Checks by running the family's shapes in jena-shacl. Empty if the family has no separate SHACL form. */
    default Optional<List<Result>> checkByShapes(Candidate candidate) {
        return Optional.empty();
    }

    /** Checks RDF that holds no ifcOWL. Empty if the family needs a model. */
    default Optional<List<Result>> checkPlainRdf(Source source) {
        return Optional.empty();
    }

    /** Adds the shapes with which other engines make the family's checks. */
    default void addShapes(ShapesDocument document) {}
}
