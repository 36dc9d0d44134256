package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.step.StringEscapes;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.Type.Primitive;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.InstanceMapper;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/**
 * Reads the nodes of attribute values: the inverse of {@link InstanceMapper}. A form that ifcOWL does not have, but
 * whose meaning is certain, is read and remarked on.
 */
final class ValueReader {
    private static final int MAX_NESTING = 64;
    /** Nodes may be shared, so a small graph could stand for a model of any size. */
    private static final int MAX_VALUES_PER_TRIPLE = 100;

    private static final List<Primitive> WRITTEN = List.of(
            Primitive.STRING,
            Primitive.REAL,
            Primitive.INTEGER,
            Primitive.BOOLEAN,
            Primitive.LOGICAL,
            Primitive.BINARY);

    private final Facts facts;
    private final IfcOwl names;
    private final ValueClasses classes;
    private final InstanceNumbers numbers;
    private final String source;
    /** Whether the graph lacks Lintel's header, and so may be IFCtoRDF's. */
    private final boolean isForeign;

    private final Set<Node> enclosing = new HashSet<>();
    private final Set<Node> chosenByClass = new HashSet<>();
    private final Set<Node> retyped = new HashSet<>();
    private long allowance;
    private String ownPrefix = "";
    private @Nullable String remark;

    ValueReader(Facts facts, IfcOwl names, InstanceNumbers numbers, String source, boolean isForeign) {
        this.facts = facts;
        this.names = names;
        this.classes = new ValueClasses(names);
        this.numbers = numbers;
        this.source = source;
        this.isForeign = isForeign;
        this.allowance = 1_000_000 + (long) MAX_VALUES_PER_TRIPLE * facts.size();
    }

    /** The value of an attribute of this instance, which links to at least one node. */
    Value attribute(Node instance, Type declared, List<Node> objects) throws Unreadable {
        ownPrefix = instance + "-";
        remark = null;
        enclosing.clear();
        if (declared instanceof Type.Aggregate set && set.isSet()) {
            return set(set.member(), objects);
        }
        if (objects.size() > 1) {
            throw new Unreadable("has " + objects.size() + " values, but takes one: " + Facts.show(objects));
        }
        return value(declared, objects.get(0));
    }

    boolean isForeign() {
        return isForeign;
    }

    /** What was loose about the last attribute. */
    Optional<String> remark() {
        return Optional.ofNullable(remark);
    }

    /** What a conversion must say: which types are in doubt. */
    List<Diagnostic> caveats() {
        List<Diagnostic> caveats = new ArrayList<>();
        chosenByClass.stream()
                .filter(retyped::contains)
                .min(InstanceNumbers.BY_NAME)
                .ifPresent(
                        node -> caveats.add(
                                Fault.VALUE_FORM.at(
                                        0,
                                        "values of different types share nodes such as " + Facts.show(node)
                                                + ", as in IFCtoRDF's output, so a value in a SELECT may have the type of an equal one elsewhere")));
        return caveats;
    }

    private Value value(Type declared, Node node) throws Unreadable {
        spend();
        long number = numbers.of(facts.number(node));
        if (number >= 0) {
            return new Value.Reference(number);
        }
        if (node.isLiteral() || (node.isURI() && node.getURI().startsWith(Namespaces.EXPRESS))) {
            return bare(declared, node);
        }
        String name = node.isURI() && node.getURI().startsWith(names.namespace())
                ? node.getURI().substring(names.namespace().length())
                : "";
        if (names.schema().hasEnumerationItem(name)) {
            return item(declared, name.toUpperCase(Locale.ROOT));
        }
        if (enclosing.size() >= MAX_NESTING || !enclosing.add(node)) {
            throw new Unreadable("leads to the list " + Facts.show(node)
                    + ", which holds itself or is nested deeper than the limit of " + MAX_NESTING);
        }
        Value value = described(declared, facts.describe(node));
        enclosing.remove(node);
        return value;
    }

    private Value described(Type declared, Facts.Description node) throws Unreadable {
        ValueClasses.Found found = classes.take(node, declared);
        DefinedType named = found.named();
        Type type = named == null ? declared : named;
        Value value = simple(type, node);
        value = value != null ? value : collection(type, node, found);
        if (declared.base() instanceof SelectType) {
            if (!found.isClassed()) {
                throw new Unreadable(
                        "is a SELECT, so " + Facts.show(node.node()) + " needs a class that gives its type");
            }
            if (isForeign) {
                chosenByClass.add(node.node());
            }
        } else if (named == declared) {
            return value;
        } else if (named == null) {
            if (!found.isClassed()) {
                remark = "leads to " + Facts.show(node.node()) + ", which lacks the class " + names.classOf(declared);
            }
        } else if (!node.node().toString().startsWith(ownPrefix) && alike(named.base(), declared.base())) {
            // In Lintel's own export, a node has another class only if the file named one. In other exports, shared
            // nodes get one too.
            if (!(declared instanceof NamedType wanted && named.isA(wanted))) {
                remark = "is an " + named + ", and was read as the " + declared + " that it must be";
                retyped.add(node.node());
            }
            return value;
        }
        return named == null ? value : new Value.Typed(named, value);
    }

