package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.Amount;
import dev.lintel.model.property.ArithmeticOperator;
import dev.lintel.model.property.AttributePath;
import dev.lintel.model.property.Costing;
import dev.lintel.model.property.Measure;
import dev.lintel.model.property.PropertyReader;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.AppliedAttributes;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/** Makes the triples of applied values and cost items. */
final class CostTriples {
    private final Nodes nodes;
    private final Costing costing;
    private final PropertyReader reader;

    CostTriples(Model model, Nodes nodes, Costing costing) {
        this.nodes = nodes;
        this.costing = costing;
        this.reader = PropertyReader.of(model);
    }

    void item(Instance item, About about) {
        Optional<Amount> total = costing.computed(item);
        about.addAll(ViewTerms.COST_VALUE, costing.values(item).stream().map(nodes::of))
                .add(ViewTerms.COMPUTED, total.map(amount -> PlainLiterals.decimal(amount.number())))
                .add(ViewTerms.HAS_UNIT, total.flatMap(Amount::unit).map(nodes::unit));
    }

    /** The node has one unit: the stored value's, to which the computed one is converted if it can be. */
    void value(Instance value, About about) {
        Optional<Amount> stored = costing.stored(value);
        Optional<Amount> computed = costing.computed(value);
        Optional<Unit> unit = stored.flatMap(Amount::unit).or(() -> computed.flatMap(Amount::unit));
        Optional<Instance> held = value.instance("AppliedValue");
        Optional<TypedValue> typed =
                held.flatMap(reader::measure).map(Measure::value).or(() -> TypedValue.read(value.get("AppliedValue")));
        Optional<Measure> basis =
                value.instance("UnitBasis").flatMap(reader::measure).or(() -> computed.flatMap(Amount::per));
        about.add(ViewTerms.TYPE, ViewTerms.APPLIED_VALUE)
                .add(ViewTerms.STORED, typed.map(PlainLiterals::of))
                .add(
                        ViewTerms.COMPUTED,
                        computed.flatMap(amount -> in(unit, amount)).map(PlainLiterals::decimal))
                .add(ViewTerms.HAS_UNIT, unit.map(nodes::unit))
                .text(ViewTerms.MEASURE_TYPE, typed.flatMap(PlainLiterals::unusualType))
                .add(
                        ViewTerms.BASIS_VALUE,
                        basis.flatMap(each -> each.value().number()).map(PlainLiterals::decimal))
                .add(ViewTerms.BASIS_UNIT, basis.map(each -> nodes.unit(each.unit())))
                .add(ViewTerms.APPLICABLE_DATE, date(value, AppliedAttributes.FROM))
                .add(ViewTerms.FIXED_UNTIL_DATE, date(value, AppliedAttributes.UNTIL))
                .text(ViewTerms.CATEGORY, AppliedAttributes.category(value))
                .text(ViewTerms.CONDITION, value.text("Condition"))
                .text(
                        ViewTerms.PATH,
                        held.filter(each -> each.isA("IfcReference"))
                                .map(path -> AttributePath.read(path).toString()))
                .text(ViewTerms.OPERATOR, AppliedAttributes.operator(value).map(ArithmeticOperator::name));
        List<Instance> components = AppliedAttributes.components(value);
        for (int position = 1; position <= components.size(); position++) {
            Node operand = Nodes.part(nodes.of(value), position);
            about.add(ViewTerms.OPERAND, operand);
            nodes.emit(
                    operand,
                    new About()
                            .add(ViewTerms.POSITION, PlainLiterals.integer(position))
                            .add(ViewTerms.COMPONENT, nodes.of(components.get(position - 1))));
        }
    }

    /** A bare number is a fraction where the unit is a percentage, and is otherwise taken to be in the unit. */
    private static Optional<BigDecimal> in(Optional<Unit> unit, Amount amount) {
        if (unit.isEmpty()) {
            return Optional.of(amount.number());
        }
        Optional<BigDecimal> converted = amount.unit().orElse(Unit.parse("1")).convert(amount.number(), unit.get());
        return amount.unit().isPresent() ? converted : converted.or(() -> Optional.of(amount.number()));
    }

    private static Optional<Node> date(Instance value, String attribute) {
        return AppliedAttributes.date(value, attribute)
                .map(LocalDate::toString)
                .filter(XSDDatatype.XSDdate::isValid)
                .map(text -> NodeFactory.createLiteralDT(text, XSDDatatype.XSDdate));
    }
}
