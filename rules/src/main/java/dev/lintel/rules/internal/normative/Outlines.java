package dev.lintel.rules.internal.normative;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The rules on the points of one curve, loop or face. Each gives the cause of a departure, or null. */
final class Outlines {
    /** A unit vector along which the points of a building rarely tie. */
    private static final Point SLANT = new Point(Math.sqrt(0.2), Math.sqrt(0.3), Math.sqrt(0.5));

    private Outlines() {}

    /** GEM111: a curve must not pass through a point twice. */
    static @Nullable String repeatsPoint(Instance outline, Coordinates coordinates) {
        boolean loop = outline.isA("IfcPolyLoop");
        List<Instance> corners = outline.instances(loop ? "Polygon" : "Points");
        List<Point> points = coordinates.of(corners);
        int last = points.size() - 1;
        if (!loop && last > 0 && coincide(points.get(0), points.get(last), outline, coordinates)) {
            if (!corners.get(0).equals(corners.get(last))) {
                return "it ends where it begins, so its last point " + corners.get(last)
                        + " must be the same instance as its first, " + corners.get(0);
            }
            points.remove(last);
        }
        // Points that coincide are close along any direction, so sorting them spares comparing every pair.
        points.sort(Comparator.comparingDouble(SLANT::dot));
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            for (int j = i + 1;
                    j < points.size() && SLANT.dot(points.get(j).minus(point)) < coordinates.coarsest();
                    j++) {
                if (coincide(point, points.get(j), outline, coordinates)) {
                    return "it passes twice through " + point + within(outline, coordinates);
                }
            }
        }
        return null;
    }

    /** GEM112: two consecutive points must differ. */
    static @Nullable String stalls(Instance curve, Coordinates coordinates) {
        List<Point> all = coordinates.listed(curve, "Points");
        List<Value> segments = curve.get("Segments").members();
        List<List<Point>> runs = segments.isEmpty()
                ? List.of(all)
                : segments.stream().map(each -> Coordinates.pick(all, each)).toList();
        for (List<Point> run : runs) {
            for (int i = 1; i < run.size(); i++) {
                if (coincide(run.get(i - 1), run.get(i), curve, coordinates)) {
                    return "two consecutive points lie at " + run.get(i) + within(curve, coordinates);
                }
            }
        }
        return null;
    }

    /** GEM113: the three points of an arc must not lie on one line. */
    static @Nullable String hasStraightArc(Instance curve, Coordinates coordinates) {
        for (Value segment : curve.get("Segments").members()) {
            List<Point> arc =
                    segment instanceof Value.Typed typed && typed.type().name().equals("IfcArcIndex")
                            ? Coordinates.pick(coordinates.listed(curve, "Points"), segment)
                            : List.of();
            if (arc.size() == 3) {
                Point chord = arc.get(2).minus(arc.get(0));
                double bulge = chord.length() == 0
                        ? 0
                        : arc.get(1).minus(arc.get(0)).cross(chord).length() / chord.length();
                if (coordinates.isBelowPrecision(bulge, curve)) {
                    return "the points " + Words.some(arc, Point::toString) + " of its arc lie on one line"
                            + within(curve, coordinates);
                }
            }
        }
        return null;
    }

    /** BRP003. The plane has Newell's normal of the outer loop, and goes through the mean of that loop's points. */
    static @Nullable String isBent(Instance face, Coordinates coordinates) {
        if (face.isA("IfcFaceSurface")) {
            return null;
        }
        List<Point> all = new ArrayList<>();
        List<Point> outer = List.of();
        Point normal = new Point(0, 0, 0);
        for (Instance bound : face.instances("Bounds")) {
            List<Point> loop = Shells.corners(bound, coordinates);
            Point area = newell(loop);
            all.addAll(loop);
            // The outer loop need not be marked as such, but it is the largest.
            if (area.length() > normal.length()) {
                outer = loop;
                normal = area;
            }
        }
        if (outer.isEmpty() || all.size() <= 3) {
            return null;
        }
        // Heights are taken from a corner, so that coordinates far from the origin lose no digits.
        double mean = 0;
        for (Point corner : outer) {
            mean += normal.dot(corner.minus(outer.get(0))) / outer.size();
        }
        for (Point point : all) {
            double distance = Math.abs(normal.dot(point.minus(outer.get(0))) - mean) / normal.length();
            if (Double.isFinite(distance) && distance > 0 && !coordinates.isBelowPrecision(distance, face)) {
                return "its point " + point + " lies " + Coordinates.rounded(distance)
                        + " off the plane of the face, which is more than the precision "
                        + Coordinates.rounded(coordinates.precision(face));
            }
        }
        return null;
    }

    private static Point newell(List<Point> loop) {
        Point sum = new Point(0, 0, 0);
        for (int i = 2; i < loop.size(); i++) {
            sum = sum.plus(loop.get(i - 1).minus(loop.get(0)).cross(loop.get(i).minus(loop.get(0))));
        }
        return sum;
    }

    private static boolean coincide(Point a, Point b, Instance item, Coordinates coordinates) {
        return coordinates.isBelowPrecision(a.minus(b).length(), item);
    }

    private static String within(Instance item, Coordinates coordinates) {
        return ", within the precision " + Coordinates.rounded(coordinates.precision(item));
    }
}
