package dev.lintel.shacl.internal.linked;

import dev.lintel.model.internal.text.XsdPattern;
import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.rdf.internal.linked.Fitting;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.ValueForm;
import dev.lintel.rdf.internal.linked.ValueSlot;
import dev.lintel.rules.internal.check.Words;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;

/**
 * What a set or a class asks of the values of one term, in the term's unit.
 *
 * @param template the term's own, or a class's narrower one
 */
record Demand(PropertyTerm term, PropertyTemplate template) {
    ValueForm form() {
        return term.values().form();
    }

    /** Whether values may stand by themselves. People who write JSON give a list as an array, so lists may too. */
    boolean takesPlainValues() {
        return term.members().isEmpty()
                && template.kinds().stream().anyMatch(kind -> Fitting.isFlat(kind) || kind == TemplateType.P_LISTVALUE);
    }

    /** The kinds that are written as a node. */
    List<TemplateType> nodeKinds() {
        return term.members().isEmpty()
                ? template.kinds().stream()
                        .filter(kind -> !Fitting.isFlat(kind))
                        .toList()
                : List.of(TemplateType.P_COMPLEX);
    }

    boolean takesSeveral() {
        return template.kinds().contains(TemplateType.P_ENUMERATEDVALUE)
                || template.kinds().contains(TemplateType.P_LISTVALUE);
    }

    Optional<Limit> minimum() {
        return template.minimum().filter(limit -> takes(ValueForm::isNumeric)).map(this::converted);
    }

    Optional<Limit> maximum() {
        return template.maximum().filter(limit -> takes(ValueForm::isNumeric)).map(this::converted);
    }

    /** A pattern is about text, and IFC's dates are text. */
    Optional<XsdPattern> pattern() {
        return template.pattern()
                .filter(text -> takes(form -> !form.isNumeric() && form != ValueForm.BOOLEAN))
                .map(text -> new XsdPattern(text, template.name()));
    }

    private boolean takes(Predicate<ValueForm> wanted) {
        return form() == ValueForm.ANY || wanted.test(form());
    }

    private Limit converted(Limit limit) {
        return new Limit(converted(limit.value()), limit.inclusive());
    }

    private BigDecimal converted(BigDecimal number) {
        return term.values().convert(number, template.effectiveUnit()).orElse(number);
    }

    /** The literals that are allowed, if they are listed. One that breaks a limit or the pattern is not among them. */
    Optional<List<Node>> allowed() {
        return template.fixedValue()
                .map(List::of)
                .or(() -> template.enumeration()
                        .map(values ->
                                values.values().stream().map(AllowedValue::name).toList()))
                .filter(names -> !names.isEmpty())
                .map(names -> names.stream()
                        .map(term.values()::literal)
                        .filter(literal -> ValueSlot.keepsTo(template, literal))
                        .map(this::converted)
                        .distinct()
                        .toList());
    }

    private Node converted(Node literal) {
        return ValueSlot.number(literal)
                .map(number -> term.values().literal(converted(number)))
                .orElse(literal);
    }

    /** One sentence that says all that is asked, because SHACL has one message for all the constraints of a shape. */
    String message() {
        String values = allowed()
                .map(Demand::choice)
                .orElseGet(() -> form().words()
                        + range()
                        + template.pattern()
                                .filter(text -> pattern().isPresent())
                                .map(" that matches "::concat)
                                .orElse(""));
        boolean isNumeric = takes(ValueForm::isNumeric);
        String unit = term.values()
                .unit()
                .filter(any -> isNumeric)
                .map(each -> (allowed().isEmpty() && range().isEmpty() ? " in " : " ") + each.symbol())
                .orElse("");
        TemplateType kind =
                template.type().orElse(term.members().isEmpty() ? TemplateType.P_SINGLEVALUE : TemplateType.P_COMPLEX);
        String wanted =
                switch (kind) {
                    case P_BOUNDEDVALUE -> "a range whose bounds are each " + values + unit;
                    case P_LISTVALUE -> "a list whose items are each " + values + unit;
                    case P_TABLEVALUE -> "a table whose defining values are each " + values + unit;
                    case P_REFERENCEVALUE -> "a reference";
                    case P_COMPLEX, Q_COMPLEX -> "a complex property" + requiredMembers();
                    default -> values + unit;
                };
        return template.name() + (template.required() ? " is required, and" : "") + " must be " + wanted + ".";
    }

    private static String choice(List<Node> allowed) {
        String listed = Words.some(
                allowed,
                literal -> ValueSlot.number(literal)
                        .map(number -> Decimals.plain(number).toPlainString())
                        .orElse(literal.getLiteralLexicalForm()));
        return allowed.size() == 1 ? listed : "one of " + listed;
    }

    private String range() {
        Limit least = minimum().orElse(null);
        Limit most = maximum().orElse(null);
        if (least != null && most != null && least.inclusive() && most.inclusive()) {
            return " from " + least.value().toPlainString() + " to "
                    + most.value().toPlainString();
        }
        return Stream.of(
                        minimum()
                                .map(limit -> (limit.inclusive() ? " of at least " : " above ")
                                        + limit.value().toPlainString()),
                        maximum()
                                .map(limit ->
                                        (!limit.inclusive() ? " below " : least == null ? " of at most " : " at most ")
                                                + limit.value().toPlainString()))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" and"));
    }

    private String requiredMembers() {
        List<String> names = template.properties().stream()
                .filter(PropertyTemplate::required)
                .map(PropertyTemplate::name)
                .toList();
        return names.isEmpty() ? "" : " that has " + String.join(", ", names);
    }
}
