package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.HAS_UNIT;
import static dev.lintel.rdf.internal.library.LibraryTerms.IFC_EXCERPT;
import static dev.lintel.rdf.internal.library.LibraryTerms.MEASURE_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.SECONDARY;
import static dev.lintel.rdf.internal.library.LibraryTerms.STEP_ITEM;
import static dev.lintel.rdf.internal.library.LibraryTerms.UNIT_SYMBOL;
import static dev.lintel.rdf.internal.library.LibraryTerms.VALUE;

import dev.lintel.model.Value;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.linked.TermSemantics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Converts units and typed values to triples and back. */
final class Measures {
    private static final int MAX_LIST_DEPTH = 8;

    private Measures() {}

    static void write(Statements about, Optional<Unit> given) {
        given.ifPresent(unit -> {
            about.text(UNIT_SYMBOL, unit.symbol());
            unit.qudt().ifPresent(iri -> about.add(HAS_UNIT, LibraryTerms.iri(iri)));
            // The symbol alone does not fully describe a unit that a file defines for itself.
            if (!Unit.parse(unit.symbol()).equals(unit)) {
                about.text(IFC_EXCERPT, IfcExcerpts.of(unit));
            }
        });
    }

    static void writeSecondary(Statements about, Optional<Unit> unit) {
        if (unit.isPresent()) {
            write(about.nested(SECONDARY), unit);
        }
    }

    static Optional<Unit> unit(Subject subject) {
        Optional<Unit> bySymbol = subject.parsed(UNIT_SYMBOL, Unit::parse);
        Optional<Unit> byQudt = subject.parsed(HAS_UNIT, Unit::parse);
        if (subject.one(TermSemantics.UNIT_IS_IMPLIED).isPresent()) {
            return Optional.empty();
        }
        return IfcExcerpts.unit(subject).or(() -> bySymbol).or(() -> byQudt);
    }

    static Optional<Unit> secondaryUnit(Subject subject) {
        return subject.nested(SECONDARY).flatMap(Measures::unit);
    }

    static void write(Statements about, Node predicate, Optional<TypedValue> value) {
        value.ifPresent(present -> about.add(predicate, node(about, present)));
    }

    static void write(Statements about, Node predicate, List<TypedValue> values) {
        about.list(predicate, values.stream().map(value -> node(about, value)).toList());
    }

    static Node node(Statements sink, TypedValue value) {
        return sink.blank()
                .text(MEASURE_TYPE, value.type())
                .add(VALUE, content(sink, value.value()))
                .subject();
    }

    private static Node content(Statements sink, Value value) {
        if (value instanceof Value.Text text) {
            return NodeFactory.createLiteralString(text.value());
        }
        if (value instanceof Value.Int integer) {
            return Statements.integer(integer.value());
        }
        if (value instanceof Value.Real real) {
            return NodeFactory.createLiteralDT(real.digits(), XSDDatatype.XSDdouble);
        }
        if (value == Value.Logical.TRUE || value == Value.Logical.FALSE) {
            return NodeFactory.createLiteralDT(String.valueOf(value == Value.Logical.TRUE), XSDDatatype.XSDboolean);
        }
        if (value == Value.Logical.UNKNOWN) {
            return Terms.UNKNOWN.node();
        }
        if (value instanceof Value.Aggregate) {
            return sink.list(value.members().stream()
                    .map(member -> content(sink, member))
                    .toList());
        }
        return NodeFactory.createLiteralDT(value.toString(), NodeFactory.getType(STEP_ITEM.getURI()));
    }

    static Optional<TypedValue> value(Subject subject, Node predicate) {
        return subject.nested(predicate).map(Measures::value);
    }

    static List<TypedValue> values(Subject subject, Node predicate) {
        return subject.list(predicate).stream()
                .map(subject::at)
                .map(Measures::value)
                .toList();
    }

    static TypedValue value(Subject subject) {
        Node content = subject.one(VALUE).orElseThrow(() -> subject.fault("has a value without lintel:value"));
        Value value = content(subject, content, new HashSet<>(), 0);
        return subject.parse(
                VALUE, value.toString(), text -> new TypedValue(subject.requiredText(MEASURE_TYPE), value));
    }

    private static Value content(Subject subject, Node node, Set<Node> lists, int depth) {
        if (node.isLiteral()) {
            return subject.parse(
                    VALUE, node.getLiteralLexicalForm(), text -> literal(text, node.getLiteralDatatypeURI()));
        }
        if (node.equals(Terms.UNKNOWN.node())) {
            return Value.Logical.UNKNOWN;
        }
        if (depth > MAX_LIST_DEPTH || (node.isBlank() && !lists.add(node))) {
            throw subject.fault("has a value whose lists repeat, or are nested more than " + MAX_LIST_DEPTH + " deep");
        }
        return new Value.Aggregate(subject.members(node).stream()
                .map(member -> content(subject, member, lists, depth + 1))
                .toList());
    }

    private static Value literal(String text, String datatype) {
        if (datatype.equals(STEP_ITEM.getURI())) {
            return stepItem(text);
        }
        return switch (datatype.replace(Namespaces.XSD, "")) {
            case "integer", "int", "long" -> new Value.Int(Long.parseLong(text));
            case "double", "float", "decimal" -> new Value.Real(text);
            case "boolean" -> Value.Logical.of(Subject.truth(text));
            default -> new Value.Text(text);
        };
    }

    private static Value stepItem(String text) {
        if (text.matches("\".+\"|\\..+\\.")) {
            String inner = text.substring(1, text.length() - 1);
            return text.startsWith(".") ? new Value.Item(inner) : new Value.Binary(inner);
        }
        if (text.equals("$") || text.equals("*")) {
            return text.equals("$") ? Value.Absent.UNSET : Value.Absent.DERIVED;
        }
        return new Value.Reference(Long.parseLong(text.replaceFirst("^#", "")));
    }
}
