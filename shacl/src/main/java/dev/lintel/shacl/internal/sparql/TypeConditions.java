package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.schema.Admitted;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Datatype;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_Str;
import org.apache.jena.sparql.expr.E_StrLength;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.vocabulary.XSD;

/**
 * Expresses in SPARQL that a node is a value of a type. A list of any length needs it, because RDF4J ignores a Core
 * shape with sh:zeroOrMorePath.
 */
public final class TypeConditions {
    private final Navigation navigation;
    private final Variables variables;
    private final Schema schema;

    TypeConditions(Navigation navigation) {
        this.navigation = navigation;
        this.variables = navigation.variables();
        this.schema = navigation.rules().schema();
    }

    /** Whether the members of a collection are compared by identity alone. */
    public static boolean holdsOnlyInstances(Type.Aggregate type, Schema schema) {
        List<NamedType> admitted = Admitted.by(type.member(), schema);
        return !admitted.isEmpty() && admitted.stream().allMatch(Entity.class::isInstance);
    }

    /**
     * What a SELECT admits, in groups that can be checked alike: all entities, and the types of each base. IfcValue has
     * ten groups, and a hundred types. Engines stop at the first that fits, so strings and reals come early. Strings are
     * first, because Jena spells out all of the many types of real for each value that is not one.
     */
    public static List<List<Type>> alternatives(SelectType select, Schema schema) {
        Map<Type, List<Type>> groups = new LinkedHashMap<>();
        for (NamedType type : Admitted.by(select, schema)) {
            groups.computeIfAbsent(type instanceof Entity ? select : type.base(), key -> new ArrayList<>())
                    .add(type);
        }
        return groups.values().stream()
                .sorted(Comparator.comparingInt(group -> rank(group.get(0).base())))
                .toList();
    }

    private static int rank(Type base) {
        Type.Primitive primitive = base instanceof Type.Simple simple ? simple.primitive() : null;
        return base instanceof Entity
                ? 0
                : primitive == Type.Primitive.STRING ? 1 : primitive == Type.Primitive.REAL ? 2 : 3;
    }

    /** The datatype of a simple type's literal. A LOGICAL has none, since its values are individuals. */
    public static Node datatype(Type.Primitive primitive) {
        return (switch (primitive) {
                    case REAL, NUMBER -> XSD.xdouble;
                    case INTEGER -> XSD.integer;
                    case BOOLEAN, LOGICAL -> XSD.xboolean;
                    case STRING -> XSD.xstring;
                    case BINARY -> XSD.hexBinary;
                })
                .asNode();
    }

    /** The most characters that the literal of a simple type with a width may have. */
    public static int length(Type.Simple type) {
        return type.primitive() == Type.Primitive.BINARY ? (type.width() + 7) / 8 * 2 : type.width();
    }

    /** Whether a node is of one of these types, which are all entities or share their base. */
    Condition conforms(Var node, List<Type> types) {
        Type base = types.get(0).base();
        if (base instanceof Entity entity) {
            return navigation.isA(node, types.size() == 1 ? entity.withSubtypes() : types);
        }
        if (base instanceof EnumerationType enumeration) {
            return Condition.oneOf(
                    node,
                    enumeration.items().stream()
                            .map(item -> navigation.names().item(item).node())
                            .toList());
        }
        if (base instanceof SelectType select) {
            return Condition.any(alternatives(select, schema).stream().map(group -> conforms(node, group)));
        }
        if (base instanceof Type.Simple simple) {
            return navigation.isA(node, types).and(hasLiteral(node, simple));
        }
        Type.Aggregate aggregate = (Type.Aggregate) base;

        Members members = navigation.members(navigation.resource(node, aggregate));
        return members.atLeast(aggregate.minSize())
                .and(
                        aggregate.maxSize() == Type.UNBOUNDED
                                ? Condition.TRUE
                                : members.atLeast(aggregate.maxSize() + 1L).not())
                .and(aggregate.isSet() ? isSet(node, types, members) : isList(node, types));
    }

    private Condition isSet(Var node, List<Type> types, Members members) {
        Members.Each each = members.each();
        Type member = ((Type.Aggregate) types.get(0).base()).member();
        return navigation
                .isA(node, types)
                .and(each.pattern()
                        .has(conforms(each.identity(), List.of(member)).not())
                        .not());
    }

    private Condition isList(Var head, List<Type> types) {
        Type.Aggregate list = (Type.Aggregate) types.get(0).base();
        Var cell = variables.fresh("cell");
        Var member = variables.after(cell, "contents", "member");
        GraphPattern contents = GraphPattern.of(cell, Paths.CONTENTS, member);
        Condition fits = conforms(member, List.of(list.member()));
        if (list.unique() && holdsOnlyInstances(list, schema)) {
            // The index gives the few cells that hold the same instance, so the list is not walked for each member.
            Var other = variables.fresh("other");
            fits = fits.and(GraphPattern.of(other, Paths.CONTENTS, member)
                    .where(Condition.test(new E_NotEquals(new ExprVar(other), new ExprVar(cell))))
                    .has(GraphPattern.of(other, Paths.CELLS, cell).exists())
                    .not());
        }
        Condition soundCell = navigation
                .isA(cell, types)
                .and(list.sparse() ? contents.has(fits.not()).not() : contents.has(fits));
        Condition cells =
                GraphPattern.of(head, Paths.CELLS, cell).has(soundCell.not()).not();
        Var type = variables.after(head, "type", "type");
        List<Node> empty = types.stream()
                .map(each -> navigation.names().emptyClassOf(each).node())
                .toList();
        return list.minSize() > 0
                ? cells
                : GraphPattern.of(head, Paths.TYPE, type)
                        .has(Condition.oneOf(type, empty))
                        .or(cells);
    }

    private Condition hasLiteral(Var node, Type.Simple type) {
        Var literal = variables.fresh("literal");
        GraphPattern pattern = GraphPattern.of(node, Paths.of(Terms.valueProperty(type.primitive())), literal);
        if (type.primitive() == Type.Primitive.LOGICAL) {
            return pattern.has(
                    Condition.oneOf(literal, List.of(Terms.TRUE.node(), Terms.FALSE.node(), Terms.UNKNOWN.node())));
        }
        Expr value = new ExprVar(literal);
        Condition typed =
                Condition.test(new E_Equals(new E_Datatype(value), NodeValue.makeNode(datatype(type.primitive()))));
        if (type.width() == Type.UNBOUNDED) {
            return pattern.has(typed);
        }
        Expr length = new E_StrLength(new E_Str(value));
        Expr limit = NodeValue.makeInteger(length(type));
        return pattern.has(typed.and(
                Condition.test(type.fixed() ? new E_Equals(length, limit) : new E_LessThanOrEqual(length, limit))));
    }
}
