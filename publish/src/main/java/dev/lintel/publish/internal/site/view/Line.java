package dev.lintel.publish.internal.site.view;

import java.util.List;
import java.util.stream.Stream;

/** Spans with a space between each two, and a note in small print below them. */
public record Line(List<Span> spans, Text note) {
    public static Line of(Span... spans) {
        return of(List.of(spans));
    }

    public static Line of(List<Span> spans) {
        return new Line(spans, Text.NONE);
    }

    public static Line of(String words) {
        return words.isEmpty() ? of() : of(Span.plain(words));
    }

    public static Line of(Text text) {
        return of(Span.plain(text));
    }

    public static Line phrase(String english, String... parts) {
        return of(Span.phrase(english, parts));
    }

    public Line and(Span span) {
        return new Line(Stream.concat(spans.stream(), Stream.of(span)).toList(), note);
    }

    public Line withNote(Text newNote) {
        return new Line(spans, newNote);
    }

    public Line withNote(String words) {
        return withNote(Text.of(words));
    }

    public boolean isEmpty() {
        return note.isEmpty() && spans.stream().allMatch(span -> span.text().isEmpty());
    }
}
