package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.rdf.RdfFormat;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What {@code export} writes.
 *
 * @param rdf null for STEP
 */
record ExportFormat(@Nullable RdfFormat rdf) {
    static ExportFormat choose(@Nullable String option, @Nullable Path file) {
        ExportFormat format = Formats.choose(option, file, ExportFormat::named, Formats.rdfAnd("ifc"));
        if (format.rdf != null
                && file != null
                && FileNames.extension(file.toString()).equals("ifczip")) {
            throw new LintelException(file + ": an .ifczip file holds IFC; to compress RDF, end the name in .gz");
        }
        return format;
    }

    private static Optional<ExportFormat> named(String name) {
        return name.equals("ifc") || name.equals("ifczip")
                ? Optional.of(new ExportFormat(null))
                : RdfFormat.named(name).map(ExportFormat::new);
    }

    String extension() {
        return rdf == null ? "ifc" : rdf == RdfFormat.RDF_XML ? "rdf" : rdf.label();
    }
}
