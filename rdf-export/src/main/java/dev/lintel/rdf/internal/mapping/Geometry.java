package dev.lintel.rdf.internal.mapping;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;

/** Finds a model's shape representations and everything that only they use. */
public final class Geometry {
    private static final List<String> SHAPES =
            List.of("IfcShapeModel", "IfcProductDefinitionShape", "IfcRepresentationMap");

    /** These refer to the geometry that they style, so keeping them would keep all the geometry. */
    private static final List<String> DECORATIONS = List.of(
            "IfcStyledItem",
            "IfcPresentationLayerAssignment",
            "IfcShapeAspect",
            "IfcIndexedColourMap",
            "IfcTextureCoordinate",
            "IfcTextureCoordinateIndices");

    private final Model model;

    private Geometry(Model model) {
        this.model = model;
    }

    /** Everything in the model but its geometry. */
    public static Selection without(Model model) {
        return new Selection(new Geometry(model).find());
    }

    private BitSet find() {
        BitSet shapes = instancesOf(SHAPES);
        BitSet geometry = reach(shapes, new BitSet());
        BitSet decorations = new BitSet();
        instancesOf(DECORATIONS).stream()
                .forEach(index -> references(index, target -> {
                    if (geometry.get(target)) {
                        decorations.set(index);
                    }
                }));
        geometry.or(reach(decorations, geometry));

        BitSet others = new BitSet();
        others.set(0, model.size());
        others.andNot(geometry);
        geometry.andNot(reach(others, shapes));
        return geometry;
    }

    private BitSet instancesOf(List<String> entities) {
        BitSet found = new BitSet();
        for (String entity : entities) {
            model.instances(entity).forEach(instance -> found.set(instance.index()));
        }
        return found;
    }

    /** The start instances, and everything that they refer to without passing through the barrier. */
    private BitSet reach(BitSet starts, BitSet barrier) {
        BitSet reached = (BitSet) starts.clone();
        Deque<Integer> pending = new ArrayDeque<>();
        IntConsumer visit = target -> {
            if (!reached.get(target) && !barrier.get(target)) {
                reached.set(target);
                pending.push(target);
            }
        };
        starts.stream().forEach(start -> {
            references(start, visit);
            while (!pending.isEmpty()) {
                references(pending.pop(), visit);
            }
        });
        return reached;
    }

    private void references(int index, IntConsumer target) {
        references(model.instances().get(index).values(), target);
    }

    private static void references(List<Value> values, IntConsumer target) {
        for (Value value : values) {
            if (value instanceof Instance instance) {
                target.accept(instance.index());
            } else {
                references(value.members(), target);
            }
        }
    }
}
