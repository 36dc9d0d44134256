package dev.lintel.publish.internal.site.page;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.PropertySet;
import dev.lintel.publish.internal.chart.RangeBar;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.LibraryTriples;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The pages of sets, properties and enumerations. */
public final class TermPages {
    /** What every page of a set repeats is cut short here, or a set of thousands would make millions of lines. */
    private static final int MOST_REPEATED = 24;

    private static final int MOST_EXAMPLES = 5;

    private final Outline outline;
    private final LibraryTriples triples;
    private final EntityPages classes;
    private final Wording wording;
    private final LinkedExamples linked;
    private final Map<String, List<Block.Row>> usesByEnumeration = new HashMap<>();
    private final Map<String, List<Entry<AllowedValue>>> valuesByEnumeration = new HashMap<>();
    private final Map<String, List<Entry<PropertySet>>> examplesBySet;
    private final Map<String, Set<ClassDefinition>> classesBySet = new HashMap<>();

    public TermPages(Outline outline, LibraryTriples triples, EntityPages classes) {
        this.outline = outline;
        this.triples = triples;
        this.classes = classes;
        this.linked = new LinkedExamples(LinkedLibrary.of(outline.library(), triples.base()));
        this.wording = new Wording(outline.library());
        this.examplesBySet = outline.examples().stream()
                .collect(Collectors.groupingBy(each -> each.term().name()));
        outline.enumerations().forEach(each -> valuesByEnumeration.put(each.path(), Outline.values(each)));
        DataDictionary dictionary = outline.library().dictionary();
        for (ClassDefinition owner : dictionary.classes()) {
            for (ClassRequirement use : dictionary.requirements(owner)) {
                use.sets()
                        .forEach(set -> classesBySet
                                .computeIfAbsent(set, key -> new LinkedHashSet<>())
                                .add(owner));
            }
        }
        outline.sharedProperties().stream()
                .filter(triples::isDeclared)
                .forEach(shared -> addUse(shared.term(), wording.heading(shared), Line.phrase("Shared property")));
        outline.classes()
                .forEach(owner -> owner.term()
                        .properties()
                        .forEach(use -> addUse(
                                use.template(),
                                Line.of(Span.plain(wording.label(use.template()))),
                                Line.of(wording.link(owner)))));
        for (Entry<SetTemplate> set : outline.sets()) {
            for (Entry<PropertyTemplate> property : set.allMembers()) {
                addUse(property.term(), wording.heading(property), Line.of(wording.link(set)));
            }
        }
    }

    private void addUse(PropertyTemplate property, Line name, Line place) {
        property.enumeration()
                .ifPresent(enumeration -> usesByEnumeration
                        .computeIfAbsent(outline.of(enumeration).path(), key -> new ArrayList<>())
                        .add(Block.Row.of(name, place)));
    }

    public Page set(Entry<SetTemplate> entry) {
        SetTemplate set = entry.term();
        FactList facts = wording.named(set, "Name")
                .add("Applies to", classes.targets(set.applicableEntity()))
                .add("Attached to", Span.phrase(Wording.of(set.type())))
                .add("Required", Span.phrase(set.required() ? "Yes" : ""))
                .add(
                        "Values",
                        examples(set).stream()
                                .map(each -> Line.of(Wording.example(each)))
                                .toList());
        Page page = start(entry, Section.SETS, Wording.kind(set), outline.sets())
                .addAll(facts.add("Used by classes", users(set)).explaining(set).blocks())
                .addAll(FactList.annotations(set.details()))
                .addAll(members(entry, set.isQuantitySet() ? "Quantities" : "Properties"))
                .addAll(linked.of(set));
        // Below and not beside, because the table of properties needs the width.
        return Colophon.below(page, set, set.type().name());
    }

    private List<Line> users(SetTemplate set) {
        Set<ClassDefinition> all = classesBySet.getOrDefault(set.name(), Set.of());
        return Stream.concat(
                        all.stream().limit(MOST_REPEATED).map(each -> Line.of(wording.link(outline.of(each)))),
                        Stream.of(Line.phrase("and %s more", "" + (all.size() - MOST_REPEATED)))
                                .filter(more -> all.size() > MOST_REPEATED))
                .toList();
    }

