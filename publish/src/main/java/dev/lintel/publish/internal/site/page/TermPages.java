package dev.lintel.publish.internal.site.page;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.Unit;
import dev.lintel.publish.internal.site.chart.RangeBar;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.NumberText;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages of sets, properties and enumerations. */
public final class TermPages {
    /** What every page of a set repeats is cut short here, or a set of thousands would make millions of lines. */
    private static final int MOST_REPEATED = 24;

    private static final int MOST_EXAMPLES = 5;

    private final Outline outline;
    private final LibraryTriples triples;
    private final ClassPages classes;
    private final Wording wording;
    private final Map<String, List<Block.Row>> usesByEnumeration = new HashMap<>();
    private final Map<String, List<Entry<AllowedValue>>> valuesByEnumeration = new HashMap<>();
    private final Map<String, List<Entry<PropertySet>>> examplesBySet;

    public TermPages(Outline outline, LibraryTriples triples, ClassPages classes) {
        this.outline = outline;
        this.triples = triples;
        this.classes = classes;
        this.wording = new Wording(outline.library());
        this.examplesBySet = outline.examples().stream()
                .collect(Collectors.groupingBy(each -> each.term().name()));
        outline.enumerations().forEach(each -> valuesByEnumeration.put(each.path(), Outline.values(each)));
        for (Entry<SetTemplate> set : outline.sets()) {
            for (Entry<PropertyTemplate> property : set.allMembers()) {
                property.term()
                        .enumeration()
                        .ifPresent(enumeration -> usesByEnumeration
                                .computeIfAbsent(outline.of(enumeration).path(), key -> new ArrayList<>())
                                .add(Block.Row.of(wording.heading(property), Line.of(wording.link(set)))));
            }
        }
    }

    public Page set(Entry<SetTemplate> entry) {
        SetTemplate set = entry.term();
        FactList facts = named(set)
                .add("Applies to", classes.targets(set))
                .add("Attached to", Span.plain(Wording.of(set.type())))
                .add(
                        "Values",
                        examples(set).stream()
                                .map(each -> Line.of(Wording.example(each)))
                                .toList());
        Page page = start(entry, Section.SETS, Wording.kind(set), outline.sets())
                .addAll(facts.blocks())
                .addAll(FactList.annotations(set.annotations()))
                .addAll(members(entry, set.isQuantitySet() ? "Quantities" : "Properties"));
        // Below and not beside, because the table of properties needs the width.
        return Colophon.below(page, set, set.type().name());
    }

    /** @param above the complex properties that it is in, outermost first */
    public Page property(Entry<SetTemplate> set, List<Entry<PropertyTemplate>> above, Entry<PropertyTemplate> entry) {
        PropertyTemplate property = entry.term();
        Entry<? extends Definition> parent = above.isEmpty() ? set : above.get(above.size() - 1);
        Page page = start(entry, Section.SETS, Wording.kind(property), parent.members())
                .crumb(wording.link(set));
        above.forEach(complex -> page.crumb(wording.link(complex)));
        page.addAll(facts(property)
                        .add("Applies to", classes.targets(set.term()))
                        .blocks())
                .addAll(FactList.annotations(property.annotations()));
        String limits = Wording.limits(property.minimum(), property.maximum(), property.effectiveUnit());
        RangeBar.of(
                        property.minimum(),
                        property.maximum(),
                        Optional.empty(),
                        Wording.after(property.effectiveUnit()),
                        limits)
                .ifPresent(bar -> page.add(Block.Heading.of("Limits")).add(bar));
        property.enumeration().map(outline::of).ifPresent(enumeration -> page.addAll(values(enumeration, false)));
        page.addAll(members(entry, "Members"));
        List<String> names = Stream.concat(above.stream(), Stream.of(entry))
                .map(each -> each.term().name())
                .toList();
        examples(set.term()).stream()
                .flatMap(example ->
                        ValueBlocks.find(example.term().properties(), names)
                                .map(value -> Map.entry(example, value))
                                .stream())
                .limit(MOST_EXAMPLES)
                .forEach(found -> page.add(new Block.Heading(Line.of(Wording.example(found.getKey()))))
                        .addAll(ValueBlocks.of(found.getValue())));
        page.panel(wording.label(parent.term()), neighbours(parent, entry.position()));
        return Colophon.beside(page, property, property.type().map(Enum::name).orElse(""));
    }

    public Page enumeration(Entry<PropertyEnumeration> entry) {
        PropertyEnumeration enumeration = entry.term();
        FactList facts = named(enumeration)
                .add("Value type", Span.code(enumeration.valueType()))
                .unit("Unit", enumeration.unit());
        Page page = start(entry, Section.ENUMERATIONS, "Enumeration", outline.enumerations())
                .addAll(facts.blocks())
                .addAll(FactList.annotations(enumeration.annotations()))
                .addAll(values(entry, true));
        List<Block.Row> uses = usesByEnumeration.getOrDefault(entry.path(), List.of());
        if (!uses.isEmpty()) {
            page.add(Block.Heading.of("Used by", uses.size()))
                    .add(Block.Table.listing(List.of(Block.Column.wide("Property"), Block.Column.wide("Set")), uses));
        }
        return Colophon.beside(page, enumeration, "");
    }

    private List<Entry<PropertySet>> examples(SetTemplate set) {
        return examplesBySet.getOrDefault(set.name(), List.of());
    }

    private <T extends Definition> Page start(Entry<T> entry, Section section, String kind, List<Entry<T>> beside) {
        T term = entry.term();
        Page page = new Page(Wording.page(entry), section, wording.label(term))
                .kind(kind)
                .iri(triples.iri(entry))
                .lead(wording.description(term))
                .crumb(section.link());
        return term.deprecation().isPresent()
                ? page.add(new Block.Paragraph(deprecation(term, beside), "notice"))
                : page;
    }

