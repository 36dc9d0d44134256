package dev.lintel.publish.internal.site.page;

import dev.lintel.model.library.AllowedValue;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.library.internal.MeasureTypes;
import dev.lintel.model.property.Unit;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Span;
import dev.lintel.publish.internal.site.view.Text;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a template says about a property's values: as facts for its page, and as cells for a table. */
final class PropertyFacts {
    private static final int MOST_VALUES_IN_CELL = 5;

    private PropertyFacts() {}

    static FactList addTo(FactList facts, PropertyTemplate property) {
        boolean table = property.type().equals(Optional.of(TemplateType.P_TABLEVALUE));
        Optional<String> measure = MeasureTypes.of(property);
        Line type = Line.of(Span.code(measure.orElse("")));
        facts.phrase("Kind", property.type().map(Wording::of))
                .add(
                        table ? "Defining values" : "Value type",
                        List.of(property.typeFamily()
                                .map(family -> type.withNote(Text.phrase("or " + family.words())))
                                .orElse(type)))
                .unit(table ? "Defining unit" : "Unit", property.effectiveUnit());
        if (property.effectiveUnit().isEmpty() && !table) {
            measure.flatMap(Unit::siFor)
                    .ifPresent(si -> facts.add("Unit", Span.phrase("As the project sets it (SI: %s)", si.symbol())));
        }
        return facts.code(table ? "Defined values" : "Second value type", property.secondaryMeasureType())
                .unit(table ? "Defined unit" : "Second unit", property.secondaryUnit())
                .add("Required", Span.phrase(property.required() ? "Yes" : ""))
                .add("Limits", Span.plain(Wording.limits(property)))
                .code("Pattern", property.pattern())
                .code("Fixed value", property.fixedValue())
                .code("Expression", property.expression())
                .text("Usage", property.usageName());
    }

    /** "Choice of 4", or "Single value, in mm", above the type. */
    static Line kind(PropertyTemplate property) {
        String units = Stream.concat(property.effectiveUnit().stream(), property.secondaryUnit().stream())
                .map(Unit::symbol)
                .collect(Collectors.joining(" → "));
        return Line.of(Text.phrase(words -> words.say(
                                property.type().map(Wording::of).orElse("Any"))
                        + property.enumeration()
                                .map(each -> " "
                                        + words.say(
                                                "of %s",
                                                words.count(each.values().size())))
                                .orElse("")
                        + (units.isEmpty() ? "" : ", " + words.say("in %s", units))))
                .withNote(MeasureTypes.of(property).orElse(""));
    }

    /** The fixed value, limits, allowed values and pattern, in brief. */
    static Line constraints(PropertyTemplate property, Outline outline) {
        List<Span> parts = new ArrayList<>();
        property.fixedValue().ifPresent(value -> parts.add(Span.phrase("Always %s", value)));
        parts.add(Span.plain(Wording.limits(property)));
        property.enumeration()
                .ifPresent(all -> parts.add(Span.link(
                        all.values().stream()
                                        .limit(MOST_VALUES_IN_CELL)
                                        .map(AllowedValue::name)
                                        .collect(Collectors.joining(", "))
                                + (all.values().size() > MOST_VALUES_IN_CELL ? ", …" : ""),
                        Wording.page(outline.of(all)))));
        property.pattern().ifPresent(pattern -> parts.add(Span.code(pattern)));
        return Line.of(parts.stream()
                .filter(part -> !part.text().isEmpty())
                .flatMap(part -> Stream.of(Span.muted("·"), part))
                .skip(1)
                .toList());
    }
}
