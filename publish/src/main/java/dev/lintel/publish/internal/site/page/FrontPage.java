package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The home page, whose size does not depend on the library's. */
public final class FrontPage {
    /** A longer list of sets or classes is left to its own page. */
    private static final int MOST_LISTED = 30;

    private final Outline outline;
    private final PropertyLibrary library;
    private final EntityPages entities;
    private final ClassPages classes;
    private final Wording wording;

    /**
     * What the page tells besides the library itself.
     *
     * @param introduction as HTML; may be empty
     * @param checked what the check found; may be empty
     */
    public record Extras(
            String base,
            Optional<LocalDate> issued,
            String introduction,
            String citation,
            Line checked,
            List<Download> downloads) {}

    public FrontPage(Outline outline, EntityPages entities, ClassPages classes) {
        this.outline = outline;
        this.library = outline.library();
        this.entities = entities;
        this.classes = classes;
        this.wording = new Wording(library);
    }

    public Page with(Extras extras) {
        Page page = new Page(
                        Section.OVERVIEW.path(),
                        Section.OVERVIEW,
                        wording.own(library.title().orElseThrow()))
                .kind(outline.classes().isEmpty() ? "Property library" : "Data dictionary")
                .iri(extras.base)
                .lead(wording.own(library.description().orElse("")))
                .add(totals())
                .addAll(extras.introduction.isEmpty() ? List.of() : List.of(new Block.Prose(extras.introduction)));
        addContents(page);
        return page.addAll(FactList.annotations(library.details()))
                .panel(Text.phrase("About"), about(extras))
                .panel(
                        Text.phrase("Downloads"),
                        new Block.Items(
                                extras.downloads.stream()
                                        .map(each -> Line.of(each.link()))
                                        .toList(),
                                null))
                .panel(Text.phrase("How to cite"), new Block.Paragraph(Line.of(extras.citation), "citation"));
    }

    private void addContents(Page page) {
        List<ClassDefinition> roots = classes.roots();
        if (!roots.isEmpty()) {
            page.add(Block.Heading.of("Classes"))
                    .add(classes.tree(roots.subList(0, Math.min(roots.size(), MOST_LISTED))));
            page.addAll(
                    roots.size() > MOST_LISTED
                            ? List.of(Block.Paragraph.of(
                                    Span.phrase("All classes").to(Section.DICTIONARY.path())))
                            : List.of());
        }
        List<Entry<SetTemplate>> sets = IndexPages.alphabetical(outline.sets());
        Span allSets = Span.phrase("All sets").to(Section.SETS.path());
        if (sets.size() > MOST_LISTED && roots.isEmpty() && entities.count() > 0) {
            page.add(Block.Heading.of("Start from a class"))
                    .add(new Block.Items(entities.busiest(MOST_LISTED), "columns"))
                    .add(Block.Paragraph.of(
                            Span.phrase("All classes").to(Section.CLASSES.path()), Span.muted("·"), allSets));
        } else if (!sets.isEmpty() && (sets.size() <= MOST_LISTED || roots.isEmpty())) {
            page.add(Block.Heading.of("Property sets"))
                    .add(new IndexPages(outline).setTable(sets.subList(0, Math.min(sets.size(), MOST_LISTED))))
                    .addAll(sets.size() > MOST_LISTED ? List.of(Block.Paragraph.of(allSets)) : List.of());
        }
    }

    private Block about(Extras extras) {
        Metadata metadata = library.metadata();
        Metadata rest = metadata.with(
                        MetadataField.ISSUED,
                        extras.issued
                                .map(LocalDate::toString)
                                .or(() -> metadata.get(MetadataField.ISSUED))
                                .orElse(null))
                .with(
                        MetadataField.LICENCE_URL,
                        library.licence().isPresent() ? List.of() : metadata.all(MetadataField.LICENCE_URL));
        return new FactList()
                .address("Publisher", library.publisher())
                .text("Version", library.version())
                .metadata(rest, MetadataField.values())
                .add(
                        "Licence",
                        library.licence().map(name -> Line.of(FactList.licence(library, name))).stream()
                                .toList())
                .text("Language", library.language().map(Languages::name))
                .add(
                        "Translations",
                        Span.plain(Languages.translatedInto(library).stream()
                                .map(Languages::name)
                                .collect(Collectors.joining(", "))))
                .address("Source", library.iri())
                .add("Checks", List.of(extras.checked))
                .block();
    }

    private Block totals() {
        boolean hasOwnProperties = !library.dictionary().properties().isEmpty()
                && library.ownSets().isEmpty();
        return new Block.Totals(Stream.of(
                        total(outline.classes().size(), "class", "classes", Section.DICTIONARY),
                        total(outline.sets().size(), "set", "sets", Section.SETS),
                        hasOwnProperties
                                ? total(outline.sharedProperties().size(), "property", "properties", Section.SHARED)
                                : total(
                                        outline.sets().stream()
                                                .mapToInt(
                                                        set -> set.allMembers().size())
                                                .sum(),
                                        "property",
                                        "properties",
                                        Section.SETS),
                        total(outline.enumerations().size(), "enumeration", "enumerations", Section.ENUMERATIONS),
                        total(entities.count(), "IFC class", "IFC classes", Section.CLASSES))
                .filter(total -> total.count() > 0)
                .toList());
    }

    private static Block.Total total(int count, String one, String many, Section section) {
        return new Block.Total(count, count == 1 ? one : many, section.path());
    }
}
