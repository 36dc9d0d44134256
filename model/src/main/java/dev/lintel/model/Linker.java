package dev.lintel.model;

import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** Resolves the references on a tape in place, and reports those that lead nowhere or stand twice in a SET. */
final class Linker {
    private final InstanceTable table;
    private final Set<Long> leftOut;
    private final Consumer<Diagnostic> report;

    /** For each instance, the last set that it was seen in. */
    private final int[] lastSet;

    private int sets;

    Linker(InstanceTable table, Set<Long> leftOut, Consumer<Diagnostic> report) {
        this.table = table;
        this.leftOut = leftOut;
        this.report = report;
        this.lastSet = new int[table.size()];
    }

    void link(Schema schema, byte[][] pages) {
        for (int index = 0; index < table.size(); index++) {
            link(index, (Entity) schema.types().get(table.entity(index)), pages[(int) (table.address(index) >> 32)]);
        }
    }

    private void link(int index, Entity entity, byte[] page) {
        int at = (int) table.address(index);
        List<Attribute> attributes = entity.attributes();
        for (int i = 0; i < attributes.size(); i++) {
            Attribute attribute = attributes.get(i);
            boolean isSet = page[at] == Tape.AGGREGATE
                    && attribute.type().base() instanceof Type.Aggregate aggregate
                    && aggregate.isSet();
            int set = isSet ? ++sets : 0;
            for (int end = Tape.skip(page, at); at < end; at = Tape.step(page, at)) {
                if (page[at] == Tape.REFERENCE || page[at] == Tape.LONG_REFERENCE) {
                    resolve(index, attribute, set, page, at);
                }
            }
        }
    }

    private void resolve(int index, Attribute attribute, int set, byte[] page, int at) {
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
        if (set > 0) {
            if (lastSet[target] == set) {
                fault(index, attribute, "is a set, but holds #" + id + " more than once", false);
            }
            lastSet[target] = set;
        }
    }

    private void fault(int index, Attribute attribute, String message, boolean lost) {
        report.accept(Fault.of(attribute, table.line(index), table.id(index), message, lost));
    }
}
