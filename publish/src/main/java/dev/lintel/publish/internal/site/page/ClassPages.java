package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The pages of a dictionary's classes, and their tree. */
public final class ClassPages {
    /** A tree shows whole levels until it has this many classes. The script adds deeper ones when they are opened. */
    private static final int MOST_OPEN = 150;

    private static final int MOST_LEVELS = 8;

    private final Outline outline;
    private final DataDictionary dictionary;
    private final TermPages terms;
    private final EntityPages entities;
    private final Wording wording;

    public ClassPages(Outline outline, TermPages terms, EntityPages entities) {
        this.outline = outline;
        this.dictionary = outline.library().dictionary();
        this.terms = terms;
        this.entities = entities;
        this.wording = new Wording(outline.library());
    }

    List<ClassDefinition> roots() {
        return dictionary.classes().stream()
                .filter(each -> dictionary.parent(each).isEmpty())
                .toList();
    }

    public List<Page> index() {
        return Paging.of(Page.of(Section.DICTIONARY), "classes", roots(), this::tree);
    }

    Block tree(List<ClassDefinition> top) {
        int levels = 0;
        List<ClassDefinition> level = top;
        for (int count = top.size(); levels < MOST_LEVELS; levels++) {
            level = level.stream()
                    .flatMap(each -> dictionary.children(each).stream())
                    .toList();
            count += level.size();
            if (count > MOST_OPEN) {
                break;
            }
        }
        return new Block.ClassTree(nodes(top, levels));
    }

    private List<Block.ClassNode> nodes(List<ClassDefinition> classes, int levelsBelow) {
        return classes.stream()
                .map(each -> {
                    List<ClassDefinition> children = dictionary.children(each);
                    return new Block.ClassNode(
                            wording.inline(outline.of(each)),
                            outline.of(each).position(),
                            children.size(),
                            levelsBelow == 0 ? List.of() : nodes(children, levelsBelow - 1));
                })
                .toList();
    }

    /** The class's page, and then those with the rest of its subclasses. */
    public List<Page> of(Entry<ClassDefinition> entry) {
        ClassDefinition term = entry.term();
        Page page = terms.start(entry, Section.DICTIONARY, Wording.of(term.type()), List.of());
        List<ClassDefinition> above = Stream.iterate(
                        dictionary.parent(term), Optional::isPresent, at -> at.flatMap(dictionary::parent))
                .limit(MOST_LEVELS)
                .map(Optional::orElseThrow)
                .toList();
        for (int i = above.size() - 1; i >= 0; i--) {
            page.crumb(wording.link(outline.of(above.get(i))));
        }
        page.addAll(wording.named(term, "Code")
                .text("Classification system", term.system())
                .add(
                        "Parent class",
                        dictionary
                                .parent(term)
                                .map(outline::of)
                                .map(wording::link)
                                .or(() -> term.parent().map(Span::code))
                                .map(Line::of)
                                .stream()
                                .toList())
                .add(
                        "Modelled as",
                        term.applicableEntity().isAny() ? List.of() : entities.targets(term.applicableEntity()))
                .explaining(term)
                .blocks());
        List<Block.Row> rows =
                dictionary.requirements(term).stream().map(this::row).toList();
        if (!rows.isEmpty()) {
            page.add(Block.Heading.of("Properties", rows.size()))
                    .add(Block.Table.listing(
                            List.of(
                                    Block.Column.wide("Name"),
                                    Block.Column.wide("Definition"),
                                    Block.Column.medium("Value"),
                                    Block.Column.medium("Allowed"),
                                    Block.Column.small("Set")),
                            rows));
        }
        List<Page> pages = new ArrayList<>(List.of(page));
        List<ClassDefinition> children = dictionary.children(term);
        if (!children.isEmpty()) {
            pages.addAll(Paging.add(
                    page.add(Block.Heading.of("Subclasses", children.size())),
                    "subclasses",
                    children,
                    some -> new Block.ClassTree(nodes(some, 0))));
        }
        Colophon.below(page.addAll(FactList.annotations(term.details())), term, "");
        return pages;
    }

    private Block.Row row(ClassRequirement requirement) {
        PropertyTemplate property = requirement.template();
        String set = requirement.sets().get(0);
        Entry<?> page = outline.sharedPropertyOf(property)
                .<Entry<?>>map(shared -> shared)
                .or(() -> outline.find(List.of(set, property.name())))
                .orElseThrow();
        return Block.Row.of(
                wording.heading(property, Wording.page(page)),
                wording.summary(property),
                PropertyFacts.kind(property),
                PropertyFacts.constraints(property, outline),
                Line.of(Span.link(set, Wording.page(outline.find(List.of(set)).orElseThrow()))));
    }
}
