package dev.lintel.publish.internal.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.library.LibraryFormat;
import dev.lintel.library.LibraryWriter;
import dev.lintel.model.internal.file.OutputFile;
import dev.lintel.model.library.Definition;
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
import dev.lintel.publish.internal.site.page.EntityPages;
import dev.lintel.publish.internal.site.page.FrontPage;
import dev.lintel.publish.internal.site.page.IndexPages;
import dev.lintel.publish.internal.site.page.ReferencePages;
import dev.lintel.publish.internal.site.page.ReleasePages;
import dev.lintel.publish.internal.site.page.Remark;
import dev.lintel.publish.internal.site.page.SharedPropertyPages;
import dev.lintel.publish.internal.site.page.TermPages;
import dev.lintel.publish.internal.site.page.ValuePages;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTerms;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import dev.lintel.rdf.internal.library.Statements;
import dev.lintel.rdf.internal.write.GraphWriter;
import dev.lintel.shacl.LinkedShapesExport;
import dev.lintel.shacl.ShapesExport;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDFS;

/** One whole copy of the site: the one at the top of the folder, or the one that a release keeps. */
final class Edition {
    private static final int MOST_EMBEDDED = 100;

    private final Content content;
    private final Outline outline;
    private final LibraryTriples triples;
    private final History history;
    private final boolean frozen;
    private final EntityPages entities;
    private final TermPages terms;
    private final ClassPages classes;
    private final SiteFiles files;
    private final List<Runnable> jobs = new ArrayList<>();
    private final Set<String> termPaths = new HashSet<>();

    /** What all editions of one run show. */
    record Content(
            Outline outline,
            String base,
            Branding branding,
            FrontMatter front,
            Introduction introduction,
            List<Download> downloads,
            List<Remark> remarks,
            History history) {}

    /** @param frozen whether this is the copy for the current release */
    Edition(Content content, SiteFolder folder, boolean frozen) {
        this.content = content;
        this.outline = content.outline();
        this.triples = new LibraryTriples(outline, content.base());
        this.history = content.history();
        this.frozen = frozen;
        this.entities = new EntityPages(outline);
        this.terms = new TermPages(outline, triples, entities);
        this.classes = new ClassPages(outline, terms, entities);
        String prefix = frozen ? history.current().orElseThrow().folder() : "";
        this.files =
                new SiteFiles(folder, prefix, Frames.of(content, entities.count() > 0, frozen), triples.prefixes());
    }

