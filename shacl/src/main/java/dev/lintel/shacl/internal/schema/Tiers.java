package dev.lintel.shacl.internal.schema;

import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Constraint;

/** Tells how Lintel's own SHACL engine runs a single rule, without making all shapes. */
public final class Tiers {
    private Tiers() {}

    public static Tier of(Rulebook rules, Rule rule) {
        return new SchemaShapes(rules, new IfcOwl(rules.schema()), true)
                .addExact(new Constraint.OfRule(rule))
                .tier();
    }
}
