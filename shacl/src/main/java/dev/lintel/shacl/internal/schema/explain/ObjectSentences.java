package dev.lintel.shacl.internal.schema.explain;

import dev.lintel.model.Instance;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.unit.UnitReader;
import dev.lintel.model.property.internal.unit.UnitTypes;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The rules about objects, units and histories that real files break most, in words. */
final class ObjectSentences {
    private static final Pattern EXISTS = Pattern.compile("EXISTS ?\\((?:SELF(?:\\\\\\w+)?\\.)?(\\w+)\\)");

    private ObjectSentences() {}

    /** Why the instance breaks the rule; null if there is no sentence for the rule. */
    static @Nullable String of(Rule.Where rule, Instance it) {
        return switch (rule.id()) {
            case "IfcUnitAssignment.WR01" -> repeatedUnits(it);
            case "IfcNamedUnit.WR1" ->
                (it.isA("IfcSIUnit") ? "the unit " + it.text("Name").orElse("") + " does" : "its Dimensions do")
                        + " not fit the UnitType " + it.text("UnitType").orElse("");
            case "IfcSpatialStructureElement.WR41" -> whole(it);
            case "IfcOwnerHistory.CorrectChangeAction" ->
                "ChangeAction is " + it.get("ChangeAction") + ", so it must have a LastModifiedDate";
            case "IfcWallStandardCase.HasMaterialLayerSetUsage", "IfcWallStandardCase.WR1" ->
                "an IfcWallStandardCase must have exactly one IfcMaterialLayerSetUsage, but its material is "
                        + listed(it.instances("HasAssociations"), "RelatingMaterial");
            case "IfcRelDefinesByProperties.NoRelatedTypeObject" ->
                "it relates a set to " + ofEntity(it.instances("RelatedObjects"), "IfcTypeObject")
                        + ", but a type must list its sets in HasPropertySets";
            case "IfcRelContainedInSpatialStructure.WR31" ->
                "it contains " + ofEntity(it.instances("RelatedElements"), "IfcSpatialStructureElement")
                        + ", but a spatial structure element must be related to its whole by IfcRelAggregates";
            default -> missing(rule);
        };
    }

    /** Many rules say no more than that one of some attributes must be given. */
    private static @Nullable String missing(Rule.Where rule) {
        if (!EXISTS.matcher(rule.text()).replaceAll("").matches("( ?OR ?)*")) {
            return null;
        }
        List<String> names = EXISTS.matcher(rule.text())
                .results()
                .map(found -> found.group(1))
                .toList();
        return names.size() == 1
                ? Words.withArticle(rule.owner().name()) + " must have " + Words.withArticle(names.get(0))
                : "it must have at least one of " + String.join(", ", names) + ", but has none";
    }

    private static @Nullable String repeatedUnits(Instance assignment) {
        Map<String, List<Instance>> byType = new TreeMap<>();
        assignment.instances("Units").stream()
                .distinct()
                .sorted(Comparator.comparingLong(Instance::id))
                .forEach(unit -> UnitReader.unitType(unit)
                        .ifPresent(type -> byType.computeIfAbsent(type, key -> new ArrayList<>())
                                .add(unit)));
        byType.remove(UnitTypes.USER_DEFINED);
        byType.values().removeIf(units -> units.size() < 2);
        return byType.isEmpty()
                ? null
                : "it may have only one unit of each type, but "
                        + byType.entrySet().stream()
                                .map(type -> type.getKey() + " has "
                                        + Words.some(
                                                type.getValue(),
                                                unit -> unit
                                                        + Unit.read(unit)
                                                                .map(read -> " (" + read + ")")
                                                                .orElse("")))
                                .collect(Collectors.joining(", and "));
    }

    private static String whole(Instance it) {
        List<Instance> relations = it.instances("Decomposes");
        return "it must be aggregated into exactly one project or spatial structure element, but is "
                + (relations.isEmpty()
                        ? "not part of anything"
                        : (relations.get(0).isA("IfcRelAggregates") ? "part of " : "nested in ")
                                + listed(relations, "RelatingObject"));
    }

    private static String listed(List<Instance> relations, String attribute) {
        List<Instance> related = relations.stream()
                .flatMap(relation -> relation.instances(attribute).stream())
                .toList();
        return related.isEmpty() ? "not given" : Words.some(related, Words::of);
    }

    private static String ofEntity(List<Instance> instances, String entity) {
        return Words.some(instances.stream().filter(each -> each.isA(entity)).toList(), Words::of);
    }
}
