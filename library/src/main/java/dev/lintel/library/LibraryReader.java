package dev.lintel.library;

import dev.lintel.library.internal.sheet.SheetOptions;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads property libraries in any format that Lintel knows, telling the formats apart by content. Immutable.
 *
 * <p>The reader skips or repairs faulty parts where it can, and lists them in {@link LoadedLibrary#diagnostics()}. A
 * file that cannot be read, or defines nothing, throws a {@link LintelException}.
 */
public final class LibraryReader {
    private final ReadOptions options;
    private final SheetOptions sheets;

    private LibraryReader(ReadOptions options, SheetOptions sheets) {
        this.options = options;
        this.sheets = sheets;
    }

    public static LibraryReader create() {
        return new LibraryReader(ReadOptions.defaults(), SheetOptions.NONE);
    }

    /** Sets the encoding of text files, and the schema of IFC files. */
    public LibraryReader withOptions(ReadOptions newOptions) {
        return new LibraryReader(newOptions, sheets);
    }

    /**
     * Takes a field of a sheet from the column with this header.
     *
     * @param field one of the headers that Lintel knows, such as {@code property} or {@code label@de}
     * @throws LintelException if there is no such field
     */
    public LibraryReader withColumn(String field, String header) {
        return new LibraryReader(options, sheets.withColumn(field, header));
    }

    /**
     * Reads this sheet of a workbook, and no others except those that are named in further calls. Without it, every sheet
     * that defines properties or classes is read.
     */
    public LibraryReader withSheet(String name) {
        return new LibraryReader(options, sheets.withSheet(name));
    }

    public LoadedLibrary read(Path fileOrFolder) {
        return read(List.of(fileOrFolder));
    }

    /** Reads files, and the files in and below folders, into one library. Sets of one name are merged. */
    public LoadedLibrary read(List<Path> filesOrFolders) {
        Loading loading = new Loading(options, sheets);
        filesOrFolders.forEach(loading::add);
        return new LoadedLibrary(loading.library(), loading.diagnostics(), loading.models(), loading.homes());
    }

    /** Reads a stream and leaves it open. Messages use the given name for it. */
    public LoadedLibrary read(InputStream in, String name) {
        Loading loading = new Loading(options, sheets);
        loading.add(in, name);
        return new LoadedLibrary(loading.library(), loading.diagnostics(), loading.models(), loading.homes());
    }
}
