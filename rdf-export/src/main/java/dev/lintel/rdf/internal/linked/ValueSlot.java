package dev.lintel.rdf.internal.linked;

import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Limits;
import dev.lintel.model.library.internal.TemplateNumbers;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.properties.PlainLiterals;
import java.math.BigDecimal;
import java.util.Optional;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * What a term says about the values in one place: its own, or those in the second column of its table.
 *
 * @param typing as much of the template as says which IFC types they may have
 * @param unit the unit that their numbers are in: the template's, or else the SI unit of its measure type
 */
public record ValueSlot(PropertyTemplate typing, Optional<Unit> unit, ValueForm form) {
    public static ValueSlot of(PropertyTemplate template, Schema schema) {
        // A quantity's kind settles the type of its value.
        PropertyTemplate typing = template.type()
                .flatMap(TemplateType::measureType)
                .map(type ->
                        template.toBuilder().measureType(type).typeFamily(null).build())
                .orElse(template);
        Optional<Unit> unit =
                template.effectiveUnit().or(() -> typing.measureType().flatMap(Unit::siFor));
        return new ValueSlot(
                typing,
                unit,
                ValueForm.of(typing, schema, unit.flatMap(Unit::si).isPresent()));
    }

    /** The slot of the template's secondary type: a table's defined values, or an upper bound. */
    public static ValueSlot secondary(PropertyTemplate template, Schema schema) {
        return of(
                PropertyTemplate.builder(template.name())
                        .measureType(template.secondaryMeasureType().orElse(null))
                        .unit(template.secondaryUnit().orElse(null))
                        .build(),
                schema);
    }

    /** Whether the unit is the SI unit because the template states none. */
    public boolean hasImpliedUnit() {
        return unit.isPresent() && typing.effectiveUnit().isEmpty();
    }

    /** A number in this slot's unit. One that is given in no unit is taken to be in it. Empty if it cannot be converted. */
    public Optional<BigDecimal> convert(BigDecimal number, Optional<Unit> given) {
        return given.isEmpty() || unit.isEmpty()
                ? Optional.of(number)
                : TemplateNumbers.convert(number, given.get(), unit.get()).filter(Decimals::isInRange);
    }

    /** The literal of one of a library's allowed or fixed values, which are kept as text. */
    public Node literal(String text) {
        if (form == ValueForm.BOOLEAN && text.matches("(?i)true|false")) {
            return PlainLiterals.of(TypedValue.bool(Boolean.parseBoolean(text)));
        }
        if (form.isNumeric() && text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,2})?")) {
            return literal(new BigDecimal(text));
        }
        return PlainLiterals.of(TypedValue.of(typing.measureType().orElse("IfcLabel"), text));
    }

    public Node literal(BigDecimal number) {
        BigDecimal plain = Decimals.plain(number);
        return form == ValueForm.INTEGER && plain.scale() == 0
                ? NodeFactory.createLiteralDT(plain.toPlainString(), XSDDatatype.XSDinteger)
                : PlainLiterals.decimal(number);
    }

    /** Whether a literal, whose number must be in the template's unit, keeps to the template's limits and pattern. */
    public static boolean keepsTo(PropertyTemplate template, Node literal) {
        return number(literal)
                .map(number -> Optional.of(Limit.inclusive(number)))
                .map(point -> !Limits.isTighter(template.minimum(), point, 1)
                        && !Limits.isTighter(template.maximum(), point, -1))
                .orElseGet(() -> literal.getLiteralDatatype() == XSDDatatype.XSDboolean
                        || template.pattern()
                                .map(text ->
                                        new XsdPattern(text, template.name()).matches(literal.getLiteralLexicalForm()))
                                .orElse(true));
    }

    /** The number of a literal that {@link #literal} or the view made, if it is one. */
    public static Optional<BigDecimal> number(Node literal) {
        return literal.getLiteralDatatype() == XSDDatatype.XSDdecimal
                        || literal.getLiteralDatatype() == XSDDatatype.XSDinteger
                ? Optional.of(new BigDecimal(literal.getLiteralLexicalForm()))
                : Optional.empty();
    }
}
