package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SharedProperty;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The pages of the properties that several sets or classes use. */
public final class SharedPropertyPages {
    private final Outline outline;
    private final DataDictionary dictionary;
    private final List<SharedProperty> all;
    private final TermPages terms;
    private final Wording wording;
    private final Map<String, List<Block.Row>> inSets = new HashMap<>();

    public SharedPropertyPages(Outline outline, TermPages terms) {
        this.outline = outline;
        this.dictionary = outline.library().dictionary();
        this.all = dictionary.sharedProperties();
        this.terms = terms;
        this.wording = new Wording(outline.library());
        for (Entry<SetTemplate> set : outline.sets()) {
            set.allMembers()
                    .forEach(member -> outline.sharedPropertyOf(member.term())
                            .ifPresent(shared -> inSets.computeIfAbsent(shared.path(), key -> new ArrayList<>())
                                    .add(row(wording.heading(set.term(), Wording.page(member)), member.term()))));
        }
    }

    public List<Page> index() {
        return Paging.of(
                Page.of(Section.SHARED)
                        .lead(Text.phrase("The properties that are defined once, for any set or class to use.")),
                "properties",
                IndexPages.alphabetical(outline.sharedProperties()),
                some -> Block.Table.listing(
                        List.of(
                                Block.Column.wide("Name"),
                                Block.Column.wide("Definition"),
                                Block.Column.medium("Value"),
                                Block.Column.number("Classes")),
                        some.stream()
                                .map(each -> Block.Row.of(
                                        wording.heading(each),
                                        wording.summary(each.term()),
                                        PropertyFacts.kind(each.term()),
                                        uses(each).classes().isEmpty()
                                                ? Line.of()
                                                : Line.of(Span.count(uses(each)
                                                                .classes()
                                                                .size())
                                                        .text())))
                                .toList()));
    }

    private SharedProperty uses(Entry<PropertyTemplate> entry) {
        return all.get(entry.position() - 1);
    }

    /** The property's page, and then those with the rest of its uses. */
    public List<Page> of(Entry<PropertyTemplate> entry) {
        Page page = terms.start(entry, Section.SHARED, "Shared property", outline.sharedProperties());
        // What several sets have in common is worked out, and its list of values is in none of them.
        boolean isDeclared = entry.position() <= dictionary.properties().size();
        terms.describe(
                page,
                isDeclared
                        ? entry.term()
                        : entry.term().toBuilder().enumeration(null).build(),
                facts -> {});
        page.addAll(isDeclared ? terms.members(entry, "Members") : List.of());
        List<Block.Row> inClasses = uses(entry).classes().stream()
                .flatMap(owner -> dictionary.requirements(owner).stream()
                        .map(ClassRequirement::template)
                        .filter(use -> outline.sharedPropertyOf(use)
                                .filter(shared -> shared.path().equals(entry.path()))
                                .isPresent())
                        .map(use -> row(wording.heading(outline.of(owner)), use)))
                .toList();
        List<Page> pages = new ArrayList<>(List.of(page));
        pages.addAll(list(page, "Used by classes", "Class", inClasses));
        pages.addAll(list(page, "Used in sets", "Set", inSets.getOrDefault(entry.path(), List.of())));
        Colophon.beside(page, entry.term(), entry.term().type().map(Enum::name).orElse(""));
        return pages;
    }

    private Block.Row row(Line user, PropertyTemplate use) {
        return Block.Row.of(user, Line.phrase(use.required() ? "Yes" : ""), PropertyFacts.constraints(use, outline));
    }

    private static List<Page> list(Page page, String heading, String user, List<Block.Row> rows) {
        return rows.isEmpty()
                ? List.of()
                : Paging.add(
                        page.add(Block.Heading.of(heading, rows.size())),
                        user.toLowerCase(Locale.ROOT),
                        rows,
                        some -> Block.Table.listing(
                                List.of(
                                        Block.Column.wide(user),
                                        Block.Column.small("Required"),
                                        Block.Column.wide("Allowed")),
                                some));
    }
}
