package dev.lintel.model;

import dev.lintel.model.internal.tape.Tape;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One instance of a model. It is a light handle: values are decoded each time they are asked for.
 *
 * <p>Attribute names are matched in any letter case. An attribute that the entity does not have reads as unset, so that
 * the same code works for every IFC version.
 */
public final class Instance implements Value {
    private final Model model;
    private final int index;

    /** An attribute through which another instance refers to this one. */
    public record Use(Instance referrer, Attribute attribute) {}

    Instance(Model model, int index) {
        this.model = model;
        this.index = index;
    }

    public Model model() {
        return model;
    }

    /** The instance number: 12 for {@code #12}. */
    public long id() {
        return model.table().id(index);
    }

    /** The position in {@link Model#instances()}. */
    public int index() {
        return index;
    }

    /** The line on which the instance begins, or 0 if it was not read from a file with lines. */
    public int line() {
        return model.table().line(index);
    }

    public Entity entity() {
        return model.entity(index);
    }

    /** Whether this is an instance of the named entity or of one of its subtypes. */
    public boolean isA(String entityName) {
        return entity().isA(entityName);
    }

    /** The values of all explicit attributes, in the order of {@link Entity#attributes()}. */
    public List<Value> values() {
        Value[] values = new Value[entity().attributes().size()];
        byte[] page = model.page(index);
        for (int i = 0, at = model.offset(index, 0); i < values.length; i++, at = Tape.skip(page, at)) {
            values[i] = TapeReader.read(model, page, at);
        }
        return Arrays.asList(values);
    }

    /** The value of an attribute. An attribute from another schema is matched by its name and its entity's name. */
    public Value get(Attribute attribute) {
        if (entity().isA(attribute.owner())) {
            return TapeReader.read(model, model.page(index), model.offset(index, attribute.position()));
        }
        return !model.has(attribute.owner()) && isA(attribute.owner().name()) ? get(attribute.name()) : Absent.UNSET;
    }

    public Value get(String attribute) {
        Optional<Attribute> found = entity().attribute(attribute);
        return found.isPresent() ? get(found.get()) : Absent.UNSET;
    }

    /** The attribute's string, or the name of its enumeration item. */
    public Optional<String> text(String attribute) {
        Value value = get(attribute).unwrapped();
        if (value instanceof Text text) {
            return Optional.of(text.value());
        }
        return value instanceof Item item ? Optional.of(item.name()) : Optional.empty();
    }

    /** The instance that the attribute refers to. */
    public Optional<Instance> instance(String attribute) {
        return get(attribute) instanceof Instance instance ? Optional.of(instance) : Optional.empty();
    }

    /** The instances that an explicit or inverse attribute holds, whether it holds one or a collection. */
    public List<Instance> instances(String attribute) {
        Optional<InverseAttribute> inverse = entity().inverse(attribute);
        if (inverse.isPresent()) {
            return referrers(inverse.get().source(), inverse.get().attribute());
        }
        Value value = get(attribute);
        List<Instance> found = new ArrayList<>();
        for (Value member : value instanceof Instance ? List.of(value) : value.members()) {
            if (member instanceof Instance instance) {
                found.add(instance);
            }
        }
        return found;
    }

    /** The instances of an entity that refer to this one through an attribute, each once, in the model's order. */
    public List<Instance> referrers(Entity source, Attribute attribute) {
        if (model.has(source) && model.has(attribute.owner())) {
            return model.inverseIndex().referrers(model, index, source, attribute.position());
        }
        return model.schema()
                .entity(source.name())
                .flatMap(own -> own.attribute(attribute.name()).map(through -> referrers(own, through)))
                .orElse(List.of());
    }

    /** Every attribute of every instance that refers to this one. */
    public List<Use> uses() {
        return model.inverseIndex().uses(model, index);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that && model == that.model && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    @Override
    public String toString() {
        return "#" + id();
    }
}
