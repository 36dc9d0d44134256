package dev.lintel.model.library;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.library.internal.LibraryFault;
import dev.lintel.model.library.internal.Limits;
import dev.lintel.model.library.internal.ValueText;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.property.internal.unit.UnitTypes;
import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the constraints on a template. An IfcMetric that compares with a number is a limit, alone or in an IfcObjective
 * whose parts must all hold. One that says EQUALTO is not read, because Revit's templates give a default value that way.
 */
final class MetricReader {
    private static final int MAX_PARTS = 1000;

    private final Instance template;
    private final Consumer<Diagnostic> report;
    private final Set<Instance> seen = new HashSet<>();
    private PropertyTemplate property;

    private MetricReader(Instance template, PropertyTemplate property, Consumer<Diagnostic> report) {
        this.template = template;
        this.property = property;
        this.report = report;
    }

    /** The property with its constraints applied. If one is not understood, their names are kept as an annotation. */
    static PropertyTemplate constrained(Instance template, PropertyTemplate property, Consumer<Diagnostic> report) {
        List<Instance> constraints = template.instances("HasAssociations").stream()
                .flatMap(relation -> relation.instance("RelatingConstraint").stream())
                .toList();
        if (constraints.isEmpty()) {
            return property;
        }
        MetricReader reader = new MetricReader(template, property, report);
        return reader.readAll(constraints)
                ? reader.property.toBuilder().annotation("Constraint", null).build()
                : reader.property;
    }

    private boolean readAll(List<Instance> constraints) {
        boolean all = true;
        for (Instance constraint : constraints) {
            all &= !seen.add(constraint) || read(constraint);
        }
        return all;
    }

    private boolean read(Instance constraint) {
        if (constraint.text("ConstraintGrade").orElse("").matches("SOFT|ADVISORY")) {
            return passOver(constraint, "is only advisory");
        }
        if (constraint.isA("IfcObjective")) {
            List<Instance> parts = constraint.instances("BenchmarkValues");
            String aggregator = constraint.text("LogicalAggregator").orElse("LOGICALAND");
            boolean allHold = aggregator.equals("LOGICALAND") || (parts.size() == 1 && aggregator.equals("LOGICALOR"));
            return allHold && !parts.isEmpty() && seen.size() < MAX_PARTS
                    ? readAll(parts)
                    : passOver(constraint, "is not a list of constraints that must all hold");
        }
        String benchmark = constraint.text("Benchmark").orElse("");
        if (benchmark.startsWith("GREATERTHAN") || benchmark.startsWith("LESSTHAN")) {
            return limit(constraint, benchmark.startsWith("GREATER"), benchmark.endsWith("EQUALTO"));
        }
        return (benchmark.equals(MetricWriter.AMONG) && breadth(constraint))
                || passOver(constraint, "is not a minimum or a maximum");
    }

    private boolean breadth(Instance metric) {
        String attribute = metric.instance("ReferencePath")
                .flatMap(path -> path.text("AttributeIdentifier"))
                .orElse("");
        String text = ValueText.of(metric.get("DataValue")).orElse("");
        if (attribute.equals(MetricWriter.TYPES) && TypeFamily.of(text).isPresent()) {
            property = property.toBuilder()
                    .typeFamily(TypeFamily.of(text).orElseThrow())
                    .build();
            return true;
        }
        List<Optional<TemplateType>> kinds =
                Stream.of(text.split(",")).map(TemplateType::named).toList();
        boolean known = attribute.equals(MetricWriter.KINDS) && kinds.stream().allMatch(Optional::isPresent);
        if (known) {
            property = property.toBuilder()
                    .otherKinds(kinds.stream().map(Optional::orElseThrow).collect(Collectors.toSet()))
                    .build();
        }
        return known;
    }

    private boolean limit(Instance metric, boolean isMinimum, boolean inclusive) {
        Value data = metric.get("DataValue");
        if (data instanceof Instance applied && applied.isA("IfcAppliedValue")) {
            data = applied.get("AppliedValue");
        }
        Optional<Unit> own = Optional.empty();
        if (data instanceof Instance measure && measure.isA("IfcMeasureWithUnit")) {
            own = measure.instance("UnitComponent").flatMap(Unit::read);
            data = measure.get("ValueComponent");
        }
        Optional<BigDecimal> number = Decimals.of(data.unwrapped());
        if (number.isEmpty()) {
            return passOver(metric, "does not compare with a number");
        }
        // A number without a unit of its own is in the template's, or else in that of the file's project or library.
        String type = data instanceof Value.Typed typed
                        && UnitTypes.of(typed.type().name()).isPresent()
                ? typed.type().name()
                : "";
        Optional<Unit> given = own.or(property::effectiveUnit)
                .or(() -> ElementFacts.of(template.model()).units(template).unitFor(type));
        if (property.effectiveUnit().isEmpty()
                && property.minimum().isEmpty()
                && property.maximum().isEmpty()) {
            property = property.toBuilder().unit(given.orElse(null)).build();
        }
        Optional<Limit> limit = (given.isEmpty()
                        ? number
                        : property.effectiveUnit().flatMap(unit -> given.get().convert(number.get(), unit)))
                .map(value -> new Limit(value, inclusive));
        if (limit.isEmpty()) {
            report.accept(LibraryFault.LEFT_OUT.at(
                    metric,
                    "this limit cannot be converted to the unit of '" + property.name() + "'; it was left out"));
        } else if (Limits.isTighter(limit, isMinimum ? property.minimum() : property.maximum(), isMinimum ? 1 : -1)) {
            property = (isMinimum
                            ? property.toBuilder().minimum(limit.get())
                            : property.toBuilder().maximum(limit.get()))
                    .build();
        }
        return limit.isPresent();
    }

    private boolean passOver(Instance constraint, String reason) {
        report.accept(LibraryFault.NOTE.at(
                constraint,
                "this constraint on '" + property.name() + "' " + reason + ", so models are not checked against it"));
        return false;
    }
}
