package dev.lintel.shacl.internal.schema;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.Expression.Call;
import dev.lintel.model.schema.internal.Expression.Operation;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Member;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.Path;
import org.jspecify.annotations.Nullable;

/**
 * The WHERE rules that SHACL Core can express, which are those about one value. Like the rule, a Core constraint on a
 * value passes when the value is unset.
 */
final class CoreRules {
    private final Rulebook rules;
    private final ShapeGraph shapes;
    private final NamedType owner;
    private final List<Consumer<Shape>> constraints = new ArrayList<>();
    private final Set<Path> paths = new HashSet<>();

    private CoreRules(Rulebook rules, ShapeGraph shapes, NamedType owner) {
        this.rules = rules;
        this.shapes = shapes;
        this.owner = owner;
    }

    /** Makes the shape a property shape that says the rule, if that can be done. */
    static boolean say(Rulebook rules, ShapeGraph shapes, Rule.Where rule, Shape shape) {
        CoreRules core = new CoreRules(rules, shapes, rule.owner());
        if (!core.collect(rule.condition()) || core.paths.size() != 1) {
            return false;
        }
        shape.path(core.paths.iterator().next());
        core.constraints.forEach(constraint -> constraint.accept(shape));
        return true;
    }

    private boolean collect(Expression condition) {
        Attribute required = argumentOf("EXISTS", condition);
        if (required != null) {
            return add(link(required), shape -> shape.count(1, Type.UNBOUNDED));
        }
        if (!(condition instanceof Operation operation)) {
            return false;
        }
        Expression left = operation.left();
        Expression right = operation.right();
        return switch (operation.operator()) {
            case AND -> collect(left) && collect(right);
            case OR -> isUnlessUnset(left, right);
            case NOT_SAME -> different(attribute(left), attribute(right));
            case IN -> oneOf(left, right);
            case LESS -> bound(left, right, SHACL.maxExclusive) || bound(right, left, SHACL.minExclusive);
            case LESS_OR_EQUAL -> bound(left, right, SHACL.maxInclusive) || bound(right, left, SHACL.minInclusive);
            case GREATER -> bound(left, right, SHACL.minExclusive);
            case GREATER_OR_EQUAL -> bound(left, right, SHACL.minInclusive) || longEnough(left, right);
            default -> false;
        };
    }

    /** {@code NOT EXISTS(a) OR …}, where the rest constrains the value of {@code a}. */
    private boolean isUnlessUnset(Expression guard, Expression rest) {
        Attribute attribute = guard instanceof Expression.Not not ? argumentOf("EXISTS", not.operand()) : null;
        Path value = attribute == null ? null : valueOf(attribute);
        return value != null && collect(rest) && paths.equals(Set.of(value));
    }

    private boolean different(@Nullable Attribute one, @Nullable Attribute other) {
        return one != null
                && other != null
                && one.type() instanceof Entity
                && other.type() instanceof Entity
                && add(
                        link(one),
                        shape -> shape.add(
                                SHACL.disjoint, shapes.names().property(other).node()));
    }

    private boolean oneOf(Expression value, Expression list) {
        List<Node> strings = new ArrayList<>();
        for (Expression.Element element :
                list instanceof Expression.Initializer all ? all.elements() : List.<Expression.Element>of()) {
            if (!(element.value() instanceof Expression.StringLiteral string)) {
                return false;
            }
            strings.add(ShapeGraph.text(string.value()));
        }
        return !strings.isEmpty() && add(valueOf(value), shape -> shape.in(strings));
    }

    private boolean bound(Expression value, Expression limit, Node parameter) {
        double number = number(limit);
        return !Double.isNaN(number) && add(valueOf(value), shape -> shape.bound(parameter, number));
    }

    /** {@code SIZEOF(list) >= n}. */
    private boolean longEnough(Expression size, Expression limit) {
        Attribute list = argumentOf("SIZEOF", size) != null ? argumentOf("SIZEOF", size) : argumentOf("HIINDEX", size);
        if (list == null
                || !(list.type().base() instanceof Type.Aggregate type && type.kind() == Type.Aggregation.LIST)
                || !(limit instanceof Expression.IntegerLiteral least && least.value() >= 1 && least.value() <= 4)) {
            return false;
        }
        Path last = Paths.after((int) least.value() - 1, Paths.CONTENTS);
        return add(link(list), shape -> shape.conformsTo(shapes.along(last).count(1, Type.UNBOUNDED)));
    }

    private boolean add(@Nullable Path path, Consumer<Shape> constraint) {
        if (path != null) {
            paths.add(path);
            constraints.add(constraint);
        }
        return path != null;
    }

    private static double number(Expression expression) {
        if (expression instanceof Expression.Negation negation) {
            return 0 - number(negation.operand());
        }
        if (expression instanceof Expression.IntegerLiteral integer) {
            return integer.value();
        }
        return expression instanceof Expression.RealLiteral real ? real.value() : Double.NaN;
    }

    private @Nullable Attribute argumentOf(String function, Expression expression) {
        return expression instanceof Call call
                        && call.name().equals(function)
                        && call.arguments().size() == 1
                ? attribute(call.arguments().get(0))
                : null;
    }

    /** An attribute of SELF that is one triple in every subtype. */
    private @Nullable Attribute attribute(Expression expression) {
        String name = expression instanceof Expression.Name plain ? plain.name() : null;
        if (expression instanceof Expression.Dot dot && isSelf(dot.target())) {
            name = dot.name();
        }
        if (name == null
                || !(owner instanceof Entity entity && rules.member(entity, name) instanceof Member.Explicit member)) {
            return null;
        }
        Attribute attribute = member.attribute();
        boolean isSet = attribute.type() instanceof Type.Aggregate set && set.isSet();
        return isSet || entity.withSubtypes().stream().anyMatch(each -> each.derives(attribute)) ? null : attribute;
    }

    private boolean isSelf(Expression expression) {
        return expression instanceof Expression.Group group
                ? owner instanceof Entity entity && entity.isA(group.entity()) && isSelf(group.target())
                : expression == Expression.Constant.SELF;
    }

    private Path link(Attribute attribute) {
        return Paths.of(shapes.names().property(attribute));
    }

    /** The path to the literal of SELF or of one of its attributes. */
    private @Nullable Path valueOf(Expression expression) {
        Attribute attribute = attribute(expression);
        return attribute != null ? valueOf(attribute) : isSelf(expression) ? literalOf(owner) : null;
    }

    private @Nullable Path valueOf(Attribute attribute) {
        Path literal = literalOf(attribute.type());
        return literal == null ? null : Paths.sequence(link(attribute), literal);
    }

    private static @Nullable Path literalOf(Type type) {
        return type.base() instanceof Type.Simple simple ? Paths.of(Terms.valueProperty(simple.primitive())) : null;
    }
}
