package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.Omission;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDFS;

/** The pages that tell programmers what there is to fetch, and what its terms mean. */
public final class ReferencePages {
    private ReferencePages() {}

    /** @param omitted what the IFC file cannot hold */
    public static Page downloads(String sampleIri, List<Omission> omitted) {
        List<Block.Row> rows = Stream.of(Download.values())
                .map(each -> Block.Row.of(
                        Line.of(Span.link(each.title(), each.file())),
                        Line.of(each.description()),
                        Line.of(Span.code(each.file()))))
                .toList();
        Page page = Page.of(Section.DOWNLOADS)
                .lead(Text.of("The whole library, in the forms that software reads."))
                .add(Block.Table.listing(
                        List.of(
                                Block.Column.wide("Format"),
                                Block.Column.wide("What it holds"),
                                Block.Column.medium("File")),
                        rows));
        String lost = omitted.stream().map(Omission::what).distinct().sorted().collect(Collectors.joining(", "));
        if (!lost.isEmpty()) {
            page.add(new Block.Paragraph(
                    Line.of("The RDF holds everything. The IFC file has no place for: " + lost + "."), "notice"));
        }
        return page.add(Block.Heading.of("One term at a time"))
                .add(Block.Paragraph.of(
                        "Every set, property and enumeration has an IRI, and beside its page are its own triples:"))
                .add(new Block.Code(sampleIri + "index.ttl\n" + sampleIri + "index.jsonld"))
                .add(Block.Paragraph.of(
                        Span.plain(
                                "Where the server negotiates content, the IRI itself answers with either. The terms that no"
                                        + " common vocabulary has are in"),
                        Span.link("Lintel’s vocabulary.", "vocabulary.html")));
    }

    public static Page vocabulary(Graph graph) {
        List<Block.Row> rows = graph.stream(Node.ANY, RDFS.Nodes.comment, Node.ANY)
                .filter(triple -> triple.getSubject().isURI()
                        && triple.getSubject().getURI().startsWith(Namespaces.LINTEL))
                .map(triple -> Map.entry(
                        triple.getSubject().getURI().substring(Namespaces.LINTEL.length()),
                        triple.getObject().getLiteralLexicalForm()))
                .filter(term -> !term.getKey().isEmpty())
                .sorted(Map.Entry.comparingByKey())
                .map(term -> new Block.Row(
                        term.getKey(),
                        List.of(Line.of(Span.code("lintel:" + term.getKey())), Line.of(term.getValue()))))
                .toList();
        return new Page("vocabulary.html", Section.DOWNLOADS, Text.of("Lintel’s vocabulary"))
                .crumb(Section.DOWNLOADS.link())
                .add(Block.Paragraph.of(
                        Span.plain("The terms in the namespace"),
                        Span.code(Namespaces.LINTEL),
                        Span.plain("as this site uses them, also"),
                        Span.link("in Turtle.", "vocabulary.ttl")))
                .add(Block.Table.listing(List.of(Block.Column.wide("Term"), Block.Column.wide("Meaning")), rows));
    }
}
