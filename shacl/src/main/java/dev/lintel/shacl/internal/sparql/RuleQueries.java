package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Bound;
import org.apache.jena.sparql.expr.E_Function;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_If;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprAggregator;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.expr.aggregate.AggCount;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.jspecify.annotations.Nullable;

/**
 * Expresses when {@code $this} violates one constraint, as a condition and as a query, or throws {@link Unsupported}.
 */
public final class RuleQueries {
    /** {@code lintel:violates($this, "Rule.Id")} asks Lintel's interpreter. */
    public static final String VIOLATES = Namespaces.LINTEL + "violates";

    private final Variables variables = new Variables();
    private final Select select = new Select(variables);
    private final Navigation navigation;
    private final Translator translator;

    public RuleQueries(Rulebook rules, IfcOwl names) {
        navigation = new Navigation(rules, names, variables);
        translator = new Translator(navigation, select);
    }

    /** The query of the last tier. */
    public static Query interpreted(String ruleId) {
        ExprList arguments = new ExprList(List.of(new ExprVar(Variables.THIS), NodeValue.makeString(ruleId)));
        return new Select(new Variables()).where(Condition.test(new E_Function(VIOLATES, arguments)));
    }

    public Variables variables() {
        return variables;
    }

    /** Whether a condition rests on {@link Restatements}, which can differ from the interpreter in rare cases. */
    public boolean isRestated() {
        return translator.restatements().wereUsed();
    }

    /** The condition with one step in each EXISTS; empty if it counts, and so cannot be taken apart. */
    public Optional<Condition> nested(Condition violated) {
        return select.isCounting(violated) ? Optional.empty() : Optional.of(select.nested(violated));
    }

    public Query of(Rule rule) {
        return query(violated(rule));
    }

    public Query query(Condition violated) {
        return select.where(violated);
    }

    /** When {@code $this} is not a value of one of these types, which share an aggregate base. */
    public Condition violated(List<Type> types) {
        return new TypeConditions(navigation).conforms(Variables.THIS, types).not();
    }

    /** When too few or too many instances refer to {@code $this}. */
    public Condition violated(InverseAttribute inverse) {
        return tooFew(inverse)
                .or(
                        inverse.maxSize() == Type.UNBOUNDED
                                ? Condition.FALSE
                                : referrers(inverse).atLeast(inverse.maxSize() + 1L));
    }

    public Condition tooFew(InverseAttribute inverse) {
        return referrers(inverse).atLeast(inverse.minSize()).not();
    }

    private Members referrers(InverseAttribute inverse) {
        return navigation.referrers(navigation.resource(Variables.THIS, inverse.owner()), inverse);
    }

    /** The attribute, other than a SET, that a nested condition is about, if it needs that one set and reads no other. */
    public Optional<Attribute> onlyAttribute(Condition nested) {
        return Optional.ofNullable(Select.onlyProperty(nested))
                .filter(property -> nested.conjuncts().stream()
                        .anyMatch(part -> part instanceof Condition.Exists exists
                                && property.equals(
                                        exists.pattern().triples().get(0).getPredicate())))
                .flatMap(property -> navigation.names().attribute(property.getURI()))
                .filter(attribute -> !(attribute.type() instanceof Type.Aggregate set && set.isSet()));
    }

    /**
     * When an expression in a rule of an entity has this truth value.
     *
     * @param attribute the only attribute that the expression reads, if {@code $this} is to stand for its value and not
     *     for the instance
     */
    public Condition is(boolean value, Expression expression, Entity owner, @Nullable Attribute attribute) {
        Symbol self = attribute == null
                ? navigation.resource(Variables.THIS, owner)
                : new Symbol.Constructed(
                        null,
                        Map.of(
                                Rulebook.upper(attribute.name()),
                                Operand.of(navigation.resource(Variables.THIS, attribute.type()))));
        Symbol.Logical logical = translator.logical(expression, Environment.about(owner, Operand.of(self)));
        return value ? logical.yes() : logical.no();
    }

    /** Whether the schema is a bundled one, for which the hand-written forms of rules were made. */
    public boolean isKnownSchema() {
        return translator.restatements().areKnown();
    }

    public Condition violated(Rule rule) {
        if (rule instanceof Rule.Where where) {
            return where(where);
        }
        return rule instanceof Rule.Unique unique ? unique(unique) : global((Rule.Global) rule);
    }

    private Condition where(Rule.Where rule) {
        if (rule.owner() instanceof SelectType || rule.owner() instanceof EnumerationType) {
            throw new Unsupported("a rule of a type whose values have no class of their own");
        }
        Environment environment =
                Environment.about(rule.owner(), Operand.of(navigation.resource(Variables.THIS, rule.owner())));
        Condition violated = translator.logical(rule.condition(), environment).no();
        if (rule.owner().base() instanceof Type.Aggregate) {
            // Every cell has the list's class, and only the first stands for the list.
            violated = GraphPattern.of(variables.fresh("previous"), Paths.NEXT, Variables.THIS)
                    .exists()
                    .not()
                    .and(violated);
        }
        return violated;
    }

