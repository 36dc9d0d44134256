package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.NumberText;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The front page, and the lists of all sets and all enumerations. */
public final class IndexPages {
    /** With more sets than this, the front page offers classes to start from and leaves the list to its own page. */
    private static final int MOST_ON_FRONT = 30;

    private final Outline outline;
    private final ClassPages classes;
    private final Wording wording;

    public IndexPages(Outline outline, ClassPages classes) {
        this.outline = outline;
        this.classes = classes;
        this.wording = new Wording(outline.library());
    }

    public Page front(String base, Optional<LocalDate> issued, Line checked) {
        PropertyLibrary library = outline.library();
        Page page = new Page(
                        Section.OVERVIEW.path(),
                        Section.OVERVIEW,
                        wording.own(library.title().orElseThrow()))
                .kind("Property library")
                .iri(base)
                .lead(wording.own(library.description().orElse("")))
                .add(totals());
        if (outline.sets().size() <= MOST_ON_FRONT || classes.count() == 0) {
            page.add(Block.Heading.of(Section.SETS.title())).add(setTable());
        } else {
            page.add(Block.Heading.of("Start from a class"))
                    .add(new Block.Items(classes.busiest(MOST_ON_FRONT), "columns"))
                    .add(Block.Paragraph.of(
                            Span.link("All classes", Section.CLASSES.path()),
                            Span.muted("·"),
                            Span.link("All sets", Section.SETS.path())));
        }
        String languages =
                Languages.translatedInto(library).stream().map(Languages::name).collect(Collectors.joining(", "));
        FactList about = new FactList()
                .address("Publisher", library.publisher())
                .text("Version", library.version())
                .text("Issued", issued.map(LocalDate::toString))
                .address("Licence", library.licence())
                .text("Language", library.language().map(Languages::name))
                .add("Translations", Span.plain(languages))
                .address("Source", library.iri())
                .add("Checks", List.of(checked));
        return page.addAll(FactList.annotations(library.annotations()))
                .panel(Text.of("About"), about.block())
                .panel(
                        Text.of("Downloads"),
                        new Block.Items(
                                Stream.of(Download.values())
                                        .map(each -> Line.of(Span.link(each.title(), each.file())))
                                        .toList(),
                                null));
    }

    private Block totals() {
        int properties =
                outline.sets().stream().mapToInt(set -> set.allMembers().size()).sum();
        return new Block.Totals(Stream.of(
                        total(outline.sets().size(), "set", "sets", Section.SETS),
                        total(properties, "property", "properties", Section.SETS),
                        total(outline.enumerations().size(), "enumeration", "enumerations", Section.ENUMERATIONS),
                        total(classes.count(), "IFC class", "IFC classes", Section.CLASSES))
                .filter(total -> total.count() > 0)
                .toList());
    }

    private static Block.Total total(int count, String one, String many, Section section) {
        return new Block.Total(count, count == 1 ? one : many, section.path());
    }

    public Page sets() {
        return Page.of(Section.SETS).add(setTable());
    }

    private Block setTable() {
        return Block.Table.listing(
                List.of(Block.Column.wide("Name"), Block.Column.wide("Definition"), Block.Column.number("Properties")),
                alphabetical(outline.sets())
                        .map(set -> Block.Row.of(
                                wording.heading(set),
                                wording.summary(set.term()),
                                Line.of(NumberText.count(set.allMembers().size()))))
                        .toList());
    }

    public Page enumerations() {
        return Page.of(Section.ENUMERATIONS)
                .add(Block.Table.listing(
                        List.of(
                                Block.Column.wide("Name"),
                                Block.Column.wide("Allowed values"),
                                Block.Column.number("Values")),
                        alphabetical(outline.enumerations())
                                .map(each -> Block.Row.of(
                                        wording.heading(each),
                                        Line.of(Wording.shortened(each.term().values().stream()
                                                .map(AllowedValue::name)
                                                .collect(Collectors.joining(", ")))),
                                        Line.of(NumberText.count(
                                                each.term().values().size()))))
                                .toList()));
    }

    private static <T extends Definition> Stream<Entry<T>> alphabetical(List<Entry<T>> entries) {
        return entries.stream()
                .sorted(Comparator.comparing(entry -> entry.term().name(), String.CASE_INSENSITIVE_ORDER));
    }
}
