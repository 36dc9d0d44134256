package dev.lintel.publish.internal.site.page;

import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.PropertySet;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pages of a library's concrete values: property sets that are filled in, and formulas. */
public final class ValuePages {
    private final Outline outline;
    private final LibraryTriples triples;
    private final Wording wording;
    private final Amounts amounts;

    public ValuePages(Outline outline, LibraryTriples triples) {
        this.outline = outline;
        this.triples = triples;
        this.amounts = new Amounts(outline.library().appliedValues());
        this.wording = new Wording(outline.library());
    }

    public Page index() {
        Page page = Page.of(Section.VALUES).lead(Text.phrase("The concrete values that come with the library."));
        List<Block.Column> columns =
                List.of(Block.Column.wide("Name"), Block.Column.wide("Description"), Block.Column.medium("Value"));
        if (!outline.examples().isEmpty()) {
            page.add(Block.Heading.of("Examples", outline.examples().size()))
                    .add(Block.Table.listing(
                            columns,
                            outline.examples().stream()
                                    .map(each -> Block.Row.of(
                                            Line.of(Span.link(each.term().name(), Wording.page(each)))
                                                    .withNote(Text.phrase("Example %s", "" + each.position())),
                                            Line.of(Wording.shortened(
                                                    each.term().description().orElse(""))),
                                            Line.of(Span.count(
                                                            each.term()
                                                                    .properties()
                                                                    .size(),
                                                            "property",
                                                            "properties")
                                                    .text())))
                                    .toList()));
        }
        if (!outline.appliedValues().isEmpty()) {
            page.add(Block.Heading.of(
                            "Formulas and rates", outline.appliedValues().size()))
                    .add(Block.Table.listing(
                            columns,
                            outline.appliedValues().stream()
                                    .map(each -> Block.Row.of(
                                            Line.of(Span.link(Outline.name(each.term()), Wording.page(each))),
                                            Line.of(Wording.shortened(
                                                    each.term().description().orElse(""))),
                                            amounts.of(each.term())))
                                    .toList()));
        }
        return page;
    }

    public Page example(Entry<PropertySet> entry) {
        PropertySet set = entry.term();
        Page page = start(entry, set.name(), set.description()).kind("Example");
        outline.find(List.of(set.name()))
                .ifPresent(template -> page.addAll(
                        new FactList().add("Template", wording.link(template)).blocks()));
        List<Block.Row> rows = new ArrayList<>();
        List<Block> drawings = new ArrayList<>();
        collect(List.of(set.name()), set.properties(), rows, drawings);
        page.add(Block.Heading.of("Values", rows.size()))
                .add(Block.Table.listing(List.of(Block.Column.wide("Property"), Block.Column.wide("Value")), rows))
                .addAll(drawings);
        return Colophon.beside(page, new FactList().code("GlobalId", set.globalId()));
    }

    private void collect(List<String> above, List<Property> properties, List<Block.Row> rows, List<Block> drawings) {
        for (Property property : properties) {
            List<String> names =
                    Stream.concat(above.stream(), Stream.of(property.name())).toList();
            if (!ValueBlocks.members(property).isEmpty()) {
                collect(names, ValueBlocks.members(property), rows, drawings);
                continue;
            }
            Line name = Line.of(outline.find(names).map(wording::link).orElseGet(() -> Span.plain(property.name())))
                    .withNote(String.join(" / ", above.subList(1, above.size())));
            rows.add(Block.Row.of(
                    name,
                    Line.of(ValueBlocks.words(property))
                            .withNote(property.description().orElse(""))));
            List<Block> drawing = ValueBlocks.drawing(property);
            if (!drawing.isEmpty()) {
                drawings.add(new Block.Heading(name));
                drawings.addAll(drawing);
            }
        }
    }

    public Page appliedValue(Entry<AppliedValue> entry) {
        AppliedValue value = entry.term();
        Page page = start(entry, Outline.name(value), value.description())
                .kind(value.isCost() ? "Cost value" : "Applied value")
                .addAll(new FactList()
                        .add("Value", List.of(amounts.of(value)))
                        .text("Category", value.category())
                        .text("Condition", value.condition())
                        .text("Valid from", value.applicableDate().map(LocalDate::toString))
                        .text("Valid until", value.fixedUntilDate().map(LocalDate::toString))
                        .blocks());
        if (!value.components().isEmpty()) {
            page.add(Block.Heading.of("Formula"))
                    .add(new Block.Tree(List.of(new FormulaTree(amounts).branch(value)), "tree formula"));
        }
        return Colophon.beside(page, new FactList());
    }

    private Page start(Entry<?> entry, String name, Optional<String> description) {
        return new Page(Wording.page(entry), Section.VALUES, Text.of(name.isBlank() ? "Unnamed" : name))
                .iri(triples.iri(entry))
                .lead(wording.own(description.orElse("")))
                .crumb(Section.VALUES.link());
    }
}
