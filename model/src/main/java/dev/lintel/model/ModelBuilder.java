package dev.lintel.model;

import dev.lintel.model.internal.read.Diagnostics;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Makes one {@link Model}. Instances may refer to others that are added later. */
public final class ModelBuilder {
    private final Schema schema;
    private final String source;
    private final Diagnostics diagnostics = new Diagnostics();
    private final Conformer conformer;
    private final InstanceTable table = new InstanceTable();
    private final TapeWriter tape = new TapeWriter();
    private final Set<Long> leftOut = new HashSet<>();
    private Header header;
    private long highestId;
    private boolean hasRepeatedNumber;
    private boolean built;

    ModelBuilder(Schema schema, String source) {
        this.schema = schema;
        this.source = source;
        this.header = Header.of(schema);
        this.conformer = new Conformer(schema, diagnostics);
    }

    public Schema schema() {
        return schema;
    }

    public ModelBuilder header(Header newHeader) {
        header = newHeader;
        return this;
    }

    /** Adds an instance under the next free number. Attributes that are not named are unset. */
    public Value.Reference add(String entityName, Map<String, ? extends Value> values) {
        Entity entity = schema.entity(entityName)
                .orElseThrow(() -> new LintelException(schema + " has no entity " + entityName));
        List<Value> ordered = new ArrayList<>();
        for (Attribute attribute : entity.attributes()) {
            ordered.add(entity.derives(attribute) ? Value.Absent.DERIVED : Value.Absent.UNSET);
        }
        values.forEach((name, value) -> ordered.set(
                entity.attribute(name)
                        .orElseThrow(() -> new LintelException(entity + " has no attribute " + name + " in " + schema))
                        .position(),
                value));
        Value.Reference added = new Value.Reference(highestId + 1);
        add(added.id(), 0, entity, ordered);
        return added;
    }

    /**
     * Adds an instance as a file gives it: with its number, its line (or 0) and all its values in order. Whatever does
     * not fit becomes one of the model's diagnostics.
     */
    public void add(long id, int line, Entity entity, List<? extends Value> values) {
        requireOpen();
        if (id < 0 || entity.index() >= schema.types().size() || schema.types().get(entity.index()) != entity) {
            throw new IllegalArgumentException("#" + id + "=" + entity + " cannot be an instance in " + schema);
        }
        int earlier = id > highestId ? -1 : table.indexOf(id);
        if (earlier >= 0) {
            String message = "this number is used on line " + table.line(earlier) + " and again on line " + line
                    + "; the second instance was left out";
            hasRepeatedNumber = true;
            report(Fault.DUPLICATE_INSTANCE.at(line, OptionalLong.of(id), message));
            return;
        }
        highestId = Math.max(highestId, id);
        table.add(id, entity.index(), line, tape.append(conformer.conform(id, line, entity, values)));
    }

    /**
     * Takes over the instances and diagnostics of another builder, which can then no longer be used. In this way several
     * threads can each fill a part of one model.
     *
     * @param lineOffset what to add to the lines of the part
     * @return false, with nothing changed, if an instance number would be used twice
     */
    public boolean append(ModelBuilder part, int lineOffset) {
        requireOpen();
        part.requireOpen();
        if (part == this || part.schema != schema) {
            throw new IllegalArgumentException("a part must come from another builder for " + schema);
        }
        InstanceTable more = part.table;
        for (int index = 0; index < more.size(); index++) {
            if (more.id(index) <= highestId && table.indexOf(more.id(index)) >= 0) {
                return false;
            }
        }
        if (part.hasRepeatedNumber) {
            return false;
        }
        part.built = true;
        long firstAddress = tape.adopt(part.tape);
        for (int index = 0; index < more.size(); index++) {
            table.add(
                    more.id(index),
                    more.entity(index),
                    more.line(index) + lineOffset,
                    more.address(index) + firstAddress);
        }
        highestId = Math.max(highestId, part.highestId);
        diagnostics.addAll(part.diagnostics, lineOffset);
        leftOut.addAll(part.leftOut);
        return true;
    }

    private void requireOpen() {
        if (built) {
            throw new IllegalStateException("the model is already built");
        }
    }

    /** Records a fault in the input. If an instance is reported as lost, references to it are not reported as well. */
    public void report(Diagnostic diagnostic) {
        diagnostics.accept(diagnostic);
        if (diagnostic.lost() && diagnostic.instance().isPresent()) {
            leftOut.add(diagnostic.instance().getAsLong());
        }
    }

    public Model build() {
        requireOpen();
        built = true;
        byte[][] pages = tape.finish();
        Linker.link(schema, table, pages, leftOut, diagnostics);
        return new Model(source, schema, header, diagnostics.toList(), table, pages);
    }
}
