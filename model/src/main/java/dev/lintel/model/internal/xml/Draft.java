package dev.lintel.model.internal.xml;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** An instance that is known by its place in the file. It gets its number once all ids have been seen. */
final class Draft {
    private final int index;
    private final String id;
    private final List<LongFunction<Diagnostic>> faults = new ArrayList<>(0);
    private @Nullable Entity entity;
    private Value[] values = {};
    private int line;

    Draft(int index, String id) {
        this.index = index;
        this.id = id;
    }

    /** Stands for this instance in the values of others. */
    Value.Reference reference() {
        return new Value.Reference(index);
    }

    String id() {
        return id;
    }

    /** 0 until the element itself has been seen, and not just references to it. */
    int line() {
        return line;
    }

    /** Null if the element has not been seen, or its entity is unknown. */
    @Nullable
    Entity entity() {
        return entity;
    }

    void define(int atLine, @Nullable Entity as) {
        line = Math.max(atLine, 1);
        entity = as;
        if (as != null) {
            values = new Value[as.attributes().size()];
            for (Attribute attribute : as.attributes()) {
                set(attribute, as.derives(attribute) ? Value.Absent.DERIVED : Value.Absent.UNSET);
            }
        }
    }

    Value get(Attribute attribute) {
        return values[attribute.position()];
    }

    Value get(String attribute) {
        return requireNonNull(entity).attribute(attribute).map(this::get).orElse(Value.Absent.UNSET);
    }

    void set(Attribute attribute, Value value) {
        values[attribute.position()] = value;
    }

    /** Sets what the file gives. XML has no * for a derived attribute, so an empty element stands for that. */
    void give(Attribute attribute, Value value) {
        if (value != Value.Absent.UNSET) {
            set(attribute, value);
        }
    }

    void report(Fault fault, int atLine, String message) {
        faults.add(number -> fault.at(atLine, OptionalLong.of(number), message));
    }

    /** Reports that some of an attribute's value is lost. */
    void report(Attribute attribute, int atLine, String message) {
        faults.add(number -> Fault.of(attribute, atLine, number, message, true));
    }

    void reportTo(ModelBuilder builder, long number) {
        faults.forEach(fault -> builder.report(fault.apply(number)));
    }
}
