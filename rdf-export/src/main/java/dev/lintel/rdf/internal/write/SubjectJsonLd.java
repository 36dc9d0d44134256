package dev.lintel.rdf.internal.write;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.ontology.internal.Namespaces;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.jena.datatypes.RDFDatatype;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;

/** JSON-LD with an inline context, and an object for each subject. */
final class SubjectJsonLd extends SubjectWriter {
    /** JSON-LD keeps this many digits of a number. */
    private static final int NATIVE_DIGITS = 15;

    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");

    private final JsonLdTerms terms;
    private String separator = "\n";

    SubjectJsonLd(Map<String, String> prefixes, JsonLdTerms terms, OutputStream out) {
        super(terms.free(prefixes), out);
        this.terms = terms;
        terms.context(this.prefixes, text.add('{')).add(",\n\"@graph\": [");
    }

    @Override
    void write(Node subject, List<Triple> triples) {
        Map<String, List<Node>> objects = new LinkedHashMap<>();
        for (Triple triple : triples) {
            boolean isType = triple.getPredicate().equals(RDF.Nodes.type)
                    && triple.getObject().isURI();
            objects.computeIfAbsent(isType ? "@type" : triple.getPredicate().getURI(), key -> new ArrayList<>())
                    .add(triple.getObject());
        }
        text.add(separator).add("{\"@id\": ").addQuoted(name(subject));
        separator = ",\n";
        objects.forEach((predicate, nodes) -> {
            JsonLdTerms.TermDefinition term = terms.of(predicate);
            String key = predicate.equals("@type") ? predicate : term(predicate);
            text.add(",\n  ").addQuoted(key).add(nodes.size() > 1 ? ": [" : ": ");
            for (int i = 0; i < nodes.size(); i++) {
                text.add(i > 0 ? ",\n    " : "");
                if (key.equals("@type")) {
                    text.addQuoted(term(nodes.get(i).getURI()));
                } else if (term != null) {
                    value(term, nodes.get(i));
                } else {
                    object(nodes.get(i));
                }
            }
            text.add(nodes.size() > 1 ? "]" : "");
        });
        text.add('}');
    }

    /** The value of a term, as plain JSON wherever that reads back as the same value. */
    private void value(JsonLdTerms.TermDefinition term, Node node) {
        String name = node.isURI() ? term.values().get(node.getURI()) : null;
        String datatype = node.isLiteral() ? node.getLiteralDatatypeURI() : "none";
        if (name != null || datatype.equals(term.type())) {
            text.addQuoted(name != null ? name : node.getLiteralLexicalForm());
        } else if (isNative(node) && (term.type().isEmpty() || term.type().equals("@vocab"))) {
            text.add(node.getLiteralLexicalForm());
        } else if (datatype.equals(Namespaces.XSD + "string") && !term.type().isEmpty()) {
            text.add("{\"@value\": ").addQuoted(node.getLiteralLexicalForm()).add('}');
        } else {
            object(node);
        }
    }

    private static boolean isNative(Node node) {
        RDFDatatype datatype = node.isLiteral() ? node.getLiteralDatatype() : null;
        if (datatype == XSDDatatype.XSDdecimal || datatype == XSDDatatype.XSDinteger) {
            return JSON_NUMBER.matcher(node.getLiteralLexicalForm()).matches()
                    && new BigDecimal(node.getLiteralLexicalForm()).precision() <= NATIVE_DIGITS;
        }
        return datatype == XSDDatatype.XSDboolean;
    }

    private String term(String iri) {
        JsonLdTerms.TermDefinition term = terms.of(iri);
        return term == null ? compact(iri) : term.name();
    }

    private void object(Node node) {
        if (!node.isLiteral()) {
            text.add("{\"@id\": ").addQuoted(name(node)).add('}');
            return;
        }
        String datatype = datatype(node);
        String language = node.getLiteralLanguage();
        if (datatype == null && language.isEmpty()) {
            text.addQuoted(node.getLiteralLexicalForm());
        } else {
            text.add("{\"@value\": ").addQuoted(node.getLiteralLexicalForm());
            text.add(datatype == null ? ", \"@language\": " : ", \"@type\": ");
            text.addQuoted(datatype == null ? language : compact(datatype)).add('}');
        }
    }

    private String name(Node node) {
        if (node.isTripleTerm()) {
            throw new LintelException(
                    ErrorCode.UNSUPPORTED, "JSON-LD cannot express a triple term; choose another format");
        }
        return node.isBlank() ? "_:" + label(node) : compact(node.getURI());
    }

    private String compact(String iri) {
        String name = prefixed(iri);
        return name == null ? iri : name;
    }

    @Override
    String closing() {
        return "\n]}\n";
    }
}
