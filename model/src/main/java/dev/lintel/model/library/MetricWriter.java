package dev.lintel.model.library;

import dev.lintel.model.Value;
import dev.lintel.model.library.internal.ValueText;
import dev.lintel.model.property.Measure;
import dev.lintel.model.property.PropertyWriter;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Writes a template's limits, and the other kinds and types that it accepts, as IfcMetrics, because a template has no
 * attributes for them. They are joined in an IfcObjective, because Revit reads a metric that is directly on a template
 * as a default value.
 */
final class MetricWriter {
    static final String AMONG = "INCLUDEDIN";
    static final String KINDS = "TemplateType";
    static final String TYPES = "PrimaryMeasureType";

    private final Instances out;
    private final PropertyWriter values;
    private final Schema schema;

    MetricWriter(Instances out, PropertyWriter values, Schema schema) {
        this.out = out;
        this.values = values;
        this.schema = schema;
    }

    void write(PropertyTemplate property, Value template, String path) {
        List<Value> metrics = new ArrayList<>();
        property.minimum().ifPresent(limit -> metrics.add(limit("Minimum", "GREATERTHAN", limit, property)));
        property.maximum().ifPresent(limit -> metrics.add(limit("Maximum", "LESSTHAN", limit, property)));
        if (!property.otherKinds().isEmpty()) {
            metrics.add(among(
                    "Kinds",
                    KINDS,
                    property.kinds().stream().map(TemplateType::name).collect(Collectors.joining(","))));
        }
        property.typeFamily().ifPresent(family -> metrics.add(among("Data types", TYPES, family.words())));
        if (!metrics.isEmpty()) {
            out.associate(
                    "Constraint",
                    path,
                    template,
                    constraint("IfcObjective", "Constraints")
                            .members("BenchmarkValues", metrics)
                            .value("LogicalAggregator", new Value.Item("LOGICALAND"))
                            .value("ObjectiveQualifier", new Value.Item("REQUIREMENT"))
                            .add());
        }
    }

    private Value limit(String name, String comparison, Limit limit, PropertyTemplate property) {
        String number = limit.value().toString();
        // The limit of a restricted type may lie outside it, as 0 does for a positive length.
        Value.Typed typed = property.measureType()
                .or(() -> property.type().flatMap(TemplateType::measureType))
                .filter(type -> !type.matches("Ifc(Positive|NonNegative|Normalised|PH|HeatingValue).*"))
                .flatMap(type -> ValueText.parse(number, type, schema))
                .filter(value -> Decimals.of(value.unwrapped()).isPresent())
                .orElseGet(() -> new Value.Typed(schema.type("IfcReal").orElseThrow(), Decimals.real(limit.value())));
        Optional<Unit> unit = property.effectiveUnit();
        return constraint("IfcMetric", name)
                .value("Benchmark", new Value.Item(comparison + (limit.inclusive() ? "OREQUALTO" : "")))
                .value(
                        "DataValue",
                        unit.isEmpty()
                                ? typed
                                : values.add(new Measure(TypedValue.read(typed).orElseThrow(), unit.get())))
                .add();
    }

    private Value among(String name, String attribute, String text) {
        return constraint("IfcMetric", name)
                .value("Benchmark", new Value.Item(AMONG))
                .value("DataValue", ValueText.parse(text, "IfcLabel", schema))
                .value(
                        "ReferencePath",
                        out.of("IfcReference")
                                .text("AttributeIdentifier", attribute)
                                .add())
                .add();
    }

    private Instances.Draft constraint(String entity, String name) {
        return out.of(entity).text("Name", name).value("ConstraintGrade", new Value.Item("HARD"));
    }
}
