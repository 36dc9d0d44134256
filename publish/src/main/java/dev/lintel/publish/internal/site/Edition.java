package dev.lintel.publish.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.ontology.internal.PathSegments;
import dev.lintel.publish.internal.site.folder.Release;
import dev.lintel.publish.internal.site.folder.SiteFolder;
import dev.lintel.publish.internal.site.page.ChecksPage;
import dev.lintel.publish.internal.site.page.ClassPages;
import dev.lintel.publish.internal.site.page.Download;
import dev.lintel.publish.internal.site.page.IndexPages;
import dev.lintel.publish.internal.site.page.ReferencePages;
import dev.lintel.publish.internal.site.page.ReleasePages;
import dev.lintel.publish.internal.site.page.Remark;
import dev.lintel.publish.internal.site.page.TermPages;
import dev.lintel.publish.internal.site.page.ValuePages;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTerms;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import dev.lintel.rdf.internal.library.Statements;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.ShapesExport;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;

/** One whole copy of the site: the one at the top of the folder, or the one that a release keeps. */
final class Edition {
    private final Content content;
    private final Outline outline;
    private final LibraryTriples triples;
    private final History history;
    private final boolean frozen;
    private final ClassPages classes;
    private final SiteFiles files;
    private final List<Runnable> jobs = new ArrayList<>();
    private final Set<String> termPaths = new HashSet<>();

    /** What all editions of one run show. */
    record Content(Outline outline, String base, Branding branding, List<Remark> remarks, History history) {}

    /** @param frozen whether this is the copy for the current release */
    Edition(Content content, SiteFolder folder, boolean frozen) {
        this.content = content;
        this.outline = content.outline();
        this.triples = new LibraryTriples(outline, content.base());
        this.history = content.history();
        this.frozen = frozen;
        this.classes = new ClassPages(outline);
        String prefix = frozen ? history.current().orElseThrow().folder() : "";
        this.files = new SiteFiles(folder, prefix, Frames.of(content, classes.count() > 0, frozen), triples.prefixes());
    }

    /** Work that may be done in any order and at the same time. The longest comes first. */
    List<Runnable> jobs() {
        downloads();
        indexes();
        terms();
        releases();
        return jobs;
    }

    private void file(String path, OutputFile.Content writer) {
        jobs.add(() -> files.put(path, SiteFiles.bytes(writer)));
    }

    private void page(Supplier<Page> page) {
        jobs.add(() -> files.put(page.get()));
    }

    private void term(String path, Supplier<Page> page, Supplier<List<Triple>> statements) {
        termPaths.add(PathSegments.folded(path));
        jobs.add(() -> files.put(page.get(), statements.get()));
    }

    private void downloads() {
        PropertyLibrary library = outline.library();
        file(Download.SHAPES.file(), out -> ShapesExport.of(library).write(out, RdfFormat.TURTLE));
        jobs.add(() -> {
            GraphWriter whole = GraphWriter.of(withCatalogue(triples.all()), triples.prefixes());
            files.put(Download.TURTLE.file(), SiteFiles.bytes(out -> whole.write(RdfFormat.TURTLE, out)));
            files.put(Download.JSON_LD.file(), SiteFiles.bytes(out -> whole.write(RdfFormat.JSON_LD, out)));
        });

        jobs.add(() -> {
            List<Omission> omitted = new ArrayList<>();
            files.put(Download.IFC.file(), SiteFiles.bytes(library.toModel(omitted::add)::write));
            String sample = outline.sets().stream()
                    .findFirst()
                    .map(set -> set.path() + "/")
                    .orElse("");
            files.put(ReferencePages.downloads(content.base() + files.prefix() + sample, omitted));
        });
        file(Download.CONTEXT.file(), out -> JsonFiles.context(outline, triples, out));
        file("search-index.js", out -> JsonFiles.searchIndex(outline, classes, out));
        file("vocabulary.ttl", out -> out.write(Vocabulary.turtle().getBytes(UTF_8)));
        page(() -> ReferencePages.vocabulary(Vocabulary.graph()));
        content.branding().assets().forEach(files::put);
    }

