package dev.lintel.spark;

import dev.lintel.ids.Ids;
import dev.lintel.library.LibraryReader;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.LinkedTerms;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.shacl.Validator;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.hadoop.fs.FileUtil;
import org.jspecify.annotations.Nullable;

/** The settings as objects of Lintel's API. A process makes them once, because a large library takes seconds to read. */
record Toolkit(JobSettings settings, ViewChoice views, Validator validator, LinkedTerms terms, List<String> warnings) {
    private static @Nullable Toolkit last;

    static synchronized Toolkit of(JobSettings settings) throws IOException {
        if (last == null || last.settings != settings) {
            last = make(settings);
        }
        return last;
    }

    private static Toolkit make(JobSettings settings) throws IOException {
        List<String> warnings = new ArrayList<>();
        ViewChoice views =
                ViewChoice.of(settings.views().get(0), settings.views().toArray(RdfView[]::new));
        // A choice of views that cannot be written is a fault of the job, and must not be blamed on each model.
        RdfExport.of(Model.builder(Schema.of("IFC4"), "empty").build())
                .withViews(views)
                .write(OutputStream.nullOutputStream(), RdfFormat.N_QUADS);
        Validator validator = settings.normative() ? Validator.create().normative() : Validator.create();
        for (Attachment file : settings.idsFiles()) {
            Ids ids = Ids.read(new ByteArrayInputStream(file.content()), file.source());
            ids.warnings().forEach(each -> warnings.add(line(file.source(), each)));
            validator = validator.withIds(ids);
        }
        if (settings.libraries().isEmpty()) {
            return new Toolkit(settings, views, validator, LinkedTerms.of(List.of()), warnings);
        }
        LoadedLibrary loaded = read(settings.libraries(), warnings);
        if (settings.views().contains(RdfView.LINKED)) {
            loaded.requireAgreement(settings.libraryBase());
        }
        List<LinkedLibrary> linked = loaded.linked(settings.libraryBase());
        return new Toolkit(
                settings,
                views.withLibraries(linked),
                validator.withLibrary(loaded.library()),
                LinkedTerms.of(linked),
                warnings);
    }

    /** The reader merges files and folders, so it gets a local copy of each. */
    private static LoadedLibrary read(List<Attachment> files, List<String> warnings) throws IOException {
        Path folder = Files.createTempDirectory("lintel");
        Function<String, String> original = text -> text.replaceAll(Pattern.quote(folder.toString()) + ".\\d+.", "");
        try {
            List<Path> arguments = new ArrayList<>();
            for (Attachment file : files) {
                Path own = folder.resolve(Integer.toString(file.argument()));
                Files.createDirectories(own.resolve(file.name()).getParent());
                Files.write(own.resolve(file.name()), file.content());
                arguments.add(own.resolve(file.name().split("/", 2)[0]));
            }
            LoadedLibrary loaded =
                    LibraryReader.create().read(arguments.stream().distinct().toList());
            loaded.diagnostics()
                    .forEach((file, found) -> found.forEach(each -> warnings.add(original.apply(line(file, each)))));
            return loaded;
        } catch (LintelException e) {
            throw new LintelException(original.apply(String.valueOf(e.getMessage())), e);
        } finally {
            FileUtil.fullyDelete(folder.toFile());
        }
    }

    private static String line(String file, Diagnostic diagnostic) {
        return file + (diagnostic.line() > 0 ? ":" + diagnostic.line() : "") + ": "
                + diagnostic.severity().label() + ": " + diagnostic.message();
    }
}
