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
import java.util.ArrayList;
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

    private static final Map<Operator, Operator> MIRRORED =
            Map.of(Operator.LESS, Operator.GREATER, Operator.LESS_OR_EQUAL, Operator.GREATER_OR_EQUAL);

    private final Rulebook rules;
    private final Schema schema;
    private final Constraint constraint;

    /** The syntax tree has names in upper case, and the rule's text has their spelling. */
    private final Map<String, String> spellings = new HashMap<>();

    RuleWording(Rulebook rules, Constraint constraint) {
        this.rules = rules;
        this.schema = rules.schema();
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
        List<Expression> rest = new ArrayList<>(operands(condition, Operator.OR));
        Expression first = isOperation(rest.get(0), Operator.NOT_EQUAL)
                ? rest.get(0)
                : rest.stream().filter(RuleWording::isDenial).findFirst().orElse(null);
        if (rest.size() == 1 || first == null) {
            return condition instanceof Expression.Not not && isOperation(not.operand(), Operator.AND)
                    ? requirement(operands(not.operand(), Operator.AND).stream()
                            .map(part ->
                                    part instanceof Expression.Not inner ? inner.operand() : new Expression.Not(part))
                            .reduce((a, b) -> new Operation(Operator.OR, a, b))
                            .orElseThrow())
                    : clause(condition, true, true);
        }
        rest.remove(first);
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

    private static boolean isDenial(Expression way) {
        return way instanceof Expression.Not
                || isZeroSize(way)
                || (isOperation(way, Operator.AND)
                        && operands(way, Operator.AND).stream()
                                .allMatch(part -> isOperation(part, Operator.NOT_EQUAL)));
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
            default ->
                isNumber(left) && !isNumber(right) && MIRRORED.containsKey(operation.operator())
                        ? clause(new Operation(MIRRORED.get(operation.operator()), right, left), holds, demand)
                        : comparison(operation, holds, demand, be);
        };
    }

    private String parts(Operation operation, boolean holds, boolean demand, String separator) {
        List<String> clauses = operands(operation, operation.operator()).stream()
                .map(part -> isOperation(part, Operator.AND)
                                || isOperation(part, Operator.OR)
                                || isOperation(part, Operator.XOR)
                        ? "(" + clause(part, holds, demand) + ")"
                        : clause(part, holds, demand))
                .toList();
        return separator.equals("; ") ? String.join(separator, clauses) : Clauses.join(clauses, separator.strip());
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
            String names = Clauses.list(
                    types.elements().stream().map(each -> type(each.value())).toList(), "or");
            return thing(argument(typed))
                    + (none == holds ? (demand ? " must not be " : " is not ") : demand ? " must be " : " is ")
                    + names;
        }
        if (counted instanceof Expression.Query query && operation.operator() == Operator.EQUAL && holds) {
            boolean all = isCall("SIZEOF", operation.right())
                    && argument(operation.right()).equals(query.source());
            spellings.put(query.variable(), "it");
            if (none || all) {
                return Clauses.ofEach(thing(query.source()), clause(query.condition(), all, demand));
            }
        }
        if (counted != null && none && !(counted instanceof Expression.Query)) {
            return thing(counted) + be + "empty";
        }
        String right = thing(operation.right()).replaceFirst("^\\(([^()]*(?:\\([^()]*\\)[^()]*)*)\\)$", "$1");
        if ((counted != null || isCall("HIINDEX", operation.left()))
                && demand
                && holds
                && isNumber(operation.right())) {
            return size(argument(operation.left()), relation + right);
        }
        boolean isFixed = isNumber(operation.right()) || !right.matches("(?s).*[a-z].*") || right.startsWith("'");
        return thing(operation.left()) + be + (relation.isEmpty() && !isFixed ? "the same as " : relation) + right;
    }

    /** Takes a number with its relation, such as "at most 1". */
    private String size(Expression collection, String number) {
        String count = number.equals("greater than 0")
                ? "at least 1"
                : number.replace("greater", "more").replace("less", "fewer");
        boolean one = count.matches("(.* )?1");
        Expression source = collection instanceof Expression.Query query ? query.source() : collection;
        String which = thing(collection)
                .substring(thing(source).length())
                .replaceFirst("^ where it is ", one ? " that is " : " that are each ")
                .replaceFirst("^ where its ", " whose ");
        return isCall("USEDIN", source)
                ? "among " + thing(source) + ", there must be " + count + which
                : thing(source) + " must have " + count + (one ? " member" : " members") + which;
    }

    private String thing(Expression value) {
        if (value instanceof Expression.Name name) {
            boolean item = !spellings.getOrDefault(name.name(), "").equals("it") && isItem(name.name());
            return item ? name.name() : spellings.getOrDefault(name.name(), name.name());
        }
        if (value instanceof Expression.Dot dot) {
            String target = thing(dot.target());
            String name = spellings.getOrDefault(dot.name(), dot.name());
            boolean item = schema.type(target).orElse(null) instanceof EnumerationType;
            return item
                    ? dot.name()
                    : target.equals(self()) ? name : target.equals("it") ? "its " + name : target + "." + name;
        }
        if (value instanceof Expression.Group group) {
            return thing(group.target());
        }
        if (value instanceof Expression.Index index) {
            return index.target() == Expression.Constant.SELF
                    ? "member " + thing(index.index())
                    : thing(index.target()) + "[" + thing(index.index()) + "]";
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

    /** Whether a name stands for an enumeration item, and not for an attribute with the same name. */
    private boolean isItem(String name) {
        return schema.hasEnumerationItem(name)
                && constraint.entities(schema).stream().noneMatch(entity -> rules.member(entity, name) != null);
    }

    private static boolean isNumber(Expression value) {
        return value instanceof Expression.Negation negation
                ? isNumber(negation.operand())
                : value instanceof Expression.IntegerLiteral || value instanceof Expression.RealLiteral;
    }

    private String result(Call call) {
        return switch (call.name()) {
            case "SIZEOF", "HIINDEX" -> "the number of members of " + thing(argument(call));
            case "TYPEOF" -> part("type", argument(call));
            case "ABS" -> "the absolute value of " + thing(argument(call));
            case "BLENGTH" -> part("number of bits", argument(call));
            case "NVL" ->
                thing(argument(call)) + " (by default " + thing(call.arguments().get(1)) + ")";
            case "USEDIN" ->
                "the instances of " + entity(text(call.arguments().get(1)).replaceFirst("^\\w+\\.(\\w+)\\..*", "$1"))
                        + " that refer to " + thing(argument(call));
            default -> throw new Unsupported("the function " + call.name());
        };
    }

    private String part(String name, Expression whole) {
        return thing(whole).equals("it") ? "its " + name : "the " + name + " of " + thing(whole);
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