    private Condition global(Rule.Global rule) {

        Environment outside = new Environment(null, Operand.NONE, Map.of(), List.of());
        Operand result = new Inliner(translator).call(rule.asFunction(), List.of(), outside);
        return translator.logical(result).no();
    }

    /** Goes from this instance's values to another that has them, so that an index can answer. */
    private Condition unique(Rule.Unique rule) {
        Var other = variables.fresh("other");
        GraphPattern own = GraphPattern.EMPTY;
        GraphPattern others = GraphPattern.EMPTY;
        for (String name : rule.attributes()) {
            Attribute attribute =
                    rule.owner().attribute(name).orElseThrow(() -> new Unsupported("UNIQUE on a derived value"));
            Path link = Paths.of(navigation.names().property(attribute));
            Var value = variables.fresh(name);
            own = own.then(Variables.THIS, link, value);
            if (attribute.type() instanceof Entity || attribute.type() instanceof EnumerationType) {
                others = others.then(other, link, value);
            } else if (attribute.type().base() instanceof Type.Simple simple
                    && simple.primitive() == Type.Primitive.STRING) {
                Var text = variables.fresh("text");
                Var otherValue = variables.fresh("other" + name);
                own = own.then(value, Paths.of(Terms.HAS_STRING), text);
                others = others.then(otherValue, Paths.of(Terms.HAS_STRING), text)
                        .then(other, link, otherValue);
            } else {
                throw new Unsupported("UNIQUE on a value that is neither a string nor an instance");
            }
        }
        Entity widest =
                rule.owner().attribute(rule.attributes().get(0)).orElseThrow().owner();
        Condition another = Condition.test(new E_NotEquals(new ExprVar(other), new ExprVar(Variables.THIS)))
                .and(navigation.hasType(navigation.resource(other, widest), type -> ((Entity) type).isA(rule.owner())));
        return own.then(others).where(another).exists();
    }

    /**
     * Finds a repeated value, by grouping and so in linear time. Empty if the attribute has no collection that must not
     * repeat one. An instance that a list repeats is found by the shape of the list's type.
     */
    public Optional<Query> repeats(Attribute attribute) {
        Resource self = navigation.resource(Variables.THIS, attribute.owner());
        if (!(attribute.type().base() instanceof Type.Aggregate outer)) {
            return Optional.empty();
        }
        Operand.Case value = navigation.explicit(self, attribute).cases().get(0);
        GraphPattern pattern = new GraphPattern(value.pattern().triples(), Condition.TRUE);
        Members.Each each = navigation.members(value.symbol()).each();
        List<Expr> keys = new ArrayList<>();
        Type.Aggregate type = outer;
        while (!type.unique() && type.member().base() instanceof Type.Aggregate inner) {
            pattern = pattern.then(each.pattern());
            keys.add(new ExprVar(each.identity()));
            each = navigation.members(each.value()).each();
            type = inner;
        }
        List<Equality.Part> parts =
                type.unique() ? Equality.parts(type.member(), navigation.rules().schema()) : List.of();
        if (!type.unique()
                || TypeConditions.holdsOnlyInstances(type, navigation.rules().schema())
                || (type.isSet() && parts.isEmpty())) {
            return Optional.empty();
        }
        ElementGroup group = pattern.then(each.pattern()).toElement();
        // rdflib cannot group by an expression that has no name.
        for (Expr content : contentKeys(Navigation.asResource(each.value()).node(), parts, group)) {
            Var key = variables.fresh("key");
            group.addElement(new ElementBind(key, content));
            keys.add(new ExprVar(key));
        }
        Expr count = new ExprAggregator(variables.fresh("count"), new AggCount());
        Query query = Select.grouped(group, keys, new E_GreaterThan(count, NodeValue.makeInteger(1)));
        query.addResultVar(
                Variables.PATH,
                NodeValue.makeNode(navigation.names().property(attribute).node()));
        return Optional.of(query);
    }

    /**
     * Expressions that agree for equal members. The first is the member itself if it has no literal. No literal may be
     * in two keys: Jena combines their hashes by XOR, so all groups would collide and grouping would take quadratic time.
     */
    private List<Expr> contentKeys(Node member, List<Equality.Part> parts, ElementGroup group) {
        Expr first = ExprLib.nodeToExpr(member);
        Expr blank = NodeValue.makeString("");
        List<Expr> keys = new ArrayList<>();
        for (Equality.Part part : parts) {
            Var literal = variables.fresh("literal");
            group.addElement(new ElementOptional(
                    GraphPattern.of(member, part.path(), literal).toElement()));
            // COALESCE would be shorter, but RDF4J does not go on from an IF that has no value.
            Expr known = new E_Bound(new ExprVar(literal));
            first = new E_If(known, parts.size() < 2 ? part.canonical(literal) : blank, first);
            keys.add(new E_If(known, part.canonical(literal), blank));
        }
        return parts.size() < 2
                ? List.of(first)
                : Stream.concat(Stream.of(first), keys.stream()).toList();
    }
}
