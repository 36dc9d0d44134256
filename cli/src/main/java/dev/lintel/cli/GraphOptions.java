package dev.lintel.cli;

import static java.util.Objects.requireNonNull;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.publish.NamedGraphs;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.ViewChoice;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The inputs of {@code load} and {@code serve}, and the options that say which graphs they become. */
final class GraphOptions {
    @Parameters(
            paramLabel = "INPUT",
            arity = "0..*",
            description = "IFC or RDF files, folders of them, or - for standard input.")
    private List<Path> inputs = new ArrayList<>();

    @Mixin
    private LinkOptions links;

    @Option(
            names = "--base",
            paramLabel = "IRI",
            description = "Put each input under <IRI><file stem>/. Default: https://example.org/")
    private @Nullable String root;

    @Option(
            names = "--view",
            paramLabel = "VIEW",
            description =
                    "Which views of each model to use: ifcowl, properties or linked, or several with commas. Default: ifcowl,properties.")
    private @Nullable String view;

    @Option(
            names = "--no-geometry",
            description = "Leave out the geometry: shape representations, and everything that only they use.")
    private boolean noGeometry;

    @Mixin
    private InputOptions inputOptions;

    private @Nullable ViewChoice views;

    /** A file that has not been read yet. One from a folder has its place in that folder in its base.
     *
     * @param linked a library that has been read for the linked view, whose graph must be where its terms are
     */
    record Job(
            Path path,
            String base,
            boolean isLibrary,
            @Nullable LinkedLibrary linked) {
        Job withBase(String other) {
            return new Job(path, linked == null ? other : base, isLibrary, linked);
        }
    }

    /** @param exitCode the exit code that the file's faults call for */
    record Read(NamedGraphs graphs, @Nullable PropertyLibrary library, int exitCode) {}

    List<Job> jobs(Terminal terminal) {
        ViewChoice chosen = links.applyTo(ViewNames.parse(view == null ? "ifcowl,properties" : view), terminal);
        views = chosen;
        List<Job> jobs = new ArrayList<>();
        for (Path input : inputs) {
            for (Path file : Folders.models(input)) {
                jobs.add(new Job(
                        file,
                        Folders.base(root, file.equals(input) ? Path.of(stemName(file)) : input.relativize(file)),
                        false,
                        null));
            }
        }
        if (chosen.views().contains(RdfView.LINKED)) {
            List<LinkedLibrary> linked = links.linked(terminal);
            for (int i = 0; i < linked.size(); i++) {
                Path named = links.paths().get(Math.min(i, links.paths().size() - 1));
                jobs.add(new Job(named, linked.get(i).base(), true, linked.get(i)));
            }
        } else {
            links.paths()
                    .forEach(library ->
                            jobs.add(new Job(library, Folders.base(root, Path.of(stemName(library))), true, null)));
        }
        return jobs;
    }

    private static String stemName(Path file) {
        return Terminal.isStream(file)
                ? "stdin"
                : String.valueOf(file.toAbsolutePath().normalize().getFileName());
    }

    /** Prints what was wrong with the file. */
    Read read(Job job, Terminal terminal) {
        if (job.linked != null) {
            return read(job, job.linked.library(), links.exitCode());
        }
        if (job.isLibrary) {
            LoadedLibrary loaded = links.libraries().read(List.of(job.path), terminal);
            return read(job, loaded.library(), LibraryOptions.report(loaded, terminal));
        }
        Source source = inputOptions.read(job.path, terminal);
        // RDF that says where its instances are stays there.
        boolean hasOwnBase = source.isRdf() && !source.base().equals(Iris.defaultBase(source.name()));
        NamedGraphs graphs = NamedGraphs.of(source).withBase(hasOwnBase ? source.base() : job.base);
        graphs = graphs.withViews(requireNonNull(views));
        return new Read(
                noGeometry ? graphs.withoutGeometry() : graphs,
                null,
                terminal.report(source.name(), source.diagnostics()));
    }

    private static Read read(Job job, PropertyLibrary library, int exitCode) {
        return new Read(
                NamedGraphs.of(library, job.path.toString()).withBase(job.base),
                LinkOptions.withClassIris(library, () -> List.of(LinkedLibrary.of(library, job.base))),
                exitCode);
    }
}
