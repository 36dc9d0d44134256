package dev.lintel.shacl.internal.check;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.Value;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.schema.Constraint;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A model under validation, with the IRIs by which its user knows the instances.
 *
 * @param iris gives the IRI of an instance's node, or its label after {@code _:} if it is blank
 */
public record CheckedModel(Model model, Function<Instance, String> iris) {
    /** A model whose instances go by their default IRIs. */
    public static CheckedModel of(Model model) {
        return new CheckedModel(model, View.of(model)::iri);
    }

    /** A finding about an instance, whose name opens the message, or else about the model as a whole. */
    public Result result(
            Severity severity, FindingKind kind, String rule, @Nullable Instance instance, String message) {
        String shape = Constraint.namespace(model.schema()) + rule;
        if (instance == null) {
            return new Result(severity, kind, rule, Result.Place.NOWHERE, message, "", Result.Origin.of(shape));
        }
        Result.Place place = place(instance);
        String named = place.name()
                .filter(name -> !message.startsWith("'" + name + "': "))
                .map(name -> Words.quoted(name) + ": ")
                .orElse("");
        return new Result(severity, kind, rule, place, named + message, "", Result.Origin.of(shape));
    }

    public Result.Place place(Instance instance) {
        return new Result.Place(
                OptionalLong.of(instance.id()),
                Optional.of(instance.entity().name()),
                instance.text("GlobalId"),
                instance.get("Name") instanceof Value.Text name && !name.value().isEmpty()
                        ? Optional.of(name.value())
                        : Optional.empty(),
                instance.line(),
                Optional.of(iris.apply(instance)));
    }

    /** A reader's diagnostic as a finding. Its instance may have been left out of the model. */
    public Result result(Diagnostic diagnostic) {
        Instance instance = diagnostic.instance().isEmpty()
                ? null
                : model.instance(diagnostic.instance().getAsLong())
                        .filter(found -> diagnostic.line() == 0 || found.line() == diagnostic.line())
                        .orElse(null);
        Result result =
                result(diagnostic.severity(), diagnostic.kind(), diagnostic.rule(), instance, diagnostic.message());
        return instance != null ? result : result.at(Result.Place.of(diagnostic));
    }
}
