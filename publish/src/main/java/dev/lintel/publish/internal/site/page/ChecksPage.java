package dev.lintel.publish.internal.site.page;

import dev.lintel.model.Severity;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Section;
import dev.lintel.publish.internal.site.view.SiteWords;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the check of the library found, by rule. */
public final class ChecksPage {
    private static final int MOST_UNFOLDED = 20;

    private ChecksPage() {}

    /** One line for the front page. */
    public static Line summary(List<Remark> remarks) {
        return Line.of(Span.link(counts(remarks), Section.CHECKS.path()));
    }

    /** "2 violations, 1 warning". */
    public static Text counts(List<Remark> remarks) {
        return Text.phrase(words -> counts(remarks, words));
    }

    private static String counts(List<Remark> remarks, SiteWords words) {
        String counts = Stream.of(Severity.values())
                .map(severity -> Map.entry(word(severity), (int) remarks.stream()
                        .filter(each -> each.severity() == severity)
                        .count()))
                .filter(count -> count.getValue() > 0)
                .map(count -> words.count(count.getValue(), count.getKey(), count.getKey() + "s"))
                .collect(Collectors.joining(", "));
        return counts.isEmpty() ? words.say("No findings") : counts;
    }

    private static String word(Severity severity) {
        return severity == Severity.INFO ? "note" : severity.label();
    }

    public static Page of(List<Remark> remarks) {
        boolean violated = remarks.stream().anyMatch(each -> each.severity() == Severity.VIOLATION);
        boolean warned = remarks.stream().anyMatch(each -> each.severity() == Severity.WARNING);
        Page page = Page.of(Section.CHECKS)
                .lead(Text.phrase(
                        "Before it was published, the library was checked against the rules of the IFC schema."))
                .add(new Block.Paragraph(
                        Line.of(counts(remarks).map(words -> words + ".")),
                        violated ? "notice bad" : warned ? "notice" : "notice good"));
        remarks.stream()
                .sorted(Comparator.comparing(Remark::severity).thenComparing(Remark::rule))
                .collect(Collectors.groupingBy(
                        each -> each.severity() + each.rule(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(group -> page.add(rule(group, remarks.size() <= MOST_UNFOLDED)));
        return page;
    }

    private static Block rule(List<Remark> group, boolean open) {
        Severity severity = group.get(0).severity();
        Span.Style style = severity == Severity.VIOLATION
                ? Span.Style.BAD
                : severity == Severity.WARNING ? Span.Style.WARNING : Span.Style.BADGE;
        List<Block.Row> rows = group.stream()
                .map(each -> Block.Row.of(
                        each.term()
                                .map(term -> Line.of(Span.link(term.term().name(), Wording.page(term)))
                                        .withNote(each.place()))
                                .orElseGet(() -> Line.of(each.place())),
                        Line.of(each.message())))
                .toList();
        Line summary = Line.of(
                Span.badge(word(severity), style), Span.plain(group.get(0).rule()), Span.count(rows.size()));
        return new Block.Folded(
                summary,
                Block.Table.listing(List.of(Block.Column.wide("Where"), Block.Column.wide("Finding")), rows),
                open);
    }
}
