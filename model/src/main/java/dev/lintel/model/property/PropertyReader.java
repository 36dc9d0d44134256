package dev.lintel.model.property;

import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.property.internal.AppliedAttributes;
import dev.lintel.model.property.internal.Nesting;
import dev.lintel.model.property.internal.Sets;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the properties, sets and applied values of one model, in any IFC version. Safe to share between threads.
 *
 * <p>A value of the wrong kind for its attribute reads as unset; validation reports it.
 */
public final class PropertyReader {
    private final Model model;
    private final Map<Instance, Optional<Unit>> units = new ConcurrentHashMap<>();
    private final Map<Instance, EnumeratedValue.Enumeration> enumerations = new ConcurrentHashMap<>();
    private final Map<Instance, AppliedValue> appliedValues = new ConcurrentHashMap<>();

    private PropertyReader(Model model) {
        this.model = model;
    }

    public static PropertyReader of(Model model) {
        return new PropertyReader(model);
    }

    /**
     * A property or quantity; empty for any other instance.
     *
     * @throws LintelException if a complex one contains itself, or is nested too deeply
     */
    public Optional<Property> property(Instance instance) {
        return Sets.isComplex(instance) ? Optional.of(complex(instance, new HashMap<>(), 1)) : simple(instance);
    }

    /** A property set, quantity set, or the properties of a material or profile; empty for any other instance. */
    public Optional<PropertySet> set(Instance instance) {
        if (!Sets.isSet(instance)) {
            return Optional.empty();
        }
        List<Property> properties = Sets.isPredefined(instance)
                ? attributes(instance)
                : Sets.members(instance).stream()
                        .flatMap(each -> property(each).stream())
                        .toList();
        return Optional.of(new PropertySet(
                Sets.name(instance), instance.text("Description"), instance.text("GlobalId"), properties));
    }

    /**
     * An IfcAppliedValue with its components; empty for any other instance.
     *
     * @throws LintelException if the formula contains itself or is nested too deep, or a date is invalid
     */
    public Optional<AppliedValue> appliedValue(Instance instance) {
        return instance.isA("IfcAppliedValue") ? Optional.of(applied(instance, new HashSet<>())) : Optional.empty();
    }

    /** An IfcMeasureWithUnit; empty for any other instance. */
    public Optional<Measure> measure(Instance instance) {
        return TypedValue.read(instance.get("ValueComponent"))
                .flatMap(value -> unit(instance, "UnitComponent").map(unit -> new Measure(value, unit)));
    }

    private Optional<Property> simple(Instance at) {
        String name = at.text("Name").orElse("");
        Optional<String> about = description(at);
        return Optional.ofNullable(
                switch (at.entity().name()) {
                    case "IfcPropertySingleValue" ->
                        new SingleValue(name, about, value(at, "NominalValue"), unit(at, "Unit"));
                    case "IfcPropertyBoundedValue" ->
                        new BoundedValue(
                                name,
                                about,
                                value(at, "LowerBoundValue"),
                                value(at, "UpperBoundValue"),
                                value(at, "SetPointValue"),
                                unit(at, "Unit"));
                    case "IfcPropertyEnumeratedValue" ->
                        new EnumeratedValue(
                                name,
                                about,
                                values(at, "EnumerationValues"),
                                at.instance("EnumerationReference").map(this::enumeration));
                    case "IfcPropertyListValue" ->
                        new ListValue(name, about, values(at, "ListValues"), unit(at, "Unit"));
                    case "IfcPropertyTableValue" ->
                        new TableValue(
                                name,
                                about,
                                values(at, "DefiningValues"),
                                values(at, "DefinedValues"),
                                at.text("Expression"),
                                unit(at, "DefiningUnit"),
                                unit(at, "DefinedUnit"),
                                Stream.of(Interpolation.values())
                                        .filter(each ->
                                                at.text("CurveInterpolation").equals(Optional.of(each.name())))
                                        .findFirst());
                    case "IfcPropertyReferenceValue" ->
                        new ReferenceValue(
                                name,
                                about,
                                at.text("UsageName"),
                                at.instance("PropertyReference").map(Value.class::cast));
                    default -> quantity(at, name, about);
                });
    }

    private @Nullable Quantity quantity(Instance at, String name, Optional<String> about) {
        for (Quantity.Kind kind : Quantity.Kind.values()) {
            if (kind.entity().equals(at.entity().name())) {
                Optional<BigDecimal> number = Decimals.of(at.get(kind.attribute()));
                return new Quantity(name, about, kind, number, unit(at, "Unit"), at.text("Formula"));
            }
        }
        return null;
    }