    private Line deprecation(Definition term, List<? extends Entry<? extends Definition>> beside) {
        Deprecation deprecation = term.deprecation().orElseThrow();
        Line line = Line.of(
                Span.plain("Deprecated."),
                Span.plain(wording.own(deprecation.reason().orElse(""))));
        return deprecation
                .replacedBy()
                .map(name -> line.and(Span.plain("Replaced by"))
                        .and(outline.replacement(term, beside)
                                .map(wording::link)
                                .orElseGet(() -> Span.external(name, name))))
                .orElse(line);
    }

    /** Starts with the name, unless that is the page's title in every language. */
    private FactList named(Definition term) {
        boolean labelled = wording.label(term).versions().stream()
                .anyMatch(label -> !label.words().equals(term.name()));
        return new FactList().add("Name", Span.code(labelled ? term.name() : ""));
    }

    private FactList facts(PropertyTemplate property) {
        boolean table = property.type().equals(Optional.of(TemplateType.P_TABLEVALUE));
        Optional<String> measure = measureType(property);
        FactList facts = named(property)
                .text("Kind", property.type().map(Wording::of))
                .code(table ? "Defining values" : "Value type", measure)
                .unit(table ? "Defining unit" : "Unit", property.effectiveUnit());
        if (property.effectiveUnit().isEmpty() && !table) {
            facts.text(
                    "Unit", measure.flatMap(Unit::siFor).map(si -> "As the project sets it (SI: " + si.symbol() + ")"));
        }
        return facts.code(table ? "Defined values" : "Second value type", property.secondaryMeasureType())
                .unit(table ? "Defined unit" : "Second unit", property.secondaryUnit())
                .add("Required", Span.plain(property.required() ? "Yes" : ""))
                .add(
                        "Limits",
                        Span.plain(Wording.limits(property.minimum(), property.maximum(), property.effectiveUnit())))
                .code("Pattern", property.pattern())
                .add(
                        "Enumeration",
                        property.enumeration().map(outline::of).map(wording::link).map(Line::of).stream()
                                .toList())
                .code("Expression", property.expression())
                .text("Usage", property.usageName());
    }

    private static Optional<String> measureType(PropertyTemplate property) {
        return property.measureType()
                .or(() -> property.type().flatMap(TemplateType::measureType))
                .or(() -> property.enumeration().map(PropertyEnumeration::valueType));
    }

    private List<Block> members(Entry<?> parent, String heading) {
        List<Block.Row> rows = parent.members().stream()
                .map(member ->
                        Block.Row.of(wording.heading(member), wording.summary(member.term()), valueCell(member.term())))
                .toList();
        List<Block.Column> columns =
                List.of(Block.Column.wide("Name"), Block.Column.wide("Definition"), Block.Column.medium("Value"));
        return rows.isEmpty()
                ? List.of()
                : List.of(Block.Heading.of(heading, rows.size()), Block.Table.listing(columns, rows));
    }

    private static Line valueCell(PropertyTemplate property) {
        String kind = property.type().map(Wording::of).orElse("Any");
        String choices = property.enumeration()
                .map(each -> " of " + each.values().size())
                .orElse("");
        String units = Stream.concat(property.effectiveUnit().stream(), property.secondaryUnit().stream())
                .map(Unit::symbol)
                .collect(Collectors.joining(" → "));
        return Line.of(kind + choices + (units.isEmpty() ? "" : ", in " + units))
                .withNote(measureType(property).orElse(""));
    }

    /** All the values on the enumeration's own page, where their IRIs lead; the first few on a property's. */
    private List<Block> values(Entry<PropertyEnumeration> enumeration, boolean ownPage) {
        List<Entry<AllowedValue>> values = requireNonNull(valuesByEnumeration.get(enumeration.path()));
        List<Entry<AllowedValue>> shown = ownPage ? values : values.subList(0, Math.min(values.size(), MOST_REPEATED));
        List<Block.Row> rows = shown.stream()
                .map(value -> new Block.Row(
                        ownPage ? value.path().substring(value.path().indexOf('#') + 1) : null,
                        List.of(
                                wording.heading(value),
                                Line.of(Span.plain(wording.description(value.term()))),
                                value.term().deprecation().isPresent()
                                        ? deprecation(value.term(), values)
                                        : Line.of())))
                .toList();
        Block.Table table = Block.Table.listing(
                List.of(Block.Column.wide("Value"), Block.Column.wide("Definition"), Block.Column.wide("Status")),
                rows);
        List<Block> blocks = new ArrayList<>(List.of(Block.Heading.of("Allowed values", values.size())));
        blocks.add(
                table.columns().size() > 1 || ownPage
                        ? table
                        : new Block.Items(shown.stream().map(wording::heading).toList(), "chips"));
        if (shown.size() < values.size()) {
            blocks.add(Block.Paragraph.of(
                    Span.link("All " + NumberText.count(values.size()) + " values", Wording.page(enumeration))));
        }
        return blocks;
    }

    private Block neighbours(Entry<? extends Definition> parent, int position) {
        List<Entry<PropertyTemplate>> all = parent.members();
        int from = Math.max(0, Math.min(position - MOST_REPEATED / 2, all.size() - MOST_REPEATED));
        List<Line> links = new ArrayList<>();
        all.subList(from, Math.min(all.size(), from + MOST_REPEATED))
                .forEach(each -> links.add(Line.of(wording.link(each))));
        if (links.size() < all.size()) {
            links.add(Line.of(Span.link("All " + NumberText.count(all.size()) + " …", Wording.page(parent))));
        }
        return new Block.Items(links, null);
    }
}
