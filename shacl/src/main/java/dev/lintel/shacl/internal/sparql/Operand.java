package dev.lintel.shacl.internal.sparql;

import dev.lintel.shacl.internal.sparql.Symbol.Logical;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The value of an expression, by cases that exclude each other. Where no case matches, it is indeterminate. */
record Operand(List<Case> cases) {
    static final Operand NONE = new Operand(List.of());

    private static final int MAX_CASES = 128;

    record Case(GraphPattern pattern, Symbol symbol) {}

    Operand {
        cases = cases.stream()
                .filter(each -> !each.pattern.filter().equals(Condition.FALSE))
                .toList();
        if (cases.size() > MAX_CASES) {
            throw new Unsupported("a value with more than " + MAX_CASES + " cases");
        }
    }

    static Operand of(Symbol symbol) {
        return of(GraphPattern.EMPTY, symbol);
    }

    static Operand of(GraphPattern pattern, Symbol symbol) {
        return new Operand(List.of(new Case(pattern, symbol)));
    }

    Operand plus(Operand other) {
        return new Operand(Stream.concat(cases.stream(), other.cases.stream()).toList());
    }

    Operand when(Condition condition) {
        return new Operand(cases.stream()
                .map(each -> new Case(each.pattern.where(condition), each.symbol))
                .toList());
    }

    Operand flatMap(Function<Symbol, Operand> next) {
        List<Case> all = new ArrayList<>();
        for (Case outer : cases) {
            for (Case inner : next.apply(outer.symbol).cases) {
                all.add(new Case(outer.pattern.then(inner.pattern), inner.symbol));
            }
        }
        return new Operand(all);
    }

    /** Whether there is a value and the condition holds of it. */
    Condition satisfies(Function<Symbol, Condition> condition) {
        return cases.stream()
                .map(each -> each.pattern.has(condition.apply(each.symbol)))
                .reduce(Condition.FALSE, Condition::or);
    }

    Condition exists() {
        return satisfies(symbol -> Condition.TRUE);
    }

    /** A logical function of the value, which is UNKNOWN where there is none. */
    Logical decide(Function<Symbol, Logical> decision) {
        Logical result = Logical.UNKNOWN;
        for (Case each : cases) {
            Logical inner = decision.apply(each.symbol);
            result = new Logical(
                    result.yes().or(each.pattern.has(inner.yes())), result.no().or(each.pattern.has(inner.no())));
        }
        return result;
    }

    /** The symbol, if it is the value under all circumstances. */
    @Nullable
    Symbol certain() {
        return cases.size() == 1 && cases.get(0).pattern.equals(GraphPattern.EMPTY) ? cases.get(0).symbol : null;
    }
}
