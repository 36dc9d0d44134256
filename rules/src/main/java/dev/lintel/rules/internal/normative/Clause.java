package dev.lintel.rules.internal.normative;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.Statement;
import dev.lintel.rules.internal.interpreter.Rule;
import java.util.List;

/**
 * One thing that a normative rule forbids, said in EXPRESS.
 *
 * @param label the rule's code, an underscore and a word
 * @param owner the entity of SELF; for a clause about the whole model, any entity that it speaks of
 * @param targets the entities whose direct instances it is about; none if it is about the whole model
 * @param forbidden is TRUE of what breaks the rule
 * @param message the cause, in which each {@code {expression}} stands for its value
 */
public record Clause(String label, Entity owner, List<Entity> targets, Expression forbidden, String message) {
    static String code(String label) {
        return label.split("_", 2)[0];
    }

    public NormativeRule rule() {
        return NormativeRule.of(code(label));
    }

    public boolean isGlobal() {
        return targets.isEmpty();
    }

    /** The clause as a rule of the schema, which is what compiles to a shape. */
    public Rule asRule() {
        SchemaSyntax.DomainRule where = new SchemaSyntax.DomainRule(label, new Expression.Not(forbidden), label);
        return isGlobal()
                ? new Rule.Global(
                        new SchemaSyntax.GlobalRule(
                                label,
                                List.of(owner.name()),
                                List.of(),
                                new Statement.Block(List.of()),
                                List.of(where)),
                        where)
                : new Rule.Where(owner, where);
    }
}