    private Property complex(Instance at, Map<Instance, Property> read, int depth) {
        if (read.containsKey(at)) {
            return read.get(at);
        }
        if (depth > Nesting.MAX_COMPLEX_DEPTH) {
            throw fault(
                    at,
                    "this complex property contains itself, or is nested more than " + Nesting.MAX_COMPLEX_DEPTH
                            + " deep");
        }
        boolean quantity = at.isA("IfcPhysicalQuantity");
        List<Property> members = new ArrayList<>();
        for (Instance member : Sets.members(at)) {
            (Sets.isComplex(member) ? Optional.of(complex(member, read, depth + 1)) : simple(member))
                    .filter(each -> each.isQuantity() == quantity)
                    .ifPresent(members::add);
        }
        String name = at.text("Name").orElse("");
        Property complex = quantity
                ? new ComplexQuantity(
                        name,
                        description(at),
                        at.text("Discrimination").orElse(""),
                        at.text("Quality"),
                        at.text("Usage"),
                        members)
                : new ComplexProperty(
                        name, description(at), at.text("UsageName").orElse(""), members);
        read.put(at, complex);
        return complex;
    }

    /** The simple attributes of a predefined set, as single values. An enumeration item becomes a label. */
    private static List<Property> attributes(Instance set) {
        List<Property> properties = new ArrayList<>();
        for (Attribute attribute : set.entity().attributes()) {
            Value value = set.get(attribute);
            if (attribute.owner().name().equals("IfcRoot") || value instanceof Value.Absent) {
                continue;
            }
            Optional<TypedValue> typed = TypedValue.read(value);
            if (value instanceof Value.Item item) {
                typed = Optional.of(TypedValue.label(item.name()));
            } else if (typed.isEmpty()
                    && !(value instanceof Instance)
                    && attribute.type().base() instanceof Type.Simple) {
                typed = Optional.of(new TypedValue(
                        attribute.type() instanceof NamedType named ? named.name() : plainType(value), value));
            }
            typed.ifPresent(each -> properties.add(SingleValue.of(attribute.name(), each)));
        }
        return properties;
    }

    private static String plainType(Value value) {
        return value instanceof Value.Logical
                ? "IfcLogical"
                : value instanceof Value.Int ? "IfcInteger" : value instanceof Value.Real ? "IfcReal" : "IfcText";
    }

    private AppliedValue applied(Instance at, Set<Instance> open) {
        AppliedValue known = appliedValues.get(at);
        if (known != null) {
            return known;
        }
        if (!open.add(at)) {
            throw fault(at, "this value's formula contains the value itself");
        }
        if (open.size() > Nesting.MAX_FORMULA_DEPTH) {
            throw fault(at, "formulas may be nested at most " + Nesting.MAX_FORMULA_DEPTH + " deep");
        }
        List<AppliedValue> components = new ArrayList<>();
        for (Instance component : AppliedAttributes.components(at)) {
            components.add(applied(component, open));
        }
        open.remove(at);
        AppliedValue.Builder builder = AppliedValue.builder()
                .cost(at.isA("IfcCostValue"))
                .name(at.text("Name").orElse(null))
                .description(at.text("Description").orElse(null))
                .value(value(at, "AppliedValue").orElse(null))
                .unitBasis(at.instance("UnitBasis").flatMap(this::measure).orElse(null))
                .applicableDate(date(at, AppliedAttributes.FROM))
                .fixedUntilDate(date(at, AppliedAttributes.UNTIL))
                .category(AppliedAttributes.category(at).orElse(null))
                .condition(at.text("Condition").orElse(null))
                .formula(AppliedAttributes.operator(at).orElse(null), components);
        Optional<Instance> stored = at.instance("AppliedValue");
        stored.flatMap(this::measure).ifPresent(measure -> builder.value(measure.value(), measure.unit()));
        stored.filter(each -> each.isA("IfcReference")).map(AttributePath::read).ifPresent(builder::reference);
        AppliedValue value = builder.build();
        appliedValues.put(at, value);
        return value;
    }

    private @Nullable LocalDate date(Instance at, String attribute) {
        if (AppliedAttributes.isUnreadable(at, attribute)) {
            throw fault(at, attribute + " is " + at.get(attribute) + ", which is not a date such as 2026-01-31");
        }
        return AppliedAttributes.date(at, attribute).orElse(null);
    }

    private EnumeratedValue.Enumeration enumeration(Instance instance) {
        return enumerations.computeIfAbsent(
                instance,
                at -> new EnumeratedValue.Enumeration(
                        at.text("Name").orElse(""), values(at, "EnumerationValues"), unit(at, "Unit")));
    }

    private Optional<Unit> unit(Instance at, String attribute) {
        return at.get(attribute) instanceof Instance unit ? units.computeIfAbsent(unit, Unit::read) : Optional.empty();
    }

    private static Optional<String> description(Instance at) {
        List<Attribute> attributes = at.entity().attributes();
        return attributes.size() > 1 && at.get(attributes.get(1)) instanceof Value.Text text
                ? Optional.of(text.value())
                : Optional.empty();
    }

    private static Optional<TypedValue> value(Instance at, String attribute) {
        return TypedValue.read(at.get(attribute));
    }

    private static List<TypedValue> values(Instance at, String attribute) {
        return at.get(attribute).members().stream()
                .flatMap(each -> TypedValue.read(each).stream())
                .toList();
    }

    private LintelException fault(Instance at, String cause) {
        return LintelException.at(model.source(), at.line(), at + ": " + cause);
    }
}
