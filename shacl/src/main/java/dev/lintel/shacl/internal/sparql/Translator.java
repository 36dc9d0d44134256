package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.Operator;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.rules.internal.interpreter.Like;
import dev.lintel.rules.internal.interpreter.Member;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.sparql.Symbol.Logical;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import dev.lintel.shacl.internal.sparql.Symbol.Scalar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.NodeValue;

/** Translates an EXPRESS expression, construct by construct, or throws {@link Unsupported}. */
final class Translator {
    private final Navigation navigation;
    private final Rulebook rules;
    private final Comparisons comparisons;
    private final Numbers numbers;
    private final Restatements restatements;

    Translator(Navigation navigation, Select select) {
        this.navigation = navigation;
        this.rules = navigation.rules();
        this.comparisons = new Comparisons(navigation, select);
        this.numbers = new Numbers(navigation, comparisons);
        this.restatements = new Restatements(navigation);
    }

    Restatements restatements() {
        return restatements;
    }

    Navigation navigation() {
        return navigation;
    }

    Comparisons comparisons() {
        return comparisons;
    }

    Logical logical(Expression expression, Environment environment) {
        return logical(translate(expression, environment));
    }

    Logical logical(Operand value) {
        return value.flatMap(navigation::content).decide(symbol -> {
            if (symbol instanceof Logical logical) {
                return logical;
            }
            throw new Unsupported("a value that may or may not be logical");
        });
    }

    Operand translate(Expression written, Environment environment) {
        Expression expression = restatements.expression(written);
        if (expression instanceof Expression.Name name) {
            return name(name.name(), environment);
        }
        if (expression instanceof Expression.Operation operation) {
            return operation(operation, environment);
        }
        if (expression instanceof Expression.Call call) {
            return call(call, environment);
        }
        if (expression instanceof Expression.Dot dot) {
            return isEnumeration(dot.target(), environment)
                    ? item(dot.name())
                    : translate(dot.target(), environment).flatMap(target -> member(target, dot.name(), environment));
        }
        if (expression instanceof Expression.Group group) {
            return translate(group.target(), environment).flatMap(target -> group(target, group.entity()));
        }
        if (expression instanceof Expression.Index index) {
            Operand at = translate(index.index(), environment);
            return translate(index.target(), environment).flatMap(target -> at.flatMap(each -> index(target, each)));
        }
        if (expression instanceof Expression.Not not) {
            return Operand.of(logical(not.operand(), environment).not());
        }
        if (expression instanceof Expression.Negation negation) {
            return numbers.apply(
                    Operator.MINUS, constant(NodeValue.makeInteger(0)), translate(negation.operand(), environment));
        }
        if (expression instanceof Expression.Query query) {
            return translate(query.source(), environment)
                    .flatMap(source -> Operand.of(new Symbol.Many(new Members.Filtered(
                            navigation.members(source),
                            member -> logical(query.condition(), environment.with(query.variable(), Operand.of(member)))
                                    .yes()))));
        }
        if (expression instanceof Expression.Initializer initializer) {
            return constants(initializer, environment);
        }
        return expression instanceof Expression.Constant constant
                ? constant(constant, environment)
                : literal(expression);
    }

    private static Operand constant(Expression.Constant constant, Environment environment) {
        return switch (constant) {
            case SELF -> environment.self();
            case INDETERMINATE -> Operand.NONE;
            case UNKNOWN -> Operand.of(Logical.UNKNOWN);
            case TRUE, FALSE -> Operand.of(Logical.of(Condition.of(constant == Expression.Constant.TRUE)));
        };
    }

    private static Operand literal(Expression expression) {
        if (expression instanceof Expression.IntegerLiteral integer) {
            return constant(NodeValue.makeInteger(integer.value()));
        }
        if (expression instanceof Expression.RealLiteral real) {
            return constant(NodeValue.makeDouble(real.value()));
        }
        if (expression instanceof Expression.StringLiteral string) {
            return constant(NodeValue.makeString(string.value()));
        }
        throw new Unsupported("a binary or a substring");
    }

    static Operand constant(NodeValue value) {
        return Operand.of(new Scalar(value, false));
    }

    private Operand item(String name) {
        return constant(NodeValue.makeNode(navigation.names().item(name).node()));
    }

