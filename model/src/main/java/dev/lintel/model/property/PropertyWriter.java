package dev.lintel.model.property;

import dev.lintel.model.LintelException;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.property.internal.unit.UnitWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds properties, sets, units and applied values to a model of any IFC version. Equal units and enumerations, and a
 * component that formulas share, are added once.
 *
 * <p>What the model's version cannot hold, such as a set point in IFC2X3, throws a {@link LintelException}.
 */
public final class PropertyWriter {
    private final ModelBuilder builder;
    private final UnitWriter units;
    private final InstanceCopier copier;
    private final Map<EnumeratedValue.Enumeration, Value.Reference> enumerations = new HashMap<>();
    private final Map<AppliedValue, Value.Reference> appliedValues = new IdentityHashMap<>();
    private final Map<Property, Value.Reference> complexes = new IdentityHashMap<>();
    private int sets;

    public PropertyWriter(ModelBuilder builder) {
        this.builder = builder;
        this.units = new UnitWriter(builder);
        this.copier = new InstanceCopier(builder);
    }

    /**
     * Adds a unit. The measure type, if given, decides the UnitType: N/m² can be a PRESSUREUNIT or a PLANARFORCEUNIT.
     */
    public Value.Reference add(Unit unit, @Nullable String measureType) {
        return units.add(unit.product(), measureType);
    }

    /**
     * Adds an IfcPropertySet or IfcElementQuantity. Without a GlobalId it gets one that follows from its name and its
     * place in the model.
     *
     * @param ownerHistory an IfcOwnerHistory, which IFC2X3 demands; later versions take {@link Value.Absent#UNSET}
     */
    public Value.Reference add(PropertySet set, Value ownerHistory) {
        boolean quantities = set.isQuantitySet();
        if (!quantities && set.properties().stream().anyMatch(Property::isQuantity)) {
            throw new LintelException("'" + set.name() + "' cannot hold both properties and quantities");
        }
        Value members = all(set.properties());
        return new Draft(quantities ? "IfcElementQuantity" : "IfcPropertySet")
                .text("GlobalId", set.globalId().or(() -> Optional.of(GlobalIds.derive(set.name() + members + sets++))))
                .put("OwnerHistory", ownerHistory)
                .text("Name", Optional.of(set.name()))
                .text("Description", set.description())
                .put(quantities ? "Quantities" : "HasProperties", members)
                .add();
    }

    public Value.Reference add(PropertySet set) {
        return add(set, Value.Absent.UNSET);
    }

    public Value.Reference add(Property property) {
        Value.Reference added = complexes.get(property);
        if (added == null) {
            Draft draft = draft(property);
            added = draft.text("Name", Optional.of(property.name()))
                    .text(draft.has("Specification") ? "Specification" : "Description", property.description())
                    .add();
        }
        if (property instanceof ComplexProperty || property instanceof ComplexQuantity) {
            complexes.put(property, added);
        }
        return added;
    }

    /** In IFC2X3, where IfcAppliedValue is abstract, every value is written as an IfcCostValue. */
    public Value.Reference add(AppliedValue value) {
        Value.Reference added = appliedValues.get(value);
        if (added != null) {
            return added;
        }
        boolean related = builder.schema().entity("IfcAppliedValueRelationship").isPresent();
        List<Value> components = new ArrayList<>();
        value.components().forEach(component -> components.add(add(component)));
        Draft draft = new Draft(value.isCost() || related ? "IfcCostValue" : "IfcAppliedValue")
                .text("Name", value.name())
                .text("Description", value.description())
                .put("AppliedValue", stored(value))
                .put("UnitBasis", value.unitBasis().map(this::add))
                .put("ApplicableDate", value.applicableDate().map(date -> date(date, related)))
                .put("FixedUntilDate", value.fixedUntilDate().map(date -> date(date, related)))
                .text("Condition", value.condition())
                .text(
                        related ? "CostType" : "Category",
                        value.category().or(() -> Optional.ofNullable(related ? "" : null)));
        Draft formula = (related ? new Draft("IfcAppliedValueRelationship") : draft)
                .item("ArithmeticOperator", value.operator())
                .list("Components", components);
        added = draft.add();
        if (related && !components.isEmpty()) {
            formula.put("ComponentOfTotal", added).add();
        }
        appliedValues.put(value, added);
        return added;
    }

    public Value.Reference add(Measure measure) {
        return new Draft("IfcMeasureWithUnit")
                .value("ValueComponent", Optional.of(measure.value()))
                .put("UnitComponent", add(measure.unit(), measure.value().type()))
                .add();
    }

