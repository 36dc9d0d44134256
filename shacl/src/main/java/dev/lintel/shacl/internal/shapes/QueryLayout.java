package dev.lintel.shacl.internal.shapes;

import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.query.Query;

/** Lays out a query for reading. ARQ indents by aligning, which takes nested filters far to the right. */
final class QueryLayout {
    private static final Pattern TOKEN = Pattern.compile("\"(?:[^\"\\\\]++|\\\\.)*+\"\\S*|\\S+");

    private QueryLayout() {}

    static String of(Query query) {
        StringBuilder text = new StringBuilder();
        int depth = 0;
        String previous = "";
        for (Matcher tokens = TOKEN.matcher(query.toString()); tokens.find(); ) {
            String token = tokens.group();
            depth -= token.startsWith("}") ? 1 : 0;
            boolean breaks = previous.equals(".") || previous.equals("{") || startsLine(token);
            if (!previous.isEmpty()) {
                text.append(breaks ? "\n" + "  ".repeat(depth) : " ");
            }
            text.append(token);
            depth += token.equals("{") ? 1 : 0;
            previous = token;
        }
        return text.toString();
    }

    private static boolean startsLine(String token) {
        return token.startsWith("}")
                || Set.of("PREFIX", "SELECT", "FILTER", "OPTIONAL", "GROUP", "HAVING")
                        .contains(token);
    }
}
