package dev.lintel.rules.internal.normative;

import dev.lintel.model.Model;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaParser;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.TypeSyntax;
import dev.lintel.rules.internal.interpreter.Rulebook;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;

/**
 * The normative rules that are written in EXPRESS, for one schema. Each file beside this class repeats some entities
 * with only a WHERE clause, whose rules read {@code CODE_Word : Forbid(condition, 'message')}. An entity that the
 * schema lacks is skipped. The constants Ifc2x3, Ifc4 and Ifc4x3 say which release is being checked.
 */
public final class Supplement {
    private static final List<String> FILES =
            List.of("shared", "alignment-logic", "alignment-shape", "elements", "geometry", "project", "spatial");
    private static final List<SchemaSyntax> PARTS = FILES.stream()
            .map(part -> SchemaParser.parse(part, Bundled.text(Supplement.class, part + ".express")))
            .toList();
    private static final Map<Schema, Supplement> BUNDLED = new ConcurrentHashMap<>();

    private final Schema schema;
    private final Rulebook rules;
    private final List<Clause> clauses = new ArrayList<>();

    private Supplement(Schema schema) {
        this.schema = schema;
        List<SchemaSyntax.Variable> constants = new ArrayList<>();
        List<SchemaSyntax.Algorithm> functions = new ArrayList<>();
        for (String release : NormativeRule.RELEASES) {
            boolean current = release.equals(NormativeRule.release(schema));
            constants.add(new SchemaSyntax.Variable(
                    release, new TypeSyntax.Generic(), current ? Expression.Constant.TRUE : Expression.Constant.FALSE));
        }
        for (SchemaSyntax part : PARTS) {
            constants.addAll(part.constants());
            functions.addAll(part.functions());
            part.entities().forEach(entity -> add(entity.name(), entity.where(), false));
            part.rules().forEach(global -> add(global.entities().get(0), global.where(), true));
        }
        clauses.addAll(Deprecations.clauses(schema));
        this.rules = Rulebook.supplemented(schema, functions, constants);
    }

    public static Supplement of(Schema schema) {
        return Rulebook.isBundled(schema) ? BUNDLED.computeIfAbsent(schema, Supplement::new) : new Supplement(schema);
    }

    /** The text of all files. */
    public static String source() {
        return FILES.stream()
                .map(part -> Bundled.text(Supplement.class, part + ".express"))
                .collect(Collectors.joining("\n"));
    }

    private void add(String entity, List<SchemaSyntax.DomainRule> where, boolean global) {
        Entity owner = schema.entity(entity).orElse(null);
        for (SchemaSyntax.DomainRule rule : where) {
            if (owner != null && NormativeRule.of(Clause.code(rule.label())).appliesTo(schema)) {
                List<Expression> arguments = ((Expression.Call) rule.condition()).arguments();
                String message = ((Expression.StringLiteral) arguments.get(1)).value();
                clauses.add(new Clause(
                        rule.label(), owner, global ? List.of() : owner.withSubtypes(), arguments.get(0), message));
            }
        }
    }

    /** The schema's functions and attributes, with the supplement's functions and constants. */
    public Rulebook rules() {
        return rules;
    }

    public List<Clause> clauses() {
        return Collections.unmodifiableList(clauses);
    }

    /** The clauses that have something to check in a model. */
    public List<Clause> clauses(Model model) {
        return clauses.stream()
                .filter(clause -> clause.rule().appliesTo(model))
                .filter(clause -> clause.isGlobal()
                        || clause.targets().stream()
                                .anyMatch(
                                        entity -> !model.directInstances(entity).isEmpty()))
                .toList();
    }
}
