package dev.lintel.shacl.internal.proposition;

import dev.lintel.model.FindingKind;
import dev.lintel.rules.internal.proposition.Propositions;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.ShapesDocument;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The standard's informal propositions, and Lintel's own checks of what properties mean.
 *
 * @param date the day on which applied values are computed; null to take all their components
 */
public record PropositionFamily(@Nullable LocalDate date) implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(FindingKind.PROPOSITION);
    }

    @Override
    public List<Result> check(Candidate candidate) {
        return Propositions.check(candidate.model(), date).stream()
                .map(candidate.checked()::result)
                .toList();
    }

    @Override
    public void addShapes(ShapesDocument document) {
        ShapeGraph shapes = new ShapeGraph(
                document.names(), Constraint.namespace(document.names().schema()));
        PropositionShapes.addTo(shapes);
        document.add(shapes.graph());
    }
}