    /** Work that may be done in any order and at the same time. The longest comes first. */
    List<Runnable> jobs() {
        downloads();
        indexes();
        terms();
        dictionary();
        formerAddresses();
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

    private void pages(Supplier<List<Page>> pages) {
        jobs.add(() -> pages.get().forEach(files::put));
    }

    /** A term whose lists may go on over further pages. */
    private void pagedTerm(String path, Supplier<List<Page>> pages, Supplier<List<Triple>> statements) {
        term(
                path,
                () -> {
                    List<Page> all = pages.get();
                    all.subList(1, all.size()).forEach(files::put);
                    return all.get(0);
                },
                statements);
    }

    private void downloads() {
        PropertyLibrary library = outline.library();
        if (content.downloads().contains(Download.SHAPES)) {
            file(Download.SHAPES.file(), out -> ShapesExport.of(library).write(out, RdfFormat.TURTLE));
        }
        jobs.add(() -> {
            GraphWriter whole = GraphWriter.of(withCatalogue(triples.all()), triples.prefixes());
            files.put(Download.TURTLE.file(), SiteFiles.bytes(out -> whole.write(RdfFormat.TURTLE, out)));
            files.put(Download.JSON_LD.file(), SiteFiles.bytes(out -> whole.write(RdfFormat.JSON_LD, out)));
        });

        jobs.add(this::otherFormats);
        List<LinkedLibrary> linked = List.of(LinkedLibrary.of(library, content.base()));
        file(Download.LINKED_SHAPES.file(), out -> LinkedShapesExport.of(linked).write(out, RdfFormat.TURTLE));
        file(
                Download.LINKED_CONTEXT.file(),
                out -> out.write(LinkedLibrary.context(linked).getBytes(UTF_8)));
        file(Download.CONTEXT.file(), out -> JsonFiles.context(outline, triples, out));
        file("search-index.js", out -> SearchIndex.write(outline, entities, out));
        file("vocabulary.ttl", out -> out.write(Vocabulary.turtle().getBytes(UTF_8)));
        page(() -> ReferencePages.vocabulary(Vocabulary.graph()));
        content.branding().assets().forEach(files::put);
        content.introduction().images().forEach(files::put);
    }

    /** The downloads that cannot hold everything, and the page that says what each lacks. */
    private void otherFormats() {
        LibraryWriter writer = LibraryWriter.of(outline.library()).withBase(content.base());
        Map<Download, List<Omission>> omitted = new EnumMap<>(Download.class);
        for (Download each : content.downloads()) {
            each.format().ifPresent(format -> {
                byte[] written = SiteFiles.bytes(out -> omitted.put(each, writer.write(out, format)));
                files.put(each.file(), each == Download.XLSX ? SiteFiles.undated(written) : written);
            });
        }
        Set<String> languages =
                content.downloads().contains(Download.BSDD) ? outline.library().translationLanguages() : Set.of();
        languages.forEach(tag -> files.put(
                Download.bsddIn(tag),
                SiteFiles.bytes(out -> writer.withOnlyTranslations(tag).write(out, LibraryFormat.BSDD))));
        String sample = Stream.concat(outline.sets().stream(), outline.classes().stream())
                .findFirst()
                .map(term -> term.path() + "/")
                .orElse("");
        files.put(ReferencePages.downloads(
                content.downloads(), languages, content.base() + files.prefix() + sample, omitted));
    }

    private String citation() {
        return content.front()
                .citation(
                        outline.library(),
                        history.issued(),
                        content.base() + history.current().map(Release::folder).orElse(""));
    }

    /** Adds what DCAT says of a published dataset: its files and its releases. */
    private List<Triple> withCatalogue(List<Triple> statements) {
        Statements dataset = new Statements(LibraryTerms.iri(content.base()), statements)
                .date(LibraryTerms.ISSUED, history.issued())
                .text(LibraryTerms.CITATION, citation());
        for (Download download : content.downloads()) {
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
        jobs.add(this::front);
        IndexPages lists = new IndexPages(outline);
        pages(lists::sets);
        page(() -> ChecksPage.of(content.remarks()));
        if (files.frame().menu().contains(Section.ENUMERATIONS)) {
            pages(lists::enumerations);
        }
        pages(entities::pages);
    }

    private void front() {
        Line checked = content.front().showsCheckCounts() ? ChecksPage.summary(content.remarks()) : Line.of();
        Page page = new FrontPage(outline, entities, classes)
                .with(new FrontPage.Extras(
                        content.base(),
                        history.issued(),
                        content.introduction().html(),
                        citation(),
                        checked,
                        content.downloads()));
        List<Triple> all = withCatalogue(triples.library().triples());
        // The links to thousands of terms are in the files beside the page, and would only make the page slow.
        Map<Node, Long> links = all.stream()
                .filter(triple ->
                        triple.getObject().isURI() && triple.getSubject().isURI())
                .collect(Collectors.groupingBy(Triple::getPredicate, Collectors.counting()));
        files.put(
                page,
                all,
                all.stream()
                        .filter(triple -> links.getOrDefault(triple.getPredicate(), 0L) <= MOST_EMBEDDED)
                        .toList());
    }

    private void dictionary() {
        if (!outline.classes().isEmpty()) {
            pages(classes::index);
            file("class-tree.js", out -> SearchIndex.writeTree(outline, out));
        }
        outline.classes().forEach(each -> pagedTerm(each.path(), () -> classes.of(each), () -> triples.theClass(each)));
        SharedPropertyPages shared = new SharedPropertyPages(outline, terms);
        if (!outline.sharedProperties().isEmpty()) {
            pages(shared::index);
        }
        for (Entry<PropertyTemplate> each : outline.sharedProperties()) {
            pagedTerm(each.path(), () -> shared.of(each), () -> triples.sharedProperty(each));
            if (triples.isDeclared(each)) {
                properties(each, List.of());
            }
        }
    }

    private void terms() {
        for (Entry<SetTemplate> set : outline.sets()) {
            term(set.path(), () -> terms.set(set), () -> triples.set(set));
            properties(set, List.of());
        }
        outline.enumerations()
                .forEach(
                        each -> pagedTerm(each.path(), () -> terms.enumeration(each), () -> triples.enumeration(each)));
        ValuePages values = new ValuePages(outline, triples);
        outline.examples().forEach(each -> term(each.path(), () -> values.example(each), () -> triples.example(each)));
        outline.appliedValues()
                .forEach(each -> term(each.path(), () -> values.appliedValue(each), () -> triples.appliedValue(each)));
        if (files.frame().menu().contains(Section.VALUES)) {
            page(values::index);
        }
    }

    private void properties(Entry<? extends Definition> owner, List<Entry<PropertyTemplate>> above) {
        Entry<?> parent = above.isEmpty() ? owner : above.get(above.size() - 1);
        for (Entry<PropertyTemplate> each : parent.members()) {
            term(each.path(), () -> terms.property(owner, above, each), () -> triples.property(each, parent));
            properties(owner, Stream.concat(above.stream(), Stream.of(each)).toList());
        }
    }

    private void formerAddresses() {
        for (FormerAddress former : frozen ? List.<FormerAddress>of() : FormerAddress.allIn(outline)) {
            if (!termPaths.contains(PathSegments.folded(former.path()))) {
                term(
                        former.path(),
                        () -> ReleasePages.moved(former.path(), content.base(), former.now()),
                        () -> former.triples(content.base()));
            }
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
        // A released IRI keeps its page, unless a folder that differs only in letter case has taken its place.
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
