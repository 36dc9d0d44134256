package dev.lintel.rdf.internal.linked;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.TemplateNumbers;
import dev.lintel.model.property.BoundedValue;
import dev.lintel.model.property.EnumeratedValue;
import dev.lintel.model.property.ListValue;
import dev.lintel.model.property.Property;
import dev.lintel.model.property.Quantity;
import dev.lintel.model.property.ReferenceValue;
import dev.lintel.model.property.SingleValue;
import dev.lintel.model.property.TableValue;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.element.UnitScope;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.properties.PlainLiterals;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Converts one simple property of a model to the term, type and unit of its template. */
public final class Fitting {
    private final PropertyTerm term;
    private final Schema schema;
    private final UnitScope units;
    private @Nullable String misfit;
    private List<TypedValue> flatValues = List.of();
    private boolean isLinked = true;
    private boolean isWhole = true;

    /**
     * What becomes of a property.
     *
     * @param objects the literals or concepts of a single or enumerated value; empty for a value that becomes a node
     * @param converted the property with its numbers converted; null if it is not linked
     * @param isWhole whether the term says all that the property does
     * @param misfit how the property departs from its template, where the triples of the term do not show that
     */
    public record Fit(List<Node> objects, @Nullable Property converted, boolean isWhole, Optional<String> misfit) {}

    private Fitting(PropertyTerm term, Schema schema, UnitScope units) {
        this.term = term;
        this.schema = schema;
        this.units = units;
    }

    public static Fit fit(PropertyTerm term, Property property, Instance instance, UnitScope units) {
        Fitting fitting = new Fitting(term, instance.model().schema(), units);
        fitting.misfit = wrongKind(term, instance).orElse(null);
        boolean isFlat =
                property instanceof SingleValue || property instanceof EnumeratedValue || property instanceof Quantity;
        if (fitting.misfit != null) {
            fitting.isWhole = false;
            // Exporters often write an enumerated value as a single one, or a quantity as a property.
            fitting.isLinked = isFlat && term.template().kinds().stream().anyMatch(Fitting::isFlat);
        }
        Property converted = fitting.converted(property);
        List<Node> objects = fitting.flatValues.stream()
                .map(value -> term.conceptOr(literal(value, term.values())))
                .distinct()
                .toList();
        Optional<String> misfit = Optional.ofNullable(fitting.misfit);
        return fitting.isLinked && property.hasValue()
                ? new Fit(objects, converted, fitting.isWhole, misfit)
                : new Fit(List.of(), null, false, misfit);
    }

    /** Whether properties of this kind are written as literals or concepts, and not as a node. */
    public static boolean isFlat(TemplateType kind) {
        return kind == TemplateType.P_SINGLEVALUE
                || kind == TemplateType.P_ENUMERATEDVALUE
                || kind.measureType().isPresent();
    }

    /** How a complex property departs from its template, apart from what its members' terms show. */
    public static Optional<String> complexMisfit(PropertyTerm term, Instance complex) {
        boolean isHollow =
                !Sets.hasValue(complex) && term.template().properties().stream().anyMatch(PropertyTemplate::required);
        return wrongKind(term, complex)
                .or(() -> isHollow ? Optional.of(term.key() + " lacks its required members") : Optional.empty());
    }

    private static Optional<String> wrongKind(PropertyTerm term, Instance property) {
        Optional<String> wanted = term.template().type().map(TemplateType::entity);
        boolean fits = wanted.flatMap(property.model().schema()::entity).isEmpty()
                || term.template().kinds().stream().anyMatch(kind -> property.isA(kind.entity()));
        return fits
                ? Optional.empty()
                : Optional.of(term.key() + " must be an " + wanted.orElseThrow() + ", but is an "
                        + property.entity().name());
    }

    private Property converted(Property property) {
        ValueSlot slot = term.values();
        if (property instanceof SingleValue single) {
            flatValues = fit(single.value().stream().toList(), single.unit(), slot, true);
            return new SingleValue(
                    single.name(),
                    single.description(),
                    flatValues.stream().findFirst(),
                    slot.unit().or(single::unit));
        }
        if (property instanceof Quantity quantity) {
            flatValues = fit(quantity.value().stream().toList(), quantity.unit(), slot, true);
            return new Quantity(
                    quantity.name(),
                    quantity.description(),
                    quantity.kind(),
                    flatValues.stream().findFirst().flatMap(TypedValue::number),
                    slot.unit().or(quantity::unit),
                    quantity.formula());
        }
        if (property instanceof EnumeratedValue choices) {
            // Its node stays in the unit of the model's own enumeration.
            flatValues = fit(choices.values(), choices.unit(), slot, true);
            return choices;
        }
        return convertedNode(property, slot);
    }

