package dev.lintel.publish.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.publish.internal.chart.Figure;
import java.net.URLEncoder;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the page of one IRI shows.
 *
 * @param globalId empty unless it is an element
 * @param upload the key of the workspace, or empty for the served one
 */
public record ResourceView(String iri, String kind, String title, String globalId, List<Group> groups, String upload) {
    /** Either heading may be empty. The subheading of a set links to its term in a library. */
    public record Group(String heading, Piece subheading, List<Row> rows) {
        Group(String heading, List<Row> rows) {
            this(heading, Piece.of(""), rows);
        }
    }

    /** @param table the header and rows of a table value, or empty */
    public record Row(Piece name, List<Piece> pieces, String badge, Optional<Figure> figure, List<List<String>> table) {
        Row(String name, List<Piece> pieces, String badge) {
            this(Piece.of(name), pieces, badge, Optional.empty(), List.of());
        }
    }

    /** Text, which is a link if it has an IRI. */
    public record Piece(String text, @Nullable String iri) {
        static Piece of(String text) {
            return new Piece(text, null);
        }
    }

    public String href(String target) {
        return "/resource?iri=" + URLEncoder.encode(target, UTF_8) + (upload.isEmpty() ? "" : "&upload=" + upload);
    }
}
