package dev.lintel.rdf.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.Datatype;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.View;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** RDF/XML, with value nodes inside their instance. */
final class RdfXml extends Syntax {
    private final View view;
    private final byte[] about;
    private final byte[] resource;
    private final Bytes subject = new Bytes();
    private Term type = Terms.ONTOLOGY;
    private Term predicate = Terms.TYPE;
    private Term nodePredicate = Terms.TYPE;
    private @Nullable Term valueType;

    RdfXml(View view) {
        this.view = view;
        this.about = Bytes.of(" rdf:about=\"" + escape(view.base()));
        this.resource = Bytes.of(" rdf:resource=\"" + escape(view.base()));
    }

    @Override
    String opening() {
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF");
        for (Map.Entry<String, String> prefix : view.names().prefixes().entrySet()) {
            text.append("\n  xmlns:")
                    .append(prefix.getKey())
                    .append("=\"")
                    .append(escape(prefix.getValue()))
                    .append('"');
        }
        return text.append(">\n").toString();
    }

    @Override
    String closing() {
        return "</rdf:RDF>\n";
    }

    @Override
    public void open(NodeName name, Term nodeType) {
        type = nodeType;
        subject.clear();
        subject.add(name);
        out.add('<').add(type.prefixedBytes()).add(about).add(name).add("\">\n");
    }

    @Override
    public void property(Term next, boolean many) {
        predicate = next;
    }

    @Override
    public void node(NodeName object) {
        startProperty().add(resource).add(object).add("\"/>");
        endProperty();
    }

    @Override
    public void term(Term object) {
        startProperty().add(" rdf:resource=\"").add(escape(object.iri())).add("\"/>");
        endProperty();
    }

    @Override
    public void literal(String lexicalForm, Datatype datatype) {
        requireXmlCharacters(lexicalForm);
        startProperty().add(datatype == Datatype.STRING ? ">" : " rdf:datatype=\"" + datatype.iri() + "\">");
        out.add(escape(lexicalForm));
        endTag(predicate);
        endProperty();
    }

    @Override
    public void openValue(NodeName value, Term newType) {
        startProperty()
                .add("><")
                .add(newType.prefixedBytes())
                .add(about)
                .add(value)
                .add("\">");
        nodePredicate = predicate;
        valueType = newType;
    }

    @Override
    public void closeValue() {
        endTag(requireNonNull(valueType));
        valueType = null;
        predicate = nodePredicate;
        endTag(predicate);
        endProperty();
    }

    @Override
    protected void endNode() {
        endTag(type);
        out.add('\n');
    }

    private Bytes startProperty() {
        return out.add(valueType == null ? "  <" : "<").add(predicate.prefixedBytes());
    }

    private void endProperty() {
        if (valueType == null) {
            out.add('\n');
        }
    }

    private void endTag(Term name) {
        out.add('<').add('/').add(name.prefixedBytes()).add('>');
    }

    private void requireXmlCharacters(String text) {
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= '\uFFFE') {
                String holder = subject.length() == 0 ? "the header" : new String(subject.toArray(), UTF_8);
                throw LintelException.at(
                        ErrorCode.UNSUPPORTED,
                        view.model().source(),
                        0,
                        "%s holds the character U+%04X, which XML does not allow; choose a format other than RDF/XML"
                                .formatted(holder, (int) c));
            }
        }
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\r", "&#13;");
    }
}
