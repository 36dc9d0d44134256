package dev.lintel.rules.internal.check;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.schema.Type;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Values and numbers as messages show them. */
public final class Words {
    private static final int MAX_TEXT = 60;
    private static final int MAX_MEMBERS = 6;

    private Words() {}

    /** A value as STEP writes it, but short, and with the entity of an instance. */
    public static String of(Value value) {
        if (value instanceof Instance instance) {
            return instance + " (" + instance.entity() + ")";
        }
        return value instanceof Value.Absent ? "not set" : brief(value);
    }

    private static String brief(Value value) {
        if (value instanceof Value.Typed typed) {
            return typed.type() + "(" + brief(typed.value()) + ")";
        }
        if (value instanceof Value.Aggregate) {
            return "(" + some(value.members(), Words::brief) + ")";
        }
        return value instanceof Value.Text text ? quoted(text.value()) : Printable.abridged(value.toString(), MAX_TEXT);
    }

    public static String quoted(String text) {
        return "'" + Printable.abridged(text, MAX_TEXT) + "'";
    }

    /** The first few items, and how many more there are. */
    public static <T> String some(List<T> items, Function<T, String> word) {
        String shown = items.stream().limit(MAX_MEMBERS).map(word).collect(Collectors.joining(", "));
        return items.size() <= MAX_MEMBERS ? shown : shown + " and " + (items.size() - MAX_MEMBERS) + " more";
    }

    public static String withArticle(String noun) {
        return ("AEIOUaeiou".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    public static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** "at least 1 member", "2 to 3 members". */
    public static String range(int min, int max, String noun) {
        if (max == Type.UNBOUNDED) {
            return "at least " + count(min, noun);
        }
        return (min == max ? "exactly " : min == 0 ? "at most " : min + " to ") + count(max, noun);
    }
}
