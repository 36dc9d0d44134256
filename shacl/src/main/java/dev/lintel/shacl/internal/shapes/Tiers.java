package dev.lintel.shacl.internal.shapes;

import dev.lintel.model.internal.eval.Rule;
import dev.lintel.model.internal.eval.Rulebook;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.shacl.internal.constraint.Constraint;

/** Tells how a single rule is said, without making all shapes. */
public final class Tiers {
    private Tiers() {}

    public static Tier of(Rulebook rules, Rule rule) {
        return new SchemaShapes(rules, new IfcOwl(rules.schema()), true)
                .add(new Constraint.OfRule(rule))
                .tier();
    }
}
