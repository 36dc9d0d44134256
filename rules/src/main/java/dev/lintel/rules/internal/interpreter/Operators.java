package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.rules.internal.interpreter.Datum.Truth;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;

/** The operators of EXPRESS (ISO 10303-11, clause 12), apart from AND and OR, which may skip an operand. */
final class Operators {
    private final Interpreter interpreter;
    private final Rulebook rules;

    Operators(Interpreter interpreter, Rulebook rules) {
        this.interpreter = interpreter;
        this.rules = rules;
    }

    Datum apply(Operator operator, Datum leftValue, Datum rightValue) {
        Datum left = leftValue.plain();
        Datum right = rightValue.plain();
        return switch (operator) {
            case AND -> Truth.of(left).and(Truth.of(right));
            case OR -> Truth.of(left).or(Truth.of(right));
            case XOR -> Truth.of(left).xor(Truth.of(right));
            case EQUAL -> equal(left, right);
            case NOT_EQUAL -> equal(left, right).not();
            case SAME -> same(left, right);
            case NOT_SAME -> same(left, right).not();
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> order(operator, left, right);
            case IN -> in(left, right);
            case LIKE ->
                left instanceof Datum.Text text && right instanceof Datum.Text pattern
                        ? Truth.of(Like.matches(text.value(), pattern.value()))
                        : Truth.UNKNOWN;
            case JOIN -> join(left, right);
            default -> combine(operator, left, right);
        };
    }

    private Truth same(Datum left, Datum right) {
        if (left == Datum.NONE || right == Datum.NONE) {
            return Truth.UNKNOWN;
        }
        if (left instanceof Datum.Types != right instanceof Datum.Types) {
            return Truth.of(names(left).equals(names(right)));
        }
        return Truth.of(Aggregate.key(left).equals(Aggregate.key(right)));
    }

    /** Value equality: instances are compared attribute by attribute. */
    Truth equal(Datum left, Datum right) {
        Truth same = same(left, right);
        Entity entity = Interpreter.entityOf(left);
        if (same != Truth.FALSE) {
            return same;
        }
        if (entity != null && entity == Interpreter.entityOf(right)) {
            return allEqual(
                    entity.attributes().size(),
                    i -> interpreter.explicit(left, entity.attributes().get(i)),
                    i -> interpreter.explicit(right, entity.attributes().get(i)));
        }
        if (left instanceof Aggregate a && right instanceof Aggregate b && a.size() == b.size()) {
            return a.isOrdered() && b.isOrdered()
                    ? allEqual(a.size(), a::member, b::member)
                    : allEqual(a.size(), i -> a.at(a.firstIndex() + i), i -> b.at(b.firstIndex() + i));
        }
        return Truth.FALSE;
    }

    private Truth allEqual(int count, IntFunction<Datum> left, IntFunction<Datum> right) {
        interpreter.enter();
        Truth result = Truth.TRUE;
        for (int i = 0; i < count && result != Truth.FALSE; i++) {
            Datum a = left.apply(i).plain();
            Datum b = right.apply(i).plain();
            result = a == b ? result : result.and(equal(a, b));
        }
        interpreter.leave();
        return result;
    }

    private static Truth order(Operator operator, Datum left, Datum right) {
        if (left instanceof Datum.Int a && right instanceof Datum.Int b) {
            return Truth.of(operator.holds(Long.compare(a.value(), b.value())));
        }
        if (Arithmetic.isNumber(left) && Arithmetic.isNumber(right)) {
            // Adding zero makes -0 equal to 0.
            return Truth.of(operator.holds(Double.compare(Arithmetic.real(left) + 0.0, Arithmetic.real(right) + 0.0)));
        }
        if (left instanceof Datum.Text a && right instanceof Datum.Text b) {
            return Truth.of(operator.holds(a.value().compareTo(b.value())));
        }
        if (left instanceof Datum.Bits a && right instanceof Datum.Bits b) {
            return Truth.of(operator.holds(a.value().compareTo(b.value())));
        }
        if (left instanceof Truth a && right instanceof Truth b) {
            return Truth.of(operator.holds(a.compareTo(b)));
        }
        if (collection(left) instanceof Aggregate a && collection(right) instanceof Aggregate b) {
            return operator == Operator.GREATER_OR_EQUAL ? subset(b, a) : subset(a, b);
        }
        if (left instanceof Datum.Item && right instanceof Datum.Item) {
            throw new NotEvaluable("it orders the items of an enumeration");
        }
        return Truth.UNKNOWN;
    }

    private static Truth subset(Aggregate part, Aggregate whole) {
        return Truth.of(part.copyOfMembers().stream().allMatch(whole::contains));
    }

    private Truth in(Datum value, Datum collection) {
        if (collection instanceof Datum.Types types && value instanceof Datum.Text text) {
            return Truth.of(types.names().contains(rules.typeName(text.value())));
        }
        return value != Datum.NONE && collection instanceof Aggregate aggregate
                ? Truth.of(aggregate.contains(value))
                : Truth.UNKNOWN;
    }

