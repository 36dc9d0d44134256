package dev.lintel.ids.internal;

import dev.lintel.ids.Parameter;
import dev.lintel.ids.Parameter.LimitKind;
import dev.lintel.ids.Parameter.Restriction;
import dev.lintel.model.internal.text.XsdPattern;
import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.datatype.DatatypeConstants;
import javax.xml.datatype.DatatypeFactory;

/** A parameter made ready to be tried on values of each type. Safe to share between threads. */
public final class ValueTest {
    /** Passes every value. */
    public static final ValueTest ANY = new ValueTest(new Restriction("string", List.of(), List.of(), Map.of()), "");

    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]{1,400}");
    private static final Pattern REAL =
            Pattern.compile("[+-]?([0-9]{1,400}(\\.[0-9]{0,400})?|\\.[0-9]{1,400})([eE][+-]?[0-9]{1,3})?");
    private static final BigDecimal TOLERANCE = new BigDecimal("0.000001");

    private final Restriction restriction;
    private final Set<String> texts;
    private final List<XsdPattern> patterns;
    private final Map<LimitKind, BigDecimal> numericLimits = new EnumMap<>(LimitKind.class);
    private final List<BigDecimal> reals;
    private final List<BigDecimal> integers;

    /** @param source the name of the IDS, for the message about a pattern that is faulty or takes too long */
    public ValueTest(Parameter parameter, String source) {
        restriction = parameter.restriction();
        texts = new HashSet<>(restriction.enumeration());
        patterns = restriction.patterns().stream()
                .map(pattern -> XsdPattern.strict(pattern, source + ": the pattern"))
                .toList();
        restriction.limits().forEach((kind, text) -> number(text).ifPresent(limit -> numericLimits.put(kind, limit)));
        reals = numbers(REAL);
        integers = numbers(INTEGER);
    }

    private List<BigDecimal> numbers(Pattern form) {
        return restriction.enumeration().stream()
                .filter(text -> form.matcher(text.strip()).matches())
                .flatMap(text -> number(text).stream())
                .toList();
    }

    /** The number, if the text is one as XML Schema writes it. */
    public static Optional<BigDecimal> number(String text) {
        return Optional.of(text.strip()).filter(REAL.asMatchPredicate()).map(BigDecimal::new);
    }

    /** How far a real number may be from this one and still count as equal. */
    public static BigDecimal tolerance(BigDecimal wanted) {
        return wanted.abs().add(BigDecimal.ONE).multiply(TOLERANCE);
    }

    public Restriction restriction() {
        return restriction;
    }

    public List<XsdPattern> patterns() {
        return patterns;
    }

    /** The values of the enumeration that are integers, or else those that are any numbers. */
    public List<BigDecimal> numbers(boolean integer) {
        return integer ? integers : reals;
    }

    public boolean hasBounds() {
        return hasLowerBound() || hasUpperBound();
    }

    public boolean hasLowerBound() {
        return restriction.limits().containsKey(LimitKind.MIN_INCLUSIVE)
                || restriction.limits().containsKey(LimitKind.MIN_EXCLUSIVE);
    }

    public boolean hasUpperBound() {
        return restriction.limits().containsKey(LimitKind.MAX_INCLUSIVE)
                || restriction.limits().containsKey(LimitKind.MAX_EXCLUSIVE);
    }

    /** Whether it has a pattern or a length, which only a text can meet. */
    public boolean needsText() {
        return !patterns.isEmpty() || restriction.limits().keySet().stream().anyMatch(LimitKind::isAboutLength);
    }

    /** Whether any number could pass. */
    public boolean admitsNumbers(boolean integer) {
        return !needsText()
                && numericLimits.size() == restriction.limits().size()
                && (texts.isEmpty() || !numbers(integer).isEmpty());
    }

    /** Whether any text could pass. The only texts that have an order are dates, times and durations. */
    public boolean admitsTexts() {
        return numericLimits.keySet().stream().allMatch(LimitKind::isAboutLength);
    }

    public boolean matches(String text) {
        if (!texts.isEmpty() && !texts.contains(text)) {
            return false;
        }
        for (Map.Entry<LimitKind, String> limit : restriction.limits().entrySet()) {
            if (!keepsTo(limit.getKey(), limit.getValue(), text)) {
                return false;
            }
        }
        return patterns.isEmpty() || patterns.stream().anyMatch(pattern -> pattern.matches(text));
    }

    private boolean keepsTo(LimitKind kind, String limit, String text) {
        BigDecimal number = numericLimits.get(kind);
        if (number == null) {
            return compareTimes(text, limit).filter(kind::admits).isPresent();
        }
        return kind.isAboutLength()
                && kind.admits(BigDecimal.valueOf(text.codePointCount(0, text.length()))
                        .compareTo(number));
    }

    /** Empty unless both are dates, times or durations that have an order between them. */
    static Optional<Integer> compareTimes(String text, String other) {
        DatatypeFactory types = DatatypeFactory.newDefaultInstance();
        try {
            int order = other.contains("P")
                    ? types.newDuration(text.strip()).compare(types.newDuration(other.strip()))
                    : types.newXMLGregorianCalendar(text.strip()).compare(types.newXMLGregorianCalendar(other.strip()));
            return order == DatatypeConstants.INDETERMINATE ? Optional.empty() : Optional.of(order);
        } catch (IllegalArgumentException | UnsupportedOperationException notATime) {
            return Optional.empty();
        }
    }

    public boolean matches(boolean truth) {
        return !needsText()
                && !hasBounds()
                && (texts.isEmpty() || texts.contains(Boolean.toString(truth)) || texts.contains(truth ? "1" : "0"));
    }

    /** Integers must be equal exactly, and reals within the tolerance. Bounds have no tolerance. */
    public boolean matches(BigDecimal number, boolean integer) {
        return admitsNumbers(integer)
                && numericLimits.entrySet().stream()
                        .allMatch(limit -> limit.getKey().admits(number.compareTo(limit.getValue())))
                && (texts.isEmpty()
                        || numbers(integer).stream()
                                .anyMatch(wanted -> number.subtract(wanted)
                                                .abs()
                                                .compareTo(integer ? BigDecimal.ZERO : tolerance(wanted))
                                        <= 0));
    }
}