    private static boolean alike(Type one, Type other) {
        return one instanceof Type.Simple first
                && other instanceof Type.Simple second
                && Terms.valueProperty(first.primitive()) == Terms.valueProperty(second.primitive());
    }

    private @Nullable Value simple(Type type, Facts.Description node) throws Unreadable {
        Value value = null;
        for (Primitive written : WRITTEN) {
            Node object = node.takeOne(Terms.valueProperty(written));
            if (object != null && value != null) {
                throw new Unreadable("leads to " + Facts.show(node.node()) + ", which has values of two types");
            }
            value = object == null ? value : literal(type, object, written);
        }
        if (value instanceof Value.Binary bytes) {
            Node bitLength = node.takeOne(Terms.BIT_LENGTH);
            return bitLength == null ? bytes : Literals.shortened(bytes, bitLength);
        }
        // IFCtoRDF, whose values have numbers in their names, copies strings from STEP with their escapes.
        if (isForeign && value instanceof Value.Text text && InstanceNumbers.isNumbered(node.node())) {
            return new Value.Text(StringEscapes.decode(text.value()));
        }
        return value;
    }

    private Value literal(Type type, Node object, Primitive written) throws Unreadable {
        boolean isNumber = type.base() instanceof Type.Simple simple && simple.primitive() == Primitive.NUMBER;
        Value value = Literals.read(object, written, isNumber);
        if (!Literals.hasFittingDatatype(object, written)) {
            remark = "holds " + Facts.show(object) + ", whose datatype does not suit " + Terms.valueProperty(written);
        }
        facts.dropLanguage(object);
        return value;
    }

    private Value bare(Type declared, Node object) throws Unreadable {
        if (!(declared.base() instanceof Type.Simple simple)) {
            throw new Unreadable("is the bare value " + Facts.show(object) + ", whose IFC type cannot be determined");
        }
        Value value = literal(declared, object, simple.primitive());
        remark = "is the bare value " + Facts.show(object) + ", where ifcOWL has a node with "
                + Terms.valueProperty(simple.primitive());
        return value;
    }

    private static Value item(Type declared, String name) {
        if (declared.base() instanceof SelectType select) {
            for (NamedType alternative : select.alternatives()) {
                if (alternative instanceof EnumerationType enumeration
                        && enumeration.items().contains(name)) {
                    return new Value.Typed(enumeration, new Value.Item(name));
                }
            }
        }
        return new Value.Item(name);
    }

    private Value collection(Type type, Facts.Description node, ValueClasses.Found found) throws Unreadable {
        Type.Aggregate aggregate = type.base() instanceof Type.Aggregate of ? of : null;
        Type member = aggregate == null ? type : aggregate.member();
        boolean isClassed = found.isList() || (aggregate != null && found.named() != null);
        if (node.has(Terms.HAS_SET) || (isClassed && aggregate != null && aggregate.isSet())) {
            return set(member, node.take(Terms.HAS_SET));
        }
        if (isClassed || node.has(Terms.HAS_CONTENTS) || node.has(Terms.HAS_NEXT)) {
            return list(type, member, node, Terms.HAS_CONTENTS, Terms.HAS_NEXT);
        }
        if (node.has(Terms.FIRST) || node.node().equals(Terms.NIL.node())) {
            return list(type, member, node, Terms.FIRST, Terms.REST);
        }
        throw new Unreadable("leads to " + Facts.show(node.node()) + ", which "
                + (node.triples().isEmpty() ? "is not described in the graph" : "is not an instance and has no value"));
    }

    private Value list(Type type, Type member, Facts.Description first, Term contents, Term next) throws Unreadable {
        List<Value> members = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        for (Facts.Description cell = first; !cell.node().equals(Terms.NIL.node()); ) {
            spend();
            if (!seen.add(cell.node())) {
                throw new Unreadable("is a list that loops back to " + Facts.show(cell.node()));
            }
            Node content = cell.takeOne(contents);
            Node following = cell.takeOne(next);
            ValueClasses.Found found = classes.take(cell, type);
            if (content == null && following == null && found.isEmptyList()) {
                break;
            }
            if (content == null && following == null && !found.isList() && found.named() == null) {
                throw new Unreadable(
                        "is a list that goes on to " + Facts.show(cell.node()) + ", which is not a list cell");
            }
            members.add(content == null ? Value.Absent.UNSET : value(member, content));
            if (following == null) {
                break;
            }
            cell = facts.describe(following);
        }
        return new Value.Aggregate(members);
    }

    /** A graph has no order. Instances go by number, and values by the position in their names. */
    private Value set(Type member, List<Node> nodes) throws Unreadable {
        List<Node> ordered = new ArrayList<>(nodes);
        ordered.sort(Comparator.<Node>comparingLong(numbers::of).thenComparing(InstanceNumbers.BY_NAME));
        List<Value> members = new ArrayList<>();
        for (Node node : ordered) {
            members.add(value(member, node));
        }
        return new Value.Aggregate(members);
    }

    private void spend() {
        if (--allowance < 0) {
            throw LintelException.at(
                    ErrorCode.LIMIT_EXCEEDED,
                    source,
                    0,
                    "shared lists make the model larger than the limit of " + MAX_VALUES_PER_TRIPLE
                            + " values for each triple");
        }
    }
}
