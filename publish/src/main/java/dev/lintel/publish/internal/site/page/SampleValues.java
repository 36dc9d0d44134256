package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.ValueForm;
import dev.lintel.rdf.internal.linked.ValueSlot;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/** Makes up a value that a term accepts, for the examples on a set's page. */
final class SampleValues {
    /** One piece of a simple pattern: a class, an escape or a character, and how often it stands. */
    private static final Pattern PIECE =
            Pattern.compile("(?:\\[(\\\\?[^^])[^]]*]|(\\\\?[^()^$]))(?:\\{(\\d{1,2})[,\\d]*}|[*+?])?");

    private SampleValues() {}

    /** Empty if no value is found that keeps to the term's limits and pattern. */
    static Optional<Node> of(PropertyTerm term) {
        PropertyTemplate template = term.template();
        ValueSlot slot = term.values();
        Stream<String> texts = template.fixedValue().isPresent()
                ? template.fixedValue().stream()
                : term.concepts().isEmpty() ? madeUp(template, slot.form()) : term.concepts().keySet().stream();
        return texts.map(slot::literal)
                .filter(literal -> ValueSlot.keepsTo(template, literal))
                .findFirst();
    }

    private static Stream<String> madeUp(PropertyTemplate template, ValueForm form) {
        return switch (form) {
            case NUMBER, INTEGER -> numbers(template).map(BigDecimal::toPlainString);
            case BOOLEAN -> Stream.of("true");
            case DATE, ANY_DATE, ANY_TIME, DATE_TIME, TIME, DURATION ->
                Stream.of(
                        switch (template.measureType().orElse("")) {
                            case "IfcDateTime" -> "2026-01-31T12:00:00";
                            case "IfcTime" -> "12:00:00";
                            case "IfcDuration" -> "P1Y";
                            default -> "2026-01-31";
                        });
            case TEXT, ANY ->
                Stream.of(template.pattern().map(SampleValues::matching).orElse("Some text"));
        };
    }

    /** A round number between the limits if there is one, and else one close to a limit. */
    private static Stream<BigDecimal> numbers(PropertyTemplate template) {
        List<BigDecimal> limits = Stream.of(template.minimum(), template.maximum())
                .flatMap(Optional::stream)
                .map(Limit::value)
                .toList();
        if (limits.size() == 2) {
            BigDecimal middle = limits.get(0).add(limits.get(1)).multiply(new BigDecimal("0.5"));
            return Stream.of(middle.round(new MathContext(1, RoundingMode.DOWN)), middle);
        }
        return Stream.concat(
                Stream.of(BigDecimal.ONE),
                limits.stream()
                        .flatMap(limit -> Stream.of(limit, limit.add(BigDecimal.ONE), limit.subtract(BigDecimal.ONE))));
    }

    /** Takes the first choice everywhere, which gives a match for the patterns of codes that libraries usually have. */
    private static String matching(String pattern) {
        return PIECE.matcher(pattern.replaceAll("\\|[^()|]*", ""))
                .results()
                .map(piece -> character(piece.group(1) == null ? piece.group(2) : piece.group(1))
                        .repeat(piece.group(3) == null ? 1 : Integer.parseInt(piece.group(3))))
                .collect(Collectors.joining());
    }

    private static String character(String written) {
        return switch (written) {
            case "\\d" -> "0";
            case "\\w", "\\S", "." -> "A";
            case "\\s" -> " ";
            default -> written.substring(written.length() - 1);
        };
    }
}
