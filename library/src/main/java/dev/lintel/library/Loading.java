package dev.lintel.library;

import dev.lintel.ids.Ids;
import dev.lintel.ids.internal.IdsReader;
import dev.lintel.library.internal.bsdd.BsddDictionary;
import dev.lintel.library.internal.bsdd.BsddJson;
import dev.lintel.library.internal.bsdd.BsddWorkbook;
import dev.lintel.library.internal.ids.IdsLibrary;
import dev.lintel.library.internal.psd.PsdReader;
import dev.lintel.library.internal.read.TextFile;
import dev.lintel.library.internal.revit.SharedParameters;
import dev.lintel.library.internal.revit.UserDefinedSets;
import dev.lintel.library.internal.sheet.SheetOptions;
import dev.lintel.library.internal.sheet.SheetReader;
import dev.lintel.library.internal.table.Table;
import dev.lintel.library.internal.table.XlsxFile;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.FileKind;
import dev.lintel.model.internal.file.FileNames;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.internal.read.Diagnostics;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.internal.LibraryMerging;
import dev.lintel.model.library.internal.Place;
import dev.lintel.model.library.internal.Placed;
import dev.lintel.rdf.LibraryRdf;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.library.LibraryGraphReader;
import dev.lintel.rdf.internal.read.RdfSniffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a group of files: recognises the format of each, and merges their libraries. */
final class Loading {
    private static final Pattern STEP = Pattern.compile("(?i)\\s*+(/\\*|ISO-10303-21\\s*+;)");

    private final ReadOptions options;
    private final SheetOptions sheets;
    private final Map<String, Diagnostics> diagnostics = new LinkedHashMap<>();
    private final Map<String, Model> models = new LinkedHashMap<>();
    private final List<Placed<PropertyLibrary>> parts = new ArrayList<>();
    private final List<BsddDictionary> translations = new ArrayList<>();
    private final LibraryHomes homes = new LibraryHomes(parts, this::translated);

    Loading(ReadOptions options, SheetOptions sheets) {
        this.options = options;
        this.sheets = sheets;
    }

    void add(Path fileOrFolder) {
        if (Files.isDirectory(fileOrFolder)) {
            addFolder(fileOrFolder);
            return;
        }
        try (InputStream in = Files.newInputStream(fileOrFolder)) {
            add(in, fileOrFolder.toString());
        } catch (IOException e) {
            throw LintelException.io(fileOrFolder.toString(), e);
        }
    }

    /** A file that cannot be read is left out. If no file can be read, reading fails. */
    private void addFolder(Path folder) {
        List<LintelException> failures = new ArrayList<>();
        int read = 0;
        for (Path file : FileNames.in(folder)) {
            try {
                if (FileKind.isAny(file, FileKind.IFC, FileKind.RDF, FileKind.LIBRARY)) {
                    homes.isIn(file, folder);
                    add(file);
                    read++;
                } else {
                    place(file.toString())
                            .note(
                                    "the file was skipped, because its name does not end in the extension of a library format");
                }
            } catch (LintelException e) {
                failures.add(e);
                place(folder.toString()).leftOut("a file was left out: " + e.getMessage());
            }
        }
        if (read == 0) {
            throw failures.isEmpty()
                    ? place(folder.toString()).refusal("the folder holds no library")
                    : failures.get(0);
        }
    }

