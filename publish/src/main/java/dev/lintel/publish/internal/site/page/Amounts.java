package dev.lintel.publish.internal.site.page;

import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.property.Amount;
import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.Costing;
import dev.lintel.model.property.Measure;
import dev.lintel.model.property.PropertyWriter;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Schema;
import dev.lintel.publish.internal.chart.NumberText;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.publish.internal.site.view.Span;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The results of a library's formulas. They are computed like those of a model, in a temporary model. */
final class Amounts {
    private static final MathContext SHOWN = new MathContext(10);

    private final Map<AppliedValue, Optional<Amount>> computed = new HashMap<>();

    Amounts(List<AppliedValue> values) {
        if (values.isEmpty()) {
            return;
        }
        ModelBuilder builder = Model.builder(Schema.of("IFC4X3_ADD2"), "formulas");
        PropertyWriter writer = new PropertyWriter(builder);
        Map<AppliedValue, Value.Reference> written = new HashMap<>();
        values.forEach(value -> write(value, writer, written));
        Model model = builder.build();
        Costing costing = Costing.of(model);
        written.forEach((value, reference) ->
                computed.put(value, model.instance(reference.id()).flatMap(costing::computed)));
    }

    private static void write(AppliedValue value, PropertyWriter writer, Map<AppliedValue, Value.Reference> written) {
        if (written.containsKey(value) || value.components().isEmpty()) {
            return;
        }
        value.components().forEach(component -> write(component, writer, written));
        written.put(value, writer.add(value));
    }

    /** A formula's result, with the stored value below it if that is another number; else the stored value. */
    Line of(AppliedValue value) {
        Optional<String> stored = value.value().map(each -> words(each.text(), value.unit(), value.unitBasis()));
        Optional<Amount> result = computed.getOrDefault(value, Optional.empty());
        if (result.isPresent()) {
            Amount amount = result.get();
            Line line = Line.of(words(NumberText.plain(amount.number().round(SHOWN)), amount.unit(), amount.per()));
            boolean agrees = value.value()
                    .flatMap(TypedValue::number)
                    .filter(number -> number.compareTo(amount.number()) == 0)
                    .isPresent();
            return stored.filter(text -> !agrees)
                    .map(text -> line.withNote("stored as " + text))
                    .orElse(line);
        }
        return stored.map(text -> Line.of(text).withNote(value.components().isEmpty() ? "" : "as stored"))
                .or(() -> value.reference().map(path -> Line.of(Span.code(path.toString()))))
                .orElse(Line.of(Span.muted("no value")));
    }

    private static String words(String number, Optional<Unit> unit, Optional<Measure> per) {
        return number
                + Wording.after(unit)
                + per.map(basis -> " per "
                                + (basis.value().text().equals("1")
                                        ? ""
                                        : basis.value().text() + "\u00a0")
                                + basis.unit().symbol())
                        .orElse("");
    }
}