    /** Adds what DCAT says of a published dataset: its files and its releases. */
    private List<Triple> withCatalogue(List<Triple> statements) {
        Statements dataset = new Statements(LibraryTerms.iri(content.base()), statements)
                .date(LibraryTerms.ISSUED, history.issued());
        for (Download download : Download.values()) {
            dataset.nested(LibraryTerms.DISTRIBUTION)
                    .add(LibraryTerms.TYPE, LibraryTerms.dcat("Distribution"))
                    .text(LibraryTerms.TITLE, download.title())
                    .add(
                            LibraryTerms.dcat("downloadURL"),
                            LibraryTerms.iri(content.base() + files.prefix() + download.file()))
                    .add(
                            LibraryTerms.dcat("mediaType"),
                            LibraryTerms.iri("https://www.iana.org/assignments/media-types/" + download.mediaType()));
        }
        for (Release release : history.releases()) {
            Node version = LibraryTerms.iri(content.base() + release.folder());
            dataset.add(LibraryTerms.HAS_VERSION, version)
                    .about(version)
                    .add(LibraryTerms.TYPE, LibraryTerms.dcat("Dataset"))
                    .text(LibraryTerms.dcat("version"), release.version())
                    .date(LibraryTerms.ISSUED, Optional.of(release.date()));
        }
        return statements;
    }

    private void indexes() {
        IndexPages pages = new IndexPages(outline, classes);
        term(
                "",
                () -> pages.front(content.base(), history.issued(), ChecksPage.summary(content.remarks())),
                () -> withCatalogue(triples.library().triples()));
        page(pages::sets);
        page(() -> ChecksPage.of(content.remarks()));
        if (files.frame().menu().contains(Section.ENUMERATIONS)) {
            page(pages::enumerations);
        }
        classes.pages().forEach(page -> page(() -> page));
    }

    private void terms() {
        TermPages pages = new TermPages(outline, triples, classes);
        for (Entry<SetTemplate> set : outline.sets()) {
            term(set.path(), () -> pages.set(set), () -> triples.set(set));
            properties(pages, set, List.of());
        }
        outline.enumerations()
                .forEach(each -> term(each.path(), () -> pages.enumeration(each), () -> triples.enumeration(each)));
        ValuePages values = new ValuePages(outline, triples);
        outline.examples().forEach(each -> term(each.path(), () -> values.example(each), () -> triples.example(each)));
        outline.appliedValues()
                .forEach(each -> term(each.path(), () -> values.appliedValue(each), () -> triples.appliedValue(each)));
        if (files.frame().menu().contains(Section.VALUES)) {
            page(values::index);
        }
    }

    private void properties(TermPages pages, Entry<SetTemplate> set, List<Entry<PropertyTemplate>> above) {
        Entry<?> parent = above.isEmpty() ? set : above.get(above.size() - 1);
        for (Entry<PropertyTemplate> each : parent.members()) {
            term(each.path(), () -> pages.property(set, above, each), () -> triples.property(each, parent));
            properties(
                    pages, set, Stream.concat(above.stream(), Stream.of(each)).toList());
        }
    }

    private void releases() {
        history.previous()
                .ifPresent(previous ->
                        page(() -> ReleasePages.changes(previous, history.changes(), outline, files.frame())));
        if (frozen || history.releases().isEmpty()) {
            return;
        }
        page(() -> ReleasePages.index(history.releases(), history.current().isEmpty()));
        // An IRI that was released goes on answering, unless a folder that differs only in case has taken its place.
        history.releasedTerms(files.folder().before()).forEach((path, last) -> {
            String iri = content.base() + path;
            if (!termPaths.contains(PathSegments.folded(path))) {
                term(
                        path,
                        () -> ReleasePages.removed(path, iri, last),
                        () -> Statements.about(iri)
                                .flag(LibraryTerms.DEPRECATED, true)
                                .add(RDFS.Nodes.seeAlso, LibraryTerms.iri(content.base() + last.folder() + path + "/"))
                                .triples());
            }
        });
    }
}
