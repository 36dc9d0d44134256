package dev.lintel.library;

import dev.lintel.library.internal.read.LibraryMerging;
import dev.lintel.library.internal.read.Place;
import dev.lintel.library.internal.read.Placed;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.io.Diagnostics;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.rdf.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** One reading of some files. */
final class Loading {
    private final ReadOptions options;
    private final Map<String, String> columns;
    private final Map<String, Diagnostics> diagnostics = new LinkedHashMap<>();
    private final List<Placed<PropertyLibrary>> parts = new ArrayList<>();

    Loading(ReadOptions options, Map<String, String> columns) {
        this.options = options;
        this.columns = columns;
    }

    void add(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            add(in, file.toString());
        } catch (IOException e) {
            throw LintelException.io(file.toString(), e);
        }
    }

    void add(InputStream in, String name) {
        Place place = new Place(name, "", 0, diagnostics.computeIfAbsent(name, key -> new Diagnostics()));
        Model model = Source.read(in, name, options).model();
        model.diagnostics().forEach(place.report());
        PropertyLibrary library = PropertyLibrary.from(model, place.report());
        if (library.sets().isEmpty()) {
            throw place.refusal("this is no property library: it holds no IfcPropertySetTemplate");
        }
        parts.add(new Placed<>(library, place));
    }

    PropertyLibrary library() {
        return LibraryMerging.merge(parts);
    }

    Map<String, List<Diagnostic>> diagnostics() {
        Map<String, List<Diagnostic>> lists = new LinkedHashMap<>();
        diagnostics.forEach((file, found) -> lists.put(file, List.copyOf(found.toList())));
        return lists;
    }
}
