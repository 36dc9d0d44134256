package dev.lintel.shacl.internal.library;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.library.Expectation;
import dev.lintel.rules.internal.library.LibraryRule;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.GraphPattern;
import dev.lintel.shacl.internal.sparql.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Add;
import org.apache.jena.sparql.expr.E_Coalesce;
import org.apache.jena.sparql.expr.E_GreaterThan;
import org.apache.jena.sparql.expr.E_GreaterThanOrEqual;
import org.apache.jena.sparql.expr.E_LessThan;
import org.apache.jena.sparql.expr.E_LessThanOrEqual;
import org.apache.jena.sparql.expr.E_Regex;
import org.apache.jena.sparql.expr.E_StrConcat;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;

/** When a property breaks what its template asks, in SPARQL. */
final class PropertyConditions {
    private static final Path LITERAL = Paths.anyOf(
            Stream.of(Terms.HAS_STRING, Terms.HAS_DOUBLE, Terms.HAS_INTEGER, Terms.HAS_BOOLEAN, Terms.HAS_LOGICAL)
                    .map(Paths::of)
                    .toList());
    private static final Path NUMBER = Paths.anyOf(List.of(Paths.of(Terms.HAS_DOUBLE), Paths.of(Terms.HAS_INTEGER)));

    private final Steps steps;
    /** Finding these tries every type of the schema, and a library has few different typings. */
    private final Map<PropertyTemplate, List<NamedType>> admitted = new ConcurrentHashMap<>();

    PropertyConditions(Steps steps) {
        this.steps = steps;
    }

    Condition isOfKind(Var property, Expectation expected) {
        return expected.kinds().isEmpty()
                ? Condition.TRUE
                : steps.isA(
                        property,
                        expected.kinds().stream()
                                .flatMap(kind -> steps.schema().entity(kind).orElseThrow().withSubtypes().stream())
                                .toList());
    }

    /** For the rules about one property. An attribute belongs to one kind, so a property of another has no values here. */
    Condition breaks(LibraryRule rule, Var property, Expectation expected) {
        if (rule == LibraryRule.KIND) {
            return isOfKind(property, expected).not();
        }
        return Steps.any(expected.slots().stream().map(slot -> {
            Var value = steps.fresh("held");
            Path link = steps.along(List.of(slot.attribute()));
            Path path = slot.attribute().type() instanceof Type.Aggregate
                    ? Paths.sequence(link, Paths.CELLS, Paths.CONTENTS)
                    : link;
            Condition typed = slot.type() == null
                    ? Condition.TRUE
                    : steps.isA(
                            value,
                            admitted.computeIfAbsent(
                                    slot.typing(),
                                    typing -> steps.schema().types().stream()
                                            .filter(slot::admits)
                                            .toList()));
            Condition broken = rule == LibraryRule.MEASURE
                    ? typed.not()
                    : slot.limited() ? typed.and(breaks(rule, property, value, expected)) : Condition.FALSE;
            return GraphPattern.of(property, path, value).has(broken);
        }));
    }

    /** A value that is not allowed gets no finding about its pattern or its range. */
    private Condition breaks(LibraryRule rule, Var property, Var value, Expectation expected) {
        Var literal = steps.fresh("literal");
        Condition allowed = expected.allowed().isEmpty() ? Condition.TRUE : isAllowed(literal, expected);
        XsdPattern pattern = expected.pattern();
        if (rule == LibraryRule.ALLOWED) {
            Condition comparable = expected.allowsMeasures() ? isInUnit(property, expected) : Condition.TRUE;
            return GraphPattern.of(value, LITERAL, literal).has(allowed.not().and(comparable));
        }
        if (rule == LibraryRule.PATTERN) {
            return pattern == null
                    ? Condition.FALSE
                    : GraphPattern.of(value, Steps.TEXT, literal)
                            .has(allowed.and(Condition.test(new E_Regex(
                                            new E_StrConcat(new ExprList(List.of(
                                                    new ExprVar(literal), NodeValue.makeString(XsdPattern.END)))),
                                            NodeValue.makeString(pattern.regex())))
                                    .not()));
        }
        return expected.hasLimits()
                ? GraphPattern.of(value, NUMBER, literal)
                        .has(allowed.and(isOutside(literal, expected.template()))
                                .and(isInUnit(property, expected)))
                : Condition.FALSE;
    }

