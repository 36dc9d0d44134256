package dev.lintel.shacl.internal.schema;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.Expression.Call;
import dev.lintel.model.schema.internal.Expression.Operation;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.sparql.Unsupported;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Puts a WHERE rule into an English sentence that says what must hold. */
final class RuleWording {
    /** What the rules of the IFC schemas require that call a function, by the function's name. */
    private static final Map<String, String> FUNCTIONS = Bundled.text(RuleWording.class, "requirements.txt")
            .lines()
            .map(line -> line.split(": ", 2))
            .collect(Collectors.toMap(line -> line[0], line -> line[1]));

    private static final Map<Operator, String> SIGNS = Map.of(
            Operator.PLUS,
            " + ",
            Operator.MINUS,
            " - ",
            Operator.TIMES,
            " * ",
            Operator.DIVIDE,
            " / ",
            Operator.MOD,
            " modulo ");

    private static final Map<Operator, String> RELATIONS = Map.of(
            Operator.EQUAL,
            "",
            Operator.SAME,
            "the same as ",
            Operator.LESS,
            "less than ",
            Operator.LESS_OR_EQUAL,
            "at most ",
            Operator.GREATER,
            "greater than ",
            Operator.GREATER_OR_EQUAL,
            "at least ");

    private final Schema schema;
    private final Constraint constraint;

    /** The syntax tree has names in upper case, and the rule's text has their spelling. */
    private final Map<String, String> spellings = new HashMap<>();

    RuleWording(Schema schema, Constraint constraint) {
        this.schema = schema;
        this.constraint = constraint;
        for (String word : constraint.text().split("\\W+")) {
            spellings.putIfAbsent(Rulebook.upper(word), word);
        }
    }

    /** Empty if the rule uses something that has no words here. */
    Optional<String> sentence(Expression condition) {
        Optional<String> known = Stream.concat(
                        Stream.of(constraint.id()), Stream.of(constraint.text().split("\\W+")))
                .flatMap(word -> Stream.ofNullable(FUNCTIONS.get(word)))
                .findFirst();
        try {
            return known.or(() -> Optional.of(requirement(condition)));
        } catch (Unsupported noWords) {
            return Optional.empty();
        }
    }

    /** "A OR B" reads best as "if A fails, B must hold". */
    private String requirement(Expression condition) {
        List<Expression> ways = operands(condition, Operator.OR);
        Expression first = ways.get(0);
        boolean conditional =
                first instanceof Expression.Not || isOperation(first, Operator.NOT_EQUAL) || isZeroSize(first);
        if (ways.size() == 1 || !conditional) {
            return clause(condition, true, true);
        }
        List<Expression> rest = ways.subList(1, ways.size());
        Expression then =
                rest.stream().reduce((a, b) -> new Operation(Operator.OR, a, b)).orElseThrow();
        if (first instanceof Operation differs
                && then instanceof Operation both
                && both.operator() == Operator.AND
                && both.left().equals(new Operation(Operator.EQUAL, differs.left(), differs.right()))) {
            then = both.right();
        }
        String consequence = requirement(then);
        return "if " + clause(first, false, false)
                + (consequence.startsWith("if ") ? " and " + consequence.substring(3) : ", " + consequence);
    }

    /** A condition or its opposite, as a demand ("must be") or as a statement ("is"). */
    private String clause(Expression condition, boolean holds, boolean demand) {
        String be = demand ? (holds ? " must be " : " must not be ") : holds ? " is " : " is not ";
        if (condition instanceof Expression.Not not) {
            return clause(not.operand(), !holds, demand);
        }
        if (!(condition instanceof Operation operation)) {
            return condition instanceof Call call && call.name().equals("EXISTS")
                    ? thing(call.arguments().get(0)) + be + "set"
                    : thing(condition) + be + "true";
        }
        Expression left = operation.left();
        Expression right = operation.right();
        return switch (operation.operator()) {
            case AND, OR ->
                parts(operation, holds, demand, (operation.operator() == Operator.AND) == holds ? " and " : " or ");
            case XOR -> "exactly one of these" + be + "true: " + parts(operation, true, false, "; ");
            case NOT_EQUAL -> clause(new Operation(Operator.EQUAL, left, right), !holds, demand);
            case NOT_SAME -> clause(new Operation(Operator.SAME, left, right), !holds, demand);
            case IN ->
                isCall("TYPEOF", right)
                        ? thing(argument(right)) + be + type(left)
                        : thing(left) + be + "one of " + thing(right);
            default -> comparison(operation, holds, demand, be);
        };
    }

    private String parts(Operation operation, boolean holds, boolean demand, String separator) {
        return operands(operation, operation.operator()).stream()
                .map(part -> isOperation(part, Operator.AND)
                                || isOperation(part, Operator.OR)
                                || isOperation(part, Operator.XOR)
                        ? "(" + clause(part, holds, demand) + ")"
                        : clause(part, holds, demand))
                .collect(Collectors.joining(separator));
    }

