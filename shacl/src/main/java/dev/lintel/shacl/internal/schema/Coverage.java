package dev.lintel.shacl.internal.schema;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.schema.SchemaShapes.Placement;
import dev.lintel.shacl.internal.shapes.ApplicableShapes;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The tier of each of a schema's constraints. */
public record Coverage(Schema schema, List<Placement> placements) {
    private static final List<FindingKind> KINDS = List.of(
            FindingKind.WHERE, FindingKind.UNIQUE, FindingKind.GLOBAL, FindingKind.ATTRIBUTE, FindingKind.INVERSE);

    /** Adds every constraint to the shapes, and notes where it went. */
    public static Coverage of(SchemaShapes shapes) {
        Rulebook rules = shapes.rules();
        return new Coverage(
                rules.schema(), Constraint.all(rules).stream().map(shapes::add).toList());
    }

    /** The rules that need the interpreter. If a model is given, only those that can apply to it. */
    public List<String> interpreted(@Nullable Model model) {
        return placements.stream()
                .filter(each -> each.tier() == Tier.INTERPRETER && canApply(each.constraint(), schema, model))
                .map(each -> each.constraint().id())
                .toList();
    }

    static boolean canApply(Constraint constraint, Schema schema, @Nullable Model model) {
        return constraint.kind() == FindingKind.GLOBAL || ApplicableShapes.mayHave(model, constraint.entities(schema));
    }

    public long count(FindingKind kind, Tier tier) {
        return placements.stream()
                .filter(each -> each.constraint().kind() == kind && each.tier() == tier)
                .count();
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(row(schema.name(), "Core", "SPARQL", "interpreter", "portable"));
        for (FindingKind kind : KINDS) {
            long core = count(kind, Tier.CORE);
            long sparql = count(kind, Tier.SPARQL);
            long interpreted = count(kind, Tier.INTERPRETER);
            long all = core + sparql + interpreted;
            String share = all == 0 ? "-" : String.format(Locale.ROOT, "%.1f%%", 100.0 * (core + sparql) / all);
            text.append(row("  " + kind.label() + " (" + all + ")", "" + core, "" + sparql, "" + interpreted, share));
        }
        for (Tier tier : Tier.values()) {
            text.append('\n').append(tier.label()).append(":\n");
            for (Placement each : placements) {
                if (each.tier() == tier
                        && (tier == Tier.INTERPRETER || each.constraint() instanceof Constraint.OfRule)) {
                    text.append("  ").append(each.constraint().id());
                    text.append(each.reason().isEmpty() ? "" : " (" + each.reason() + ")")
                            .append('\n');
                }
            }
        }
        return text.toString();
    }

    private static String row(String name, String core, String sparql, String interpreted, String share) {
        return String.format("%-20s %6s %7s %12s %9s", name, core, sparql, interpreted, share) + "\n";
    }
}
