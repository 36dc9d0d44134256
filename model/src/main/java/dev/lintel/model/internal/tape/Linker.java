package dev.lintel.model.internal.tape;

import dev.lintel.model.Threads;
import dev.lintel.model.internal.read.Diagnostics;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.util.List;
import java.util.Set;

/** Resolves the references on a tape in place. Reports those whose target is missing or that appear twice in a SET. */
final class Linker {
    /** A part with fewer instances than this is not worth a thread of its own. */
    private static final int LEAST_PART = 1 << 16;

    private final InstanceTable table;
    private final Set<Long> leftOut;
    private final Diagnostics diagnostics = new Diagnostics();
    /** The instances that the current set holds so far, by index. */
    private final boolean[] inSet;

    private Linker(InstanceTable table, Set<Long> leftOut) {
        this.table = table;
        this.leftOut = leftOut;
        this.inSet = new boolean[table.size()];
    }

    /** Links the instances in parts, on several threads. */
    static void link(Schema schema, InstanceTable table, byte[][] pages, Set<Long> leftOut, Diagnostics report) {
        int parts = Math.min(Threads.limit(), table.size() / LEAST_PART + 1);
        int size = table.size() / parts + 1;
        Workers.map(parts, part -> {
                    Linker linker = new Linker(table, leftOut);
                    for (int index = part * size; index < Math.min(table.size(), (part + 1) * size); index++) {
                        Entity entity = (Entity) schema.types().get(table.entity(index));
                        linker.link(index, entity, pages[(int) (table.address(index) >> 32)]);
                    }
                    return linker.diagnostics;
                })
                .forEach(found -> report.addAll(found, 0));
    }

    private void link(int index, Entity entity, byte[] page) {
        int at = (int) table.address(index);
        List<Attribute> attributes = entity.attributes();
        for (int i = 0; i < attributes.size(); i++) {
            Attribute attribute = attributes.get(i);
            boolean isSet = page[at] == Tape.AGGREGATE
                    && attribute.type().base() instanceof Type.Aggregate aggregate
                    && aggregate.isSet();
            int start = at;
            for (int end = Tape.skip(page, at); at < end; at = Tape.step(page, at)) {
                if (page[at] == Tape.REFERENCE || page[at] == Tape.LONG_REFERENCE) {
                    resolve(index, attribute, isSet, page, at);
                }
            }
            for (int member = start; isSet && member < at; member = Tape.step(page, member)) {
                if (Tape.isInstance(page[member])) {
                    inSet[Tape.getInt(page, member + 1)] = false;
                }
            }
        }
    }

    private void resolve(int index, Attribute attribute, boolean isSet, byte[] page, int at) {
        long id = Tape.number(page, at);
        int target = table.indexOf(id);
        if (target < 0) {
            // An instance that was left out has its own diagnostic.
            if (!leftOut.contains(id)) {
                fault(index, attribute, "refers to #" + id + ", which is not in the file", true);
            }
            return;
        }
        page[at] = page[at] == Tape.REFERENCE ? Tape.INSTANCE : Tape.LONG_INSTANCE;
        Tape.putInt(page, at + 1, target);
        if (isSet) {
            if (inSet[target]) {
                fault(index, attribute, "is a set, but holds #" + id + " more than once", false);
            }
            inSet[target] = true;
        }
    }

    private void fault(int index, Attribute attribute, String message, boolean lost) {
        diagnostics.accept(Fault.of(attribute, table.line(index), table.id(index), message, lost));
    }
}
