package dev.lintel.ids;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A condition on a name or a value. Its texts are read as numbers or booleans where the model's value is one. */
public sealed interface Parameter {
    record SimpleValue(String text) implements Parameter {}

    /**
     * An {@code xs:restriction}. A value must be one of the enumeration and match one of the patterns, unless these
     * are empty, and it must keep to all the limits.
     *
     * @param base the local name of an XML Schema type, such as {@code double}; it does not change the verdict
     */
    record Restriction(String base, List<String> enumeration, List<String> patterns, Map<LimitKind, String> limits)
            implements Parameter {
        public Restriction {
            enumeration = List.copyOf(enumeration);
            patterns = List.copyOf(patterns);
            limits = Collections.unmodifiableMap(new TreeMap<>(limits));
        }
    }

    /** The four bounds on a value, and the three on its length. */
    enum LimitKind {
        MIN_INCLUSIVE("minInclusive"),
        MIN_EXCLUSIVE("minExclusive"),
        MAX_INCLUSIVE("maxInclusive"),
        MAX_EXCLUSIVE("maxExclusive"),
        LENGTH("length"),
        MIN_LENGTH("minLength"),
        MAX_LENGTH("maxLength");

        private final String label;

        LimitKind(String label) {
            this.label = label;
        }

        /** The name that XML Schema gives it. */
        public String label() {
            return label;
        }

        public boolean isAboutLength() {
            return compareTo(LENGTH) >= 0;
        }

        /** Whether a value keeps to such a limit, given the result of comparing the value with the limit. */
        public boolean admits(int comparison) {
            return switch (this) {
                case MIN_INCLUSIVE, MIN_LENGTH -> comparison >= 0;
                case MIN_EXCLUSIVE -> comparison > 0;
                case MAX_INCLUSIVE, MAX_LENGTH -> comparison <= 0;
                case MAX_EXCLUSIVE -> comparison < 0;
                case LENGTH -> comparison == 0;
            };
        }
    }

    static Parameter of(String text) {
        return new SimpleValue(text);
    }

    /** Any one of at least one text. */
    static Parameter oneOf(List<String> texts) {
        return texts.size() == 1 ? of(texts.get(0)) : new Restriction("string", texts, List.of(), Map.of());
    }

    /** A text that matches an XML Schema pattern as a whole. */
    static Parameter matching(String pattern) {
        return new Restriction("string", List.of(), List.of(pattern), Map.of());
    }

    /** The same as a restriction: a simple value is an enumeration of one. */
    default Restriction restriction() {
        return this instanceof SimpleValue simple
                ? new Restriction("string", List.of(simple.text()), List.of(), Map.of())
                : (Restriction) this;
    }
}
