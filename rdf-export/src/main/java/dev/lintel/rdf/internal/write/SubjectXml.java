package dev.lintel.rdf.internal.write;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.ontology.internal.Namespaces;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.XMLConstants;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.impl.Util;
import org.apache.jena.util.SplitIRI;
import org.apache.jena.util.XMLChar;

/** RDF/XML, with an rdf:Description for each subject. */
final class SubjectXml extends SubjectWriter {
    /** The names that belong to the syntax and cannot be predicates (RDF/XML, 7.2.6), and rdf:li, which is renumbered. */
    private static final Set<String> RESERVED =
            Set.of("RDF ID about parseType resource nodeID datatype Description aboutEach aboutEachPrefix bagID li"
                    .split(" "));

    private final Map<Node, Tag> tags = new HashMap<>();

    /** @param declaration declares the namespace of the name, unless the root element does */
    private record Tag(String name, String declaration) {}

    SubjectXml(Map<String, String> wanted, OutputStream out) {
        super(declarable(wanted), out);
        text.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
        prefixes.forEach((prefix, namespace) -> text.add("\n " + attribute("xmlns:" + prefix, namespace)));
        text.add(">\n");
    }

    private static Map<String, String> declarable(Map<String, String> wanted) {
        Map<String, String> prefixes = new TreeMap<>(wanted);
        prefixes.entrySet()
                .removeIf(prefix -> !XMLChar.isValidNCName(prefix.getKey())
                        || prefix.getKey().regionMatches(true, 0, "xml", 0, 3)
                        || prefix.getValue().isEmpty()
                        || prefix.getValue().equals(XMLConstants.XML_NS_URI));
        prefixes.put("rdf", Namespaces.RDF);
        return prefixes;
    }

    @Override
    void write(Node subject, List<Triple> triples) {
        text.add("<rdf:Description").add(identity(subject, "rdf:about")).add(">\n");
        for (Triple triple : triples) {
            Tag tag = tags.computeIfAbsent(triple.getPredicate(), this::tag);
            text.add("  <").add(tag.name).add(tag.declaration);
            if (triple.getObject().isLiteral()) {
                literal(triple.getObject()).add("</" + tag.name + ">\n");
            } else {
                text.add(identity(triple.getObject(), "rdf:resource")).add("/>\n");
            }
        }
        text.add("</rdf:Description>\n");
    }

    private Tag tag(Node predicate) {
        String iri = predicate.getURI();
        int split = SplitIRI.splitXML10(iri);
        String namespace = iri.substring(0, split);
        String name = iri.substring(split);
        if (name.isEmpty() || (namespace.equals(Namespaces.RDF) && RESERVED.contains(name))) {
            throw inexpressible("the predicate <" + Printable.of(iri) + ">");
        }
        return prefixes.entrySet().stream()
                .filter(prefix -> prefix.getValue().equals(namespace))
                .map(prefix -> new Tag(prefix.getKey() + ":" + name, ""))
                .findFirst()
                .orElseGet(() -> new Tag(name, attribute("xmlns", namespace)));
    }

    private Bytes literal(Node literal) {
        if (literal.getLiteralBaseDirection() != null) {
            throw inexpressible("the direction of a text");
        }
        XmlText.require(literal);
        String datatype = datatype(literal);
        String language = literal.getLiteralLanguage();
        return text.add(datatype == null ? "" : attribute("rdf:datatype", datatype))
                .add(language.isEmpty() ? "" : attribute("xml:lang", language))
                .add('>')
                .add(Util.substituteStandardEntities(literal.getLiteralLexicalForm()));
    }

    private String identity(Node node, String attribute) {
        if (node.isTripleTerm()) {
            throw inexpressible("a triple term");
        }
        return node.isBlank() ? attribute("rdf:nodeID", label(node)) : attribute(attribute, node.getURI());
    }

    private static String attribute(String name, String value) {
        return " " + name + "=\"" + Util.substituteStandardEntities(value) + "\"";
    }

    private static LintelException inexpressible(String what) {
        return new LintelException(ErrorCode.UNSUPPORTED, "RDF/XML cannot express " + what + "; choose another format");
    }

    @Override
    String closing() {
        return "</rdf:RDF>\n";
    }
}
