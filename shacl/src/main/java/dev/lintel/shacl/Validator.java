package dev.lintel.shacl;

import dev.lintel.ids.Ids;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.internal.LibraryMerging;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.Source;
import dev.lintel.rules.internal.check.NearestProducts;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.linked.LinkedDataFamily;
import dev.lintel.shacl.internal.report.FileResults;
import dev.lintel.shacl.internal.user.UserShapes;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;

/**
 * Checks models against their schema, and against the libraries, IDS and shapes that it is given. Immutable, and safe to
 * share between threads.
 *
 * <pre>{@code
 * Report report = Validator.create().validate(Model.read(Path.of("house.ifc")));
 * }</pre>
 */
public final class Validator {
    /** The most instances with findings for which the products that they belong to are looked up. */
    private static final int MAX_TRACED = 20_000;

    private final Engine engine;
    private final ChosenChecks checks;

    private Validator(Engine engine, ChosenChecks checks) {
        this.engine = engine;
        this.checks = checks;
    }

    private Validator with(Consumer<ChosenChecks> change) {
        return new Validator(engine, checks.with(change));
    }

    public static Validator create() {
        return new Validator(Engine.AUTO, new ChosenChecks());
    }

    public Validator withEngine(Engine newEngine) {
        return new Validator(newEngine, checks);
    }

    /** Takes the schema's rules as they are printed, without correcting their known defects. */
    public Validator asPublished() {
        return with(next -> next.asPublished = true);
    }

    /** Also applies the SHACL shapes in a file. They see the ifcOWL view with its class hierarchy. */
    public Validator withShapes(Path file) {
        return withShapes(UserShapes.read(file));
    }

    /** Also applies the SHACL shapes in a Jena graph. They are copied, and parsed once for all models of a schema. */
    public Validator withShapes(Graph shapes) {
        return withShapes(UserShapes.of("the shapes graph", shapes));
    }

    private Validator withShapes(UserShapes added) {
        return with(next -> next.shapes =
                Stream.concat(next.shapes.stream(), Stream.of(added)).toList());
    }

    /**
     * Also checks property and quantity sets against a library. Several libraries are merged as several files are: sets
     * of one name become one set, and of two definitions that contradict each other the first counts. Each report then warns
     * of the other.
     */
    public Validator withLibrary(PropertyLibrary added) {
        return with(next -> {
            List<Diagnostic> faults = new ArrayList<>();
            next.libraries =
                    Stream.concat(next.libraries.stream(), Stream.of(added)).toList();
            next.library = LibraryMerging.merge(next.libraries, faults::add);
            next.contradictions = faults.stream()
                    .filter(Diagnostic::lost)
                    .map(Diagnostic::message)
                    .toList();
        });
    }

    /**
     * Also checks RDF that is written in the terms of these libraries, such as a product's data or a linked export. The
     * check is that of {@link LinkedShapesExport}, and also reports names that the libraries do not have.
     */
    public Validator withLinkedLibraries(List<LinkedLibrary> libraries) {
        return with(next -> next.linked = List.copyOf(libraries));
    }

    /** Also checks the specifications of an IDS. */
    public Validator withIds(Ids added) {
        return with(next ->
                next.ids = Stream.concat(next.ids.stream(), Stream.of(added)).toList());
    }

    /**
     * Also checks the rules of buildingSMART's Validation Service that need no geometry kernel or outside register.
     * Those on the standard's property sets need the standard's templates, given {@linkplain #withLibrary as a library}.
     */
    public Validator normative() {
        return with(next -> next.normative = true);
    }

    /** Runs only the checks of these kinds, and reports no finding of another kind. */
    public Validator only(Set<FindingKind> kinds) {
        return with(next -> next.kinds = Set.copyOf(kinds));
    }

    /** Computes applied values from the components that are valid on this day, and not from all. */
    public Validator on(LocalDate day) {
        return with(next -> next.date = day);
    }

    public Report validate(Model model) {
        return validate(Source.of(model));
    }

    /** Validates a model or RDF. RDF without ifcOWL in it can be checked only against given shapes and linked libraries. */
    public Report validate(Source source) {
        return Workers.call(() -> {
            Schema schema = source.schema().orElse(null);
            return schema == null || new LinkedDataFamily(checks.linked).isAbout(source)
                    ? validatePlainRdf(source)
                    : validate(source, schema);
        });
    }

    private Report validatePlainRdf(Source source) {
        List<List<Result>> checked = checks.families().stream()
                .flatMap(family -> family.checkPlainRdf(source).stream())
                .toList();
        if (checked.isEmpty()) {
            throw LintelException.at(
                    ErrorCode.UNKNOWN_SCHEMA,
                    source.name(),
                    0,
                    "the RDF holds no ifcOWL, so there is nothing to check; " + Hint.GIVE_SHAPES_OR_SCHEMA.text()
                            + " if it has a namespace of its own");
        }
        return new Report(new FileResults(source.name(), wanted(checked.stream().flatMap(List::stream))));
    }

    private Report validate(Source source, Schema schema) {
        Candidate candidate = new Candidate(source, schema);
        List<Result> results = new ArrayList<>();
        for (Family family : checks.families()) {
            Optional<List<Result>> byShapes =
                    engine == Engine.SHACL ? family.checkByShapes(candidate) : Optional.empty();
            Set<String> superseded = family.supersedes(schema);
            results.removeIf(result -> superseded.contains(result.rule()));
            results.addAll(byShapes.orElseGet(() -> family.check(candidate)));
        }
        Model model = candidate.model();
        List<Result> wanted = wanted(results.stream());
        return new Report(new FileResults(
                source.name(),
                Optional.of(schema.name()),
                model.size(),
                wanted,
                candidate.specifications(),
                products(model, wanted)));
    }

    private List<Result> wanted(Stream<Result> results) {
        return results.filter(result -> checks.kinds.contains(result.kind()))
                .sorted(Result.ORDER)
                .toList();
    }

    /** Looked up now, so that a report does not keep its model in memory. */
    private static Map<Long, List<String>> products(Model model, List<Result> results) {
        NearestProducts nearest = new NearestProducts(model);
        return results.stream()
                .flatMapToLong(result -> result.instance().stream())
                .distinct()
                .mapToObj(model::instance)
                .flatMap(Optional::stream)
                .filter(instance -> !instance.isA("IfcProduct"))
                .limit(MAX_TRACED)
                .collect(Collectors.toMap(Instance::id, nearest::of));
    }
}
