package dev.lintel.publish.internal.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the page of one IRI shows.
 *
 * @param upload the key of the workspace, or empty for the served one
 */
public record ResourceView(String iri, String kind, String title, List<Group> groups, String upload) {
    /** Either heading may be empty. */
    public record Group(String heading, String subheading, List<Row> rows) {}

    public record Row(String name, List<Piece> pieces, String badge) {}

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
