package dev.lintel.rules.internal.schema;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.Value.Absent;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Data;
import dev.lintel.rules.internal.interpreter.Datum;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks an attribute's value against its declared type. */
public final class AttributeCheck {
    /** What is wrong with a value. */
    public enum Sort {
        MISSING,
        WRONG_TYPE,
        WRONG_SIZE,
        REPEATED,
        WRONG_WIDTH,
        /** A SET holds an instance twice, which the reader has already reported. */
        REPEATED_INSTANCE,
        /** The reader has already handled and reported this. */
        REPORTED
    }

    /** The message completes a sentence that begins with the attribute's name. */
    public record Problem(Sort sort, String message) {}

    private static final Problem REPORTED = new Problem(Sort.REPORTED, "could not be read");
    private static final int COMPARED_IN_PAIRS = 12;

    private AttributeCheck() {}

    /** The first thing that is wrong, or null. */
    public static @Nullable Problem check(Attribute attribute, Value value) {
        if (value == Absent.UNSET) {
            return attribute.optional() ? null : new Problem(Sort.MISSING, "is required, but is not set");
        }
        if (value == Absent.DERIVED) {
            return null;
        }
        if (attribute.optional() && value != Absent.UNREADABLE && Admitted.isStripped(attribute.type())) {
            return new Problem(
                    Sort.WRONG_TYPE, "is out of this schema's scope and must not be set, but is " + Words.of(value));
        }
        return check(attribute.type(), value);
    }

    private static @Nullable Problem check(Type declared, Value value) {
        if (value == Absent.UNREADABLE || value instanceof Value.Reference) {
            return REPORTED;
        }
        if (declared instanceof Entity entity) {
            return value instanceof Instance instance && instance.entity().isA(entity)
                    ? null
                    : wrongType(declared, value);
        }
        if (declared instanceof SelectType select) {
            if (value instanceof Value.Typed typed && select.admits(typed.type())) {
                return check(typed.type(), typed.value());
            }
            return value instanceof Instance instance && select.admits(instance.entity())
                    ? null
                    : wrongType(declared, value);
        }
        if (declared instanceof EnumerationType enumeration) {
            boolean listed = value.unwrapped() instanceof Value.Item item
                    && enumeration.items().contains(item.name());
            return listed ? null : wrongType(declared, value);
        }
        Value content = value instanceof Value.Typed typed && typed.type() == declared ? typed.value() : value;
        Type base = declared.base();
        if (base instanceof Type.Simple simple) {
            return fits(simple.primitive(), content) ? width(simple, content) : wrongType(declared, value);
        }
        if (base instanceof Type.Aggregate aggregate) {
            return content instanceof Value.Aggregate
                    ? members(aggregate, content.members())
                    : wrongType(declared, value);
        }
        return check(base, content);
    }

    private static boolean fits(Type.Primitive primitive, Value value) {
        return switch (primitive) {
            case REAL -> value instanceof Value.Real;
            case INTEGER -> value instanceof Value.Int;
            case NUMBER -> value instanceof Value.Real || value instanceof Value.Int;
            case STRING -> value instanceof Value.Text;
            case BINARY -> value instanceof Value.Binary;
            case LOGICAL -> value instanceof Value.Logical;
            case BOOLEAN -> value == Value.Logical.TRUE || value == Value.Logical.FALSE;
        };
    }

    private static @Nullable Problem width(Type.Simple type, Value value) {
        if (type.width() == Type.UNBOUNDED) {
            return null;
        }
        int width = value instanceof Value.Text text
                ? text.value().codePointCount(0, text.value().length())
                : value instanceof Value.Binary binary ? binary.bitLength() : type.width();
        if (type.fixed() ? width == type.width() : width <= type.width()) {
            return null;
        }
        String unit = value instanceof Value.Text ? " characters" : " bits";
        return new Problem(
                Sort.WRONG_WIDTH,
                "must have " + (type.fixed() ? "exactly " : "at most ") + type.width() + unit + ", but "
                        + Words.of(value) + " has " + width);
    }

    private static @Nullable Problem members(Type.Aggregate type, List<Value> members) {
        Problem minor = null;
        for (int i = 0; i < members.size(); i++) {
            Value member = members.get(i);
            Problem problem = member == Absent.UNSET && type.sparse() ? null : check(type.member(), member);
            if (problem != null) {
                Problem placed = new Problem(problem.sort, "[" + (type.firstIndex() + i) + "] " + problem.message);
                if (problem.sort != Sort.WRONG_WIDTH) {
                    return placed;
                }
                minor = minor == null ? placed : minor;
            }
        }
        if (members.size() < type.minSize() || members.size() > type.maxSize()) {
            String has = members.isEmpty() ? "is empty" : "has " + members.size();
            return new Problem(
                    Sort.WRONG_SIZE,
                    "must have " + Words.range(type.minSize(), type.maxSize(), "member") + ", but " + has);
        }
        Value repeated = type.unique() ? repeated(type, members) : null;
        return repeated == null
                ? minor
                : new Problem(
                        Sort.REPEATED, "must not repeat a member, but holds " + Words.of(repeated) + " more than once");
    }

    private static @Nullable Value repeated(Type.Aggregate type, List<Value> members) {
        if (members.size() < 2 || (type.isSet() && type.member() instanceof Entity)) {
            // The reader reports an instance that stands twice in a SET, since no graph can show that.
            return null;
        }
        boolean few = members.size() <= COMPARED_IN_PAIRS;
        Collection<Datum> seen = few ? new ArrayList<>(members.size()) : new HashSet<>();
        for (Value member : members) {
            Datum key = Data.key(type.member(), member);
            if (key != Datum.NONE && seen.contains(key)) {
                return member;
            }
            seen.add(key);
        }
        return null;
    }

    private static Problem wrongType(Type declared, Value value) {
        String expected =
                declared instanceof DefinedType ? declared + " (" + declared.base() + ")" : declared.toString();
        String article = declared instanceof EnumerationType ? "an item of " + expected : Words.withArticle(expected);
        boolean bare = declared instanceof SelectType
                && !(value instanceof Value.Typed || value instanceof Instance || value instanceof Absent);
        return new Problem(
                Sort.WRONG_TYPE,
                "must be " + article + ", but is " + Words.of(value) + (bare ? ", which names no type" : ""));
    }
}
