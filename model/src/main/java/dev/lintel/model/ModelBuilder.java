package dev.lintel.model;

import dev.lintel.model.internal.tape.PackedInstances;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Makes one {@link Model}. Instances may refer to others that are added later. */
public final class ModelBuilder {
    private final Schema schema;
    private final String source;
    private final PackedInstances instances;
    private Header header;
    private boolean built;

    static {
        PackedInstances.findInBuildersBy(builder -> builder.instances);
    }

    ModelBuilder(Schema schema, String source) {
        this.schema = schema;
        this.source = source;
        this.header = Header.of(schema);
        this.instances = new PackedInstances(schema, false);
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
        Value.Reference added = new Value.Reference(instances.highestId() + 1);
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
        instances.add(id, line, entity, values);
    }

    private void requireOpen() {
        if (built) {
            throw new IllegalStateException("the model is already built");
        }
    }

    /** Records a fault in the input. If an instance is reported as lost, references to it are not reported as well. */
    public void report(Diagnostic diagnostic) {
        instances.report(diagnostic);
    }

    public Model build() {
        requireOpen();
        built = true;
        byte[][] pages = instances.link();
        return new Model(source, schema, header, instances.diagnostics(), instances.table(), pages);
    }
}