    private String comparison(Operation operation, boolean holds, boolean demand, String be) {
        String relation = RELATIONS.get(operation.operator());
        if (relation == null) {
            throw new Unsupported("the operator " + operation.operator());
        }
        Expression counted = isCall("SIZEOF", operation.left()) ? argument(operation.left()) : null;
        boolean none = isZeroSize(operation);
        if (counted instanceof Operation shared && shared.operator() == Operator.TIMES) {
            Expression typed = isCall("TYPEOF", shared.left()) ? shared.left() : shared.right();
            if (!isCall("TYPEOF", typed)
                    || !((typed == shared.left() ? shared.right() : shared.left())
                            instanceof Expression.Initializer types)) {
                throw new Unsupported("an intersection");
            }
            String names =
                    types.elements().stream().map(each -> type(each.value())).collect(Collectors.joining(" or "));
            return thing(argument(typed))
                    + (none == holds ? (demand ? " must not be " : " is not ") : demand ? " must be " : " is ")
                    + names;
        }
        if (counted instanceof Expression.Query query && none && holds) {
            spellings.put(query.variable(), "it");
            return "for each member of " + thing(query.source()) + ", " + clause(query.condition(), false, demand);
        }
        return counted != null && none && !(counted instanceof Expression.Query)
                ? thing(counted) + be + "empty"
                : thing(operation.left()) + be + relation + thing(operation.right());
    }

    private String thing(Expression value) {
        if (value instanceof Expression.Name name) {
            return spellings.getOrDefault(name.name(), name.name());
        }
        if (value instanceof Expression.Dot dot) {
            String target = thing(dot.target());
            String name = spellings.getOrDefault(dot.name(), dot.name());
            boolean item = schema.type(target).orElse(null) instanceof EnumerationType;
            return item || target.equals(self()) ? name : target.equals("it") ? "its " + name : target + "." + name;
        }
        if (value instanceof Expression.Group group) {
            return thing(group.target());
        }
        if (value instanceof Expression.Index index) {
            return thing(index.target()) + "[" + thing(index.index()) + "]";
        }
        if (value instanceof Expression.Query query) {
            spellings.put(query.variable(), "it");
            return thing(query.source()) + " where " + clause(query.condition(), true, false);
        }
        if (value instanceof Operation sum && SIGNS.containsKey(sum.operator())) {
            return "(" + thing(sum.left()) + SIGNS.get(sum.operator()) + thing(sum.right()) + ")";
        }
        if (value instanceof Expression.Initializer list) {
            return list.elements().stream().map(each -> thing(each.value())).collect(Collectors.joining(", "));
        }
        return value instanceof Call call ? result(call) : literal(value);
    }

    private String result(Call call) {
        return switch (call.name()) {
            case "SIZEOF", "HIINDEX" -> "the number of members of " + thing(argument(call));
            case "TYPEOF" -> "the type of " + thing(argument(call));
            case "ABS" -> "the absolute value of " + thing(argument(call));
            case "BLENGTH" -> "the number of bits of " + thing(argument(call));
            case "NVL" ->
                thing(argument(call)) + " (by default " + thing(call.arguments().get(1)) + ")";
            case "USEDIN" ->
                "the instances of " + entity(text(call.arguments().get(1)).replaceFirst("^\\w+\\.(\\w+)\\..*", "$1"))
                        + " that refer to " + thing(argument(call));
            default -> throw new Unsupported("the function " + call.name());
        };
    }

    private String literal(Expression value) {
        if (value instanceof Expression.Negation negation) {
            return "-" + thing(negation.operand());
        }
        if (value instanceof Expression.IntegerLiteral integer) {
            return Long.toString(integer.value());
        }
        if (value instanceof Expression.RealLiteral real) {
            return BigDecimal.valueOf(real.value()).stripTrailingZeros().toPlainString();
        }
        return value == Expression.Constant.SELF
                ? self()
                : value instanceof Expression.Constant ? value.toString() : "'" + text(value) + "'";
    }

    private String self() {
        return "the " + constraint.id().replaceFirst("\\..*", "");
    }

    private String type(Expression literal) {
        String text = text(literal);
        return Words.withArticle(entity(text.substring(text.indexOf('.') + 1)));
    }

    private String entity(String name) {
        return schema.type(name).map(NamedType::name).orElse(name);
    }

    private static String text(Expression value) {
        if (value instanceof Expression.StringLiteral string) {
            return string.value();
        }
        if (value instanceof Operation sum && sum.operator() == Operator.PLUS) {
            return text(sum.left()) + text(sum.right());
        }
        throw new Unsupported("a computed value");
    }

    private static List<Expression> operands(Expression condition, Operator operator) {
        return condition instanceof Operation operation && operation.operator() == operator
                ? Stream.of(operation.left(), operation.right())
                        .flatMap(each -> operands(each, operator).stream())
                        .toList()
                : List.of(condition);
    }

    private static boolean isZeroSize(Expression condition) {
        return condition instanceof Operation equal
                && equal.operator() == Operator.EQUAL
                && isCall("SIZEOF", equal.left())
                && equal.right().equals(new Expression.IntegerLiteral(0));
    }

    private static boolean isOperation(Expression expression, Operator operator) {
        return expression instanceof Operation operation && operation.operator() == operator;
    }

    private static boolean isCall(String function, Expression expression) {
        return expression instanceof Call call
                && call.name().equals(function)
                && !call.arguments().isEmpty();
    }

    private static Expression argument(Expression call) {
        return ((Call) call).arguments().get(0);
    }
}
