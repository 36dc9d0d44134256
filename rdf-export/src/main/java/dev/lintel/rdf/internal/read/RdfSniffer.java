package dev.lintel.rdf.internal.read;

import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.internal.read.ModelFormats;
import dev.lintel.model.internal.xml.IfcXmlReader;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.rdf.RdfFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Recognises the RDF syntax of a file by how it begins or, if that is ambiguous, by its name. It does not load Jena.
 */
public final class RdfSniffer {
    private static final String TERM = "(?:<[^<>\\s]*+>|_:[^\\s<]*[^\\s<.])\\s*+";
    private static final String LITERAL = "\"(?:[^\"\\\\]++|\\\\.)*+\"(?:\\^\\^<[^>]*+>|@[\\w-]++)?\\s*+";
    private static final String QUAD =
            "(?m)^[ \\t]*+" + TERM + TERM + "(?:" + TERM + "|" + LITERAL + ")" + TERM + "\\.";
    private static final String TURTLE =
            "(?i)[<\\[({]|_:|@(prefix|base|version)|(prefix|base|graph)\\s+\\S*[:<]|version\\s+\"";
    private static final String JSON = "(\\[\\s*+)?\\{\\s*+[\"}]|\\[\\s*+]\\s*+$";

    private RdfSniffer() {}

    /**
     * Empty for STEP, ifcXML and anything else that is not RDF. Turtle and N-Triples count as TriG, which includes
     * them.
     */
    public static Optional<RdfFormat> syntax(Input input) {
        String text = withoutComments(input.head());
        if (text.startsWith("/*") || text.regionMatches(true, 0, "ISO-10303", 0, 9) || ModelFormats.isIfc5(input)) {
            return Optional.empty();
        }
        Optional<RdfFormat> named = RdfFormat.named(input.extension());
        Optional<String> root = XmlInput.rootName(text);
        // <a> may also be a relative IRI in Turtle.
        boolean hasTags = root.isPresent() && (text.contains("xmlns") || text.contains("</"));
        if (hasTags || text.startsWith("<?xml") || text.startsWith("<!")) {
            boolean isRdf = root.equals(Optional.of("RDF")) || text.contains(Namespaces.RDF);
            return isRdf && root.filter(IfcXmlReader::isContainer).isEmpty()
                    ? Optional.of(RdfFormat.RDF_XML)
                    : Optional.empty();
        }
        if (begins(text, JSON)) {
            return Optional.of(RdfFormat.JSON_LD);
        }
        if (named.equals(Optional.of(RdfFormat.N_QUADS)) || isQuads(text)) {
            return Optional.of(RdfFormat.N_QUADS);
        }
        boolean namedTurtle = List.of("ttl", "nt", "trig", "n3").contains(input.extension());
        return namedTurtle || begins(text, TURTLE) ? Optional.of(RdfFormat.TRIG) : Optional.empty();
    }

    private static boolean isQuads(String text) {
        return begins(text, TERM) && Pattern.compile(QUAD).matcher(text).find();
    }

    private static boolean begins(String text, String pattern) {
        return Pattern.compile(pattern).matcher(text).lookingAt();
    }

    private static String withoutComments(String head) {
        boolean inComment = false;
        for (int at = 0; at < head.length(); at++) {
            char next = head.charAt(at);
            inComment = next == '#' || (inComment && next != '\n' && next != '\r');
            if (!inComment && next > ' ') {
                return head.substring(at);
            }
        }
        return "";
    }
}
