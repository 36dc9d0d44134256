package dev.lintel.rules.internal.schema;

import dev.lintel.model.FindingKind;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import java.util.ArrayList;
import java.util.List;

/** One requirement of a schema. Each is one named shape, and both engines report under its id. */
public sealed interface Constraint {
    String id();

    FindingKind kind();

    /** The requirement in EXPRESS. */
    String text();

    /** The entities whose direct instances it is about; for the rule of a type, those that can hold a value of it. */
    List<Entity> entities(Schema schema);

    record OfAttribute(Attribute attribute) implements Constraint {
        @Override
        public String id() {
            return attribute.toString();
        }

        @Override
        public FindingKind kind() {
            return FindingKind.ATTRIBUTE;
        }

        @Override
        public String text() {
            return attribute.name() + " : " + (attribute.optional() ? "OPTIONAL " : "") + attribute.type();
        }

        @Override
        public List<Entity> entities(Schema schema) {
            return attribute.owner().withSubtypes().stream()
                    .filter(entity -> !entity.derives(attribute))
                    .toList();
        }
    }

    record OfInverse(InverseAttribute inverse) implements Constraint {
        /** Whether there is any number of referrers that the inverse forbids. */
        public static boolean isBounded(InverseAttribute inverse) {
            return inverse.minSize() > 0 || inverse.maxSize() != Type.UNBOUNDED;
        }

        @Override
        public String id() {
            return inverse.toString();
        }

        @Override
        public FindingKind kind() {
            return FindingKind.INVERSE;
        }

        @Override
        public String text() {
            Type set = new Type.Aggregate(
                    Type.Aggregation.SET, inverse.minSize(), inverse.maxSize(), 1, true, false, inverse.source());
            return inverse.name() + " : " + (inverse.single() ? inverse.source() : set) + " FOR "
                    + inverse.attribute().name();
        }

        @Override
        public List<Entity> entities(Schema schema) {
            return inverse.owner().withSubtypes();
        }
    }

    record NotAbstract() implements Constraint {
        @Override
        public String id() {
            return "Lintel.AbstractEntity";
        }

        @Override
        public FindingKind kind() {
            return FindingKind.ATTRIBUTE;
        }

        @Override
        public String text() {
            return "ABSTRACT SUPERTYPE";
        }

        @Override
        public List<Entity> entities(Schema schema) {
            return schema.entities().stream().filter(Entity::isAbstract).toList();
        }
    }

    record OfRule(Rule rule) implements Constraint {
        @Override
        public String id() {
            return rule.id();
        }

        @Override
        public FindingKind kind() {
            return rule instanceof Rule.Where
                    ? FindingKind.WHERE
                    : rule instanceof Rule.Unique ? FindingKind.UNIQUE : FindingKind.GLOBAL;
        }

        @Override
        public String text() {
            return rule.text();
        }

        @Override
        public List<Entity> entities(Schema schema) {
            if (rule instanceof Rule.Unique unique) {
                return unique.owner().withSubtypes();
            }
            if (!(rule instanceof Rule.Where where)) {
                return List.of();
            }
            return where.owner() instanceof Entity owner ? owner.withSubtypes() : schema.entities();
        }
    }

    /** All constraints of a schema. */
    static List<Constraint> all(Rulebook rules) {
        List<Constraint> all = new ArrayList<>(List.of(new NotAbstract()));
        for (Entity entity : rules.schema().entities()) {
            entity.attributes().stream()
                    .filter(attribute -> attribute.owner() == entity)
                    .forEach(attribute -> all.add(new OfAttribute(attribute)));
            entity.inverses().stream()
                    .filter(inverse -> inverse.owner() == entity && OfInverse.isBounded(inverse))
                    .forEach(inverse -> all.add(new OfInverse(inverse)));
        }
        rules.rules().forEach(rule -> all.add(new OfRule(rule)));
        return all;
    }

    /** Where the shapes of a schema are: the id of a constraint completes its shape's IRI. */
    static String namespace(Schema schema) {
        return "https://w3id.org/lintel/shapes/" + schema.name() + "#";
    }
}
