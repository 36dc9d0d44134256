package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.Relation;
import dev.lintel.model.library.internal.Annotations;
import dev.lintel.model.property.Unit;
import dev.lintel.publish.internal.chart.NumberText;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gathers the facts about a term, leaving out those that it does not have. */
public final class FactList {
    private static final int MOST_UNFOLDED = 4;

    private final List<Block.Fact> facts = new ArrayList<>();

    FactList add(String name, List<Line> values) {
        if (values.stream().anyMatch(value -> !value.isEmpty())) {
            facts.add(new Block.Fact(Text.phrase(name), values));
        }
        return this;
    }

    FactList add(String name, Span... spans) {
        return add(name, List.of(Line.of(spans)));
    }

    FactList text(String name, Optional<String> text) {
        return add(name, text.map(Line::of).stream().toList());
    }

    FactList phrase(String name, Optional<String> english) {
        return add(name, english.map(Line::phrase).stream().toList());
    }

    FactList code(String name, Optional<String> text) {
        return add(name, text.map(Span::code).map(Line::of).stream().toList());
    }

    /** As a link if it is a web address. */
    FactList address(String name, Optional<String> text) {
        return add(
                name,
                text.map(each -> Line.of(Span.external(each, each))).stream().toList());
    }

    FactList unit(String name, Optional<Unit> unit) {
        return add(
                name,
                unit
                        .map(each -> each.qudt()
                                .map(iri ->
                                        Line.of(Span.plain(each.symbol()), Span.muted("·"), Span.external("QUDT", iri)))
                                .orElseGet(() -> Line.of(each.symbol())))
                        .stream()
                        .toList());
    }

    /** These fields of the metadata, as far as it has them. */
    FactList metadata(Metadata metadata, MetadataField... fields) {
        for (MetadataField field : fields) {
            add(
                    field.label(),
                    metadata.all(field).stream()
                            .map(value -> Line.of(
                                    switch (field) {
                                        case STATUS ->
                                            Span.badge(
                                                    value,
                                                    value.equalsIgnoreCase("Active")
                                                            ? Span.Style.GOOD
                                                            : value.equalsIgnoreCase("Inactive")
                                                                    ? Span.Style.WARNING
                                                                    : Span.Style.BADGE);
                                        case ISSUED, VERSION_DATE, MODIFIED, WITHDRAWN ->
                                            Span.plain(value.replaceFirst("T00:00:00Z?$", ""));
                                        case IMAGE, HOMEPAGE ->
                                            Span.external(
                                                    value.replaceFirst("(?i)^https?://(?:www\\.)?([^/]*).*", "$1"),
                                                    value);
                                        default -> Span.external(value, value);
                                    }))
                            .toList());
        }
        return this;
    }

    /** What a term's metadata and relations say about its meaning. */
    FactList explaining(Definition term) {
        metadata(
                term.metadata(),
                MetadataField.SYNONYMS,
                MetadataField.NOTE,
                MetadataField.EXAMPLE,
                MetadataField.TEST_METHOD,
                MetadataField.REFERENCE_DOCUMENT,
                MetadataField.IMAGE,
                MetadataField.HOMEPAGE);
        term.relations().stream()
                .collect(Collectors.groupingBy(
                        Relation::type, TreeMap::new, Collectors.mapping(FactList::related, Collectors.toList())))
                .forEach((type, lines) -> add(Wording.of(type), lines));
        return this;
    }

    private static Line related(Relation relation) {
        Line line = Line.of(Span.external(relation.label().orElse(relation.target()), relation.target()));
        return relation.fraction()
                .map(part -> line.and(Span.muted(NumberText.plain(part.scaleByPowerOfTen(2)) + "\u00a0%")))
                .orElse(line);
    }

    /** What the metadata say about a term's life. */
    FactList history(Metadata metadata) {
        return metadata(
                metadata,
                MetadataField.STATUS,
                MetadataField.VERSION,
                MetadataField.REVISION,
                MetadataField.ISSUED,
                MetadataField.VERSION_DATE,
                MetadataField.MODIFIED,
                MetadataField.WITHDRAWN,
                MetadataField.CONTRIBUTORS,
                MetadataField.CONTACT,
                MetadataField.LICENCE_URL);
    }

    public static Span licence(PropertyLibrary library, String name) {
        return Span.external(
                name, library.metadata().get(MetadataField.LICENCE_URL).orElse(name));
    }

    /** Whatever else the source said. There can be dozens, so more than a few start folded. */
    static List<Block> annotations(Map<String, String> all) {
        Map<String, String> annotations = Annotations.shown(all);
        FactList facts = new FactList();
        annotations.forEach((field, value) ->
                facts.facts.add(new Block.Fact(Text.of(field), List.of(Line.of(Span.external(value, value))))));
        Line summary = Line.of(Span.phrase("Further details"), Span.count(annotations.size()));
        return annotations.isEmpty()
                ? List.of()
                : List.of(new Block.Folded(summary, facts.block(), annotations.size() <= MOST_UNFOLDED));
    }

    List<Block> blocks() {
        return facts.isEmpty() ? List.of() : List.of(block());
    }

    Block block() {
        return new Block.Facts(facts);
    }
}
