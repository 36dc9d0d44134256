package dev.lintel.rules.internal.normative;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaParser;
import java.util.List;

/** Makes the clauses of IFC102 from the list of what each release deprecates. */
final class Deprecations {
    private Deprecations() {}

    static List<Clause> clauses(Schema schema) {
        String release = NormativeRule.release(schema);
        return Bundled.lines(Deprecations.class, "deprecated.txt")
                .map(line -> List.of(line.split(" ")))
                .filter(words -> List.of(words.get(0).split(",")).contains(release))
                .flatMap(words -> words.stream().skip(1))
                .map(entry -> entry.split("[.=]", -1))
                .flatMap(parts -> schema.entity(parts[0]).map(entity -> clause(entity, parts)).stream())
                .toList();
    }

    private static Clause clause(Entity entity, String[] parts) {
        String label = "IFC102_" + entity;
        if (parts.length == 1) {
            String message = entity.subtypes().isEmpty()
                    ? entity + " is deprecated"
                    : "instances of " + entity + " itself are deprecated";
            return new Clause(label, entity, List.of(entity), Expression.Constant.TRUE, message);
        }
        String value = "SELF." + parts[1];
        boolean anyValue = parts.length == 2;
        return new Clause(
                label + "_" + parts[1],
                entity,
                entity.withSubtypes(),
                SchemaParser.expression(anyValue ? "EXISTS(" + value + ")" : value + " IN [" + parts[2] + "]"),
                anyValue
                        ? "its attribute " + parts[1] + " is deprecated, and must be left unset"
                        : "its " + parts[1] + " {" + value + "} is deprecated");
    }
}
