package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The end of a term's page: its translations, its identifiers, and the links to its triples. */
final class Colophon {
    private static final String FOR_SOFTWARE = "For software";

    private static final String HISTORY = "History";

    private Colophon() {}

    static Page below(Page page, Definition term, String templateType) {
        List<Block> history = new FactList().history(term.metadata()).blocks();
        page.addAll(translations(term));
        if (!history.isEmpty()) {
            page.add(Block.Heading.of(HISTORY)).addAll(history);
        }
        return page.add(Block.Heading.of(FOR_SOFTWARE)).add(linkedData(page, identity(term, templateType)));
    }

    static Page beside(Page page, Definition term, String templateType) {
        new FactList().history(term.metadata()).blocks().forEach(history -> page.panel(Text.phrase(HISTORY), history));
        return beside(page.addAll(translations(term)), identity(term, templateType));
    }

    private static List<Block> translations(Definition term) {
        List<Block.Row> rows = new ArrayList<>();
        term.translations()
                .forEach((tag, words) -> rows.add(Block.Row.of(
                        Line.of(Languages.name(tag)),
                        inLanguage(tag, words.label()),
                        inLanguage(tag, words.description()))));
        List<Block.Column> columns =
                List.of(Block.Column.medium("Language"), Block.Column.medium("Label"), Block.Column.wide("Definition"));
        return rows.isEmpty()
                ? List.of()
                : List.of(Block.Heading.of("Translations", rows.size()), Block.Table.listing(columns, rows));
    }

    private static FactList identity(Definition term, String templateType) {
        return new FactList()
                .add("Template type", Span.code(templateType))
                .phrase(
                        "Access",
                        term instanceof PropertyTemplate property
                                ? property.accessState().map(Wording::of)
                                : Optional.empty())
                .code("GlobalId", term.globalId())
                .address("Source", term.iri());
    }

    /** Adds the panel that leads to the files beside the page. */
    static Page beside(Page page, FactList facts) {
        return page.panel(Text.phrase(FOR_SOFTWARE), linkedData(page, facts));
    }

    private static Block linkedData(Page page, FactList facts) {
        return facts.add(
                        "Linked data",
                        Span.link("Turtle", page.beside("index.ttl")),
                        Span.muted("·"),
                        Span.link("JSON-LD", page.beside("index.jsonld")))
                .block();
    }

    private static Line inLanguage(String tag, Optional<String> words) {
        return Line.of(Span.plain(new Text(List.of(new Text.Version(tag, words.orElse(""))))));
    }
}
