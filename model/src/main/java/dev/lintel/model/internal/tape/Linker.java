package dev.lintel.model.internal.tape;

import dev.lintel.model.Threads;
import dev.lintel.model.internal.read.Diagnostics;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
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
        int count = entity.attributes().size();
        for (int position = 0; position < count; position++) {
            byte tag = page[at];
            if (tag == Tape.REFERENCE || tag == Tape.LONG_REFERENCE) {
                resolve(index, entity, position, page, at);
            } else if (tag >= Tape.TYPED) {
                linkWithin(index, entity, position, page, at);
            }
            at = Tape.skip(page, at);
        }
    }

    private void linkWithin(int index, Entity entity, int position, byte[] page, int start) {
        int end = Tape.skip(page, start);
        int references = 0;
        for (int at = start; at < end; at = Tape.step(page, at)) {
            if (page[at] == Tape.REFERENCE || page[at] == Tape.LONG_REFERENCE) {
                resolve(index, entity, position, page, at);
                references++;
            }
        }
        if (references > 1
                && page[start] == Tape.AGGREGATE
                && entity.attributes().get(position).type().base() instanceof Type.Aggregate aggregate
                && aggregate.isSet()) {
            findRepeats(index, entity, position, page, start);
        }
    }

    private void findRepeats(int index, Entity entity, int position, byte[] page, int start) {
        int end = Tape.skip(page, start);
        for (int at = start; at < end; at = Tape.step(page, at)) {
            if (Tape.isInstance(page[at])) {
                int member = Tape.getInt(page, at + 1);
                if (inSet[member]) {
                    fault(
                            index,
                            entity,
                            position,
                            "is a set, but holds #" + table.id(member) + " more than once",
                            false);
                }
                inSet[member] = true;
            }
        }
        for (int at = start; at < end; at = Tape.step(page, at)) {
            if (Tape.isInstance(page[at])) {
                inSet[Tape.getInt(page, at + 1)] = false;
            }
        }
    }

    private void resolve(int index, Entity entity, int position, byte[] page, int at) {
        long id = Tape.number(page, at);
        int target = table.indexOf(id);
        if (target < 0) {
            // An instance that was left out has its own diagnostic.
            if (!leftOut.contains(id)) {
                fault(index, entity, position, "refers to #" + id + ", which is not in the file", true);
            }
            return;
        }
        page[at] = page[at] == Tape.REFERENCE ? Tape.INSTANCE : Tape.LONG_INSTANCE;
        Tape.putInt(page, at + 1, target);
    }

    private void fault(int index, Entity entity, int position, String message, boolean lost) {
        Attribute attribute = entity.attributes().get(position);
        diagnostics.accept(Fault.of(attribute, table.line(index), table.id(index), message, lost));
    }
}
