package dev.lintel.model.internal.tape;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Value;
import dev.lintel.model.Value.Absent;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fits the values of one instance to its entity, and reports what does not fit.
 *
 * <p>A value of the wrong type is kept, so that validation finds it. This class reports only the faults that would be
 * invisible in an RDF graph, because the graph could not express the value or could not tell it from a correct one.
 */
final class Conformer {
    private final Schema schema;
    private final Consumer<Diagnostic> report;
    private final @Nullable Type globalId;
    private long id;
    private int line;
    private boolean reportedInteger;

    Conformer(Schema schema, Consumer<Diagnostic> report) {
        this.schema = schema;
        this.report = report;
        this.globalId = schema.type(GlobalIds.TYPE).orElse(null);
    }

    Value[] conform(long instance, int atLine, Entity entity, List<? extends Value> given) {
        id = instance;
        line = atLine;
        reportedInteger = false;
        List<Attribute> attributes = entity.attributes();
        Value[] values = new Value[attributes.size()];
        if (given.size() != values.length) {
            reportCount(entity, given);
        }
        for (int i = 0; i < values.length; i++) {
            values[i] = attribute(entity, attributes.get(i), i < given.size() ? given.get(i) : Absent.UNREADABLE);
        }
        return values;
    }

    private void reportCount(Entity entity, List<? extends Value> given) {
        int expected = entity.attributes().size();
        String counts =
                entity + " has " + expected + " attributes in " + schema + ", but " + given.size() + " are given";
        if (given.size() < expected) {
            fault(Fault.ATTRIBUTE_COUNT, counts + "; they were read as its first attributes");
        } else if (given.subList(expected, given.size()).stream().allMatch(Absent.class::isInstance)) {
            fault(Fault.ATTRIBUTE_COUNT, counts + "; the surplus ones are unset");
        } else {
            fault(Fault.SURPLUS_VALUES, counts + "; the surplus values were left out");
        }
    }

    private Value attribute(Entity entity, Attribute attribute, Value value) {
        if (entity.derives(attribute)) {
            if (value == Absent.UNSET) {
                fault(Fault.DERIVED_ATTRIBUTE, entity + " derives " + attribute.name() + ": write * for it, not $");
            } else if (!(value instanceof Absent)) {
                fault(Fault.DERIVED_VALUE, entity + " derives " + attribute.name() + "; its value was left out");
            }
            return Absent.DERIVED;
        }
        if (attribute.type() == globalId && value instanceof Value.Text text) {
            GlobalIds.fault(text.value())
                    .ifPresent(cause -> fault(Fault.GLOBAL_ID, attribute.name() + " " + text + " " + cause));
        }
        return fit(attribute, attribute.type(), value);
    }

    private Value fit(Attribute attribute, Type declared, Value value) {
        if (value instanceof Absent) {
            if (value == Absent.DERIVED) {
                fault(Fault.DERIVED_ATTRIBUTE, attribute.name() + " is not derived, so * cannot stand for it");
                return Absent.UNREADABLE;
            }
            return value;
        }
        if (value instanceof Value.Typed typed && typed.type() == declared && !(declared instanceof SelectType)) {
            misfit(attribute, "is not a SELECT, so its value must not name its type", false);
            return fit(attribute, declared, typed.value());
        }
        Type type = declared.base();
        if (type instanceof Type.Aggregate set && set.isSet() && !(value.unwrapped() instanceof Value.Aggregate)) {
            misfit(attribute, "must be a set, in parentheses, but is " + value, false);
            return members(attribute, type, new Value.Aggregate(List.of(value)));
        }
        if (value instanceof Value.Aggregate aggregate) {
            return members(attribute, type, aggregate);
        }
        if (value instanceof Value.Typed typed) {
            return typed(attribute, typed);
        }
        if (value instanceof Value.Item item) {
            return item(attribute, type, item);
        }
        if (value instanceof Value.Logical logical && type instanceof EnumerationType enumeration) {
            String letter = logical.name().substring(0, 1);
            return enumeration.items().contains(letter) ? new Value.Item(letter) : value;
        }
        if (value instanceof Value.Int integer && type instanceof Type.Simple simple) {
            return simple.primitive() == Type.Primitive.REAL ? real(attribute, integer) : value;
        }
        return value;
    }

    private Value members(Attribute attribute, Type type, Value.Aggregate aggregate) {
        Type memberType = type instanceof Type.Aggregate of ? of.member() : type;
        boolean isSet = type instanceof Type.Aggregate of && of.isSet();
        List<Value> members = aggregate.members();
        Value[] changed = null;
        for (int i = 0; i < members.size(); i++) {
            Value member = members.get(i);
            Value fitted = fit(attribute, memberType, member);
            if (isSet && fitted == Absent.UNSET) {
                misfit(attribute, "is a set, so $ cannot be a member", false);
                fitted = Absent.UNREADABLE;
            }
            if (isSet && fitted.unwrapped() instanceof Value.Item && members.indexOf(member) < i) {
                misfit(attribute, "is a set, but holds " + member + " more than once", false);
            }
            if (fitted != member) {
                changed = changed == null ? members.toArray(new Value[0]) : changed;
                changed[i] = fitted;
            }
        }
        return changed == null ? aggregate : new Value.Aggregate(List.of(changed));
    }

    private Value typed(Attribute attribute, Value.Typed typed) {
        NamedType type = schema.type(typed.type().name()).orElse(null);
        Value content = typed.value();
        if (type == null || !canHold(type.base(), content)) {
            misfit(
                    attribute,
                    "holds " + typed + ", which is not a valid value in " + schema + "; it was left out",
                    true);
            return Absent.UNREADABLE;
        }
        Value fitted = fit(attribute, type, content);
        if (fitted instanceof Absent) {
            return fitted;
        }
        return fitted == content && type == typed.type() ? typed : new Value.Typed(type, fitted);
    }

    private static boolean canHold(Type type, Value content) {
        if (type instanceof Type.Aggregate) {
            return content instanceof Value.Aggregate;
        }
        if (type instanceof EnumerationType enumeration) {
            return content instanceof Value.Item item && enumeration.items().contains(item.name());
        }
        return type instanceof Type.Simple
                && (content instanceof Value.Text
                        || content instanceof Value.Real
                        || content instanceof Value.Int
                        || content instanceof Value.Logical
                        || content instanceof Value.Binary);
    }

    private Value item(Attribute attribute, Type type, Value.Item item) {
        if (!schema.hasEnumerationItem(item.name())) {
            String of = type instanceof EnumerationType ? type.toString() : "any enumeration";
            misfit(attribute, "is " + item + ", which is not an item of " + of + "; it was left out", true);
            return Absent.UNREADABLE;
        }
        if (type instanceof SelectType select) {
            for (NamedType alternative : select.alternatives()) {
                if (alternative instanceof EnumerationType enumeration
                        && enumeration.items().contains(item.name())) {
                    misfit(attribute, "is a SELECT, so " + item + " must name its type, " + enumeration, false);
                    return new Value.Typed(enumeration, item);
                }
            }
        }
        return item;
    }

    private Value real(Attribute attribute, Value.Int integer) {
        if (!reportedInteger) {
            reportedInteger = true;
            fault(Fault.NUMBER_FORM, attribute.name() + " takes reals, but " + integer + " has no decimal point");
        }
        return new Value.Real(integer.value() + ".");
    }

    private void fault(Fault fault, String message) {
        report.accept(fault.at(line, OptionalLong.of(id), message));
    }

    private void misfit(Attribute attribute, String message, boolean lost) {
        report.accept(Fault.of(attribute, line, id, message, lost));
    }
}
