package dev.lintel.shacl.internal.library;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.library.Breach;
import dev.lintel.rules.internal.library.LibraryCheck;
import dev.lintel.rules.internal.library.TemplateErrata;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.ShapesDocument;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a property library asks of a model's sets. */
public record LibraryFamily(@Nullable PropertyLibrary library, boolean asPublished) implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(FindingKind.LIBRARY);
    }

    @Override
    public List<Result> check(Candidate candidate) {
        return meant().map(meant -> results(candidate, LibraryCheck.check(meant, candidate.model())))
                .orElse(List.of());
    }

    @Override
    public Optional<List<Result>> checkByShapes(Candidate candidate) {
        Model model = candidate.model();
        return meant().map(meant ->
                results(candidate, JenaLibraryEngine.check(meant, model, LibraryCheck.check(meant, model))));
    }

    @Override
    public void addShapes(ShapesDocument document) {
        meant().ifPresent(meant -> document.add(
                new LibraryShapes(document.names()).add(meant, set -> true).graph()));
    }

    private Optional<PropertyLibrary> meant() {
        return Optional.ofNullable(library).map(given -> asPublished ? given : TemplateErrata.correct(given));
    }

    private static List<Result> results(Candidate candidate, List<Breach> breaches) {
        Schema schema = candidate.model().schema();
        return breaches.stream()
                .map(breach -> candidate
                        .checked()
                        .result(
                                breach.severity(),
                                FindingKind.LIBRARY,
                                breach.rule().id(),
                                breach.instance(),
                                breach.message())
                        .under(LibraryShapes.NAMESPACE + LibraryShapes.localName(breach.rule(), schema, breach.set())))
                .toList();
    }
}