    private Draft draft(Property property) {
        if (property instanceof SingleValue single) {
            return new Draft("IfcPropertySingleValue")
                    .value("NominalValue", single.value())
                    .unit("Unit", single.unit(), single.value().stream());
        }
        if (property instanceof BoundedValue bounded) {
            return new Draft("IfcPropertyBoundedValue")
                    .value("LowerBoundValue", bounded.lower())
                    .value("UpperBoundValue", bounded.upper())
                    .value("SetPointValue", bounded.setPoint())
                    .unit("Unit", bounded.unit(), bounded.lower().or(bounded::upper).or(bounded::setPoint).stream());
        }
        if (property instanceof EnumeratedValue enumerated) {
            return new Draft("IfcPropertyEnumeratedValue")
                    .values("EnumerationValues", enumerated.values())
                    .put("EnumerationReference", enumerated.enumeration().map(this::add));
        }
        if (property instanceof ListValue list) {
            return new Draft("IfcPropertyListValue")
                    .values("ListValues", list.values())
                    .unit("Unit", list.unit(), list.values().stream());
        }
        if (property instanceof TableValue table) {
            return new Draft("IfcPropertyTableValue")
                    .values("DefiningValues", table.definingValues())
                    .values("DefinedValues", table.definedValues())
                    .text("Expression", table.expression())
                    .unit("DefiningUnit", table.definingUnit(), table.definingValues().stream())
                    .unit("DefinedUnit", table.definedUnit(), table.definedValues().stream())
                    .item("CurveInterpolation", table.interpolation());
        }
        if (property instanceof ReferenceValue reference) {
            return new Draft("IfcPropertyReferenceValue")
                    .text("UsageName", reference.usageName())
                    .put("PropertyReference", reference.reference().map(copier::copy));
        }
        if (property instanceof ComplexProperty complex) {
            return new Draft("IfcComplexProperty")
                    .text("UsageName", Optional.of(complex.usageName()))
                    .put("HasProperties", all(complex.properties()));
        }
        if (property instanceof ComplexQuantity complex) {
            return new Draft("IfcPhysicalComplexQuantity")
                    .text("Discrimination", Optional.of(complex.discrimination()))
                    .text("Quality", complex.quality())
                    .text("Usage", complex.usage())
                    .put("HasQuantities", all(complex.quantities()));
        }
        Quantity quantity = (Quantity) property;
        return new Draft(quantity.kind().entity())
                .put(
                        quantity.kind().attribute(),
                        quantity.value().map(each -> each.in(builder.schema()).value()))
                .put(
                        "Unit",
                        quantity.unit().map(unit -> add(unit, quantity.kind().measureType())))
                .text("Formula", quantity.formula());
    }

    private Value all(List<Property> properties) {
        return Value.Aggregate.of(properties.stream().map(this::add).toList());
    }

    /** Equal enumerations are added only once. */
    public Value.Reference add(EnumeratedValue.Enumeration enumeration) {
        return enumerations.computeIfAbsent(
                enumeration,
                each -> new Draft("IfcPropertyEnumeration")
                        .text("Name", Optional.of(each.name()))
                        .values("EnumerationValues", each.values())
                        .unit("Unit", each.unit(), each.values().stream())
                        .add());
    }

    private Optional<? extends Value> stored(AppliedValue value) {
        if (value.reference().isPresent()) {
            List<AttributePath.Step> steps = value.reference().get().steps();
            Optional<Value> inner = Optional.empty();
            for (int i = steps.size() - 1; i >= 0; i--) {
                AttributePath.Step step = steps.get(i);
                inner = Optional.of(new Draft("IfcReference")
                        .text("TypeIdentifier", step.type())
                        .text("AttributeIdentifier", step.attribute())
                        .text("InstanceName", step.instanceName())
                        .list(
                                "ListPositions",
                                step.listPositions().stream()
                                        .map(Value.Int::new)
                                        .toList())
                        .put("InnerReference", inner)
                        .add());
            }
            return inner;
        }
        return value.value()
                .map(stored -> value.unit().isPresent()
                        ? add(new Measure(stored, value.unit().get()))
                        : stored.in(builder.schema()));
    }

    private Value date(LocalDate date, boolean asInstance) {
        return asInstance
                ? new Draft("IfcCalendarDate")
                        .put("DayComponent", new Value.Int(date.getDayOfMonth()))
                        .put("MonthComponent", new Value.Int(date.getMonthValue()))
                        .put("YearComponent", new Value.Int(date.getYear()))
                        .add()
                : new Value.Text(date.toString());
    }

    /** An instance whose attributes are still being named. Absent values are left out. */
    private final class Draft {
        private final String entity;
        private final Map<String, Value> values = new HashMap<>();

        Draft(String entity) {
            this.entity = entity;
        }

        boolean has(String attribute) {
            return builder.schema()
                    .entity(entity)
                    .flatMap(each -> each.attribute(attribute))
                    .isPresent();
        }

        Draft put(String attribute, Value value) {
            values.put(attribute, value);
            return this;
        }

        Draft put(String attribute, Optional<? extends Value> value) {
            return value.isPresent() ? put(attribute, value.get()) : this;
        }

        Draft text(String attribute, Optional<String> text) {
            return put(attribute, text.map(Value.Text::new));
        }

        Draft item(String attribute, Optional<? extends Enum<?>> item) {
            if (item.isPresent()
                    && !builder.schema().hasEnumerationItem(item.get().name())) {
                throw new LintelException(builder.schema() + " has no " + attribute + " " + item.get());
            }
            return put(attribute, item.map(each -> new Value.Item(each.name())));
        }

        Draft list(String attribute, List<? extends Value> members) {
            return members.isEmpty() ? this : put(attribute, Value.Aggregate.of(members));
        }

        Draft value(String attribute, Optional<TypedValue> value) {
            return put(attribute, value.map(each -> each.in(builder.schema())));
        }

        Draft values(String attribute, List<TypedValue> members) {
            return list(
                    attribute,
                    members.stream().map(each -> each.in(builder.schema())).toList());
        }

        Draft unit(String attribute, Optional<Unit> unit, Stream<TypedValue> measured) {
            String type = measured.findFirst().map(TypedValue::type).orElse(null);
            return put(attribute, unit.map(each -> PropertyWriter.this.add(each, type)));
        }

        Value.Reference add() {
            return builder.add(entity, values);
        }
    }
}
