package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.rdf.internal.library.Entry;
import dev.lintel.rdf.internal.library.Outline;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The lists of all sets and all enumerations. */
public final class IndexPages {
    private final Outline outline;
    private final Wording wording;

    public IndexPages(Outline outline) {
        this.outline = outline;
        this.wording = new Wording(outline.library());
    }

    public List<Page> sets() {
        return Paging.of(Page.of(Section.SETS), "sets", alphabetical(outline.sets()), this::setTable);
    }

    Block setTable(List<Entry<SetTemplate>> sets) {
        return Block.Table.listing(
                List.of(Block.Column.wide("Name"), Block.Column.wide("Definition"), Block.Column.number("Properties")),
                sets.stream()
                        .map(set -> Block.Row.of(
                                wording.heading(set),
                                wording.summary(set.term()),
                                Line.of(Span.count(set.allMembers().size()).text())))
                        .toList());
    }

    public List<Page> enumerations() {
        return Paging.of(
                Page.of(Section.ENUMERATIONS),
                "enumerations",
                alphabetical(outline.enumerations()),
                some -> Block.Table.listing(
                        List.of(
                                Block.Column.wide("Name"),
                                Block.Column.wide("Allowed values"),
                                Block.Column.number("Values")),
                        some.stream()
                                .map(each -> Block.Row.of(
                                        wording.heading(each),
                                        Line.of(Wording.shortened(each.term().values().stream()
                                                .map(AllowedValue::name)
                                                .collect(Collectors.joining(", ")))),
                                        Line.of(Span.count(each.term().values().size())
                                                .text())))
                                .toList()));
    }

    static <T extends Definition> List<Entry<T>> alphabetical(List<Entry<T>> entries) {
        return entries.stream()
                .sorted(Comparator.comparing(entry -> entry.term().name(), String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
