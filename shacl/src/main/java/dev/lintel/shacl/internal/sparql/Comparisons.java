package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.sparql.Symbol.Logical;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import dev.lintel.shacl.internal.sparql.Symbol.Scalar;
import dev.lintel.shacl.internal.sparql.Symbol.Size;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_LogicalNot;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;

/** Compiles the relational operators. */
final class Comparisons {
    /** A collection this short is compared by trying each size. */
    private static final int SHORT = 3;

    private final Navigation navigation;
    private final Select select;

    Comparisons(Navigation navigation, Select select) {
        this.navigation = navigation;
        this.select = select;
    }

    Logical compare(Operator operator, Operand left, Operand right) {
        if (operator == Operator.NOT_EQUAL || operator == Operator.NOT_SAME) {
            return compare(operator == Operator.NOT_EQUAL ? Operator.EQUAL : Operator.SAME, left, right)
                    .not();
        }
        if (operator == Operator.IN) {
            return left.decide(value -> right.decide(collection -> in(value, collection)));
        }
        return left.decide(first -> right.decide(second -> compare(operator, first, second)));
    }

    private static boolean isQueryOf(Members query, Members source) {
        return query instanceof Members.Filtered filtered && filtered.source().equals(source);
    }

    private Logical compare(Operator operator, Symbol left, Symbol right) {
        boolean equality = operator == Operator.EQUAL || operator == Operator.SAME;
        if (!equality && (isItem(left) || isItem(right))) {
            throw new Unsupported("the order of enumeration items");
        }
        if (left instanceof Size size) {
            return compareSize(operator, size.members(), right);
        }
        if (right instanceof Size size) {
            return compareSize(mirrored(operator), size.members(), left);
        }
        if (operator == Operator.EQUAL && right instanceof Symbol.Constructed constructed) {
            return equalTo(left, constructed);
        }
        if (equality && left instanceof Symbol.TypeOf a && right instanceof Symbol.TypeOf b) {
            return Logical.of(sameType(a.operand(), b.operand()));
        }
        if (equality && left instanceof Resource a && right instanceof Resource b && a.type() instanceof SelectType) {
            requireIdentity(operator, a);
            return Logical.of(Equality.same(navigation, a, b));
        }
        if (left instanceof Resource || right instanceof Resource) {
            if (left instanceof Resource a && right instanceof Resource) {
                requireIdentity(operator, a);
            }
            return navigation
                    .content(left)
                    .decide(a -> navigation.content(right).decide(b -> compare(operator, a, b)));
        }
        if (left instanceof Scalar a && right instanceof Scalar b) {
            return scalars(operator, a, b);
        }
        if (equality && left instanceof Logical a && right instanceof Logical b) {
            return Logical.of(same(a.yes(), b.yes()).and(same(a.no(), b.no())));
        }
        throw new Unsupported("a comparison of these kinds of value");
    }

    /** Compares attribute by attribute. */
    private Logical equalTo(Symbol other, Symbol.Constructed constructed) {
        Entity entity = constructed.entity();
        boolean alike = other instanceof Symbol.Constructed each
                ? each.entity() == entity
                : Navigation.asResource(other).candidates().equals(Collections.singletonList(entity));
        if (entity == null || !alike) {
            throw new Unsupported("instances of different entities compared by value");
        }
        Logical equal = Logical.of(Condition.TRUE);
        for (Attribute attribute : entity.attributes()) {
            String name = Rulebook.upper(attribute.name());
            Operand value = other instanceof Symbol.Constructed each
                    ? each.attribute(name)
                    : navigation.explicit((Resource) other, attribute);
            equal = equal.and(compare(Operator.EQUAL, value, constructed.attribute(name)));
        }
        return equal;
    }

    private static boolean isItem(Symbol symbol) {
        return symbol instanceof Resource resource
                ? resource.type().base() instanceof EnumerationType
                : symbol instanceof Scalar scalar
                        && scalar.value().isConstant()
                        && scalar.value().getConstant().isIRI();
    }

    private static void requireIdentity(Operator operator, Resource resource) {
        if (operator != Operator.SAME && resource.candidates().stream().anyMatch(Entity.class::isInstance)) {
            throw new Unsupported("instances compared by value");
        }
    }

    private static Condition same(Condition a, Condition b) {
        return a.and(b).or(a.not().and(b.not()));
    }

    private static Logical scalars(Operator operator, Scalar left, Scalar right) {
        if (left.value().isConstant()
                && right.value().isConstant()
                && left.value().getConstant().isNumber()
                && right.value().getConstant().isNumber()) {
            return Logical.of(Condition.of(operator.holds(
                    NodeValue.compare(left.value().getConstant(), right.value().getConstant()))));
        }
        Expr holds = relation(operator, left.value(), right.value());
        if (!left.mixed() && !right.mixed()) {
            if (isBound(left, right) || isBound(right, left)) {
                return Logical.of(
                        isBound(left, right)
                                ? bound(left, operator, right, holds)
                                : bound(right, mirrored(operator), left, holds));
            }
            return Logical.of(
                    holds instanceof E_Equals
                            ? among(left.value(), List.of(right.value()), holds)
                            : Condition.test(holds));
        }
        // Values of different kinds are unequal, and in no order; SPARQL makes an error of both.
        Condition yes = Condition.test(orFalse(holds));
        return holds instanceof E_Equals
                ? Logical.of(yes)
                : new Logical(yes, Condition.test(orFalse(new E_LogicalNot(holds))));
    }

    private static boolean isBound(Scalar value, Scalar limit) {
        return Numbers.bare(value.value()).isVariable()
                && limit.value().isConstant()
                && limit.value().getConstant().isNumber();
    }

