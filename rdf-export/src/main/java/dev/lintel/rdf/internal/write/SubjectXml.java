package dev.lintel.rdf.internal.write;

import static java.util.Objects.requireNonNull;

import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.rdf.model.impl.Util;

/** RDF/XML, with an rdf:Description for each subject. */
final class SubjectXml extends SubjectWriter {
    SubjectXml(Map<String, String> prefixes, OutputStream out) {
        super(prefixes, out);
        text.add("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
        prefixes.forEach((prefix, namespace) ->
                text.add("\n  xmlns:" + prefix + "=\"" + Util.substituteStandardEntities(namespace) + "\""));
        text.add(">\n");
    }

    @Override
    void write(Node subject, List<Triple> triples) {
        text.add("<rdf:Description");
        identify(subject, "about").add(">\n");
        for (Triple triple : triples) {
            String element = requireNonNull(prefixed(triple.getPredicate().getURI()), "a predicate has no prefix");
            Node object = triple.getObject();
            text.add("  <").add(element);
            if (object.isLiteral()) {
                XmlText.require(object);
                String datatype = datatype(object);
                String language = object.getLiteralLanguage();
                text.add(datatype == null ? "" : " rdf:datatype=\"" + datatype + "\"")
                        .add(language.isEmpty() ? ">" : " xml:lang=\"" + language + "\">")
                        .add(Util.substituteStandardEntities(object.getLiteralLexicalForm()))
                        .add("</" + element + ">\n");
            } else {
                identify(object, "resource").add("/>\n");
            }
        }
        text.add("</rdf:Description>\n");
    }

    private Bytes identify(Node node, String attribute) {
        return node.isBlank()
                ? text.add(" rdf:nodeID=\"" + label(node) + "\"")
                : text.add(" rdf:" + attribute + "=\"" + Util.substituteStandardEntities(node.getURI()) + "\"");
    }

    @Override
    String closing() {
        return "</rdf:RDF>\n";
    }
}
