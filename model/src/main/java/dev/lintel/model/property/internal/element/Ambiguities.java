package dev.lintel.model.property.internal.element;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.Proposition;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Warns where a model gives several answers to one question, and the standard does not say which one applies. */
public final class Ambiguities {
    private final Model model;
    private final ElementFacts elements;
    private final List<Diagnostic> found = new ArrayList<>();

    private Ambiguities(Model model) {
        this.model = model;
        this.elements = ElementFacts.of(model);
    }

    /** The ambiguities that the schema's own rules do not report, or whose effect those rules do not explain. */
    public static List<Diagnostic> beyondSchema(Model model) {
        Ambiguities ambiguities = new Ambiguities(model);
        ambiguities.units();
        ambiguities.several("IfcRelDefinesByTemplate", "RelatedPropertySets", Relationship.TEMPLATE, "templates");
        ambiguities.guess(
                model.instances("IfcAppliedValue").stream(),
                value -> several(value.instances("ValueOfComponents"), "formulas"));
        return ambiguities.found;
    }

    /** All ambiguities. The views report these, because their users may never validate the model. */
    public static List<Diagnostic> all(Model model) {
        Ambiguities ambiguities = new Ambiguities(model);
        ambiguities.found.addAll(beyondSchema(model));
        ambiguities.several("IfcRelDefinesByType", "RelatedObjects", Relationship.TYPE, "types");
        ambiguities.several(
                "IfcRelContainedInSpatialStructure", "RelatedElements", Relationship.CONTAINER, "containers");
        ambiguities.several("IfcRelAggregates", "RelatedObjects", Relationship.AGGREGATE, "wholes");
        return ambiguities.found;
    }

    /** Each conflict is reported once: at the context that has it, or else at the first set or cost that it affects. */
    private void units() {
        Set<Map.Entry<String, Set<Unit>>> told = new HashSet<>();
        for (Instance context : instances("IfcProject", "IfcProjectLibrary").toList()) {
            conflicts(context, told, "it assigns several units to ");
        }
        if (!elements.contexts().isUniform()) {
            instances("IfcPropertySetDefinition", "IfcMaterialProperties", "IfcProfileProperties", "IfcAppliedValue")
                    .forEach(owner ->
                            conflicts(owner, told, "it could be in projects or libraries that differ in their "));
        }
    }

    private void conflicts(Instance owner, Set<Map.Entry<String, Set<Unit>>> told, String cause) {
        for (Map.Entry<String, Set<Unit>> conflict :
                elements.units(owner).conflicts().entrySet()) {
            if (told.add(conflict)) {
                String units = conflict.getValue().stream().map(Unit::symbol).collect(Collectors.joining(" and "));
                found.add(Proposition.AMBIGUOUS_UNIT.at(
                        owner,
                        cause + conflict.getKey() + ": " + units
                                + ". Values that depend on this have no unit and no SI value"));
            }
        }
    }

    private void several(String entity, String attribute, Relationship relationship, String what) {
        guess(subjects(entity, attribute), subject -> several(elements.related(subject, relationship), what));
    }

    private static Optional<String> several(List<Instance> candidates, String what) {
        return candidates.size() < 2
                ? Optional.empty()
                : Optional.of(
                        "it has " + candidates.size() + " " + what + ", and the first is taken: " + candidates.get(0));
    }

    /** One warning covers all the instances that have the same ambiguity. */
    private void guess(Stream<Instance> subjects, Function<Instance, Optional<String>> doubt) {
        List<Instance> doubtful = subjects.filter(each -> doubt.apply(each).isPresent())
                .distinct()
                .toList();
        if (!doubtful.isEmpty()) {
            String others = doubtful.size() == 1 ? "" : "; likewise for " + (doubtful.size() - 1) + " more";
            found.add(Proposition.GUESSED.at(
                    doubtful.get(0), doubt.apply(doubtful.get(0)).orElseThrow() + others));
        }
    }

    private Stream<Instance> subjects(String relationship, String attribute) {
        return instances(relationship).flatMap(each -> each.instances(attribute).stream());
    }

    private Stream<Instance> instances(String... entities) {
        return Stream.of(entities).flatMap(entity -> model.instances(entity).stream());
    }
}
