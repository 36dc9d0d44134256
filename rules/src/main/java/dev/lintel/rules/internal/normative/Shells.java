package dev.lintel.rules.internal.normative;

import dev.lintel.model.Instance;
import dev.lintel.model.Value;
import dev.lintel.rules.internal.check.Words;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * The rules on how the faces of a shell or face set meet. Two corners are one vertex if their coordinates are equal,
 * whether or not they are one instance. Each rule gives the cause of a departure, or null.
 */
final class Shells {
    private final Map<Point, Integer> numbers = new HashMap<>();
    private final List<Point> vertices = new ArrayList<>();

    private Shells() {}

    /** The corners of an IfcFaceBound, in the direction in which its face uses them. */
    static List<Point> corners(Instance bound, Coordinates coordinates) {
        Instance loop = bound.instance("Bound").orElse(bound);
        List<Point> corners = coordinates.of(loop.instances("Polygon"));
        for (Instance edge : loop.instances("EdgeList")) {
            edge.instance("EdgeElement")
                    .flatMap(element ->
                            element.instance(edge.get("Orientation") == Value.Logical.FALSE ? "EdgeEnd" : "EdgeStart"))
                    .flatMap(vertex -> vertex.instance("VertexGeometry"))
                    .ifPresent(point -> corners.add(coordinates.of(point)));
        }
        if (bound.get("Orientation") == Value.Logical.FALSE) {
            Collections.reverse(corners);
        }
        return corners;
    }

    /** BRP002: the faces of a shell must be connected. */
    static @Nullable String fallsApart(Instance shell, Coordinates coordinates) {
        Shells mesh = new Shells();
        List<int[]> faces = new ArrayList<>();
        for (Instance face : shell.instances("CfsFaces")) {
            List<Point> corners = new ArrayList<>();
            face.instances("Bounds").forEach(bound -> corners.addAll(corners(bound, coordinates)));
            faces.add(mesh.number(corners));
        }
        int[] parents = IntStream.range(0, mesh.vertices.size()).toArray();
        int pieces = parents.length;
        for (int[] face : faces) {
            for (int vertex : face) {
                int own = root(parents, vertex);
                int first = root(parents, face[0]);
                pieces -= own == first ? 0 : 1;
                parents[own] = first;
            }
        }
        return pieces > 1 ? "its faces form " + pieces + " separate pieces, but they must all be connected" : null;
    }

    private static int root(int[] parents, int vertex) {
        int at = vertex;
        while (parents[at] != at) {
            parents[at] = parents[parents[at]];
            at = parents[at];
        }
        return at;
    }

    /** GEM001. Curved edges are left out, because two different ones can join the same two vertices. */
    static @Nullable String leaks(Instance shell, Coordinates coordinates) {
        Shells mesh = new Shells();
        LongStream.Builder edges = LongStream.builder();
        Consumer<List<Point>> loops = loop -> {
            int[] corners = mesh.number(loop);
            for (int i = 0; i < corners.length; i++) {
                edges.add(edge(corners[i], corners[(i + 1) % corners.length]));
            }
        };
        for (Instance face : shell.instances("CfsFaces")) {
            for (Instance bound : face.instances("Bounds")) {
                if (bound.instance("Bound")
                        .filter(loop -> loop.isA("IfcPolyLoop"))
                        .isEmpty()) {
                    return null;
                }
                loops.accept(corners(bound, coordinates));
            }
        }
        if (shell.get("Closed") == Value.Logical.TRUE) {
            indexedLoops(shell, coordinates, loops);
        }
        return mesh.unpaired(edges.build().sorted().toArray());
    }

    private static void indexedLoops(Instance faceSet, Coordinates coordinates, Consumer<List<Point>> loops) {
        List<Point> listed = coordinates.listed(faceSet, "Coordinates");
        Value order = faceSet.get("PnIndex");
        List<Point> points = order.members().isEmpty() ? listed : Coordinates.pick(listed, order);
        Consumer<Value> loop = indices -> loops.accept(Coordinates.pick(points, indices));
        faceSet.get("CoordIndex").members().forEach(loop);
        for (Instance face : faceSet.instances("Faces")) {
            loop.accept(face.get("CoordIndex"));
            face.get("InnerCoordIndices").members().forEach(loop);
        }
    }

    /** The lower vertex, the higher vertex and one bit for the direction, so that an edge sorts beside its reverse. */
    private static long edge(int from, int to) {
        return (long) Math.min(from, to) << Integer.SIZE | (long) Math.max(from, to) << 1 | (from > to ? 1 : 0);
    }

    private @Nullable String unpaired(long[] edges) {
        for (int start = 0, end = 0; start < edges.length; start = end) {
            while (end < edges.length && edges[end] >> 1 == edges[start] >> 1) {
                end++;
            }
            if (end - start != 2 || edges[start] == edges[start + 1]) {
                String use =
                        end - start == 2 ? "twice in the same direction" : "by " + Words.count(end - start, "face");
                return "its edge from " + vertices.get((int) (edges[start] >> Integer.SIZE)) + " to "
                        + vertices.get((int) edges[start] >>> 1) + " is used " + use
                        + ", but a closed surface uses each edge once in each direction";
            }
        }
        return null;
    }

    private int[] number(List<Point> corners) {
        int[] numbered = new int[corners.size()];
        for (int i = 0; i < numbered.length; i++) {
            Integer known = numbers.putIfAbsent(corners.get(i), vertices.size());
            numbered[i] = known != null ? known : vertices.size();
            if (known == null) {
                vertices.add(corners.get(i));
            }
        }
        return numbered;
    }
}
