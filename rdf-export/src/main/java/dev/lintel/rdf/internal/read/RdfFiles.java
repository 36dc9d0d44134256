package dev.lintel.rdf.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.internal.file.Input;
import dev.lintel.model.internal.file.XmlInput;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.internal.text.StrictText;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rdf.RdfFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.jena.atlas.AtlasException;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParserRegistry;
import org.apache.jena.riot.RIOT;
import org.apache.jena.riot.lang.LabelToNode;
import org.apache.jena.riot.system.ErrorHandler;
import org.apache.jena.riot.system.StreamRDF;
import org.apache.jena.riot.system.StreamRDFLib;
import org.apache.jena.riot.system.StreamRDFOps;
import org.apache.jena.shared.JenaException;
import org.apache.jena.sys.JenaSystem;

/**
 * The one way to parse RDF that users give, in any syntax, packed or not. Nothing is fetched: no import, no JSON-LD
 * context and no XML entity. A fault is a {@link LintelException} with the file and the line.
 */
public final class RdfFiles {
    static {
        JenaSystem.init();
    }

    private static final Pattern EXTERNAL_ENTITY =
            Pattern.compile("<!(ENTITY\\s+(%\\s+)?|DOCTYPE\\s+)\\S+\\s+(SYSTEM|PUBLIC)");

    private RdfFiles() {}

    /** The triples of all graphs in the file, as they are written, with the file's prefixes. */
    public static Graph read(Path file) {
        return Input.read(file, RdfFiles::read);
    }

    /** Reads a stream, which stays open. Messages call it by this name, and relative IRIs resolve against its base. */
    public static Graph read(InputStream in, String name) {
        try {
            Input input = Input.open(in, name);
            RdfFormat syntax = RdfSniffer.syntax(input)
                    .orElseThrow(() -> LintelException.at(
                            name, 0, "this is not RDF: give Turtle, N-Triples, N-Quads, TriG, JSON-LD or RDF/XML"));
            Graph graph = GraphMemFactory.createDefaultGraphSameTerm();
            StreamRDFOps.sendGraphToStream(
                    parse(input, syntax, ReadOptions.defaults()).toGraph(), StreamRDFLib.graph(graph));
            return graph;
        } catch (IOException e) {
            throw LintelException.io(name, e);
        }
    }

    static ParsedTriples parse(Input input, RdfFormat syntax, ReadOptions options) throws IOException {
        Charset encoding = options.encoding().orElse(null);
        ParsedTriples triples = new ParsedTriples();
        String base = Iris.defaultBase(input.name());
        // Blank nodes are the same in every run, so that output is, and differ between files.
        LabelToNode labels = LabelToNode.createScopeByDocumentHash(
                UUID.nameUUIDFromBytes((input.name() + input.head()).getBytes(UTF_8)));
        Reader text = syntax == RdfFormat.RDF_XML
                ? XmlInput.text(input, encoding)
                : StrictText.of(input, encoding == null ? UTF_8 : encoding);
        try {
            if (syntax == RdfFormat.JSON_LD) {
                JsonLdReader.read(
                        text,
                        input.name(),
                        base,
                        options.linkedContext().orElse(null),
                        new ExpandedJsonLd(labels, triples),
                        triples);
            } else {
                parseWithJena(input, syntax, text, labels, triples);
            }
        } catch (StackOverflowError e) {
            throw LintelException.at(
                    ErrorCode.LIMIT_EXCEEDED, input.name(), 0, "nodes are nested too deeply to be read");
        } catch (JenaException | AtlasException e) {
            throw e.getCause() instanceof LintelException known
                    ? known
                    : LintelException.at(input.name(), 0, Printable.of(String.valueOf(e.getMessage())));
        }
        return triples;
    }

    private static void parseWithJena(Input input, RdfFormat syntax, Reader text, LabelToNode labels, StreamRDF sink) {
        if (syntax == RdfFormat.RDF_XML && EXTERNAL_ENTITY.matcher(input.head()).find()) {
            // The parser would skip it silently.
            throw LintelException.at(
                    ErrorCode.UNSUPPORTED,
                    input.name(),
                    0,
                    "the DOCTYPE refers to another file, which Lintel does not read");
        }
        Lang lang = syntax == RdfFormat.RDF_XML ? Lang.RDFXML : syntax == RdfFormat.N_QUADS ? Lang.NQUADS : Lang.TRIG;
        String base = Iris.defaultBase(input.name());
        // Strict mode requires the full stop after the last statement. Its absence is the only sign that a file is cut
        // short.
        RDFParserRegistry.getFactory(lang)
                .create(lang, new TermParsing(labels, new Refusals(input.name()), base, lang == Lang.TRIG))
                .read(text, base, null, sink, RIOT.getContext().copy());
    }

    /** Warnings are about odd IRIs and literals, which are kept as they are. */
    private record Refusals(String name) implements ErrorHandler {
        @Override
        public void warning(String message, long line, long column) {}

        @Override
        public void error(String message, long line, long column) {
            throw LintelException.at(name, (int) line, "the RDF is faulty: " + Printable.of(message));
        }

        @Override
        public void fatal(String message, long line, long column) {
            error(message, line, column);
        }
    }
}