    private static Condition bound(Scalar value, Operator operator, Scalar limit, Expr test) {
        return new Condition.Bound(
                Numbers.bare(value.value()).asVar(),
                operator,
                limit.value().getConstant().getDouble(),
                test);
    }

    /** A test for some values, in a form that SHACL Core can say too if they are IRIs or strings. */
    private static Condition among(Expr value, List<Expr> listed, Expr test) {
        boolean terms = listed.stream()
                .allMatch(each -> each.isConstant()
                        && (each.getConstant().isIRI() || each.getConstant().isString()));
        return terms && value.isVariable()
                ? Condition.oneOf(
                        value.asVar(),
                        listed.stream().map(each -> each.getConstant().asNode()).toList())
                : Condition.test(test);
    }

    private static Expr orFalse(Expr test) {
        return new E_Coalesce(new ExprList(List.of(test, NodeValue.FALSE)));
    }

    private static Expr relation(Operator operator, Expr left, Expr right) {
        return switch (operator) {
            case EQUAL, SAME -> new E_Equals(left, right);
            case LESS -> new E_LessThan(left, right);
            case LESS_OR_EQUAL -> new E_LessThanOrEqual(left, right);
            case GREATER -> new E_GreaterThan(left, right);
            case GREATER_OR_EQUAL -> new E_GreaterThanOrEqual(left, right);
            default -> throw new Unsupported("the operator " + operator);
        };
    }

    private static Operator mirrored(Operator operator) {
        return switch (operator) {
            case LESS -> Operator.GREATER;
            case LESS_OR_EQUAL -> Operator.GREATER_OR_EQUAL;
            case GREATER -> Operator.LESS;
            case GREATER_OR_EQUAL -> Operator.LESS_OR_EQUAL;
            default -> operator;
        };
    }

    private Logical compareSize(Operator operator, Members members, Symbol other) {
        if (other instanceof Scalar scalar
                && scalar.value().isConstant()
                && scalar.value().getConstant().isInteger()
                && scalar.value().getConstant().getDouble() <= members.maxSpelled()) {
            long size = scalar.value().getConstant().getInteger().longValue();
            return Logical.of(
                    switch (operator) {
                        case GREATER_OR_EQUAL -> members.atLeast(size);
                        case GREATER -> members.atLeast(size + 1);
                        case LESS -> members.atLeast(size).not();
                        case LESS_OR_EQUAL -> members.atLeast(size + 1).not();
                        default -> exactly(members, size);
                    });
        }
        if (operator == Operator.EQUAL && other instanceof Size size) {
            if (isQueryOf(members, size.members()) || isQueryOf(size.members(), members)) {
                Members query = isQueryOf(members, size.members()) ? members : size.members();
                return Logical.of(((Members.Filtered) query).keepsAll());
            }
            Members others = size.members();
            if (members.maxSize() <= SHORT && others.maxSize() <= SHORT) {
                int known = Math.min(members.minSize(), others.minSize());
                return Logical.of(Condition.all(IntStream.rangeClosed(known + 1, SHORT)
                        .mapToObj(count -> same(members.atLeast(count), others.atLeast(count)))));
            }
        }
        return eachSize(members).decide(size -> compare(operator, size, other));
    }

    /** The size as a number. A short collection has one case for each size, and a long one is counted. */
    Operand eachSize(Members members) {
        if (members.maxSize() > SHORT) {
            return Operand.of(new Scalar(select.count(members), false));
        }
        Operand sizes = Operand.NONE;
        for (int size = members.minSize(); size <= members.maxSize(); size++) {
            sizes = sizes.plus(
                    Operand.of(new Scalar(NodeValue.makeInteger(size), false)).when(exactly(members, size)));
        }
        return sizes;
    }

    private static Condition exactly(Members members, long size) {
        return members.atLeast(size)
                .and(
                        size == members.maxSize()
                                ? Condition.TRUE
                                : members.atLeast(size + 1).not());
    }

    /** Two values have the same TYPEOF if they have the same class, or if both are missing. */
    private Condition sameType(Operand left, Operand right) {
        Condition same = left.satisfies(a -> right.satisfies(b -> {
            Resource first = Navigation.asResource(a);
            Resource second = Navigation.asResource(b);
            Var one = navigation.typeOf(first);
            Var other = navigation.typeOf(second);
            return GraphPattern.of(first.node(), Paths.TYPE, one)
                    .then(second.node(), Paths.TYPE, other)
                    .has(Condition.test(new E_Equals(new ExprVar(one), new ExprVar(other))));
        }));
        return same.or(left.exists().not().and(right.exists().not()));
    }

    private Logical in(Symbol value, Symbol collection) {
        if (collection instanceof Symbol.TypeOf types) {
            String name = navigation.rules().typeName(text(value));
            return Logical.of(navigation.hasType(
                    types.operand(),
                    type -> navigation.rules().typeOf(type).names().contains(name)));
        }
        if (collection instanceof Symbol.Constants constants) {
            return navigation.content(value).decide(content -> {
                if (!(content instanceof Scalar scalar)) {
                    throw new Unsupported("IN with a logical value");
                }
                Expr listed = new E_OneOf(scalar.value(), new ExprList(constants.values()));
                return Logical.of(
                        scalar.mixed()
                                ? Condition.test(orFalse(listed))
                                : among(scalar.value(), constants.values(), listed));
            });
        }
        Members.Each each = navigation.members(collection).each();
        return Logical.of(
                each.pattern().has(compare(Operator.SAME, value, each.value()).yes()));
    }

    static String text(Symbol symbol) {
        if (symbol instanceof Scalar scalar
                && scalar.value().isConstant()
                && scalar.value().getConstant().isString()) {
            return scalar.value().getConstant().getString();
        }
        throw new Unsupported("a name that is computed");
    }
}
