package dev.lintel.rdf.internal.mapping;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.Type.Primitive;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Term;
import dev.lintel.ontology.internal.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The ifcOWL mapping of instances, which serves the writers and the graph view alike. Not thread-safe. */
public final class InstanceMapper {
    private final IfcOwl names;
    private final Selection selection;
    private final NodeSink sink;

    /** The instance, and after it the path to the value in hand. */
    private final NodeName path = new NodeName();

    private final NodeName target = new NodeName();

    public InstanceMapper(IfcOwl names, Selection selection, NodeSink sink) {
        this.names = names;
        this.selection = selection;
        this.sink = sink;
    }

    /** The instance and all nodes of its values; nothing if it is not selected. */
    public void map(Instance instance) {
        if (selection.includes(instance)) {
            map(instance, instance.entity().attributes(), instance.values());
        }
    }

    /** The instance's type, one of its attributes and the nodes of that attribute's value. */
    public void map(Instance instance, Attribute attribute) {
        map(instance, List.of(attribute), Arrays.asList(instance.get(attribute)));
    }

    private void map(Instance instance, List<Attribute> attributes, List<Value> all) {
        List<Value> values = selection.filter(all);
        sink.open(name(path, instance), names.classOf(instance.entity()));
        int stem = path.length();
        boolean irregular = false;
        boolean collections = false;
        for (int i = 0; i < values.size(); i++) {
            Attribute attribute = attributes.get(i);
            Value value = values.get(i);
            irregular |= marker(attribute, value) != null
                    || !repetitions(attribute, value).isEmpty();
            if (hasNode(value)) {
                collections |= value.unwrapped() instanceof Value.Aggregate;
                link(attribute, enter(stem, attribute), value);
            }
        }
        if (irregular) {
            mark(Terms.EMPTY_SET, attributes, values);
            mark(Terms.UNSET_SET, attributes, values);
            markRepetitions(stem, attributes, values);
        }
        sink.close();
        for (int i = 0; collections && i < values.size(); i++) {
            if (values.get(i).unwrapped() instanceof Value.Aggregate) {
                describe(enter(stem, attributes.get(i)), attributes.get(i).type(), values.get(i));
            }
        }
    }

    /** Moves the path to an attribute, and returns its length. */
    private int enter(int stem, Attribute attribute) {
        path.truncate(stem)
                .append('-')
                .append(names.property(attribute).localBytes(), attribute.name().length());
        return path.length();
    }

    private void link(Attribute attribute, int slot, Value value) {
        if (attribute.type() instanceof Type.Aggregate set && set.isSet() && value instanceof Value.Aggregate) {
            members(names.property(attribute), slot, set.member(), value.members());
        } else {
            sink.property(names.property(attribute), false);
            object(attribute.type(), value, false);
        }
    }

    private void describe(int slot, Type declared, Value value) {
        if (declared instanceof Type.Aggregate set && set.isSet() && value instanceof Value.Aggregate) {
            describeMembers(slot, set.member(), value.members());
        } else {
            collection(declared, value, false);
        }
    }

    private static @Nullable Term marker(Attribute attribute, Value value) {
        if (!(attribute.type() instanceof Type.Aggregate set && set.isSet())) {
            return null;
        }
        if (!attribute.optional() && set.minSize() == 0) {
            return value == Value.Absent.UNSET ? Terms.UNSET_SET : null;
        }
        return value instanceof Value.Aggregate && value.members().isEmpty() ? Terms.EMPTY_SET : null;
    }

    private void mark(Term marker, List<Attribute> attributes, List<Value> values) {
        boolean first = true;
        for (int i = 0; i < values.size(); i++) {
            if (marker(attributes.get(i), values.get(i)) == marker) {
                if (first) {
                    sink.property(marker, true);
                    first = false;
                }
                sink.term(names.property(attributes.get(i)));
            }
        }
    }

    /** The positions at which a SET holds an instance again. */
    private static List<Integer> repetitions(Attribute attribute, Value value) {
        List<Value> members = value.members();
        if (members.size() < 2 || !isSet(attribute.type())) {
            return List.of();
        }
        Set<Value> seen = new HashSet<>();
        List<Integer> positions = new ArrayList<>(0);
        for (int i = 0; i < members.size(); i++) {
            if (members.get(i) instanceof Instance member && !seen.add(member)) {
                positions.add(i);
            }
        }
        return positions;
    }

    private void markRepetitions(int stem, List<Attribute> attributes, List<Value> values) {
        boolean first = true;
        for (int i = 0; i < values.size(); i++) {
            for (int position : repetitions(attributes.get(i), values.get(i))) {
                if (first) {
                    sink.property(Terms.REPEAT, true);
                    first = false;
                }
                sink.openValue(cell(enter(stem, attributes.get(i)), position + 1), Terms.REPETITION);
                sink.property(Terms.IN_SET, false);
                sink.term(names.property(attributes.get(i)));
                sink.property(Terms.OF_MEMBER, false);
                sink.node(name(target, (Instance) values.get(i).members().get(position)));
                sink.closeValue();
            }
        }
    }

    private void members(Term predicate, int slot, Type type, List<Value> members) {
        boolean first = true;
        for (int i = 0; i < members.size(); i++) {
            if (hasNode(members.get(i))) {
                if (first) {
                    sink.property(predicate, true);
                    first = false;
                }
                cell(slot, i + 1);
                object(type, members.get(i), true);
            }
        }
    }

