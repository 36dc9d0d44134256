package dev.lintel.shacl;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.internal.eval.Rulebook;
import dev.lintel.model.internal.proposition.Propositions;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.Source;
import dev.lintel.shacl.internal.constraint.Failure;
import dev.lintel.shacl.internal.direct.DirectEngine;
import dev.lintel.shacl.internal.explain.CheckedModel;
import dev.lintel.shacl.internal.explain.Explainer;
import dev.lintel.shacl.internal.explain.Result;
import dev.lintel.shacl.internal.jena.CheckedGraph;
import dev.lintel.shacl.internal.jena.JenaEngine;
import dev.lintel.shacl.internal.jena.JenaLibraryEngine;
import dev.lintel.shacl.internal.jena.UserShapes;
import dev.lintel.shacl.internal.library.Breach;
import dev.lintel.shacl.internal.library.LibraryCheck;
import dev.lintel.shacl.internal.library.TemplateErrata;
import dev.lintel.shacl.internal.report.FileResults;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Checks models against their schema, and against the libraries and shapes that it is given. Immutable, and safe to
 * share between threads.
 *
 * <pre>{@code
 * Report report = Validator.create().validate(Model.read(Path.of("house.ifc")));
 * }</pre>
 */
public final class Validator {
    private final Engine engine;
    private final boolean asPublished;
    private final List<UserShapes> shapes;
    private final @Nullable PropertyLibrary library;
    private final @Nullable LocalDate date;

    private Validator(
            Engine engine,
            boolean asPublished,
            List<UserShapes> shapes,
            @Nullable PropertyLibrary library,
            @Nullable LocalDate date) {
        this.engine = engine;
        this.asPublished = asPublished;
        this.shapes = shapes;
        this.library = library;
        this.date = date;
    }

    public static Validator create() {
        return new Validator(Engine.AUTO, false, List.of(), null, null);
    }

    public Validator withEngine(Engine newEngine) {
        return new Validator(newEngine, asPublished, shapes, library, date);
    }

    /** Takes the schema's rules as they are printed, without correcting their known defects. */
    public Validator asPublished() {
        return new Validator(engine, true, shapes, library, date);
    }

    /** Also applies the SHACL shapes in a file. They see the ifcOWL view with its class hierarchy. */
    public Validator withShapes(Path file) {
        return new Validator(
                engine,
                asPublished,
                Stream.concat(shapes.stream(), Stream.of(UserShapes.read(file))).toList(),
                library,
                date);
    }

    /** Also checks property and quantity sets against a library. Of two sets with one name, the first counts. */
    public Validator withLibrary(PropertyLibrary added) {
        PropertyLibrary merged = library == null
                ? added
                : library.toBuilder()
                        .sets(Stream.concat(library.sets().stream(), added.sets().stream())
                                .toList())
                        .build();
        return new Validator(engine, asPublished, shapes, merged, date);
    }

    /** Computes applied values from the components that are valid on this day, and not from all. */
    public Validator on(LocalDate day) {
        return new Validator(engine, asPublished, shapes, library, day);
    }

    public Report validate(Model model) {
        return validate(Source.of(model));
    }

    /** Validates a model or RDF. RDF without ifcOWL in it can be checked only against given shapes. */
    public Report validate(Source source) {
        return Workers.call(() -> {
            Schema schema = source.schema().orElse(null);
            return schema == null ? validatePlainRdf(source) : validate(source, schema);
        });
    }

    private Report validatePlainRdf(Source source) {
        if (shapes.isEmpty()) {
            throw LintelException.at(
                    source.name(),
                    0,
                    "the RDF holds no ifcOWL, so there is nothing to check; give --shapes, or --schema if it has a namespace of its own");
        }
        List<Result> results = new ArrayList<>();
        shapes.forEach(each -> results.addAll(each.check(source.graph())));
        return report(source, Optional.empty(), 0, results);
    }

    private Report validate(Source source, Schema schema) {
        CheckedGraph rdf = source.isRdf() || !shapes.isEmpty() ? CheckedGraph.of(source, schema) : null;
        CheckedModel checked = rdf != null ? rdf.checked() : CheckedModel.of(source.model());
        Model model = checked.model();
        Rulebook rules = Rulebook.of(schema, asPublished);
        List<Failure> failures =
                engine == Engine.SHACL ? JenaEngine.check(rules, model) : DirectEngine.check(rules, model);
        List<Result> results = new ArrayList<>(Explainer.explain(rules, checked, failures));
        for (Diagnostic diagnostic : model.diagnostics()) {
            results.add(checked.result(diagnostic));
        }
        for (Diagnostic diagnostic : Propositions.check(model, date)) {
            results.add(checked.result(diagnostic));
        }
        if (library != null) {
            PropertyLibrary meant = asPublished ? library : TemplateErrata.correct(library);
            List<Breach> direct = LibraryCheck.check(meant, model);
            for (Breach breach : engine == Engine.SHACL ? JenaLibraryEngine.check(meant, model, direct) : direct) {
                results.add(breach.toResult(checked));
            }
        }
        for (UserShapes each : shapes) {
            results.addAll(each.check(requireNonNull(rdf)));
        }
        return report(source, Optional.of(schema.name()), model.size(), results);
    }

    private static Report report(Source source, Optional<String> schema, int instances, List<Result> results) {
        results.sort(Result.ORDER);
        return new Report(new FileResults(source.name(), schema, instances, results));
    }
}