    /** @param above the complex properties that it is in, outermost first
     * @param owner the set or shared property that it belongs to */
    public Page property(
            Entry<? extends Definition> owner, List<Entry<PropertyTemplate>> above, Entry<PropertyTemplate> entry) {
        PropertyTemplate property = entry.term();
        Entry<? extends Definition> parent = above.isEmpty() ? owner : above.get(above.size() - 1);
        Optional<SetTemplate> set =
                owner.term() instanceof SetTemplate template ? Optional.of(template) : Optional.empty();
        Page page = start(
                        entry,
                        set.isPresent() ? Section.SETS : Section.SHARED,
                        Wording.kind(property),
                        parent.members())
                .crumb(wording.link(owner));
        above.forEach(complex -> page.crumb(wording.link(complex)));
        describe(page, property, facts -> {
            set.ifPresent(template -> facts.add("Applies to", classes.targets(template.applicableEntity())));
            outline.sharedPropertyOf(property)
                    .ifPresent(shared -> facts.add(
                            "Shared property",
                            List.of(Line.of(wording.link(shared))
                                    .withNote(
                                            classesBySet.containsKey(
                                                            owner.term().name())
                                                    ? Text.phrase("Its page tells what each class allows.")
                                                    : Text.NONE))));
        });
        page.addAll(members(entry, "Members"));
        List<String> names = Stream.concat(above.stream(), Stream.of(entry))
                .map(each -> each.term().name())
                .toList();
        set.map(this::examples).orElse(List.of()).stream()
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

    /** Adds the facts, limits and allowed values of a property. */
    void describe(Page page, PropertyTemplate property, Consumer<FactList> place) {
        Optional<Entry<PropertyEnumeration>> enumeration =
                property.enumeration().map(outline::of);
        FactList facts = PropertyFacts.addTo(wording.named(property, "Name"), property)
                .add(
                        "Enumeration",
                        enumeration.map(wording::link).map(Line::of).stream().toList());
        place.accept(facts);
        page.addAll(facts.explaining(property).blocks()).addAll(FactList.annotations(property.details()));
        RangeBar.of(
                        property.minimum(),
                        property.maximum(),
                        Optional.empty(),
                        Wording.after(property.effectiveUnit()),
                        Wording.limits(property).own())
                .ifPresent(bar -> page.add(Block.Heading.of("Limits")).add(new Block.Chart(bar)));
        enumeration.ifPresent(each -> page.addAll(values(each, false)));
    }

    /** The enumeration's page, and then those with the rest of its uses. */
    public List<Page> enumeration(Entry<PropertyEnumeration> entry) {
        PropertyEnumeration enumeration = entry.term();
        FactList facts = wording.named(enumeration, "Name")
                .add("Value type", Span.code(enumeration.valueType()))
                .unit("Unit", enumeration.unit())
                .explaining(enumeration);
        Page page = start(entry, Section.ENUMERATIONS, "Enumeration", outline.enumerations())
                .addAll(facts.blocks())
                .addAll(FactList.annotations(enumeration.details()))
                .addAll(values(entry, true));
        List<Block.Row> uses = usesByEnumeration.getOrDefault(entry.path(), List.of());
        List<Page> pages = new ArrayList<>(List.of(Colophon.beside(page, enumeration, "")));
        if (!uses.isEmpty()) {
            pages.addAll(Paging.add(
                    page.add(Block.Heading.of("Used by", uses.size())),
                    "uses",
                    uses,
                    some -> Block.Table.listing(
                            List.of(Block.Column.wide("Property"), Block.Column.wide("Set or class")), some)));
        }
        return pages;
    }

    private List<Entry<PropertySet>> examples(SetTemplate set) {
        return examplesBySet.getOrDefault(set.name(), List.of());
    }

    <T extends Definition> Page start(Entry<T> entry, Section section, String kind, List<Entry<T>> beside) {
        T term = entry.term();
        Page page = wording.start(entry, triples.iri(entry), section, kind);
        return term.deprecation().isPresent()
                ? page.add(new Block.Paragraph(deprecation(term, beside), "notice"))
                : page;
    }

    private Line deprecation(Definition term, List<? extends Entry<? extends Definition>> beside) {
        Deprecation deprecation = term.deprecation().orElseThrow();
        Line line = Line.of(
                Span.phrase("Deprecated."),
                Span.plain(wording.own(deprecation.reason().orElse(""))));
        return deprecation
                .replacedBy()
                .map(name -> line.and(Span.phrase("Replaced by"))
                        .and(outline.replacement(term, beside)
                                .map(wording::link)
                                .orElseGet(() -> Span.external(name, name))))
                .orElse(line);
    }

    List<Block> members(Entry<?> parent, String heading) {
        List<Block.Row> rows = parent.members().stream()
                .map(member -> Block.Row.of(
                        wording.heading(member), wording.summary(member.term()), PropertyFacts.kind(member.term())))
                .toList();
        List<Block.Column> columns =
                List.of(Block.Column.wide("Name"), Block.Column.wide("Definition"), Block.Column.medium("Value"));
        return rows.isEmpty()
                ? List.of()
                : List.of(Block.Heading.of(heading, rows.size()), Block.Table.listing(columns, rows));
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
                    Span.phrase("All %s values", "" + values.size()).to(Wording.page(enumeration))));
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
            links.add(Line.of(Span.phrase("All %s …", "" + all.size()).to(Wording.page(parent))));
        }
        return new Block.Items(links, null);
    }
}
