package dev.lintel.rdf.internal.graph;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Finds the instances that may hold a text. It keeps only the hash of each text, so it can give others too. */
public final class TextIndex {
    private final Model model;
    /** Sorted. Each is a hash in the high half, and the index of an instance in the low half. */
    private final long[] entries;

    public TextIndex(Model model, List<Instance> instances, Function<Instance, Stream<String>> textsOf) {
        LongStream.Builder all = LongStream.builder();
        for (Instance instance : instances) {
            textsOf.apply(instance).forEach(text -> all.add((long) text.hashCode() << Integer.SIZE | instance.index()));
        }
        this.model = model;
        this.entries = all.build().toArray();
        Arrays.sort(entries);
    }

    /** Each instance once, in the order of the file. */
    public List<Instance> holders(String text) {
        int hash = text.hashCode();
        int at = Arrays.binarySearch(entries, (long) hash << Integer.SIZE);
        List<Instance> found = new ArrayList<>();
        for (at = at < 0 ? -at - 1 : at; at < entries.length && entries[at] >> Integer.SIZE == hash; at++) {
            if (found.isEmpty() || entries[at] != entries[at - 1]) {
                found.add(model.instances().get((int) entries[at]));
            }
        }
        return found;
    }
}