    /** {@code ||}: one instance of the more specific entity, with the values of both. */
    private static Datum join(Datum left, Datum right) {
        if (!(left instanceof Datum.Constructed a && right instanceof Datum.Constructed b)) {
            return Datum.NONE;
        }
        Datum.Constructed specific = a.entity().isA(b.entity()) ? a : b;
        Datum.Constructed general = specific == a ? b : a;
        if (!specific.entity().isA(general.entity())) {
            throw new NotEvaluable("it joins " + a.entity() + " and " + b.entity() + ", which are unrelated");
        }
        for (int i = 0; i < general.entity().attributes().size(); i++) {
            specific = general.get(i) == Datum.NONE ? specific : specific.with(i, general.get(i));
        }
        return specific;
    }

    private Datum combine(Operator operator, Datum left, Datum right) {
        if (left == Datum.NONE || right == Datum.NONE) {
            return Datum.NONE;
        }
        if (left instanceof Datum.Types || right instanceof Datum.Types) {
            return combineTypes(operator, names(left), names(right));
        }
        if (left instanceof Aggregate aggregate) {
            return combineAggregate(operator, aggregate, right);
        }
        if (operator == Operator.PLUS && right instanceof Aggregate aggregate) {
            Aggregate single = new Aggregate(aggregate.kind(), 1, new ArrayList<>(List.of(left)));
            return combineAggregate(operator, single, right);
        }
        if (operator == Operator.PLUS && left instanceof Datum.Text a && right instanceof Datum.Text b) {
            return new Datum.Text(a.value() + b.value());
        }
        if (operator == Operator.PLUS && left instanceof Datum.Bits a && right instanceof Datum.Bits b) {
            return new Datum.Bits(a.value() + b.value());
        }
        return Arithmetic.apply(operator, left, right);
    }

    private static Datum combineAggregate(Operator operator, Aggregate left, Datum right) {
        List<Datum> others = right instanceof Aggregate aggregate ? aggregate.copyOfMembers() : List.of(right);
        if (operator == Operator.PLUS) {
            Aggregate union = left;
            for (Datum other : others) {
                union = union.plus(other);
            }
            return union;
        }
        if (operator != Operator.TIMES && operator != Operator.MINUS) {
            return Datum.NONE;
        }
        Map<Datum, Integer> available = new HashMap<>();
        others.forEach(other -> available.merge(Aggregate.key(other), 1, Integer::sum));
        List<Datum> kept = new ArrayList<>();
        for (Datum member : left.copyOfMembers()) {
            boolean shared = available.merge(Aggregate.key(member), -1, Integer::sum) >= 0;
            if (shared == (operator == Operator.TIMES)) {
                kept.add(member);
            }
        }
        return new Aggregate(left.kind(), 1, kept);
    }

    private static Datum combineTypes(Operator operator, Set<String> left, Set<String> right) {
        Set<String> result = new HashSet<>();
        if (operator == Operator.TIMES) {
            Set<String> larger = left.size() < right.size() ? right : left;
            for (String name : larger == left ? right : left) {
                if (larger.contains(name)) {
                    result.add(name);
                }
            }
        } else {
            result.addAll(left);
            if (operator == Operator.PLUS) {
                result.addAll(right);
            } else {
                result.removeAll(right);
            }
        }
        return new Datum.Types(result);
    }

    private Set<String> names(Datum value) {
        if (value instanceof Datum.Types types) {
            return types.names();
        }
        Set<String> names = new HashSet<>();
        for (Datum member : value instanceof Aggregate aggregate ? aggregate.copyOfMembers() : List.of(value)) {
            if (member.plain() instanceof Datum.Text text) {
                names.add(rules.typeName(text.value()));
            }
        }
        return names;
    }

    /** The value as an aggregate, if it is one or is a result of TYPEOF. */
    static Datum collection(Datum value) {
        if (!(value instanceof Datum.Types types)) {
            return value.plain();
        }
        List<Datum> names = new ArrayList<>();
        new TreeSet<>(types.names()).forEach(name -> names.add(new Datum.Text(name)));
        return new Aggregate(Type.Aggregation.SET, 1, names);
    }

    static Datum index(Datum target, Datum index) {
        if (collection(target) instanceof Aggregate aggregate) {
            return Aggregate.key(index) instanceof Datum.Int at ? aggregate.at(at.value()) : Datum.NONE;
        }
        return slice(target, index, index);
    }

    static Datum slice(Datum target, Datum from, Datum to) {
        String text = target instanceof Datum.Text string
                ? string.value()
                : target instanceof Datum.Bits bits ? bits.value() : "";
        if (!(from instanceof Datum.Int first && to instanceof Datum.Int last)
                || first.value() < 1
                || first.value() > last.value()
                || last.value() > text.codePointCount(0, text.length())) {
            return Datum.NONE;
        }
        String part = text.substring(
                text.offsetByCodePoints(0, (int) first.value() - 1), text.offsetByCodePoints(0, (int) last.value()));
        return target instanceof Datum.Bits ? new Datum.Bits(part) : new Datum.Text(part);
    }
}
