package dev.lintel.model.schema.internal;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The binary operators, each with its level of precedence: the higher binds tighter. */
public enum Operator {
    EQUAL("=", 0),
    NOT_EQUAL("<>", 0),
    LESS("<", 0),
    LESS_OR_EQUAL("<=", 0),
    GREATER(">", 0),
    GREATER_OR_EQUAL(">=", 0),
    SAME(":=:", 0),
    NOT_SAME(":<>:", 0),
    IN("IN", 0),
    LIKE("LIKE", 0),
    PLUS("+", 1),
    MINUS("-", 1),
    OR("OR", 1),
    XOR("XOR", 1),
    TIMES("*", 2),
    DIVIDE("/", 2),
    DIV("DIV", 2),
    MOD("MOD", 2),
    AND("AND", 2),
    JOIN("||", 2),
    POWER("**", 3);

    private static final Map<String, Operator> BY_SYMBOL = new HashMap<>();

    static {
        for (Operator operator : values()) {
            BY_SYMBOL.put(operator.symbol, operator);
        }
    }

    private final String symbol;
    private final int level;

    Operator(String symbol, int level) {
        this.symbol = symbol;
        this.level = level;
    }

    static @Nullable Operator of(String symbol) {
        return BY_SYMBOL.get(symbol);
    }

    int level() {
        return level;
    }

    /** Whether this comparison holds of two values whose order is given as by {@link Comparable#compareTo}. */
    public boolean holds(int order) {
        return switch (this) {
            case EQUAL, SAME -> order == 0;
            case NOT_EQUAL, NOT_SAME -> order != 0;
            case LESS -> order < 0;
            case LESS_OR_EQUAL -> order <= 0;
            case GREATER -> order > 0;
            case GREATER_OR_EQUAL -> order >= 0;
            default -> throw new IllegalStateException(this + " is not a comparison");
        };
    }
}