    private Operand constants(Expression.Initializer initializer, Environment environment) {
        List<Expr> values = new ArrayList<>();
        for (Expression.Element element : initializer.elements()) {
            if (element.repetitions() != null
                    || !(translate(element.value(), environment).certain() instanceof Scalar scalar
                            && scalar.value().isConstant())) {
                throw new Unsupported("an aggregate that is built from values");
            }
            values.add(scalar.value());
        }
        return Operand.of(new Symbol.Constants(values));
    }

    private Operand name(String name, Environment environment) {
        Operand variable = environment.variables().get(name);
        if (variable != null) {
            return variable;
        }
        if (isAttribute(name, environment)) {
            return environment.self().flatMap(self -> member(self, name, environment));
        }
        Expression constant = rules.constant(name);
        if (constant != null) {
            return translate(constant, environment.enter(name, null, Operand.NONE));
        }
        if (rules.function(name) != null) {
            return call(new Expression.Call(name, List.of()), environment);
        }
        if (rules.schema().hasEnumerationItem(name)) {
            return item(name);
        }
        Entity entity = rules.schema().entity(name).orElseThrow(() -> new Unsupported("the undeclared name " + name));
        return Operand.of(new Symbol.Many(navigation.population(entity)));
    }

    private boolean isAttribute(String name, Environment environment) {
        Entity entity = environment.entity();
        return entity != null && rules.member(entity, name) != null;
    }

    private boolean isEnumeration(Expression expression, Environment environment) {
        return expression instanceof Expression.Name name
                && !environment.variables().containsKey(name.name())
                && !isAttribute(name.name(), environment)
                && rules.schema().type(name.name()).orElse(null) instanceof EnumerationType;
    }

    /** One case for each meaning that the name has among the entities that the target can be. */
    Operand member(Symbol target, String name, Environment environment) {
        if (target instanceof Symbol.Constructed constructed
                && constructed.attributes().containsKey(name)) {
            return constructed.attribute(name);
        }
        Resource instance = Navigation.asResource(target);
        if (name.equals(Delegation.ATTRIBUTE) && restatements.areKnown()) {
            return new Delegation(this).follow(instance, environment);
        }
        return inline(instance, name, environment);
    }

    Operand inline(Resource instance, String name, Environment environment) {
        Map<Member, List<NamedType>> meanings = new LinkedHashMap<>();
        for (NamedType candidate : instance.candidates()) {
            Member member = candidate instanceof Entity entity ? rules.member(entity, name) : null;
            if (member != null) {
                meanings.computeIfAbsent(member, key -> new ArrayList<>()).add(candidate);
            }
        }
        Operand result = Operand.NONE;
        for (Map.Entry<Member, List<NamedType>> meaning : meanings.entrySet()) {
            result = result.plus(member(instance, meaning.getKey(), meaning.getValue(), environment));
        }
        return result;
    }

    private Operand member(Resource instance, Member member, List<NamedType> entities, Environment environment) {
        if (member instanceof Member.Explicit explicit) {
            // Only these entities have the triple, so there is no need to ask for the class.
            return navigation.explicit(instance, explicit.attribute());
        }
        return navigation.narrow(instance, entities).flatMap(narrowed -> {
            if (member instanceof Member.Derived derived) {
                String call = derived.owner() + "." + derived.name();
                return translate(derived.value(), environment.enter(call, derived.owner(), Operand.of(narrowed)));
            }
            return navigation.inverse(Navigation.asResource(narrowed), ((Member.Inverse) member).inverse());
        });
    }

    private Operand group(Symbol target, String entityName) {
        Resource instance = Navigation.asResource(target);
        List<NamedType> entities = instance.candidates().stream()
                .filter(candidate -> candidate instanceof Entity entity && entity.isA(entityName))
                .toList();
        return navigation.narrow(instance, entities);
    }

    private Operand index(Symbol target, Symbol index) {
        Members members = navigation.members(target);
        if (index instanceof Scalar scalar
                && scalar.value().isConstant()
                && scalar.value().getConstant().isInteger()) {
            return members.at(scalar.value().getConstant().getInteger().longValue());
        }
        if (index instanceof Symbol.Size size && size.members().equals(members) && startsAtOne(members)) {
            return members.last();
        }
        throw new Unsupported("an index that is computed");
    }

    private static boolean startsAtOne(Members members) {
        return !(members instanceof Members.Cells cells) || cells.type().firstIndex() == 1;
    }

