package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.POSITION;

import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.ontology.internal.Terms;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;

/** Adds triples about one subject to a list. What is absent adds nothing. */
public record Statements(Node subject, List<Triple> triples) {
    public static Statements about(String iri) {
        return new Statements(NodeFactory.createURI(iri), new ArrayList<>());
    }

    /** Another subject, whose triples go to the same list. */
    public Statements about(Node other) {
        return new Statements(other, triples);
    }

    public Statements add(Node predicate, Node object) {
        triples.add(Triple.create(subject, predicate, object));
        return this;
    }

    /** Links to a new blank node, and goes on with that. */
    public Statements nested(Node predicate) {
        Statements inner = blank();
        add(predicate, inner.subject);
        return inner;
    }

    Statements blank() {
        return about(NodeFactory.createBlankNode());
    }

    public Statements text(Node predicate, String text) {
        return add(predicate, NodeFactory.createLiteralString(text));
    }

    Statements text(Node predicate, Optional<String> text) {
        return text.isPresent() ? text(predicate, text.get()) : this;
    }

    /** With a language tag, unless that is empty. */
    Statements text(Node predicate, Optional<String> text, String language) {
        return text.isPresent() ? add(predicate, NodeFactory.createLiteralLang(text.get(), language)) : this;
    }

    Statements item(Node predicate, Optional<? extends Enum<?>> item) {
        return text(predicate, item.map(Enum::name));
    }

    public Statements flag(Node predicate, boolean isSet) {
        return isSet ? add(predicate, NodeFactory.createLiteralDT("true", XSDDatatype.XSDboolean)) : this;
    }

    Statements position(int position) {
        return add(POSITION, integer(position));
    }

    static Node integer(long number) {
        return NodeFactory.createLiteralDT(Long.toString(number), XSDDatatype.XSDinteger);
    }

    Statements number(Node predicate, BigDecimal number) {
        return add(
                predicate,
                Decimals.isInRange(number)
                        ? NodeFactory.createLiteralDT(
                                number.toPlainString(),
                                number.scale() > 0 ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger)
                        : NodeFactory.createLiteralDT(number.toString(), XSDDatatype.XSDdouble));
    }

    public Statements date(Node predicate, Optional<LocalDate> date) {
        return date.isPresent()
                ? add(predicate, NodeFactory.createLiteralDT(date.get().toString(), XSDDatatype.XSDdate))
                : this;
    }

    /** An IRI if the text is a web address, and otherwise the text. */
    Statements address(Node predicate, String text) {
        return add(predicate, webAddress(text).orElseGet(() -> NodeFactory.createLiteralString(text)));
    }

    /** A user's text as an IRI, if it is a web address that every syntax gives back unchanged. */
    static Optional<Node> webAddress(String text) {
        try {
            boolean sound = text.matches("https?://[^\\s<>\"{}|\\\\^`\\p{C}]+")
                    && !IRIx.create(text).hasViolations()
                    && IRIx.create("http://example.org/").resolve(text).str().equals(text);
            return sound ? Optional.of(NodeFactory.createURI(text)) : Optional.empty();
        } catch (IRIException e) {
            return Optional.empty();
        }
    }

    Statements list(Node predicate, List<Node> members) {
        return members.isEmpty() ? this : add(predicate, list(members));
    }

    Node list(List<Node> members) {
        Node rest = Terms.NIL.node();
        for (int i = members.size() - 1; i >= 0; i--) {
            rest = blank().add(Terms.FIRST.node(), members.get(i)).add(Terms.REST.node(), rest).subject;
        }
        return rest;
    }
}
