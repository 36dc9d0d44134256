package dev.lintel.shacl.internal.ids;

import dev.lintel.ids.Ids;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rules.internal.ids.IdsCheck;
import dev.lintel.rules.internal.ids.SpecificationVerdict;
import dev.lintel.rules.internal.ids.SpecificationVerdict.Miss;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.CheckedModel;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.SpecificationOutcome;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** What IDS documents ask of a model. */
public record IdsFamily(List<Ids> documents) implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(FindingKind.IDS);
    }

    @Override
    public List<Result> check(Candidate candidate) {
        return check(candidate, ids -> IdsCheck.check(ids, candidate.model()));
    }

    @Override
    public Optional<List<Result>> checkByShapes(Candidate candidate) {
        Model model = candidate.model();
        return Optional.of(check(candidate, ids -> JenaIdsEngine.check(ids, model, IdsCheck.check(ids, model))));
    }

    private List<Result> check(Candidate candidate, Function<Ids, List<SpecificationVerdict>> engine) {
        List<Result> results = new ArrayList<>();
        for (Ids ids : documents) {
            List<SpecificationVerdict> verdicts = engine.apply(ids);
            for (int i = 0; i < verdicts.size(); i++) {
                SpecificationOutcome outcome = outcome(ids, i + 1, verdicts.get(i), candidate.checked());
                candidate.specifications().add(outcome);
                results.addAll(outcome.results());
            }
        }
        return results;
    }

    private static SpecificationOutcome outcome(
            Ids ids, int number, SpecificationVerdict verdict, CheckedModel checked) {
        String name = verdict.specification().name();
        String namespace = namespace(ids);
        Map<Integer, List<Result>> byRequirement = new TreeMap<>();
        for (Miss miss : verdict.misses()) {
            byRequirement
                    .computeIfAbsent(miss.requirement(), key -> new ArrayList<>())
                    .add(checked.result(Severity.VIOLATION, FindingKind.IDS, name, miss.instance(), miss.reason())
                            .under(namespace + shapeName(number, miss.requirement())));
        }
        return new SpecificationOutcome(
                FileNames.shown(ids.source()), verdict.specification(), verdict.applicable(), byRequirement);
    }

    /** Where the shapes of an IDS are. */
    static String namespace(Ids ids) {
        return Iris.defaultBase(ids.source()) + "shapes#";
    }

    /** Both numbers count from 1. Requirement 0 is that something must or must not be applicable. */
    static String shapeName(int specification, int requirement) {
        return "specification" + specification + (requirement == 0 ? "" : "-requirement" + requirement);
    }
}
