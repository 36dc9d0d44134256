package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.Omission;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDFS;

/** The pages that tell programmers what there is to fetch, and what its terms mean. */
public final class ReferencePages {
    private ReferencePages() {}

    /**
     * @param omitted what each file cannot hold
     * @param languages those that have a bSDD file of their own
     */
    public static Page downloads(
            List<Download> offered, Set<String> languages, String sampleIri, Map<Download, List<Omission>> omitted) {
        List<Block.Row> rows = new ArrayList<>();
        for (Download each : offered) {
            String lost = omitted.getOrDefault(each, List.of()).stream()
                    .map(Omission::what)
                    .distinct()
                    .sorted()
                    .collect(Collectors.joining("; "));
            rows.add(Block.Row.of(
                    Line.of(each.link()),
                    Line.phrase(each.description())
                            .withNote(lost.isEmpty() ? Text.NONE : Text.phrase("It has no place for: %s.", lost)),
                    Line.of(Span.code(each.file()))));
            for (String tag : each == Download.BSDD ? languages : Set.<String>of()) {
                rows.add(Block.Row.of(
                        Line.of(Span.link("bSDD · " + Languages.name(tag), Download.bsddIn(tag))),
                        Line.phrase("The translations into one language."),
                        Line.of(Span.code(Download.bsddIn(tag)))));
            }
        }
        return Page.of(Section.DOWNLOADS)
                .lead(Text.phrase("The whole library, in the forms that software reads. The RDF holds everything."))
                .add(Block.Table.listing(
                        List.of(
                                Block.Column.wide("Format"),
                                Block.Column.wide("What it holds"),
                                Block.Column.medium("File")),
                        rows))
                .add(Block.Heading.of("One term at a time"))
                .add(Block.Paragraph.of("Every term has an IRI, and beside its page are its own triples:"))
                .add(new Block.Code(sampleIri + "index.ttl\n" + sampleIri + "index.jsonld"))
                .add(Block.Paragraph.of(
                        Span.phrase(
                                "Where the server negotiates content, the IRI itself answers with either. The terms that no"
                                        + " common vocabulary has are in"),
                        Span.phrase("Lintel’s vocabulary.").to("vocabulary.html")));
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
        return new Page("vocabulary.html", Section.DOWNLOADS, Text.phrase("Lintel’s vocabulary"))
                .crumb(Section.DOWNLOADS.link())
                .add(Block.Paragraph.of(
                        Span.phrase("The terms in the namespace"),
                        Span.code(Namespaces.LINTEL),
                        Span.phrase("as this site uses them, also"),
                        Span.phrase("in Turtle.").to("vocabulary.ttl")))
                .add(Block.Table.listing(List.of(Block.Column.wide("Term"), Block.Column.wide("Meaning")), rows));
    }
}