    private Property convertedNode(Property property, ValueSlot first) {
        if (property instanceof BoundedValue range) {
            ValueSlot upper =
                    term.template().secondaryMeasureType().flatMap(schema::type).isPresent()
                            ? new ValueSlot(
                                    term.secondary().typing(),
                                    first.unit(),
                                    term.secondary().form())
                            : first;
            return new BoundedValue(
                    range.name(),
                    range.description(),
                    range.lower().map(value -> fit(value, range.unit(), first, false)),
                    range.upper().map(value -> fit(value, range.unit(), upper, false)),
                    range.setPoint().map(value -> fit(value, range.unit(), first, false)),
                    first.unit().or(range::unit));
        }
        if (property instanceof ListValue list) {
            return new ListValue(
                    list.name(),
                    list.description(),
                    fit(list.values(), list.unit(), first, false),
                    first.unit().or(list::unit));
        }
        if (property instanceof TableValue table) {
            return new TableValue(
                    table.name(),
                    table.description(),
                    fit(table.definingValues(), table.definingUnit(), first, false),
                    fit(table.definedValues(), table.definedUnit(), term.secondary(), false),
                    table.expression(),
                    first.unit().or(table::definingUnit),
                    term.secondary().unit().or(table::definedUnit),
                    table.interpolation());
        }
        if (property instanceof ReferenceValue reference
                && reference.reference().orElse(null) instanceof Instance target
                && term.template().measureType().flatMap(schema::entity).isPresent()) {
            accepts(first, target.entity());
        }
        return property;
    }

    private List<TypedValue> fit(List<TypedValue> values, Optional<Unit> own, ValueSlot slot, boolean isFlat) {
        return values.stream().map(value -> fit(value, own, slot, isFlat)).toList();
    }

    /** @param isFlat whether the value will stand without a node, and so without a unit of its own */
    private TypedValue fit(TypedValue value, Optional<Unit> own, ValueSlot slot, boolean isFlat) {
        BigDecimal number = value.number().orElse(null);
        Optional<Unit> given = number == null
                ? Optional.empty()
                : units.unitOf(value, own).or(() -> TemplateNumbers.impliedUnit(value.type(), slot.unit()));
        BigDecimal converted =
                number == null ? null : slot.convert(number, given).orElse(null);
        TypedValue fitted = converted == null || (converted.equals(number) && slot.form() != ValueForm.INTEGER)
                ? value
                : new TypedValue(value.type(), numeric(converted, slot));
        NamedType type = schema.type(value.type()).orElse(null);
        if (!slot.form().takes(literal(fitted, slot))) {
            // A shape recognises a literal of the wrong type by its datatype. No datatype fits an unknown truth value.
            isWhole = false;
            isLinked &= type != null && !slot.typing().accepts(type, schema);
        } else if (type != null && !accepts(slot, type)) {
            isLinked &= number == null || given.isPresent() || slot.unit().isEmpty();
        }
        // Where a project assigns two units to a measure type, the meaning of its numbers is ambiguous.
        isLinked &= number == null
                || given.isPresent()
                || units.candidatesFor(value.type()).isEmpty();
        if (number != null && converted == null) {
            isLinked = false;
            if (isLimited(slot.typing()) && misfit == null) {
                misfit = term.key() + " is in " + given.orElseThrow() + ", which cannot be converted to "
                        + slot.unit().orElseThrow();
            }
        }
        isWhole &= !isFlat || given.isEmpty() || slot.unit().isPresent();
        return fitted;
    }

    private static boolean isLimited(PropertyTemplate template) {
        return template.minimum().isPresent()
                || template.maximum().isPresent()
                || template.enumeration().isPresent();
    }

    private static Value numeric(BigDecimal number, ValueSlot slot) {
        BigDecimal plain = Decimals.plain(number);
        return slot.form() == ValueForm.INTEGER
                        && plain.scale() == 0
                        && plain.toBigInteger().bitLength() < Long.SIZE
                ? new Value.Int(plain.longValue())
                : Decimals.real(plain);
    }

    /** A term for any number has decimals throughout, also where a model gives an integer. */
    private static Node literal(TypedValue value, ValueSlot slot) {
        return slot.form() == ValueForm.NUMBER && value.value() instanceof Value.Int whole
                ? PlainLiterals.decimal(BigDecimal.valueOf(whole.value()))
                : PlainLiterals.of(value);
    }

    private boolean accepts(ValueSlot slot, NamedType type) {
        if (slot.typing().accepts(type, schema)) {
            return true;
        }
        isWhole = false;
        if (misfit == null) {
            String wanted = slot.typing()
                    .typeFamily()
                    .map(family -> family.words()
                            + slot.unit().map(unit -> " in " + unit).orElse(""))
                    .orElse("an " + slot.typing().measureType().orElse(""));
            misfit = term.key() + " takes " + wanted + ", but is an " + type.name();
        }
        return false;
    }
}
