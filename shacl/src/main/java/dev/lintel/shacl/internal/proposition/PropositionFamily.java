package dev.lintel.shacl.internal.proposition;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.internal.mapping.View;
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
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Graph;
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
    public Optional<List<Result>> checkByShapes(Candidate candidate) {
        View view = View.of(candidate.model());
        List<Diagnostic> direct = Propositions.check(candidate.model(), date);
        return Optional.of(JenaPropositionEngine.check(shapes(view.names()), view, direct).stream()
                .map(candidate.checked()::result)
                .toList());
    }

    @Override
    public void addShapes(ShapesDocument document) {
        document.add(shapes(document.names()));
    }

    static Graph shapes(IfcOwl names) {
        ShapeGraph shapes = new ShapeGraph(names, Constraint.namespace(names.schema()));
        PropositionShapes.addTo(shapes);
        return shapes.graph();
    }
}
