package dev.lintel.rules.internal.proposition;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.Texts;
import dev.lintel.model.property.Costing;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.internal.AppliedAttributes;
import dev.lintel.model.property.internal.Proposition;
import dev.lintel.model.property.internal.element.Ambiguities;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.check.TemplateFaults;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the warnings of a model. It looks only at the entities concerned, so other instances cost nothing. */
public final class Propositions {
    private Propositions() {}

    /** In the order of the file. With a date, formulas leave out the values that do not apply on that day. */
    public static List<Diagnostic> check(Model model, @Nullable LocalDate on) {
        List<Diagnostic> found = new ArrayList<>();
        model.instances("IfcPropertyBoundedValue").forEach(property -> bounds(property, found));
        model.instances("IfcPropertyTableValue").forEach(property -> columns(property, found));
        UnitFit.check(model, found);
        found.addAll(Ambiguities.beyondSchema(model));
        model.instances("IfcPropertySetTemplate").forEach(template -> applicableEntity(template, found));
        model.instances("IfcPropertySetTemplate").forEach(template -> slips(template, found));
        model.instances("IfcSimplePropertyTemplate").forEach(template -> measureTypes(template, found));
        List<Instance> appliedValues = model.instances("IfcAppliedValue");
        appliedValues.forEach(value -> dates(value, found));
        if (!appliedValues.isEmpty()) {
            found.addAll((on == null ? Costing.of(model) : Costing.of(model, on)).diagnostics());
        }
        found.sort(Comparator.comparingInt(Diagnostic::line)
                .thenComparingLong(each -> each.instance().orElse(0))
                .thenComparing(Diagnostic::rule));
        return found;
    }

    /** Values of different types are not compared: the schema's own rules report those. */
    private static void bounds(Instance property, List<Diagnostic> found) {
        Value lower = property.get("LowerBoundValue");
        Value upper = property.get("UpperBoundValue");
        Value setPoint = property.get("SetPointValue");
        if (compare(upper, lower).filter(order -> order <= 0).isPresent()) {
            found.add(Proposition.BOUNDS_REVERSED.at(
                    property, "the upper bound " + text(upper) + " is not above the lower bound " + text(lower)));
        } else if (compare(setPoint, lower).filter(order -> order < 0).isPresent()) {
            found.add(Proposition.SET_POINT_OUT_OF_BOUNDS.at(
                    property, "the set point " + text(setPoint) + " is below the lower bound " + text(lower)));
        } else if (compare(setPoint, upper).filter(order -> order > 0).isPresent()) {
            found.add(Proposition.SET_POINT_OUT_OF_BOUNDS.at(
                    property, "the set point " + text(setPoint) + " is above the upper bound " + text(upper)));
        }
    }

    private static Optional<Integer> compare(Value first, Value second) {
        return first instanceof Value.Typed a && second instanceof Value.Typed b && a.type() == b.type()
                ? Decimals.of(a).flatMap(number -> Decimals.of(b).map(number::compareTo))
                : Optional.empty();
    }

    private static String text(Value value) {
        return TypedValue.read(value).orElseThrow().text();
    }

    /** In IFC2X3 both columns are mandatory, and a missing one is a violation. */
    private static void columns(Instance table, List<Diagnostic> found) {
        if (!table.entity()
                .attribute("DefinedValues")
                .filter(Attribute::optional)
                .isPresent()) {
            return;
        }
        for (List<String> pair :
                List.of(List.of("DefiningValues", "DefinedValues"), List.of("DefinedValues", "DefiningValues"))) {
            if (!table.get(pair.get(0)).members().isEmpty() && table.get(pair.get(1)) == Value.Absent.UNSET) {
                found.add(Proposition.TABLE_COLUMN_MISSING.at(
                        table, "the table has " + pair.get(0) + " but no " + pair.get(1)));
            }
        }
    }

    private static void applicableEntity(Instance template, List<Diagnostic> found) {
        Schema schema = template.model().schema();
        String unknown = ApplicableEntity.parse(
                        template.text("ApplicableEntity").orElse(""))
                .unknownIn(schema)
                .stream()
                .map(target -> "'" + target.entity() + "'")
                .distinct()
                .collect(Collectors.joining(", "));
        if (!unknown.isEmpty()) {
            found.add(Proposition.UNKNOWN_APPLICABLE_ENTITY.at(
                    template, "ApplicableEntity names " + unknown + ", but " + schema + " has no such entity"));
        }
    }

    private static void slips(Instance template, List<Diagnostic> found) {
        SetTemplate.Builder set = SetTemplate.builder("set")
                .type(template.text("TemplateType").flatMap(SetType::named).orElse(SetType.NOTDEFINED))
                .applicableEntity(template.text("ApplicableEntity").orElse(""));
        for (Instance member : template.instances("HasPropertyTemplates")) {
            set.add(PropertyTemplate.builder(member.text("Name")
                            .filter(name -> !Texts.clean(name).isEmpty())
                            .orElse(member.toString()))
                    .type(member.text("TemplateType")
                            .flatMap(TemplateType::named)
                            .orElse(null))
                    .build());
        }
        Schema schema = template.model().schema();
        new TemplateFaults(set.build(), schema, () -> schema)
                .slips().stream()
                        // The file has a single schema, so applicableEntity is stricter here.
                        .filter(slip -> slip.proposition() != Proposition.UNKNOWN_APPLICABLE_ENTITY)
                        .forEach(slip -> found.add(slip.proposition().at(template, slip.message())));
    }

    /** The secondary type of an enumerated value may list its enumerators, so it is not looked up. */
    private static void measureTypes(Instance template, List<Diagnostic> found) {
        Schema schema = template.model().schema();
        String kind = template.text("TemplateType").orElse("");
        boolean enumerated = kind.equals("P_ENUMERATEDVALUE");
        Optional<String> primary = template.text("PrimaryMeasureType").filter(name -> !name.isBlank());
        Optional<String> secondary =
                template.text("SecondaryMeasureType").filter(name -> !name.isBlank() && !enumerated);
        String unknown = Stream.concat(primary.stream(), secondary.stream())
                .filter(name -> schema.type(name.strip()).isEmpty())
                .map(name -> "'" + name + "'")
                .distinct()
                .collect(Collectors.joining(", "));
        if (!unknown.isEmpty()) {
            found.add(Proposition.UNKNOWN_MEASURE_TYPE.at(template, schema + " has no measure type " + unknown));
        }
        if (template.get("TemplateType") == Value.Absent.UNSET) {
            found.add(
                    Proposition.INCOMPLETE_TEMPLATE.at(template, "no TemplateType says what kind of property this is"));
        } else if (kind.startsWith("P_") && !enumerated && primary.isEmpty()) {
            found.add(Proposition.INCOMPLETE_TEMPLATE.at(
                    template, "no PrimaryMeasureType says what type its values have"));
        }
    }

    private static void dates(Instance value, List<Diagnostic> found) {
        Optional<LocalDate> from = AppliedAttributes.date(value, AppliedAttributes.FROM);
        Optional<LocalDate> until = AppliedAttributes.date(value, AppliedAttributes.UNTIL);
        if (from.isPresent() && until.isPresent() && until.get().isBefore(from.get())) {
            found.add(Proposition.DATES_REVERSED.at(
                    value, "it is fixed until " + until.get() + " but applies only from " + from.get()));
        }
    }
}
