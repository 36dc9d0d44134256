package dev.lintel.rdf.internal.write;

import dev.lintel.ontology.internal.Term;
import dev.lintel.rdf.internal.mapping.Datatype;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.View;
import java.util.Map;

/** Turtle, and TriG with the base as the name of the graph. Value nodes follow their instance, a line each. */
final class Turtle extends Syntax {
    private static final byte[] INSTANCE = Bytes.of("inst:");
    private static final byte[] IS_A = Bytes.of(" a ");
    private static final byte[] NEXT_PROPERTY = Bytes.of(" ;\n  ");
    private static final byte[] NEXT_ON_LINE = Bytes.of(" ; ");
    private static final byte[] NEXT_OBJECT = Bytes.of(",\n    ");
    private static final byte[] END = Bytes.of(" .\n");
    private static final byte[] DOUBLE = Bytes.of("^^xsd:double");
    private static final byte[] HEX_BINARY = Bytes.of("^^xsd:hexBinary");

    private final View view;
    private final boolean named;
    private final Bytes values = new Bytes();
    private Bytes current = out;
    private boolean oneLine;
    private boolean firstObject;

    Turtle(View view, boolean named) {
        this.view = view;
        this.named = named;
    }

    @Override
    String opening() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, String> prefix : view.prefixes().entrySet()) {
            text.append("@prefix ")
                    .append(prefix.getKey())
                    .append(": <")
                    .append(prefix.getValue())
                    .append("> .\n");
        }
        return text.append(named ? "\ninst: {\n" : "").toString();
    }

    @Override
    String closing() {
        return named ? "}\n" : "";
    }

    @Override
    public void open(NodeName subject, Term type) {
        oneLine = subject.isPart();
        if (!oneLine) {
            out.add('\n');
        }
        out.add(INSTANCE).add(subject).add(IS_A).add(type.prefixedBytes());
    }

    @Override
    public void property(Term predicate, boolean many) {
        current.add(oneLine || current == values ? NEXT_ON_LINE : NEXT_PROPERTY);
        current.add(predicate.prefixedBytes()).add(' ');
        firstObject = true;
    }

    @Override
    public void node(NodeName object) {
        nextObject().add(INSTANCE).add(object);
    }

    @Override
    public void term(Term object) {
        nextObject().add(object.prefixedBytes());
    }

    @Override
    public void literal(String lexicalForm, Datatype datatype) {
        if (datatype == Datatype.INTEGER || datatype == Datatype.BOOLEAN) {
            nextObject().add(lexicalForm);
        } else if (datatype == Datatype.STRING) {
            nextObject().addQuoted(lexicalForm);
        } else {
            nextObject().addQuoted(lexicalForm).add(datatype == Datatype.DOUBLE ? DOUBLE : HEX_BINARY);
        }
    }

    @Override
    public void openValue(NodeName value, Term type) {
        node(value);
        current = values.add(INSTANCE).add(value).add(IS_A).add(type.prefixedBytes());
    }

    @Override
    public void closeValue() {
        values.add(END);
        current = out;
    }

    @Override
    protected void endNode() {
        out.add(END).add(values);
        values.clear();
    }

    private Bytes nextObject() {
        if (!firstObject) {
            current.add(NEXT_OBJECT);
        }
        firstObject = false;
        return current;
    }
}
