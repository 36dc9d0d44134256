package dev.lintel.rules.internal.normative;

import dev.lintel.model.Value;
import java.util.List;

/** A point or a vector. One in the plane has 0 for z. */
record Point(double x, double y, double z) {
    /** From a list of numbers. One that is missing counts as 0, since the schema's own check reports it. */
    static Point of(Value coordinates) {
        List<Value> numbers = coordinates.members();
        return new Point(number(numbers, 0), number(numbers, 1), number(numbers, 2));
    }

    private static double number(List<Value> numbers, int position) {
        // Adding zero makes -0 equal to 0.
        return position < numbers.size() ? Coordinates.number(numbers.get(position), 0) + 0.0 : 0;
    }

    Point plus(Point other) {
        return new Point(x + other.x, y + other.y, z + other.z);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y, z - other.z);
    }

    double dot(Point other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Point cross(Point other) {
        return new Point(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    @Override
    public String toString() {
        return "(" + x + ", " + y + (z == 0 ? "" : ", " + z) + ")";
    }
}
