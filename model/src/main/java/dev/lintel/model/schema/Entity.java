package dev.lintel.model.schema;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** An entity of a schema, such as IfcWall. Names of attributes are matched in any letter case. */
public final class Entity extends NamedType {
    private final boolean isAbstract;
    private final List<Entity> subtypes = new ArrayList<>();
    private final BitSet derived = new BitSet();
    private Optional<Entity> supertype = Optional.empty();
    private Entity[] lineage = {this};
    private List<Attribute> attributes = List.of();
    private List<InverseAttribute> inverses = List.of();

    Entity(String name, int index, boolean isAbstract) {
        super(name, index);
        this.isAbstract = isAbstract;
    }

    void inherit(Entity parent) {
        supertype = Optional.of(parent);
        parent.subtypes.add(this);
        lineage = Arrays.copyOf(parent.lineage, parent.lineage.length + 1);
        lineage[parent.lineage.length] = this;
        attributes = parent.attributes;
        derived.or(parent.derived);
    }

    void defineAttributes(List<Attribute> all) {
        attributes = List.copyOf(all);
    }

    void defineInverses(List<InverseAttribute> all) {
        inverses = List.copyOf(all);
    }

    void derive(Attribute attribute) {
        derived.set(attribute.position());
    }

    public boolean isAbstract() {
        return isAbstract;
    }

    public Optional<Entity> supertype() {
        return supertype;
    }

    /** The direct subtypes. */
    public List<Entity> subtypes() {
        return Collections.unmodifiableList(subtypes);
    }

    /** This entity and all its subtypes, direct or not. */
    public List<Entity> withSubtypes() {
        List<Entity> all = new ArrayList<>(List.of(this));
        for (int i = 0; i < all.size(); i++) {
            all.addAll(all.get(i).subtypes);
        }
        return all;
    }

    /** The supertypes from the root down, and then this entity. */
    public List<Entity> withSupertypes() {
        return List.of(lineage);
    }

    /** Whether this is the other entity or one of its subtypes. */
    public boolean isA(Entity other) {
        int depth = other.lineage.length - 1;
        return depth < lineage.length && lineage[depth] == other;
    }

    /** Whether this entity or one of its supertypes has this name, in any letter case. */
    public boolean isA(String name) {
        for (Entity entity : lineage) {
            if (entity.name().equalsIgnoreCase(name)) {
                return true;
            }
        }
        return false;
    }

    /** All explicit attributes, inherited ones first: the order of a STEP file. */
    public List<Attribute> attributes() {
        return attributes;
    }

    public Optional<Attribute> attribute(String name) {
        for (Attribute attribute : attributes) {
            if (attribute.name().equalsIgnoreCase(name)) {
                return Optional.of(attribute);
            }
        }
        return Optional.empty();
    }

    /** Whether this entity computes an attribute that a supertype declares as explicit. STEP writes it {@code *}. */
    public boolean derives(Attribute attribute) {
        return derived.get(attribute.position());
    }

    /** All inverse attributes, inherited ones first. */
    public List<InverseAttribute> inverses() {
        return inverses;
    }

    public Optional<InverseAttribute> inverse(String name) {
        for (InverseAttribute inverse : inverses) {
            if (inverse.name().equalsIgnoreCase(name)) {
                return Optional.of(inverse);
            }
        }
        return Optional.empty();
    }
}
