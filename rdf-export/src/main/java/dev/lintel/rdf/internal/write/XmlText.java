package dev.lintel.rdf.internal.write;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;

/** Refuses the control characters that XML 1.0 cannot hold, which Jena would write anyway. */
public final class XmlText {
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private XmlText() {}

    public static void require(Node node) {
        Matcher found = FORBIDDEN.matcher(node.isLiteral() ? node.getLiteralLexicalForm() : "");
        if (found.find()) {
            throw new LintelException(
                    ErrorCode.UNSUPPORTED,
                    "a value holds the character U+%04X, which XML does not allow; choose another format"
                            .formatted((int) found.group().charAt(0)));
        }
    }
}
