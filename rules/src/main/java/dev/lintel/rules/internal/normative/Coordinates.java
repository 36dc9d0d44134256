package dev.lintel.rules.internal.normative;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.internal.work.RecentCache;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.element.ElementFacts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The points of a model, and the unit and precision in which they are given. Not thread-safe. */
final class Coordinates {
    /** What the service takes for an item that is in no context with a precision. */
    private static final double DEFAULT_PRECISION = 1e-5;

    private final RecentCache<Point> points = new RecentCache<>();
    private final RecentCache<List<Point>> lists = new RecentCache<>();
    private final Map<Instance, Double> precisions = new HashMap<>();
    private final ElementFacts elements;
    private double finest = DEFAULT_PRECISION;
    private double coarsest = DEFAULT_PRECISION;

    Coordinates(Model model) {
        elements = ElementFacts.of(model);
        for (Instance context : model.instances("IfcGeometricRepresentationContext")) {
            double precision = number(context.get("Precision"), DEFAULT_PRECISION);
            finest = Math.min(finest, precision);
            coarsest = Math.max(coarsest, precision);
        }
    }

    static double number(Value value, double otherwise) {
        Value plain = value.unwrapped();
        return plain instanceof Value.Real real
                ? real.value()
                : plain instanceof Value.Int whole ? whole.value() : otherwise;
    }

    /** A length in a message. */
    static String rounded(double length) {
        return Double.isFinite(length)
                ? new BigDecimal(length, new MathContext(3))
                        .stripTrailingZeros()
                        .toPlainString()
                : Double.toString(length);
    }

    /** Where an IfcCartesianPoint is. */
    Point of(Instance point) {
        Point known = points.get(point.index());
        if (known == null) {
            known = Point.of(point.get("Coordinates"));
            points.put(point.index(), known, 1);
        }
        return known;
    }

    List<Point> of(List<Instance> cartesianPoints) {
        List<Point> all = new ArrayList<>(cartesianPoints.size());
        cartesianPoints.forEach(point -> all.add(of(point)));
        return all;
    }

    /** The points of the IfcCartesianPointList in an attribute. Many items can share one long list. */
    List<Point> listed(Instance item, String attribute) {
        Instance list = item.instance(attribute).orElse(null);
        List<Point> known = list == null ? List.of() : lists.get(list.index());
        if (known == null && list != null) {
            known = list.get("CoordList").members().stream().map(Point::of).toList();
            lists.put(list.index(), known, known.size());
        }
        return requireNonNull(known);
    }

    /** The items of a list at indices that count from 1; none at all if an index lies outside the list. */
    static <T> List<T> pick(List<T> all, Value indices) {
        List<T> picked = new ArrayList<>(indices.members().size());
        for (Value index : indices.members()) {
            double position = number(index, 0);
            if (position < 1 || position > all.size()) {
                return List.of();
            }
            picked.add(all.get((int) position - 1));
        }
        return picked;
    }

    Optional<Unit> lengthUnit(Instance item) {
        return elements.units(item).unitFor("IfcLengthMeasure");
    }

    /** No item has a larger precision than this. */
    double coarsest() {
        return coarsest;
    }

    /** Whether a distance is less than the item's precision. Most distances are settled without looking that up. */
    boolean isBelowPrecision(double distance, Instance item) {
        return distance < finest || (distance < coarsest && distance < precision(item));
    }

    /** The largest precision among the contexts in which an item is used. */
    double precision(Instance item) {
        double stated = stated(item);
        return stated > 0 ? stated : DEFAULT_PRECISION;
    }

    private double stated(Instance item) {
        // The entry for an item that is still being looked up ends a circle of references.
        Double known = precisions.putIfAbsent(item, 0.0);
        if (known != null) {
            return known;
        }
        double largest = 0;
        Instance context = item.instance("ContextOfItems").orElse(null);
        if (context != null) {
            largest = number(context.instance("ParentContext").orElse(context).get("Precision"), 0);
        } else {
            for (Instance.Use use : item.uses()) {
                largest = Math.max(largest, stated(use.referrer()));
            }
        }
        precisions.put(item, largest);
        return largest;
    }
}
