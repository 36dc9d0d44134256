package dev.lintel.rdf.internal.write;

import dev.lintel.rdf.RdfFormat;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.TextDirection;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * Streams Jena's triples, a subject at a time, in any syntax. Jena's own streaming writers have neither JSON-LD nor
 * RDF/XML, and label blank nodes differently on each run.
 */
public abstract class SubjectWriter implements Consumer<List<Triple>> {
    private static final int SPILL = 1 << 16;

    final Bytes text = new Bytes();
    final Map<String, String> prefixes;
    private final Map<String, String> byNamespace = new HashMap<>();
    private final Map<Node, String> blankNodes = new HashMap<>();
    private final OutputStream out;

    SubjectWriter(Map<String, String> prefixes, OutputStream out) {
        this.prefixes = prefixes;
        this.out = out;
        prefixes.forEach((prefix, namespace) -> byNamespace.putIfAbsent(namespace, prefix + ":"));
    }

    /** @param graph the name of the graph in N-Quads and TriG; empty for the default graph */
    public static SubjectWriter open(RdfFormat format, Map<String, String> prefixes, String graph, OutputStream out) {
        return switch (format) {
            case TURTLE -> new SubjectTurtle(prefixes, "", out);
            case TRIG -> new SubjectTurtle(prefixes, graph, out);
            case N_TRIPLES -> new SubjectLines("", out);
            case N_QUADS -> new SubjectLines(graph, out);
            case JSON_LD -> jsonLd(prefixes, JsonLdTerms.NONE, out);
            case RDF_XML -> new SubjectXml(prefixes, out);
        };
    }

    /** Writes a whole graph without sorting it, in the order in which it gives its triples. */
    public static void stream(Graph graph, RdfFormat format, String name, OutputStream out) throws IOException {
        SubjectWriter writer =
                open(format, new TreeMap<>(graph.getPrefixMapping().getNsPrefixMap()), name, out);
        List<Triple> ofSubject = new ArrayList<>();
        try {
            graph.find().forEach(triple -> {
                if (!ofSubject.isEmpty()
                        && !triple.getSubject().equals(ofSubject.get(0).getSubject())) {
                    writer.accept(ofSubject);
                    ofSubject.clear();
                }
                ofSubject.add(triple);
            });
            if (!ofSubject.isEmpty()) {
                writer.accept(ofSubject);
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        writer.finish();
    }

    /** JSON-LD whose context also has these terms. */
    public static SubjectWriter jsonLd(Map<String, String> prefixes, JsonLdTerms terms, OutputStream out) {
        return new SubjectJsonLd(prefixes, terms, out);
    }

    /** Takes at least one triple, all of one subject. */
    @Override
    public final void accept(List<Triple> triples) {
        write(triples.get(0).getSubject(), triples);
        if (text.length() >= SPILL) {
            try {
                text.writeTo(out);
                text.clear();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Leaves the stream open. */
    public final void finish() throws IOException {
        text.add(closing()).writeTo(out);
        out.flush();
    }

    abstract void write(Node subject, List<Triple> triples);

    abstract String closing();

    final String label(Node blank) {
        return blankNodes.computeIfAbsent(blank, key -> "b" + blankNodes.size());
    }

    /** The prefixed name of an IRI, if it has one that needs no escapes. */
    final @Nullable String prefixed(String iri) {
        int start = iri.length();
        while (start > 0 && isNameCharacter(iri.charAt(start - 1))) {
            start--;
        }
        boolean plain = start < iri.length() && "-.".indexOf(iri.charAt(start)) < 0 && !iri.endsWith(".");
        String prefix = plain ? byNamespace.get(iri.substring(0, start)) : null;
        return prefix == null ? null : prefix.concat(iri.substring(start));
    }

    private static boolean isNameCharacter(char c) {
        return (c >= 'a' && c <= 'z')
                || (c >= '0' && c <= '9')
                || (c >= 'A' && c <= 'Z')
                || c == '_'
                || c == '-'
                || c == '.';
    }

    /** The datatype that has to be written: none for a string, with a language or without. */
    static @Nullable String datatype(Node literal) {
        return literal.getLiteralDatatype() == XSDDatatype.XSDstring
                        || !literal.getLiteralLanguage().isEmpty()
                ? null
                : literal.getLiteralDatatypeURI();
    }

    /** A node as N-Triples and Turtle have it, with prefixes if there are any. */
    final Bytes term(Node node) {
        if (node.isTripleTerm()) {
            text.add("<<( ");
            term(node.getTriple().getSubject()).add(' ');
            term(node.getTriple().getPredicate()).add(' ');
            return term(node.getTriple().getObject()).add(" )>>");
        }
        if (!node.isLiteral()) {
            return node.isBlank() ? text.add("_:").add(label(node)) : iri(node.getURI());
        }
        text.addQuoted(node.getLiteralLexicalForm());
        String datatype = datatype(node);
        if (datatype != null) {
            text.add('^').add('^');
            return iri(datatype);
        }
        if (!node.getLiteralLanguage().isEmpty()) {
            text.add('@').add(node.getLiteralLanguage());
        }
        TextDirection direction = node.getLiteralBaseDirection();
        return direction == null ? text : text.add('-').add('-').add(direction.direction());
    }

    private Bytes iri(String iri) {
        String name = prefixes.isEmpty() ? null : prefixed(iri);
        return name != null ? text.add(name) : text.add('<').add(escaped(iri)).add('>');
    }

    /** An IRI from elsewhere may hold characters that cannot stand between angle brackets. */
    static String escaped(String iri) {
        for (int i = 0; i < iri.length(); i++) {
            if (needsEscape(iri.charAt(i))) {
                return iri.codePoints()
                        .mapToObj(c -> needsEscape(c) ? "\\u%04X".formatted(c) : Character.toString(c))
                        .collect(Collectors.joining());
            }
        }
        return iri;
    }

    private static boolean needsEscape(int character) {
        return switch (character) {
            case '<', '>', '"', '{', '}', '|', '^', '`', '\\' -> true;
            default -> character <= ' ';
        };
    }
}