    void add(InputStream in, String name) {
        Place file = place(name);
        try {
            byte[] bytes = TextFile.bytes(in, file);
            if (XlsxFile.recognises(bytes, file)) {
                addWorkbook(XlsxFile.read(bytes, file), file);
            } else {
                add(Input.open(new ByteArrayInputStream(bytes), name), file);
            }
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    private void addWorkbook(List<Table> tables, Place file) {
        if (BsddWorkbook.recognises(tables)) {
            add(BsddWorkbook.read(tables, file), file);
        } else {
            add(SheetReader.read(tables, sheets, file), file, "no row below the header names a property");
        }
    }

    private void add(Input input, Place file) throws IOException {
        String head = input.head();
        // A sheet may have a title above its header, and that title can look like the start of any format.
        boolean namedSheet = input.extension().matches("[ct]sv");
        if (head.matches("[\\s,;]{0,9999}")) {
            throw file.refusal("the file is empty");
        } else if (IdsReader.recognises(head) || input.extension().equals("ids")) {
            Ids ids = IdsReader.read(input, options.encoding().orElse(null));
            add(IdsLibrary.of(ids, file), file, "the IDS requires no property by name");
        } else if (PsdReader.recognises(head)) {
            parts.add(new Placed<>(PsdReader.read(input, options, file), file));
        } else if (BsddJson.recognises(head)) {
            add(BsddJson.read(TextFile.read(input, options, file), file), file);
        } else if (head.contains("ISO-10303-21;") || (!namedSheet && isModelOrRdf(input))) {
            addModelOrRdf(Source.read(input.bytes(), input.name(), options), file);
        } else if (SharedParameters.recognises(head)) {
            parts.add(new Placed<>(SharedParameters.read(TextFile.read(input, options, file), file), file));
        } else if (!namedSheet && UserDefinedSets.recognises(head)) {
            parts.add(new Placed<>(UserDefinedSets.read(TextFile.read(input, options, file), file), file));
        } else {
            add(
                    SheetReader.readCsv(TextFile.read(input, options, file), sheets, file),
                    file,
                    "no row below the header names a property");
        }
    }

    private static boolean isModelOrRdf(Input input) {
        return STEP.matcher(input.head()).lookingAt()
                || XmlInput.rootName(input.head()).isPresent()
                || RdfSniffer.syntax(input).isPresent()
                || input.extension().startsWith("ifc");
    }

    private void addModelOrRdf(Source source, Place file) {
        if (source.isRdf() && LibraryGraphReader.holdsLibrary(source.graph())) {
            source.diagnostics().forEach(file.report());
            homes.isRdf(file, source.graph());
            parts.add(new Placed<>(LibraryRdf.read(source.graph(), file.file(), file.report()), file));
        } else if (source.schema().isEmpty()) {
            throw file.refusal("this RDF holds neither a lintel:PropertyLibrary nor ifcOWL");
        } else {
            addModel(source.model(), file);
        }
    }

    /** A file of bare values or formulas can be published. A building given in place of a library is a mistake. */
    private void addModel(Model model, Place file) {
        // Faults in the header do not affect the library, and validate reports them.
        model.diagnostics().stream()
                .filter(each -> each.lost() || !each.rule().equals("Lintel.Header"))
                .forEach(file.report());
        PropertyLibrary library = PropertyLibrary.from(model, file.report());
        if (library.sets().isEmpty()) {
            if (isEmpty(library) || !model.instances("IfcProduct").isEmpty()) {
                throw file.refusal("this defines no property set: it holds no IfcPropertySetTemplate");
            }
            if (library.dictionary().classes().isEmpty()) {
                file.mended("the file holds values, but no IfcPropertySetTemplate");
            }
        }
        models.put(file.file(), model);
        parts.add(new Placed<>(library, file));
    }

    private void add(BsddDictionary dictionary, Place file) {
        homes.isBsdd(file);
        if (dictionary.isTranslation()) {
            translations.add(dictionary);
        } else {
            add(dictionary.library(), file, "the bSDD dictionary has no Properties and no ClassProperties");
        }
    }

    private void add(PropertyLibrary library, Place file, String lack) {
        if (isEmpty(library)) {
            throw file.refusal("this defines no property set: " + lack);
        }
        parts.add(new Placed<>(library, file));
    }

    private static boolean isEmpty(PropertyLibrary library) {
        return Stream.of(
                        library.sets(),
                        library.dictionary().classes(),
                        library.enumerations(),
                        library.examples(),
                        library.appliedValues())
                .allMatch(List::isEmpty);
    }

    PropertyLibrary library() {
        if (diagnostics.isEmpty()) {
            throw new LintelException("no library was given");
        }
        if (parts.isEmpty() && !translations.isEmpty()) {
            BsddDictionary alone = translations.remove(0);
            alone.place()
                    .at(0)
                    .mended("this only translates a dictionary (LanguageOnly), so it has no data types or limits;"
                            + " give the dictionary's main file with it");
            add(alone.library(), alone.place(), "the bSDD dictionary has no Properties and no ClassProperties");
        }
        return translated(LibraryMerging.merge(parts));
    }

    LibraryHomes homes() {
        return homes;
    }

    private PropertyLibrary translated(PropertyLibrary original) {
        PropertyLibrary library = original;
        for (BsddDictionary translation : translations) {
            library = translation.translate(library);
        }
        return library;
    }

    /** A row that is read for several terms may be reported for each. */
    Map<String, List<Diagnostic>> diagnostics() {
        Map<String, List<Diagnostic>> lists = new LinkedHashMap<>();
        diagnostics.forEach((file, found) ->
                lists.put(file, found.toList().stream().distinct().toList()));
        return lists;
    }

    Map<String, Model> models() {
        return models;
    }

    private Place place(String file) {
        return new Place(file, "", 0, diagnostics.computeIfAbsent(file, key -> new Diagnostics()));
    }
}
