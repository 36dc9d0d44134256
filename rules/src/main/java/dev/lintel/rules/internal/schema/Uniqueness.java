package dev.lintel.rules.internal.schema;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.rules.internal.interpreter.Datum;
import dev.lintel.rules.internal.interpreter.Interpreter;
import dev.lintel.rules.internal.interpreter.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the instances that break a UNIQUE clause. */
public final class Uniqueness {
    private Uniqueness() {}

    /** The groups of instances that agree in the clause's attributes. It sorts hashes, and so holds few keys at once. */
    public static List<List<Instance>> clashes(Rule.Unique rule, Model model, Interpreter interpreter) {
        List<Instance> instances = model.instances(rule.owner());
        long[] hashes = new long[instances.size()];
        int count = 0;
        for (int i = 0; i < hashes.length; i++) {
            Optional<List<Datum>> key = interpreter.key(rule, instances.get(i));
            if (key.isPresent()) {
                hashes[count++] = (long) key.get().hashCode() << 32 | i;
            }
        }
        Arrays.sort(hashes, 0, count);
        List<List<Instance>> clashes = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= count; end++) {
            if (end == count || hashes[end] >> 32 != hashes[start] >> 32) {
                Map<Optional<List<Datum>>, List<Instance>> byKey = new LinkedHashMap<>();
                for (int i = start; i < end && end - start > 1; i++) {
                    Instance instance = instances.get((int) hashes[i]);
                    byKey.computeIfAbsent(interpreter.key(rule, instance), key -> new ArrayList<>())
                            .add(instance);
                }
                for (List<Instance> group : byKey.values()) {
                    if (group.size() > 1) {
                        clashes.add(group);
                    }
                }
                start = end;
            }
        }
        return clashes;
    }
}
