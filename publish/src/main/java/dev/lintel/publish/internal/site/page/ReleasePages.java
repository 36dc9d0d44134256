package dev.lintel.publish.internal.site.page;

import dev.lintel.library.Change;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.publish.internal.site.folder.Release;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Frame;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The list of releases, the changes since the one before, and what stays at the IRI of a term that was removed. */
public final class ReleasePages {
    private static final String CHANGES = "changes.html";

    private ReleasePages() {}

    /** @param draft whether the top of the site is not itself a release */
    public static Page index(List<Release> releases, boolean draft) {
        List<Block.Row> rows = new ArrayList<>();
        for (Release release : releases) {
            Line version = Line.of(Span.link(release.version(), release.folder() + "index.html"));
            rows.add(
                    0,
                    Block.Row.of(
                            rows.size() == releases.size() - 1
                                    ? version.and(Span.badge("latest", Span.Style.GOOD))
                                    : version,
                            Line.of(release.date().toString()),
                            Line.of(
                                    rows.isEmpty()
                                            ? Span.badge("First release", Span.Style.MUTED)
                                            : Span.phrase("What changed").to(release.folder() + CHANGES)),
                            Line.of(
                                    Span.link("Turtle", release.folder() + Download.TURTLE.file()),
                                    Span.muted("·"),
                                    Span.link("IFC", release.folder() + Download.IFC.file()))));
        }
        if (draft) {
            rows.add(
                    0,
                    Block.Row.of(
                            Line.of(Span.phrase("Working draft").to("index.html")),
                            Line.of(),
                            Line.of(Span.phrase("What changed").to(CHANGES)),
                            Line.of()));
        }
        return Page.of(Section.RELEASES)
                .lead(
                        Text.phrase(
                                "Each release stays at its own address, as it was published. A term has the same IRI in all of them."))
                .add(Block.Table.listing(
                        Stream.of("Version", "Issued", "Changes", "Downloads")
                                .map(Block.Column::wide)
                                .toList(),
                        rows));
    }

    public static Page changes(Release previous, List<Change> changes, Outline outline, Frame frame) {
        Page page = new Page(CHANGES, Section.RELEASES, Text.phrase("Changes since %s", previous.version()))
                .crumb(Span.link(Section.RELEASES.title(), frame.pathOf(Section.RELEASES)))
                .lead(
                        changes.isEmpty()
                                ? Text.phrase("Nothing has changed.")
                                : Text.phrase(
                                        "A change is breaking if a model that followed %s may no longer follow the library, or may now mean something else.",
                                        previous.version()));
        for (boolean breaking : List.of(true, false)) {
            List<Block.Row> rows = changes.stream()
                    .filter(change -> change.breaking() == breaking)
                    .map(change -> row(change, outline))
                    .toList();
            if (!rows.isEmpty()) {
                page.add(Block.Heading.of(breaking ? "Breaking" : "Compatible", rows.size()))
                        .add(Block.Table.listing(
                                List.of(
                                        Block.Column.wide("Term"),
                                        Block.Column.wide("Change"),
                                        new Block.Column("Before", "labelled"),
                                        new Block.Column("After", "labelled")),
                                rows));
            }
        }
        return page;
    }

    private static Block.Row row(Change change, Outline outline) {
        List<String> path = change.path();
        List<String> above = path.subList(0, Math.max(0, path.size() - 1));
        String name = path.isEmpty() ? "" : path.get(path.size() - 1);
        Optional<? extends Entry<?>> entry =
                switch (change.subject()) {
                    case CLASS, CLASS_PROPERTY ->
                        outline.library()
                                .dictionary()
                                .classWithCode(path.get(0))
                                .map(outline::of);
                    case SHARED_PROPERTY ->
                        outline.sharedPropertyOf(PropertyTemplate.builder(name)
                                .sharedProperty(path.get(0))
                                .build());
                    case VALUE -> outline.find(above);
                    default -> outline.find(path);
                };
        Span term = entry.map(found -> Span.link(name, Wording.page(found)))
                .orElseGet(() -> path.isEmpty() ? Span.phrase("The library") : Span.plain(name));
        Span.Style style =
                switch (change.kind()) {
                    case ADDED -> Span.Style.GOOD;
                    case REMOVED -> Span.Style.BAD;
                    case CHANGED -> Span.Style.WARNING;
                };
        return Block.Row.of(
                Line.of(term).withNote(String.join(" / ", above)),
                Line.of(
                        Span.badge(change.kind().label(), style),
                        Span.plain(change.field().orElse(change.subject().label()))),
                Line.of(change.before().orElse("")),
                Line.of(change.after().orElse("")));
    }

    /** @param last the last release that had the term */
    public static Page removed(String path, String iri, Release last) {
        return new Page(path + "/index.html", Section.RELEASES, Text.of(path.substring(path.lastIndexOf('/') + 1)))
                .kind("Removed")
                .iri(iri)
                .add(new Block.Paragraph(
                        Line.of(
                                Span.phrase("This term is no longer in the library."),
                                Span.phrase("See it in release %s.", last.version())
                                        .to(last.folder() + path + "/index.html")),
                        "notice"));
    }

    /** The page at a term's former path. */
    public static Page moved(String path, String base, String now) {
        return new Page(path + "/index.html", Section.SETS, Text.of(path.substring(path.lastIndexOf('/') + 1)))
                .iri(base + path)
                .add(new Block.Paragraph(
                        Line.of(Span.phrase("This term is now at %s.", base + now)
                                .to(now + "/index.html")),
                        "notice"));
    }
}