    private static Condition isAllowed(Var literal, Expectation expected) {
        List<Node> values = new ArrayList<>();
        for (Value value : expected.allowed()) {
            if (value instanceof Value.Logical logical) {
                values.add(Terms.logical(logical).node());
                values.add(
                        logical == Value.Logical.UNKNOWN
                                ? Terms.UNKNOWN.node()
                                : NodeValue.booleanReturn(logical == Value.Logical.TRUE)
                                        .asNode());
            } else if (value instanceof Value.Real || value instanceof Value.Int) {
                values.add(NodeFactory.createLiteralDT(value.toString(), XSDDatatype.XSDdouble));
            } else {
                values.add(ShapeGraph.text(value instanceof Value.Text text ? text.value() : value.toString()));
            }
        }
        return Condition.test(
                new E_Coalesce(new ExprList(List.of(Steps.oneOf(literal, values).toExpr(), NodeValue.FALSE))));
    }

    private static Condition isOutside(Var literal, PropertyTemplate template) {
        Expr number = new E_Add(new ExprVar(literal), NodeValue.makeInteger(0));
        Function<Limit, Expr> bound = limit -> NodeValue.makeDecimal(limit.value());
        Optional<Expr> below = template.minimum()
                .map(limit -> limit.inclusive()
                        ? new E_LessThan(number, bound.apply(limit))
                        : new E_LessThanOrEqual(number, bound.apply(limit)));
        Optional<Expr> above = template.maximum()
                .map(limit -> limit.inclusive()
                        ? new E_GreaterThan(number, bound.apply(limit))
                        : new E_GreaterThanOrEqual(number, bound.apply(limit)));
        return Steps.any(Stream.concat(below.stream(), above.stream()).map(Condition::test));
    }

    /** SPARQL converts no units, so numbers in a unit are checked only where the model uses that very SI unit, or none. */
    private Condition isInUnit(Var property, Expectation expected) {
        return expected.template()
                .effectiveUnit()
                .map(unit -> isInUnit(property, unit))
                .orElse(Condition.TRUE);
    }

    Condition isInUnit(Var property, Unit wanted) {
        ModelBuilder scratch = Model.builder(Schema.of("IFC4"), "unit");
        long id = wanted.addTo(scratch).id();
        Instance si = scratch.build()
                .instance(id)
                .filter(unit -> unit.isA("IfcSIUnit"))
                .orElse(null);
        if (si == null) {
            return Condition.FALSE;
        }
        Var unit = steps.fresh("unit");
        Path prefix = steps.along("IfcSIUnit", "Prefix");
        Condition same = GraphPattern.of(
                        unit,
                        steps.along("IfcSIUnit", "Name"),
                        steps.item(si.text("Name").orElseThrow()))
                .exists()
                .and(si.text("Prefix")
                        .map(item ->
                                GraphPattern.of(unit, prefix, steps.item(item)).exists())
                        .orElseGet(() -> GraphPattern.of(unit, prefix, steps.fresh("prefix"))
                                .exists()
                                .not()));
        Path ofEnumeration = Paths.sequence(
                steps.along("IfcPropertyEnumeratedValue", "EnumerationReference"),
                steps.along("IfcPropertyEnumeration", "Unit"));
        GraphPattern own = GraphPattern.of(
                property,
                Paths.anyOf(List.of(
                        steps.along(List.of("IfcSimpleProperty", "IfcPhysicalSimpleQuantity"), "Unit", "DefiningUnit"),
                        ofEnumeration)),
                unit);
        GraphPattern ofProject = GraphPattern.of(steps.fresh("units"), steps.along("IfcUnitAssignment", "Units"), unit)
                .then(
                        unit,
                        steps.along("IfcNamedUnit", "UnitType"),
                        steps.item(si.text("UnitType").orElseThrow()));
        return own.has(same).or(own.exists().not().and(ofProject.has(same.not()).not()));
    }

    /** Whether the path leads to a property of this name that has a value. */
    Condition has(Var parent, Path members, String name) {
        Var member = steps.fresh("member");
        Var text = steps.fresh("name");
        return GraphPattern.of(parent, members, member)
                .then(member, steps.propertyName(), text)
                .has(Steps.isNamed(text, List.of(name))
                        .and(GraphPattern.of(member, steps.anyValue(), steps.fresh("held"))
                                .exists()));
    }
}
