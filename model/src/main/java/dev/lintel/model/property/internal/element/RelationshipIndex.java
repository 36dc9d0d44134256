package dev.lintel.model.property.internal.element;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * An index of one model's relationships. Each kind is indexed on first use, from its own instances alone. This avoids
 * building the model's inverse index, which would include all the geometry.
 */
final class RelationshipIndex {
    /**
     * An index holds positions and never an instance. An instance would keep its model alive, and so the entry in this
     * map.
     */
    private static final Map<Model, RelationshipIndex> OF_MODELS = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<Relationship, Table> forwards = new ConcurrentHashMap<>();
    private final Map<Relationship, Table> backwards = new ConcurrentHashMap<>();

    private RelationshipIndex() {}

    static RelationshipIndex of(Model model) {
        return OF_MODELS.computeIfAbsent(model, key -> new RelationshipIndex());
    }

    /** Each instance once, in the order of the file. */
    List<Instance> follow(Instance start, Relationship relationship, boolean back) {
        return table(start.model(), relationship, back).from(start);
    }

    List<Instance> starts(Model model, Relationship relationship) {
        return Arrays.stream(table(model, relationship, false).starts)
                .mapToObj(link -> model.instances().get((int) (link >>> Integer.SIZE)))
                .distinct()
                .toList();
    }

    private Table table(Model model, Relationship relationship, boolean back) {
        Map<Relationship, Table> tables = back ? backwards : forwards;
        Table table = tables.get(relationship);
        return table != null
                ? table
                : tables.computeIfAbsent(
                        relationship, key -> back ? table(model, key, false).reversed() : Table.of(model, key.steps()));
    }

    private static final class Table {
        /** Sorted. The high half of each is where a link starts, and the low half its place in {@link #ends}. */
        private final long[] starts;

        private final int[] ends;

        private Table(long[] starts, int[] ends) {
            this.starts = starts;
            this.ends = ends;
            Arrays.sort(starts);
        }

        static Table of(Model model, List<Relationship.Step> steps) {
            LongStream.Builder from = LongStream.builder();
            IntStream.Builder to = IntStream.builder();
            int count = 0;
            for (Relationship.Step step : steps) {
                for (Instance relation : model.instances(step.entity())) {
                    List<Instance> targets = held(relation, step.to());
                    for (Instance start : held(relation, step.from())) {
                        for (Instance end : targets) {
                            from.add((long) start.index() << Integer.SIZE | count++);
                            to.add(end.index());
                        }
                    }
                }
            }
            return new Table(from.build().toArray(), to.build().toArray());
        }

        Table reversed() {
            long[] from = new long[ends.length];
            int[] to = new int[ends.length];
            for (long link : starts) {
                int place = (int) link;
                from[place] = (long) ends[place] << Integer.SIZE | place;
                to[place] = (int) (link >>> Integer.SIZE);
            }
            return new Table(from, to);
        }

        private static List<Instance> held(Instance relation, String attribute) {
            return attribute.equals(Relationship.Step.ITSELF) ? List.of(relation) : relation.instances(attribute);
        }

        List<Instance> from(Instance start) {
            int first = firstOf(start.index());
            int last = first;
            while (last < starts.length && starts[last] >>> Integer.SIZE == start.index()) {
                last++;
            }

            if (first == last) {
                return List.of();
            }
            List<Instance> all = start.model().instances();
            List<Instance> found = new ArrayList<>(last - first);
            for (int i = first; i < last; i++) {
                found.add(all.get(ends[(int) starts[i]]));
            }
            return found.size() == 1 ? found : List.copyOf(new LinkedHashSet<>(found));
        }

        private int firstOf(long index) {
            int at = Arrays.binarySearch(starts, index << Integer.SIZE);
            return at < 0 ? -at - 1 : at;
        }
    }
}