    private Operand operation(Expression.Operation operation, Environment environment) {
        Operator operator = operation.operator();
        if (operator == Operator.AND || operator == Operator.OR || operator == Operator.XOR) {
            Logical a = logical(operation.left(), environment);
            Logical b = logical(operation.right(), environment);
            return Operand.of(operator == Operator.AND ? a.and(b) : operator == Operator.OR ? a.or(b) : a.xor(b));
        }
        Operand left = translate(operation.left(), environment);
        Operand right = translate(operation.right(), environment);
        return switch (operator) {
            case TIMES ->
                left.certain() instanceof Symbol.TypeOf || right.certain() instanceof Symbol.TypeOf
                        ? sharedTypes(left, right)
                        : numbers.apply(operator, left, right);
            case PLUS, MINUS, DIVIDE, DIV, MOD -> numbers.apply(operator, left, right);
            case LIKE ->
                Operand.of(
                        left.flatMap(navigation::content).decide(text -> right.decide(pattern -> like(text, pattern))));
            case JOIN, POWER -> throw new Unsupported("the operator " + operator);
            default -> Operand.of(comparisons.compare(operator, left, right));
        };
    }

    private static Logical like(Symbol text, Symbol pattern) {
        if (!(text instanceof Scalar scalar) || scalar.mixed()) {
            throw new Unsupported("LIKE on what may not be a string");
        }
        String regex = "^" + Like.regex(Comparisons.text(pattern)) + "$";
        return Logical.of(Condition.test(new E_Regex(scalar.value(), regex, "s")));
    }

    private Operand sharedTypes(Operand left, Operand right) {
        if (right.certain() instanceof Symbol.TypeOf && left.certain() instanceof Symbol.Constants) {
            return sharedTypes(right, left);
        }
        if (left.certain() instanceof Symbol.TypeOf types && right.certain() instanceof Symbol.Constants constants) {
            Set<String> names = constants.values().stream()
                    .map(name -> rules.typeName(Comparisons.text(new Scalar(name, false))))
                    .collect(Collectors.toSet());
            return Operand.of(new Symbol.Many(new Members.SharedTypes(navigation, types.operand(), names)));
        }
        throw new Unsupported("the types that two values share");
    }

    private Operand call(Expression.Call call, Environment environment) {
        List<Operand> arguments = call.arguments().stream()
                .map(each -> translate(each, environment))
                .toList();
        SchemaSyntax.Algorithm function = restatements.function(call.name());
        if (function != null) {
            return Delegation.isRecursion(function, environment)
                    ? arguments.get(0).flatMap(next -> member(next, Delegation.ATTRIBUTE, environment))
                    : new Inliner(this).call(function, arguments, environment);
        }
        Operand first = arguments.isEmpty() ? Operand.NONE : arguments.get(0);
        return switch (call.name() + "/" + arguments.size()) {
            case "EXISTS/1" -> Operand.of(Logical.of(first.exists()));
            case "TYPEOF/1" -> Operand.of(new Symbol.TypeOf(first));
            case "SIZEOF/1", "HIINDEX/1" -> first.flatMap(all -> size(navigation.members(all), call.name()));
            case "ABS/1" -> numbers.abs(first);
            case "BLENGTH/1" -> first.flatMap(binary -> navigation.bitLength(Navigation.asResource(binary)));

            case "NVL/2" -> first.plus(arguments.get(1).when(first.exists().not()));
            case "USEDIN/2" ->
                first.flatMap(used -> arguments
                        .get(1)
                        .flatMap(role -> navigation.inverse(
                                Navigation.asResource(used),
                                rules.role(Comparisons.text(role))
                                        .orElseThrow(() -> new Unsupported("USEDIN without a role")))));
            default ->
                rules.schema()
                        .entity(call.name())
                        .map(entity -> construct(entity, arguments))
                        .orElseGet(() -> restatements.builtIn(call.name(), arguments));
        };
    }

    private static Operand construct(Entity entity, List<Operand> arguments) {
        if (arguments.size() != entity.attributes().size()) {
            throw new Unsupported("an instance that is constructed in parts");
        }
        Map<String, Operand> attributes = new HashMap<>();
        entity.attributes()
                .forEach(each -> attributes.put(Rulebook.upper(each.name()), arguments.get(each.position())));
        return Operand.of(new Symbol.Constructed(entity, attributes));
    }

    private static Operand size(Members members, String function) {
        if (function.equals("HIINDEX") && !startsAtOne(members)) {
            throw new Unsupported("the bounds of an array");
        }
        return Operand.of(new Symbol.Size(members));
    }
}
