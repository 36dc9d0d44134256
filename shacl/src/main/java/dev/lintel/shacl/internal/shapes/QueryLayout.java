package dev.lintel.shacl.internal.shapes;

import java.util.Set;
import java.util.TreeMap;
import org.apache.jena.query.Query;

/** Lays out a query for reading. ARQ indents by aligning, which takes nested filters far to the right. */
final class QueryLayout {
    private static final Set<String> CLAUSES = Set.of("FILTER", "OPTIONAL", "GROUP", "HAVING");

    private QueryLayout() {}

    /** The query, with those of its prefixes that it uses. */
    static String of(Query query) {
        String written = query.toString();
        String body = indent(written.substring(written.indexOf("SELECT")));
        StringBuilder text = new StringBuilder();
        new TreeMap<>(query.getPrefixMapping().getNsPrefixMap()).forEach((prefix, iri) -> {
            if (body.contains(prefix + ":")) {
                text.append("PREFIX ").append(prefix).append(": <").append(iri).append(">\n");
            }
        });
        return text.append(body).toString();
    }

    private static String indent(String written) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        String previous = "";
        int start = 0;
        while (start < written.length()) {
            int end = endOfToken(written, start);
            String token = written.substring(start, end);
            start = end + 1;
            if (token.isEmpty()) {
                continue;
            }
            boolean closes = token.charAt(0) == '}';
            depth -= closes ? 1 : 0;
            boolean breaks = closes || previous.equals(".") || previous.equals("{") || CLAUSES.contains(token);
            text.append(previous.isEmpty() ? "" : breaks ? "\n" + "  ".repeat(depth) : " ")
                    .append(token);
            depth += token.equals("{") ? 1 : 0;
            previous = token;
        }
        return text.toString();
    }

    /** The next white space that is not within a string. */
    private static int endOfToken(String written, int start) {
        boolean inString = false;
        int at = start;
        while (at < written.length() && (inString || written.charAt(at) > ' ')) {
            inString ^= written.charAt(at) == '"';
            at += written.charAt(at) == '\\' ? 2 : 1;
        }
        return at;
    }
}
