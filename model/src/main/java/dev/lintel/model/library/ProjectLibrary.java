package dev.lintel.model.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.LanguageTags;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Reads and writes the facts about a library as a whole. In IFC they are an IfcProjectLibrary, with an
 * IfcLibraryInformation for the version, publisher and address, a reference to it for the language, and a document for
 * the licence.
 */
final class ProjectLibrary {
    private static final String LICENCE = "Licence";
    /** IfcProject and IfcLibraryInformation must have a name. */
    static final String UNTITLED = "Property library";

    private ProjectLibrary() {}

    /** Reads the context that declares the first template, else the first project library, else the project. */
    static void read(Model model, PropertyLibrary.Builder library) {
        Optional<Instance> found = model.instances("IfcPropertySetTemplate").stream()
                .flatMap(set -> set.instances("HasContext").stream())
                .flatMap(relation -> relation.instance("RelatingContext").stream())
                .findFirst()
                .or(() -> model.instances("IfcProjectLibrary").stream().findFirst())
                .or(() -> model.instances("IfcProject").stream().findFirst());
        if (found.isEmpty()) {
            return;
        }
        Instance context = found.get();
        Optional<String> longName = context.text("LongName").flatMap(Definition::text);
        Optional<String> name = context.text("Name").filter(text -> !text.equals(UNTITLED));
        library.title(longName.or(() -> name)
                        .filter(text -> !text.equals(UNTITLED))
                        .orElse(null))
                .code(longName.isPresent() ? name.orElse(null) : null)
                .description(context.text("Description").orElse(null));
        for (Instance relation : context.instances("HasAssociations")) {
            relation.instance("RelatingDocument")
                    .filter(document ->
                            document.text("Identification").orElse("").matches("(?i)Licen[cs]e"))
                    .flatMap(document -> document.text("Name").or(() -> document.text("Location")))
                    .ifPresent(library::licence);
            relation.instance("RelatingLibrary").ifPresent(source -> {
                source.text("Language").flatMap(LanguageTags::parse).ifPresent(library::language);
                Instance information = source.instance("ReferencedLibrary").orElse(source);
                information.text("Version").ifPresent(library::version);
                information.text("Location").ifPresent(library::iri);
                information
                        .instance("Publisher")
                        .map(actor -> actor.instance("TheOrganization").orElse(actor))
                        .flatMap(actor -> actor.text("Name").or(() -> actor.text("FamilyName")))
                        .ifPresent(library::publisher);
            });
        }
    }

    /** Writes the project and the project library that it declares, and returns the library. */
    static Value write(PropertyLibrary library, Instances out) {
        Optional<String> title = library.title().or(() -> Optional.of(UNTITLED));
        Value project = out.rooted("IfcProject", "project").text("Name", title).add();
        Value context = out.rooted("IfcProjectLibrary", "library")
                .text("Name", library.code().or(() -> title))
                .text("LongName", library.code().flatMap(code -> title))
                .text("Description", library.description())
                .add();
        out.declare("project", project, List.of(context));
        if (Stream.of(library.version(), library.publisher(), library.iri(), library.language())
                .anyMatch(Optional::isPresent)) {
            Value information = out.of("IfcLibraryInformation")
                    .text("Name", title)
                    .text("Version", library.version())
                    .text("Location", library.iri())
                    .value(
                            "Publisher",
                            library.publisher()
                                    .map(name -> out.of("IfcOrganization")
                                            .text("Name", name)
                                            .add()))
                    .add();
            Value reference = out.of("IfcLibraryReference")
                    .text("Name", title)
                    .text("Language", library.language())
                    .value("ReferencedLibrary", information)
                    .add();
            out.associate("Library", "library", context, reference);
        }
        library.licence()
                .ifPresent(licence -> out.associate(
                        "Document",
                        "licence",
                        context,
                        out.of("IfcDocumentInformation")
                                .text("Identification", LICENCE)
                                .text("Name", licence)
                                .add()));
        return context;
    }
}
