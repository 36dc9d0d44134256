package dev.lintel.library;

import dev.lintel.library.internal.bsdd.BsddWriter;
import dev.lintel.library.internal.ids.LibraryIds;
import dev.lintel.library.internal.sheet.SheetWriter;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.internal.LanguageTags;
import dev.lintel.rdf.LibraryRdf;
import dev.lintel.rdf.RdfFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;

/** Writes a library in another format, and reports what that format cannot hold. Immutable. */
public final class LibraryWriter {
    private final PropertyLibrary library;
    private final Optional<String> base;
    private final Optional<String> language;

    private LibraryWriter(PropertyLibrary library, Optional<String> base, Optional<String> language) {
        this.library = library;
        this.base = base;
        this.language = language;
    }

    public static LibraryWriter of(PropertyLibrary library) {
        return new LibraryWriter(library, Optional.empty(), Optional.empty());
    }

    /** Sets the start of every term's IRI, in RDF and in an IDS. Other formats ignore it. */
    public LibraryWriter withBase(String iri) {
        return new LibraryWriter(library, Optional.of(iri), language);
    }

    /**
     * Writes only the translations into this language, as the LanguageOnly file that bSDD takes beside a dictionary.
     *
     * @throws LintelException if the library has none
     */
    public LibraryWriter withOnlyTranslations(String languageTag) {
        SortedSet<String> present = library.translationLanguages();
        Optional<String> tag = LanguageTags.parse(languageTag).filter(present::contains);
        if (tag.isEmpty()) {
            throw new LintelException("the library has no translation into '" + languageTag + "'"
                    + (present.isEmpty() ? "" : ", only into " + String.join(", ", present)));
        }
        return new LibraryWriter(library, base, tag);
    }

    /** Writes a file, and returns what the format cannot hold. If writing fails, no partial file is left. */
    public List<Omission> write(Path file, LibraryFormat format) {
        List<Omission> omissions = new ArrayList<>();
        OutputFile.write(file, out -> omissions.addAll(write(out, format)));
        return List.copyOf(omissions);
    }

    /** Writes to a stream and leaves it open. Returns what the format cannot hold. */
    public List<Omission> write(OutputStream out, LibraryFormat format) throws IOException {
        if (language.isPresent() && format != LibraryFormat.BSDD) {
            throw new LintelException(
                    "only bSDD JSON has files of one language; " + format.label() + " holds all translations");
        }
        Set<Omission> omissions = new LinkedHashSet<>();
        switch (format) {
            case IFC -> library.toModel(omissions::add).write(out);
            case BSDD -> BsddWriter.write(library, language, out, omissions::add);
            case IDS ->
                LibraryIds.of(library, base, omissions::add)
                        .orElseThrow(() -> new LintelException(
                                ErrorCode.UNSUPPORTED, "the library asks nothing of a model that an IDS can hold"))
                        .write(out);
            case CSV -> SheetWriter.writeCsv(library, out, omissions::add);
            case XLSX -> SheetWriter.writeXlsx(library, out, omissions::add);
            default -> {
                LibraryRdf rdf = LibraryRdf.of(library);
                base.map(rdf::withBase)
                        .orElse(rdf)
                        .write(out, RdfFormat.named(format.label()).orElseThrow());
            }
        }
        return List.copyOf(omissions);
    }
}
