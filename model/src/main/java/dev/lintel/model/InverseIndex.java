package dev.lintel.model;

import dev.lintel.model.internal.tape.Tape;
import dev.lintel.model.schema.Entity;
import java.util.ArrayList;
import java.util.List;

/** For each instance, the instances that refer to it and the positions of the attributes through which they do. */
final class InverseIndex {
    private interface Links {
        void link(int source, int position, int target);
    }

    private final int[] starts;
    private final int[] sources;
    private final byte[] positions;

    InverseIndex(Model model) {
        int size = model.size();
        int[] ends = new int[size + 2];
        scan(model, (source, position, target) -> ends[target + 2]++);
        for (int i = 2; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        int[] from = new int[ends[size + 1]];
        byte[] through = new byte[from.length];
        scan(model, (source, position, target) -> {
            int slot = ends[target + 1]++;
            from[slot] = source;
            through[slot] = (byte) position;
        });
        starts = ends;
        sources = from;
        positions = through;
    }

    private static void scan(Model model, Links links) {
        for (int source = 0; source < model.size(); source++) {
            byte[] page = model.page(source);
            int at = model.offset(source, 0);
            int count = model.entity(source).attributes().size();
            for (int position = 0; position < count; position++) {
                for (int end = Tape.skip(page, at); at < end; at = Tape.step(page, at)) {
                    if (Tape.isInstance(page[at])) {
                        links.link(source, position, Tape.getInt(page, at + 1));
                    }
                }
            }
        }
    }

    /** The instances of an entity that refer to the target through an attribute, each once and in the model's order. */
    List<Instance> referrers(Model model, int target, Entity entity, int position) {
        List<Instance> found = List.of();
        int last = -1;
        for (int slot = starts[target]; slot < starts[target + 1]; slot++) {
            int source = sources[slot];
            if ((positions[slot] & 0xFF) == position
                    && source != last
                    && model.entity(source).isA(entity)) {
                found = last < 0 ? new ArrayList<>(2) : found;
                found.add(new Instance(model, source));
                last = source;
            }
        }
        return found;
    }

    List<Instance.Use> uses(Model model, int target) {
        List<Instance.Use> found = new ArrayList<>();
        for (int slot = starts[target]; slot < starts[target + 1]; slot++) {
            if (slot == starts[target]
                    || sources[slot] != sources[slot - 1]
                    || positions[slot] != positions[slot - 1]) {
                Instance source = new Instance(model, sources[slot]);
                found.add(new Instance.Use(source, source.entity().attributes().get(positions[slot] & 0xFF)));
            }
        }
        return found;
    }
}
