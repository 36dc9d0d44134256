package dev.lintel.rdf.internal.write;

import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.Datatype;
import dev.lintel.rdf.internal.mapping.NodeName;
import dev.lintel.rdf.internal.mapping.View;

/** N-Triples, and N-Quads with the base as the name of the graph. */
final class NTriples extends Syntax {
    private final byte[] base;
    private final byte[] end;
    private final byte[][] datatypes = new byte[Datatype.values().length][];
    private final Bytes nodeSubject = new Bytes();
    private final Bytes valueSubject = new Bytes();
    private Bytes subject = nodeSubject;
    private Term predicate = Terms.TYPE;
    private Term nodePredicate = Terms.TYPE;

    NTriples(View view, boolean named) {
        base = Bytes.of("<" + view.base());
        end = Bytes.of(named ? " <" + view.base() + "> .\n" : " .\n");
        for (Datatype datatype : Datatype.values()) {
            datatypes[datatype.ordinal()] = Bytes.of(datatype == Datatype.STRING ? "" : "^^<" + datatype.iri() + ">");
        }
    }

    @Override
    String opening() {
        return "";
    }

    @Override
    String closing() {
        return "";
    }

    @Override
    public void open(NodeName name, Term type) {
        subject.clear();
        subject.add(base).add(name).add('>').add(' ');
        predicate = Terms.TYPE;
        term(type);
    }

    @Override
    public void property(Term next, boolean many) {
        predicate = next;
    }

    @Override
    public void node(NodeName object) {
        statement().add(base).add(object).add('>').add(end);
    }

    @Override
    public void term(Term object) {
        statement().add(object.bracketedBytes()).add(end);
    }

    @Override
    public void literal(String lexicalForm, Datatype datatype) {
        statement().addQuoted(lexicalForm).add(datatypes[datatype.ordinal()]).add(end);
    }

    @Override
    public void openValue(NodeName value, Term type) {
        node(value);
        nodePredicate = predicate;
        subject = valueSubject;
        open(value, type);
    }

    @Override
    public void closeValue() {
        predicate = nodePredicate;
        endNode();
    }

    @Override
    protected void endNode() {
        subject = nodeSubject;
    }

    private Bytes statement() {
        return out.add(subject).add(predicate.bracketedBytes()).add(' ');
    }
}
