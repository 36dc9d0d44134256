package dev.lintel.shacl.internal.schema.explain;

import dev.lintel.model.Instance;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Interpreter;
import dev.lintel.rules.internal.interpreter.Rule;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The rules about geometry that real files break most, in words, under their labels in every IFC version. */
record GeometrySentences(Interpreter interpreter) {
    private static final List<String> EDGE_CURVES = List.of("IfcLine", "IfcConic", "IfcPolyline", "IfcBSplineCurve");

    /** Why the instance breaks the rule; null if there is no sentence for the rule. */
    @Nullable
    String of(Rule.Where rule, Instance it) {
        return switch (rule.id()) {
            case "IfcShapeRepresentation.CorrectItemsForType", "IfcShapeRepresentation.WR24" -> items(rule, it);
            case "IfcShapeModel.WR11" -> users(it);
            case "IfcProduct.PlacementForShapeRepresentation", "IfcProduct.WR1" ->
                "it has a shape, " + Words.of(it.get("Representation")) + ", so it must have an ObjectPlacement";
            case "IfcArbitraryClosedProfileDef.WR1" ->
                "the outer curve of a profile must be 2D, but " + Words.of(it.get("OuterCurve")) + " is not";
            case "IfcGeometricRepresentationContext.North2D", "IfcGeometricRepresentationContext.WR11" ->
                "TrueNorth must be a 2D direction, but " + Words.of(it.get("TrueNorth")) + " has three ratios";
            case "IfcCompositeCurve.CurveContinuous", "IfcCompositeCurve.WR41" -> gaps(it);
            case "IfcCompositeCurveSegment.ParentIsBoundedCurve", "IfcCompositeCurveSegment.WR1" ->
                "its parent curve must be bounded, but " + Words.of(it.get("ParentCurve"))
                        + " is not an IfcBoundedCurve";
            case "IfcAxis2Placement3D.AxisToRefDirPosition", "IfcAxis2Placement3D.WR4" ->
                "its Axis " + it.get("Axis") + " and its RefDirection " + it.get("RefDirection")
                        + " must not be parallel";
            case "IfcAxis2Placement3D.AxisAndRefDirProvision", "IfcAxis2Placement3D.WR5" ->
                "it must have both an Axis and a RefDirection, or neither";
            case "IfcAdvancedFace.ApplicableEdgeCurves" -> edgeCurves(it);
            default -> null;
        };
    }

    /** The schema's own function says which items are at fault, when it is given one at a time. */
    private @Nullable String items(Rule.Where rule, Instance it) {
        List<Instance> strangers = it.instances("Items").stream()
                .filter(item -> interpreter.violatesWithOnly(rule, it, "Items", item))
                .toList();
        return strangers.isEmpty()
                ? null
                : "a representation of type " + Words.of(it.get("RepresentationType")) + " cannot hold "
                        + Words.some(strangers, item -> Words.of(item) + dimension(item, it));
    }

    private String dimension(Instance item, Instance representation) {
        return representation.text("RepresentationType").orElse("").matches(".*[23]D")
                ? interpreter.dimension(item).map(count -> " in " + count + "D").orElse("")
                : "";
    }

    private static String users(Instance it) {
        List<Instance> users = Stream.of("OfProductRepresentation", "RepresentationMap", "OfShapeAspect")
                .flatMap(inverse -> it.instances(inverse).stream())
                .toList();
        return "it must belong to exactly one product shape, representation map or shape aspect, but belongs to "
                + (users.isEmpty() ? "none" : Words.some(users, Words::of));
    }

    private static @Nullable String gaps(Instance it) {
        List<Instance> segments = it.instances("Segments");
        List<Instance> early = segments.stream()
                .limit(Math.max(0, segments.size() - 1))
                .filter(segment -> segment.text("Transition").equals(Optional.of("DISCONTINUOUS")))
                .toList();
        return early.isEmpty()
                ? null
                : "only the last segment of a curve may be DISCONTINUOUS, but so "
                        + (early.size() == 1 ? "is " : "are ") + Words.some(early, Instance::toString);
    }

    private static @Nullable String edgeCurves(Instance face) {
        List<Instance> curves = face.instances("Bounds").stream()
                .flatMap(bound -> bound.instances("Bound").stream())
                .flatMap(loop -> loop.instances("EdgeList").stream())
                .flatMap(oriented -> oriented.instances("EdgeElement").stream())
                .flatMap(edge -> edge.instances("EdgeGeometry").stream())
                .filter(curve -> EDGE_CURVES.stream().noneMatch(curve::isA))
                .distinct()
                .toList();
        return curves.isEmpty()
                ? null
                : "its edges must lie on lines, conics, polylines or B-spline curves, and not on "
                        + Words.some(curves, Words::of);
    }
}
