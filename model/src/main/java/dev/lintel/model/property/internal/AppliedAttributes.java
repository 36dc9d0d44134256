package dev.lintel.model.property.internal;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.property.ArithmeticOperator;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The attributes of an IfcAppliedValue that IFC2X3 keeps elsewhere or under other names. */
public final class AppliedAttributes {
    public static final String FROM = "ApplicableDate";
    public static final String UNTIL = "FixedUntilDate";

    /** An xs:date, perhaps with the time that some exporters add. The day is the first group, in Java as in SPARQL. */
    public static final String DATE_PATTERN = "([0-9]{4}-[0-9]{2}-[0-9]{2})"
            + "(T([01][0-9]|2[0-4]):[0-5][0-9](:[0-5][0-9]([.][0-9]+)?)?)?(Z|[+-](0[0-9]|1[0-4]):?[0-5][0-9])?";

    private static final Pattern DATE = Pattern.compile(DATE_PATTERN);

    private AppliedAttributes() {}

    /** The instance that holds Components and ArithmeticOperator: in IFC2X3 an IfcAppliedValueRelationship. */
    public static Instance formula(Instance value) {
        List<Instance> relationships = value.instances("ValueOfComponents");
        return relationships.isEmpty() ? value : relationships.get(0);
    }

    public static List<Instance> components(Instance value) {
        return formula(value).instances("Components").stream()
                .filter(each -> each.isA("IfcAppliedValue"))
                .toList();
    }

    public static Optional<ArithmeticOperator> operator(Instance value) {
        Optional<String> name = formula(value).text("ArithmeticOperator");
        return Stream.of(ArithmeticOperator.values())
                .filter(operator -> name.equals(Optional.of(operator.name())))
                .findFirst();
    }

    public static Optional<String> category(Instance value) {
        return value.text("CostType").or(() -> value.text("Category")).filter(text -> !text.isEmpty());
    }

    /** Whether a date is given that does not exist in the calendar. */
    public static boolean isUnreadable(Instance value, String attribute) {
        boolean given = value.text(attribute)
                .map(text -> !text.isBlank())
                .orElseGet(() -> value.instance(attribute)
                        .filter(each -> !each.isA("IfcLocalTime"))
                        .isPresent());
        return given && date(value, attribute).isEmpty();
    }

    public static Optional<LocalDate> date(Instance value, String attribute) {
        try {
            return value.text(attribute)
                    .map(text -> DATE.matcher(text.strip()))
                    .filter(Matcher::matches)
                    .map(match -> LocalDate.parse(match.group(1)))
                    .or(() -> value.instance(attribute).flatMap(AppliedAttributes::calendarDate));
        } catch (DateTimeException | ArithmeticException noSuchDay) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDate> calendarDate(Instance select) {
        Instance date = select.instance("DateComponent").orElse(select);
        return date.get("YearComponent") instanceof Value.Int year
                        && date.get("MonthComponent") instanceof Value.Int month
                        && date.get("DayComponent") instanceof Value.Int day
                ? Optional.of(LocalDate.of(
                        Math.toIntExact(year.value()), Math.toIntExact(month.value()), Math.toIntExact(day.value())))
                : Optional.empty();
    }
}
