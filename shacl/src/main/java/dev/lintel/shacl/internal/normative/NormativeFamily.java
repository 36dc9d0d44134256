package dev.lintel.shacl.internal.normative;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.library.Breach;
import dev.lintel.rules.internal.normative.Clause;
import dev.lintel.rules.internal.normative.ClauseCheck;
import dev.lintel.rules.internal.normative.Departure;
import dev.lintel.rules.internal.normative.NormativeCheck;
import dev.lintel.rules.internal.normative.NormativeRule;
import dev.lintel.rules.internal.normative.StandardSets;
import dev.lintel.rules.internal.normative.Supplement;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.ShapesDocument;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.validation.ReportEntry;

/**
 * The rules of buildingSMART's Validation Service.
 *
 * @param wanted whether to check them at all
 * @param libraryCheck a model's departures from the given library, on which the rules on the standard's sets build
 */
public record NormativeFamily(boolean wanted, Function<Candidate, List<Breach>> libraryCheck) implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return wanted ? Set.of(FindingKind.NORMATIVE) : Set.of();
    }

    @Override
    public Set<String> supersedes(Schema schema) {
        return NormativeRule.of("PJS003").appliesTo(schema) ? Set.of("Lintel.GlobalId") : Set.of();
    }

    @Override
    public List<Result> check(Candidate candidate) {
        Model model = candidate.model();
        return results(
                candidate, direct(candidate, Supplement.of(model.schema()).clauses(model)));
    }

    /** jena-shacl decides the clauses that have a shape, and the interpreter only finds the words for those. */
    @Override
    public Optional<List<Result>> checkByShapes(Candidate candidate) {
        Model model = candidate.model();
        Supplement supplement = Supplement.of(model.schema());
        ModelGraph graph = new ModelGraph(View.of(model));
        List<Clause> clauses = new ArrayList<>(supplement.clauses(model));
        NormativeShapes shapes = new NormativeShapes(graph.view().names(), clauses);
        clauses.removeAll(shapes.clauses().values());
        List<Departure> found = direct(candidate, clauses);
        ClauseCheck words = new ClauseCheck(supplement, model);
        for (ReportEntry entry :
                ShaclValidator.get().validate(shapes.graph(), graph).getEntries()) {
            Clause clause = requireNonNull(shapes.clauses().get(entry.source()));
            Instance instance = clause.isGlobal()
                    ? null
                    : requireNonNull(graph.locate(entry.focusNode())).instance();
            found.add(words.check(clause, instance).orElse(new Departure(clause.label(), instance, entry.message())));
        }
        return Optional.of(results(candidate, found));
    }

    @Override
    public void addShapes(ShapesDocument document) {
        document.add(NormativeShapes.of(document.names(), document.model()).graph());
    }

    private List<Departure> direct(Candidate candidate, List<Clause> clauses) {
        Model model = candidate.model();
        List<Departure> found = NormativeCheck.check(Supplement.of(model.schema()), clauses, model);
        found.addAll(StandardSets.check(libraryCheck.apply(candidate)));
        return found;
    }

    private static List<Result> results(Candidate candidate, List<Departure> departures) {
        String namespace = Constraint.namespace(candidate.model().schema());
        return departures.stream()
                .map(each -> candidate
                        .checked()
                        .result(
                                each.rule().severity(),
                                FindingKind.NORMATIVE,
                                each.rule().code(),
                                each.instance(),
                                each.cause())
                        .under(namespace + each.label()))
                .toList();
    }
}
