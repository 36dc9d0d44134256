package dev.lintel.shacl;

import dev.lintel.model.Model;
import dev.lintel.model.internal.work.Workers;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.rules.internal.schema.DirectEngine;
import dev.lintel.rules.internal.schema.Failure;
import dev.lintel.shacl.internal.check.CheckedModel;
import dev.lintel.shacl.internal.schema.explain.Explainer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;

/** Searches, rule by rule, for a small random model that violates the rule. */
final class Witnesses {
    private static final int ATTEMPTS = 400;

    private Witnesses() {}

    /** One model with a witness of each of these rules for which the search found one. */
    static Model of(Schema schema, int seed, Predicate<Rule> wanted) {
        Rulebook rules = Rulebook.of(schema, false);
        return RandomModels.merge(Workers.call(() -> rules.rules().stream()
                .filter(wanted)
                .flatMap(rule -> find(rules, rule, seed).stream())
                .toList()));
    }

    private static Optional<Model> find(Rulebook rules, Rule rule, int seed) {
        RuleWords words = RuleWords.of(rule, rules);
        List<Entity> holders = holders(rules.schema(), rule);
        Random random = new Random(rule.id().hashCode() + seed);
        for (int attempt = 0; attempt < ATTEMPTS && !holders.isEmpty(); attempt++) {
            Entity entity = holders.get(random.nextInt(holders.size()));
            Model model = new RandomModels(rules.schema(), random.nextLong(), words)
                    .around(entity, rule instanceof Rule.Where ? 1 : 4);
            List<Failure> failures = new ArrayList<>();
            DirectEngine engine = new DirectEngine(rules, model, failures::add);
            if (rule instanceof Rule.Where where) {
                engine.check(where, model.instance(1).orElseThrow());
            } else {
                engine.checkModel(rule);
            }
            if (Explainer.explain(rules, CheckedModel.of(model), failures).stream()
                    .anyMatch(result -> result.rule().equals(rule.id()))) {
                return Optional.of(model);
            }
        }
        return Optional.empty();
    }

    /** The entities whose instances can violate a rule. */
    private static List<Entity> holders(Schema schema, Rule rule) {
        if (rule instanceof Rule.Global global) {
            return List.of(schema.entity(global.syntax().entities().get(0)).orElseThrow());
        }
        NamedType owner = rule instanceof Rule.Where where ? where.owner() : ((Rule.Unique) rule).owner();
        return owner instanceof Entity entity
                ? List.of(entity)
                : schema.entities().stream()
                        .filter(entity -> entity.attributes().stream()
                                .anyMatch(each -> each.owner() == entity
                                        && Admitted.within(each.type(), schema).contains(owner)))
                        .toList();
    }
}
