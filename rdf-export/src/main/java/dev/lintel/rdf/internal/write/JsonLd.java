package dev.lintel.rdf.internal.write;

import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.Datatype;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.View;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * JSON-LD 1.0 with an inline context. An instance is one object with its simple values inside it. The cells of a list
 * follow it, a line each: nested, a long list would be deeper than any JSON reader allows.
 */
final class JsonLd extends Syntax {
    /** Beyond 15 digits a JSON reader may round a number. */
    private static final int EXACT_DIGITS = 15;

    private static final List<Term> SHORT_NAMES = List.of(
            Terms.HAS_DOUBLE,
            Terms.HAS_CONTENTS,
            Terms.HAS_NEXT,
            Terms.HAS_STRING,
            Terms.HAS_INTEGER,
            Terms.HAS_BOOLEAN,
            Terms.HAS_LOGICAL,
            Terms.HAS_HEX_BINARY,
            Terms.HAS_SET);

    private static final byte[] NEXT_NODE = Bytes.of(",\n");
    private static final byte[] INSTANCE = Bytes.of("{\"@id\": \"inst:");
    private static final byte[] TERM = Bytes.of("{\"@id\": \"");
    private static final byte[] TYPE = Bytes.of("\", \"@type\": \"");
    private static final byte[] END_ID = Bytes.of("\"}");
    private static final byte[] NEXT_PROPERTY = Bytes.of(",\n  \"");
    private static final byte[] NEXT_ON_LINE = Bytes.of(", \"");
    private static final byte[] COLON = Bytes.of("\": ");
    private static final byte[] NEXT_OBJECT = Bytes.of(",\n    ");

    private final View view;
    private boolean oneLine;
    private boolean inValue;
    private boolean inArray;
    private boolean firstObject;

    JsonLd(View view) {
        this.view = view;
    }

    @Override
    String opening() {
        StringJoiner context = new StringJoiner(",\n  ", "{\"@context\": {\n  ", "\n},\n\"@graph\": [\n");
        context.add("\"@vocab\": \"" + view.names().namespace() + "\"");
        for (Map.Entry<String, String> prefix : view.prefixes().entrySet()) {
            context.add("\"" + prefix.getKey() + "\": \"" + prefix.getValue() + "\"");
        }
        for (Term term : SHORT_NAMES) {
            String datatype = term == Terms.HAS_DOUBLE ? "double" : term == Terms.HAS_HEX_BINARY ? "hexBinary" : "";
            String id = "\"" + term + "\"";
            context.add("\"" + term.localName() + "\": "
                    + (datatype.isEmpty() ? id : "{\"@id\": " + id + ", \"@type\": \"xsd:" + datatype + "\"}"));
        }
        return context.toString();
    }

    @Override
    String closing() {
        return "\n]}\n";
    }

    @Override
    public void open(NodeName subject, Term type) {
        // The document, whose name is empty, is always the first node.
        if (subject.length() > 0) {
            out.add(NEXT_NODE);
        }
        oneLine = subject.isPart();
        identify(subject, type);
    }

    @Override
    public void property(Term predicate, boolean many) {
        if (!inValue) {
            endArray();
            inArray = many;
        }
        out.add(oneLine || inValue ? NEXT_ON_LINE : NEXT_PROPERTY);
        out.add(predicate.inSchema() || hasShortName(predicate) ? predicate.localBytes() : predicate.prefixedBytes());
        out.add(COLON);
        if (many) {
            out.add('[');
        }
        firstObject = true;
    }

    @Override
    public void node(NodeName object) {
        nextObject().add(INSTANCE).add(object).add(END_ID);
    }

    @Override
    public void term(Term object) {
        nextObject().add(TERM).add(object.prefixedBytes()).add(END_ID);
    }

    /** Reals are strings that the context types: as JSON numbers, readers would rewrite their digits. */
    @Override
    public void literal(String lexicalForm, Datatype datatype) {
        if (datatype == Datatype.INTEGER && lexicalForm.length() > EXACT_DIGITS) {
            nextObject().add("{\"@value\": \"" + lexicalForm + "\", \"@type\": \"xsd:integer\"}");
        } else if (datatype == Datatype.INTEGER || datatype == Datatype.BOOLEAN) {
            nextObject().add(lexicalForm);
        } else {
            nextObject().addQuoted(lexicalForm);
        }
    }

    @Override
    public void openValue(NodeName value, Term type) {
        nextObject();
        identify(value, type);
        inValue = true;
    }

    @Override
    public void closeValue() {
        out.add('}');
        inValue = false;
    }

    @Override
    protected void endNode() {
        endArray();
        out.add('}');
    }

    private void identify(NodeName name, Term type) {
        out.add(INSTANCE)
                .add(name)
                .add(TYPE)
                .add(type.inSchema() ? type.localBytes() : type.prefixedBytes())
                .add('"');
    }

    private static boolean hasShortName(Term predicate) {
        for (int i = 0; i < SHORT_NAMES.size(); i++) {
            if (SHORT_NAMES.get(i) == predicate) {
                return true;
            }
        }
        return false;
    }

    private void endArray() {
        if (inArray) {
            out.add(']');
            inArray = false;
        }
    }

    private Bytes nextObject() {
        if (!firstObject) {
            out.add(NEXT_OBJECT);
        }
        firstObject = false;
        return out;
    }
}
