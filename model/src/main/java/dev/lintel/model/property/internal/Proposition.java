package dev.lintel.model.property.internal;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Severity;
import java.util.OptionalLong;

/** The warnings: the standard's informal propositions, and Lintel's own checks of what properties mean. */
public enum Proposition {
    BOUNDS_REVERSED("IfcPropertyBoundedValue.IP1"),
    SET_POINT_OUT_OF_BOUNDS("Lintel.SetPointOutOfBounds"),
    TABLE_COLUMN_MISSING("Lintel.TableColumnMissing"),
    UNIT_MISMATCH("Lintel.UnitMismatch"),
    AMBIGUOUS_UNIT("Lintel.AmbiguousUnit"),
    GUESSED("Lintel.Guessed"),
    UNKNOWN_APPLICABLE_ENTITY("Lintel.UnknownApplicableEntity"),
    APPLICABLE_ENTITY_SYNTAX("Lintel.ApplicableEntitySyntax"),
    UNKNOWN_PREDEFINED_TYPE("Lintel.UnknownPredefinedType"),
    TEMPLATE_NEVER_APPLIES("Lintel.TemplateNeverApplies"),
    TEMPLATE_KIND_MISMATCH("Lintel.TemplateKindMismatch"),
    UNKNOWN_MEASURE_TYPE("Lintel.UnknownMeasureType"),
    INCOMPLETE_TEMPLATE("Lintel.IncompleteTemplate"),
    DATES_REVERSED("Lintel.ValidityDatesReversed"),
    INVALID_DATE("Lintel.InvalidDate"),
    APPLIED_VALUE_CYCLE("Lintel.AppliedValueCycle"),
    COST_ITEM_CYCLE("Lintel.CostItemCycle"),
    STORED_VALUE_CONTRADICTED("Lintel.StoredValueContradicted"),
    DIVISION_BY_ZERO("Lintel.DivisionByZero"),
    MIXED_CURRENCIES("Lintel.MixedCurrencies"),
    MIXED_UNITS("Lintel.MixedUnits"),
    QUANTITY_LEFT_OUT("Lintel.QuantityLeftOut"),
    NOT_COMPUTABLE("Lintel.NotComputable");

    private final String rule;

    Proposition(String rule) {
        this.rule = rule;
    }

    public String rule() {
        return rule;
    }

    /** The message begins with the instance's name, if it has one. */
    public Diagnostic at(Instance instance, String cause) {
        String message = instance.text("Name")
                        .filter(name -> !name.isEmpty())
                        .map(name -> "'" + name + "': ")
                        .orElse("")
                + cause;
        return new Diagnostic(
                Severity.WARNING,
                FindingKind.PROPOSITION,
                rule,
                instance.line(),
                OptionalLong.of(instance.id()),
                message,
                false);
    }
}
