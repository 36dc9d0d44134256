package dev.lintel.publish.internal.site.page;

import dev.lintel.model.property.Unit;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.NumberText;
import dev.lintel.publish.internal.site.view.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers the facts about a term, leaving out those that it does not have. */
final class FactList {
    private static final int MOST_UNFOLDED = 4;

    private final List<Block.Fact> facts = new ArrayList<>();

    FactList add(String name, List<Line> values) {
        if (values.stream().anyMatch(value -> !value.isEmpty())) {
            facts.add(new Block.Fact(name, values));
        }
        return this;
    }

    FactList add(String name, Span... spans) {
        return add(name, List.of(Line.of(spans)));
    }

    FactList text(String name, Optional<String> text) {
        return add(name, text.map(Line::of).stream().toList());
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

    /** Whatever else the source said. There can be dozens, so more than a few start folded. */
    static List<Block> annotations(Map<String, String> annotations) {
        FactList facts = new FactList();
        annotations.forEach((field, value) -> facts.address(field, Optional.of(value)));
        Line summary = Line.of(
                Span.plain("Further details"), Span.styled(NumberText.count(annotations.size()), Span.Style.COUNT));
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
