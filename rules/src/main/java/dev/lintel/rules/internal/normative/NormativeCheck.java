package dev.lintel.rules.internal.normative;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.schema.Entity;
import dev.lintel.rules.internal.check.Batches;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Checks a model against the normative rules: the clauses in EXPRESS, and the rules that are written in Java. */
public final class NormativeCheck {
    static final String TASK = "Checking normative rules";

    /** A rule that is checked instance by instance. It gives the cause of a departure, or null. */
    private record Coded(String code, String entity, BiFunction<Instance, Coordinates, @Nullable String> fault) {}

    /** These compute with many points or follow references to any depth, for which EXPRESS is too slow. */
    private static final List<Coded> CODED = List.of(
            new Coded("BRP002", "IfcConnectedFaceSet", Shells::fallsApart),
            new Coded("BRP003", "IfcFace", Outlines::isBent),
            new Coded("GEM001", "IfcClosedShell", Shells::leaks),
            new Coded("GEM001", "IfcTessellatedFaceSet", Shells::leaks),
            new Coded("GEM111", "IfcPolyLoop", Outlines::repeatsPoint),
            new Coded("GEM111", "IfcPolyline", Outlines::repeatsPoint),
            new Coded("GEM112", "IfcIndexedPolyCurve", Outlines::stalls),
            new Coded("GEM113", "IfcIndexedPolyCurve", Outlines::hasStraightArc),
            new Coded("GRF005", "IfcMapConversion", UnitRules::wrongScale),
            new Coded("PJS001", "IfcConversionBasedUnit", (unit, coordinates) -> UnitRules.wrongConversion(unit)),
            new Coded("PJS003", "IfcRoot", (root, coordinates) -> wrongGlobalId(root)));

    private static final List<String> OFFICIAL = List.of("IFC2X3", "IFC4", "IFC4X3_ADD2");

    private NormativeCheck() {}

    /** The rules that are written in Java, at least in part, and so have no shape. */
    public static Set<String> codedRules() {
        return Stream.concat(CODED.stream().map(Coded::code), Stream.of("GRP001", "IFC101", "IFC106"))
                .collect(Collectors.toSet());
    }

    /** Checks these clauses, and all rules that are written in Java. */
    public static List<Departure> check(Supplement supplement, List<Clause> clauses, Model model) {
        List<Departure> found = ClauseCheck.check(supplement, clauses, model);
        found.addAll(coded(model));
        if (NormativeRule.of("IFC106").appliesTo(model)) {
            found.addAll(Reachability.unused(model));
            found.addAll(Reachability.circularGroups(model));
        }
        for (String name : model.header().schemas()) {
            if (!OFFICIAL.contains(name)) {
                found.add(new Departure(
                        "IFC101",
                        null,
                        "the header names the schema " + Words.quoted(name) + ", but the official ones are "
                                + String.join(", ", OFFICIAL)));
            }
        }
        return found;
    }

    private static List<Departure> coded(Model model) {
        Map<Entity, List<Coded>> byEntity = new HashMap<>();
        for (Coded rule : CODED) {
            if (NormativeRule.of(rule.code).appliesTo(model)) {
                model.schema().entity(rule.entity).stream()
                        .flatMap(entity -> entity.withSubtypes().stream())
                        .forEach(entity -> byEntity.computeIfAbsent(entity, key -> new ArrayList<>())
                                .add(rule));
            }
        }
        return Batches.check(TASK, model.instances(), sink -> {
            Coordinates coordinates = new Coordinates(model);
            return instance -> {
                for (Coded rule : byEntity.getOrDefault(instance.entity(), List.of())) {
                    String cause = rule.fault.apply(instance, coordinates);
                    if (cause != null) {
                        sink.accept(new Departure(rule.code, instance, cause));
                    }
                }
            };
        });
    }

    private static @Nullable String wrongGlobalId(Instance root) {
        return root.text("GlobalId")
                .filter(id -> !GlobalIds.isValid(id))
                .map(id -> "its GlobalId " + Words.quoted(id)
                        + " must be 22 letters, digits, _ or $, of which the first is 0, 1, 2 or 3")
                .orElse(null);
    }
}
