package dev.lintel.shacl.internal.user;

import dev.lintel.model.FindingKind;
import dev.lintel.rdf.Source;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The shapes that a user gives. jena-shacl runs them, whichever engine was chosen. */
public record UserShapesFamily(List<UserShapes> shapes) implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(FindingKind.SHAPE);
    }

    @Override
    public List<Result> check(Candidate candidate) {
        return shapes.stream()
                .flatMap(each -> each.check(candidate.graph()).stream())
                .toList();
    }

    @Override
    public Optional<List<Result>> checkPlainRdf(Source source) {
        return shapes.isEmpty()
                ? Optional.empty()
                : Optional.of(shapes.stream()
                        .flatMap(each -> each.check(source.graph()).stream())
                        .toList());
    }
}