    private void describeMembers(int slot, Type type, List<Value> members) {
        for (int i = 0; i < members.size(); i++) {
            if (members.get(i).unwrapped() instanceof Value.Aggregate) {
                cell(slot, i + 1);
                collection(type, members.get(i), true);
            }
        }
    }

    /** Links to the value at the path. A simple value is described on the spot, and a collection later. */
    private void object(Type declared, Value given, boolean isMember) {
        Type type = given instanceof Value.Typed typed ? typed.type() : declared;
        Value value = given.unwrapped();
        if (value instanceof Instance instance) {
            sink.node(name(target, instance));
        } else if (value instanceof Value.Item item) {
            sink.term(names.item(item.name()));
        } else if (!(value instanceof Value.Aggregate)) {
            simple(valueName(isMember), type, value);
        } else {
            sink.node(
                    isSet(type)
                            ? valueName(isMember)
                            : cell(path.length(), value.members().isEmpty() ? 0 : 1));
        }
    }

    /** Describes the nodes of the collection at the path. */
    private void collection(Type declared, Value given, boolean isMember) {
        Type type = given instanceof Value.Typed typed ? typed.type() : declared;
        List<Value> members = given.members();
        int slot = path.length();
        // A list where none belongs has no class of its own, and its members have no declared type.
        Type.Aggregate aggregate = type.base() instanceof Type.Aggregate of ? of : null;
        Type memberType = aggregate == null ? type : aggregate.member();
        if (isSet(type)) {
            sink.open(valueName(isMember), names.classOf(type));
            members(Terms.HAS_SET, slot, memberType, members);
            sink.close();
        } else if (members.isEmpty()) {
            sink.open(cell(slot, 0), aggregate == null ? Terms.EMPTY_LIST : names.emptyClassOf(type));
            sink.close();
        } else {
            cells(slot, aggregate == null ? Terms.OWL_LIST : names.classOf(type), memberType, members);
        }
        describeMembers(slot, memberType, members);
    }

    private void cells(int slot, Term cellClass, Type memberType, List<Value> members) {
        for (int i = 0; i < members.size(); i++) {
            sink.open(cell(slot, i + 1), cellClass);
            if (hasNode(members.get(i))) {
                sink.property(Terms.HAS_CONTENTS, false);
                object(memberType, members.get(i), true);
            }
            if (i + 1 < members.size()) {
                sink.property(Terms.HAS_NEXT, false);
                sink.node(cell(slot, i + 2));
            }
            sink.close();
        }
    }

    /** A value of the wrong type keeps the property that suits it, so that nothing is lost and validation sees it. */
    private void simple(NodeName name, Type type, Value value) {
        Primitive declared = type.base() instanceof Type.Simple simple ? simple.primitive() : null;
        Primitive written = primitive(value, declared);
        sink.openValue(name, declared == null ? names.classOf(written) : names.classOf(type));
        sink.property(Terms.valueProperty(written), false);
        if (value instanceof Value.Real real) {
            sink.literal(real.digits(), Datatype.DOUBLE);
        } else if (value instanceof Value.Text text) {
            sink.literal(text.value(), Datatype.STRING);
        } else if (value instanceof Value.Int) {
            sink.literal(value.toString(), written == Primitive.NUMBER ? Datatype.DOUBLE : Datatype.INTEGER);
        } else if (value instanceof Value.Binary binary) {
            binary(binary);
        } else if (written == Primitive.BOOLEAN) {
            sink.literal(String.valueOf(value == Value.Logical.TRUE), Datatype.BOOLEAN);
        } else {
            sink.term(Terms.logical((Value.Logical) value));
        }
        sink.closeValue();
    }

    private static Primitive primitive(Value value, @Nullable Primitive declared) {
        if (value instanceof Value.Real) {
            return Primitive.REAL;
        }
        if (value instanceof Value.Text) {
            return Primitive.STRING;
        }
        if (value instanceof Value.Int) {
            return declared == Primitive.NUMBER ? Primitive.NUMBER : Primitive.INTEGER;
        }
        if (value instanceof Value.Binary) {
            return Primitive.BINARY;
        }
        return declared == Primitive.LOGICAL || value == Value.Logical.UNKNOWN ? Primitive.LOGICAL : Primitive.BOOLEAN;
    }

    private void binary(Value.Binary binary) {
        String hex = binary.digits().substring(1);
        sink.literal(hex.length() % 2 == 0 ? hex : "0" + hex, Datatype.HEX_BINARY);
        if (binary.bitLength() % 8 != 0) {
            sink.property(Terms.BIT_LENGTH, false);
            sink.literal(Integer.toString(binary.bitLength()), Datatype.INTEGER);
        }
    }

    private NodeName cell(int slot, int position) {
        return path.truncate(slot).append('-').append(position);
    }

    private NodeName valueName(boolean isMember) {
        return isMember ? path.append('v') : path;
    }

    private NodeName name(NodeName name, Instance instance) {
        byte[] entity = names.classOf(instance.entity()).localBytes();
        return name.truncate(0).append(entity, entity.length).append('_').append(instance.id());
    }

    private static boolean isSet(Type type) {
        return type.base() instanceof Type.Aggregate aggregate && aggregate.isSet();
    }

    private static boolean hasNode(Value value) {
        return !(value instanceof Value.Absent || value instanceof Value.Reference);
    }
}
