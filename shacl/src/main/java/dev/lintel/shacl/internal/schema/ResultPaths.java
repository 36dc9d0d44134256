package dev.lintel.shacl.internal.schema;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.check.CheckedModel;
import dev.lintel.shacl.internal.check.Result;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Adds to the schema's findings the attribute that each is about and its value, for the SHACL report. It does not load
 * Jena.
 */
final class ResultPaths {
    private final CheckedModel checked;
    private final View view;
    private final Map<String, Constraint> constraints;
    private final Map<List<String>, List<Attribute>> read = new HashMap<>();

    private ResultPaths(Rulebook rules, CheckedModel checked) {
        this.checked = checked;
        this.view = View.of(checked.model());
        this.constraints = Constraint.all(rules).stream()
                .collect(Collectors.toMap(Constraint::id, each -> each, (first, second) -> first));
    }

    static List<Result> add(Rulebook rules, CheckedModel checked, List<Result> results) {
        return results.isEmpty()
                ? results
                : results.stream().map(new ResultPaths(rules, checked)::add).toList();
    }

    private Result add(Result result) {
        Constraint constraint = constraints.get(result.rule());
        if (constraint == null || result.instance().isEmpty()) {
            return result;
        }
        Instance instance =
                checked.model().instance(result.instance().getAsLong()).orElseThrow();
        List<Attribute> about = read.computeIfAbsent(
                List.of(result.rule(), instance.entity().name()), key -> attributes(constraint, instance.entity()));
        if (about.size() > 1
                && constraint instanceof Constraint.OfRule of
                && of.rule() instanceof Rule.Where where
                && !(where.owner() instanceof Entity)) {
            // The finding of a type's rule names the attribute that holds the value.
            about = about.stream()
                    .filter(each -> result.detail().contains(each.name() + " holds "))
                    .toList();
        }
        return about.size() == 1
                ? result.along(view.names().property(about.get(0)).iri(), value(instance, about.get(0)))
                : result;
    }

    /** The attributes of an entity that a constraint reads; none if it also reads something else of the instance. */
    private List<Attribute> attributes(Constraint constraint, Entity entity) {
        if (!(constraint instanceof Constraint.OfRule of)) {
            return constraint instanceof Constraint.OfAttribute own ? List.of(own.attribute()) : List.of();
        }
        if (of.rule() instanceof Rule.Where where && where.owner() instanceof DefinedType type) {
            return entity.attributes().stream()
                    .filter(each -> Admitted.within(each.type(), checked.model().schema()).stream()
                            .anyMatch(held -> held instanceof DefinedType defined && defined.isA(type)))
                    .toList();
        }
        // The remaining names are those that the rule looks up in the instance itself.
        Set<String> names = Stream.of(constraint
                        .text()
                        .replaceAll("'[^']*'|SELF(\\\\\\w+)?\\s*\\.", " ")
                        .replaceAll("[.\\\\]\\s*\\w+", " ")
                        .split("\\W+"))
                .collect(Collectors.toSet());
        return names.contains("SELF") || entity.inverses().stream().anyMatch(inverse -> names.contains(inverse.name()))
                ? List.of()
                : entity.attributes().stream()
                        .filter(each -> names.contains(each.name()) && !entity.derives(each))
                        .toList();
    }

    /** Null for what has no node of its own, and for a value in RDF that names its nodes in another way than Lintel. */
    private @Nullable String value(Instance instance, Attribute attribute) {
        Value value = instance.get(attribute).unwrapped();
        if (value instanceof Instance other) {
            return checked.iris().apply(other);
        }
        if (value instanceof Value.Item item) {
            return view.names().item(item.name()).iri();
        }
        boolean set = attribute.type().base() instanceof Type.Aggregate all && all.isSet();
        if (set
                || value instanceof Value.Absent
                || value instanceof Value.Reference
                || !checked.iris().apply(instance).equals(view.iri(instance))) {
            return null;
        }
        String node = view.iri(instance) + "-"
                + view.names()
                        .property(attribute)
                        .localName()
                        .substring(0, attribute.name().length());
        return value instanceof Value.Aggregate ? node + (value.members().isEmpty() ? "-0" : "-1") : node;
    }
}
