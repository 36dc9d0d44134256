package dev.lintel.shacl.internal.library;

import dev.lintel.model.FindingKind;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.ReservedPrefixes;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.TemplateFaults;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.library.Breach;
import dev.lintel.rules.internal.library.LibraryCheck;
import dev.lintel.rules.internal.library.LibraryRule;
import dev.lintel.rules.internal.library.SetForm;
import dev.lintel.rules.internal.library.TemplateErrata;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.ShapesDocument;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * What a property library asks of a model's sets, and as warnings what the model's own templates ask.
 *
 * @param contradictions what was left out when several libraries were merged into this one
 */
public record LibraryFamily(@Nullable PropertyLibrary library, List<String> contradictions, boolean asPublished)
        implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(FindingKind.LIBRARY);
    }

    @Override
    public List<Result> check(Candidate candidate) {
        return check(candidate, (given, direct) -> direct);
    }

    /** The model's departures from the given library, by the direct check. */
    public List<Breach> breaches(Candidate candidate) {
        return library == null ? List.of() : candidate.breaches(() -> breaches(library, candidate.model()));
    }

    private List<Breach> breaches(PropertyLibrary given, Model model) {
        return LibraryCheck.check(meant(given, model.schema()), model);
    }

    @Override
    public Optional<List<Result>> checkByShapes(Candidate candidate) {
        Model model = candidate.model();
        return Optional.of(check(
                candidate, (given, direct) -> JenaLibraryEngine.check(meant(given, model.schema()), model, direct)));
    }

    @Override
    public void addShapes(ShapesDocument document) {
        if (library != null) {
            PropertyLibrary meant = meant(library, document.names().schema());
            document.add(
                    new LibraryShapes(document.names()).add(meant, set -> true).graph());
        }
    }

    /** @param engine gives the breaches to report, from a library and those that the direct check finds */
    private List<Result> check(Candidate candidate, BiFunction<PropertyLibrary, List<Breach>, List<Breach>> engine) {
        List<Result> results = new ArrayList<>();
        contradictions.forEach(message -> results.add(
                Result.general(Severity.WARNING, FindingKind.LIBRARY, "Lintel.LibraryInputMended", message)));
        if (library != null) {
            results.addAll(slips(candidate, library));
            engine.apply(library, breaches(candidate))
                    .forEach(breach -> results.add(result(candidate, breach, breach.severity(), "")));
        }
        try {
            ownTemplates(candidate.model()).stream()
                    .flatMap(own -> engine.apply(own, breaches(own, candidate.model())).stream())
                    // A file may bring along some of the standard's templates without the others.
                    .filter(breach ->
                            breach.rule() != LibraryRule.UNKNOWN_SET && breach.severity() == Severity.VIOLATION)
                    .forEach(breach ->
                            results.add(result(candidate, breach, Severity.WARNING, " (by the file's own template)")));
        } catch (LintelException e) {
            // The user did not ask for this check, so its failure must not end the run.
            results.add(Result.general(
                    Severity.WARNING,
                    FindingKind.LIBRARY,
                    "Lintel.RuleNotEvaluated",
                    "the file's own templates could not be applied: " + e.getMessage()));
        }
        return results;
    }

    /** Those that the given library does not replace. */
    private Optional<PropertyLibrary> ownTemplates(Model model) {
        if (model.instances("IfcPropertySetTemplate").isEmpty()
                || new SetForm(model.schema())
                        .sets().stream().allMatch(sets -> model.instances(sets).isEmpty())) {
            return Optional.empty();
        }
        List<SetTemplate> sets = PropertyLibrary.templatesOf(model, reportedElsewhere -> {}).sets().stream()
                .filter(set -> library == null || library.set(set.name()).isEmpty())
                .toList();
        return sets.isEmpty()
                ? Optional.empty()
                : Optional.of(PropertyLibrary.builder()
                        .schemaName(model.schema().name())
                        .sets(sets)
                        .build());
    }

    private PropertyLibrary meant(PropertyLibrary given, Schema schema) {
        return asPublished ? given : TemplateFaults.mend(TemplateErrata.correct(given), schema);
    }

    /** The standard has many sets, and the user cannot correct them, so only those in use are mentioned. */
    private static List<Result> slips(Candidate candidate, PropertyLibrary given) {
        Model model = candidate.model();
        List<Result> results = new ArrayList<>();
        for (SetTemplate set : given.sets()) {
            List<TemplateFaults.Slip> slips = new TemplateFaults(set, model.schema(), given::schema).slips();
            if (!slips.isEmpty() && (!ReservedPrefixes.begin(set.name()) || isUsed(set, model))) {
                slips.forEach(slip -> results.add(candidate
                        .checked()
                        .result(
                                Severity.WARNING,
                                FindingKind.LIBRARY,
                                slip.proposition().rule(),
                                null,
                                "the library's set " + Words.quoted(set.name()) + ": " + slip.message())));
            }
        }
        return results;
    }

    private static boolean isUsed(SetTemplate template, Model model) {
        return new SetForm(model.schema())
                .sets().stream()
                        .flatMap(sets -> model.instances(sets).stream())
                        .anyMatch(set -> set.text("Name").equals(Optional.of(template.name())));
    }

    private static Result result(Candidate candidate, Breach breach, Severity severity, String remark) {
        return candidate
                .checked()
                .result(severity, FindingKind.LIBRARY, breach.rule().id(), breach.instance(), breach.message() + remark)
                .under(LibraryShapes.NAMESPACE
                        + LibraryShapes.localName(
                                breach.rule(), candidate.model().schema(), breach.set()));
    }
}
