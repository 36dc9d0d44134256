package dev.lintel.cli;

import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.rdf.Linkage;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.rdf.internal.library.Outline;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The libraries that a command reads beside its models, and where their terms are in the linked view. */
final class LinkOptions {
    /** For the help of {@code --library-base}. */
    static final String BASE =
            "Where the library is published, as given to 'lintel publish --base'. Default: the library's own IRI, else https://example.org/<file stem>/";

    @Mixin
    private AddedLibraries libraries;

    @Option(names = "--library-base", paramLabel = "IRI", description = BASE)
    private @Nullable String base;

    private @Nullable LoadedLibrary loaded;
    private int exitCode = ExitCode.DONE;

    List<Path> paths() {
        return libraries.paths();
    }

    AddedLibraries libraries() {
        return libraries;
    }

    /** The exit code for the faults of the libraries that have been read. */
    int exitCode() {
        return exitCode;
    }

    /** All the libraries as one. They are read once, and their faults are printed then. */
    LoadedLibrary loaded(Terminal terminal) {
        return loaded(false, terminal);
    }

    private LoadedLibrary loaded(boolean mustAgree, Terminal terminal) {
        if (loaded == null) {
            LoadedLibrary read = libraries.read(libraries.paths(), terminal);
            if (mustAgree) {
                read.requireAgreement(base);
            }
            exitCode = LibraryOptions.report(read, terminal);
            loaded = read;
        }
        return loaded;
    }

    List<LinkedLibrary> linked(Terminal terminal) {
        return paths().isEmpty() ? List.of() : loaded(terminal).linked(base);
    }

    /** All the libraries as one, to check models with. */
    PropertyLibrary forModels(Terminal terminal) {
        return withClassIris(loaded(terminal).library(), () -> linked(terminal));
    }

    /** Gives each class that has no IRI of its own the one at which it is published, by which a model may name it. */
    static PropertyLibrary withClassIris(PropertyLibrary library, Supplier<List<LinkedLibrary>> homes) {
        if (library.dictionary().classes().isEmpty()) {
            return library;
        }
        // Two dictionaries may use one code, so a class is known by its system too.
        Map<List<String>, String> published = new HashMap<>();
        homes.get()
                .forEach(each -> new Outline(each.library())
                        .classes()
                        .forEach(entry -> keys(entry.term(), each.library())
                                .forEach(key -> published.putIfAbsent(key, each.base() + entry.path()))));
        return library.toBuilder()
                .classes(library.dictionary().classes().stream()
                        .map(each -> each.toBuilder()
                                .iri(each.iri()
                                        .or(() -> keys(each, library)
                                                .flatMap(key -> Stream.ofNullable(published.get(key)))
                                                .findFirst())
                                        .orElse(null))
                                .build())
                        .toList())
                .build();
    }

    private static Stream<List<String>> keys(ClassDefinition term, PropertyLibrary in) {
        return Stream.of(List.of(term.name(), term.system().or(in::title).orElse("")), List.of(term.name()));
    }

    /** Lets JSON-LD that refers to the libraries' context be read. */
    ReadOptions withContext(ReadOptions options, Terminal terminal) {
        return paths().isEmpty() ? options : options.withLinkedContext(() -> LinkedLibrary.context(linked(terminal)));
    }

    /** Gives the linked view its libraries, if it is among the views, and has it say how far each model was linked. */
    ViewChoice applyTo(ViewChoice views, Terminal terminal) {
        if (!views.views().contains(RdfView.LINKED)) {
            if (base != null) {
                throw new LintelException("--library-base needs --view linked");
            }
            return views;
        }
        ViewChoice told = views.whenLinked(linkage -> terminal.err().println(Printable.of(sentence(linkage))));
        if (paths().isEmpty()) {
            return base == null ? told : told.withTemplateBase(base);
        }
        return told.withLibraries(loaded(true, terminal).linked(base));
    }

    private String sentence(Linkage linkage) {
        String counts = String.format(
                Locale.ROOT,
                "%s: %,d %s linked to %s, %,d not linked",
                linkage.source(),
                linkage.linked(),
                linkage.linked() == 1 ? "property" : "properties",
                paths().isEmpty() ? "its own templates" : "the library",
                linkage.unlinked());
        return paths().isEmpty() && linkage.linked() == 0 ? counts + "; give a library with --library" : counts;
    }
}
