package dev.lintel.publish.internal.site.page;

import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Page;
import dev.lintel.publish.internal.site.view.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Spreads a long list over several pages, so that no page grows with the library. */
final class Paging {
    static final int PER_PAGE = 1000;
    private static final int NEIGHBOURS = 3;

    private Paging() {}

    /**
     * Adds the start of a list to a page, and returns the pages that hold the rest.
     *
     * @param name what the further pages are called, before their numbers
     */
    static <T> List<Page> add(Page first, String name, List<T> items, Function<List<T>, Block> show) {
        int count = Math.max(1, (items.size() + PER_PAGE - 1) / PER_PAGE);
        IntFunction<String> path = number -> number == 1 ? first.path() : first.beside(name + "-" + number + ".html");
        List<Page> further = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            Page page = first;
            if (number > 1) {
                page = new Page(path.apply(number), first.section(), first.title()).kind(first.kind());
                first.crumbs().forEach(page::crumb);
                further.add(page);
            }
            List<Block> links = count == 1 ? List.of() : List.of(links(number, count, path));
            page.addAll(links)
                    .add(show.apply(items.subList((number - 1) * PER_PAGE, Math.min(items.size(), number * PER_PAGE))))
                    .addAll(links);
        }
        return further;
    }

    /** A page that holds nothing but a list, and then the pages with the rest of it. */
    static <T> List<Page> of(Page first, String name, List<T> items, Function<List<T>, Block> show) {
        return Stream.concat(Stream.of(first), add(first, name, items, show).stream())
                .toList();
    }

    private static Block links(int current, int count, IntFunction<String> path) {
        List<Line> links = new ArrayList<>();
        for (int number = 1; number <= count; number++) {
            if (number == 1 || number == count || Math.abs(number - current) <= NEIGHBOURS) {
                links.add(Line.of(Span.link(Integer.toString(number), path.apply(number))));
            } else if (Math.abs(number - current) == NEIGHBOURS + 1) {
                links.add(Line.of("…"));
            }
        }
        return new Block.Items(links, "pager");
    }
}
