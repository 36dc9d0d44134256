package dev.lintel.publish.internal.site.view;

import dev.lintel.publish.internal.chart.Figure;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A part of a page. Java says what a page holds as a list of these, and the templates say how each looks. The
 * words of headings, columns and totals are given in English, and shown as {@link SiteWords}. */
public sealed interface Block {
    record Heading(Line words) implements Block {
        public static Heading of(String words) {
            return new Heading(Line.phrase(words));
        }

        public static Heading of(String words, int count) {
            return new Heading(Line.of(Span.phrase(words), Span.count(count)));
        }
    }

    record Paragraph(Line line, @Nullable String cssClass) implements Block {
        public static Paragraph of(Span... spans) {
            return new Paragraph(Line.of(spans), null);
        }

        public static Paragraph of(String words) {
            return of(Span.phrase(words));
        }
    }

    record Code(String text) implements Block {}

    /** HTML that was made of a publisher's Markdown, with all that is not Markdown escaped. */
    record Prose(String html) implements Block {}

    /** Classes that open to show those below them. */
    record ClassTree(List<ClassNode> nodes) implements Block {}

    /**
     * @param position the class's place in the library, by which the script finds the subclasses that the page leaves out
     * @param shown all the subclasses, or none
     */
    record ClassNode(Line line, int position, int subclasses, List<ClassNode> shown) {}

    /** Content that opens when its summary is clicked. */
    record Folded(Line summary, Block content, boolean open) implements Block {}

    record Facts(List<Fact> facts) implements Block {}

    /** Several values are shown as chips. */
    record Fact(Text name, List<Line> values) {}

    record Items(List<Line> items, @Nullable String cssClass) implements Block {}

    record Table(List<Column> columns, List<Row> rows, String cssClass) implements Block {
        /** A table whose rows stack on a phone. A column in which no row has anything is left out. */
        public static Table listing(List<Column> columns, List<Row> rows) {
            int[] used = IntStream.range(0, columns.size())
                    .filter(i ->
                            rows.stream().anyMatch(row -> !row.cells().get(i).isEmpty()))
                    .toArray();
            return new Table(
                    IntStream.of(used).mapToObj(columns::get).toList(),
                    rows.stream()
                            .map(row -> new Row(
                                    row.id(),
                                    IntStream.of(used)
                                            .mapToObj(row.cells()::get)
                                            .toList()))
                            .toList(),
                    "listing");
        }
    }

    /** @param cssClass for a column of short values, which on a phone are labelled with its name */
    record Column(String name, @Nullable String cssClass) {
        public static Column wide(String name) {
            return new Column(name, null);
        }

        public static Column medium(String name) {
            return new Column(name, "medium");
        }

        public static Column small(String name) {
            return new Column(name, "small");
        }

        public static Column number(String name) {
            return new Column(name, "narrow number");
        }
    }

    /** @param id the fragment that leads to the row */
    record Row(@Nullable String id, List<Line> cells) {
        public static Row of(Line... cells) {
            return new Row(null, List.of(cells));
        }
    }

    record Totals(List<Total> totals) implements Block {}

    record Total(int count, String what, String path) {}

    record Tree(List<Branch> roots, String cssClass) implements Block {}

    /** The operator and the amount are empty outside a formula. */
    record Branch(Line line, String operator, Line amount, List<Branch> children) {}

    /**
     * A drawing as wide as the page lets it be, whose text keeps its size.
     *
     * @param height in pixels
     * @param summary what it shows, for those who cannot see it
     */
    record Chart(Figure figure) implements Block {}
}
