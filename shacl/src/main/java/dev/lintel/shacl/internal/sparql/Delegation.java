package dev.lintel.shacl.internal.sparql;

import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.internal.SchemaSyntax.Algorithm;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;

/**
 * Compiles {@code Dim}, which many entities derive by asking another instance: a trimmed curve asks its basis curve, and
 * a polyline asks its first point. The steps are read from the schema and become one property path, at whose end is an
 * instance that knows its dimension.
 */
final class Delegation {
    static final String ATTRIBUTE = "DIM";

    /** Marks the environment in which a derivation is read up to the next instance that it asks. */
    private static final String READING = "Delegation";

    private final Translator translator;
    private final Navigation navigation;
    private final Set<Path> steps = new LinkedHashSet<>();

    /** For each value that some entities have in themselves, those entities. */
    private final Map<Operand.Case, List<Entity>> ends = new LinkedHashMap<>();

    Delegation(Translator translator) {
        this.translator = translator;
        this.navigation = translator.navigation();
    }

    /** Whether a function such as IfcCurveDim calls itself, which comes to asking its argument. */
    static boolean isRecursion(Algorithm function, Environment environment) {
        return environment.isWithin(READING) && environment.isWithin(function.name());
    }

    Operand follow(Resource start, Environment environment) {
        if (environment.isWithin(READING)) {
            return Operand.of(new Symbol.Delegated(start));
        }
        Var end = navigation.variables().fresh("end");
        if (!read(start, end)) {
            return translator.inline(start, ATTRIBUTE, environment);
        }
        translator.restatements().markUsed();
        Path path = PathFactory.pathZeroOrMore1(Paths.anyOf(steps));
        Var stop = navigation.variables().fresh("stop");
        Operand result = Operand.NONE;
        for (Map.Entry<Operand.Case, List<Entity>> each : ends.entrySet()) {
            Operand.Case value = each.getKey();
            GraphPattern pattern = GraphPattern.of(start.node(), path, end).then(value.pattern());
            // A value that is read from an attribute shows its entity by that.
            pattern = value.pattern().equals(GraphPattern.EMPTY)
                    ? pattern.where(navigation.isA(end, each.getValue()))
                    : pattern;
            result = result.plus(Operand.of(
                    pattern.where(GraphPattern.of(start.node(), path, stop)
                            .has(overrules(stop, value))
                            .not()),
                    value.symbol()));
        }
        return result;
    }

    /** Collects the steps and the ends, and returns whether the steps can lead in a circle. */
    private boolean read(Resource start, Var end) {
        Map<Entity, List<NamedType>> asked = new LinkedHashMap<>();
        Deque<NamedType> pending = new ArrayDeque<>(start.candidates());
        while (!pending.isEmpty()) {
            if (pending.remove() instanceof Entity entity && !entity.isAbstract() && !asked.containsKey(entity)) {
                List<NamedType> next = new ArrayList<>();
                for (Operand.Case each : derive(entity, end).cases()) {
                    if (each.symbol() instanceof Symbol.Delegated delegated) {
                        each.pattern().triples().forEach(step -> steps.add(step.getPath()));
                        next.addAll(delegated.to().candidates());
                    } else {
                        ends.computeIfAbsent(each, key -> new ArrayList<>()).add(entity);
                    }
                }
                asked.put(entity, next);
                pending.addAll(next);
            }
        }
        // Takes away the entities that ask none of the others, until only circles are left.
        boolean shrunk = true;
        while (shrunk) {
            shrunk = asked.values().removeIf(next -> next.stream().noneMatch(asked::containsKey));
        }
        return !asked.isEmpty();
    }

    private Operand derive(Entity entity, Var node) {
        Resource instance = new Resource(node, entity, List.of(entity));
        Environment reading = new Environment(null, Operand.NONE, Map.of(), List.of(READING));
        Algorithm restated = translator.restatements().function(Rulebook.upper("DimOf" + entity));
        return restated != null
                ? new Inliner(translator).call(restated, List.of(Operand.of(instance)), reading)
                : translator.inline(instance, ATTRIBUTE, reading);
    }

    /**
     * The path also leads on from an instance that does not ask: a gradient curve has segments, but is always 3D. So a
     * value counts only if no such instance with another value lies on the way.
     */
    private Condition overrules(Var stop, Operand.Case value) {
        Condition stops = Condition.FALSE;
        for (Map.Entry<Operand.Case, List<Entity>> other : ends.entrySet()) {
            List<Entity> passed =
                    other.getValue().stream().filter(this::hasStep).toList();
            if (!passed.isEmpty() && !other.getKey().symbol().equals(value.symbol())) {
                stops = stops.or(
                        other.getKey().pattern().equals(GraphPattern.EMPTY)
                                ? navigation.isA(stop, passed)
                                : derive(passed.get(0), stop)
                                        .satisfies(symbol -> Condition.of(!(symbol instanceof Symbol.Delegated))));
            }
        }
        return stops;
    }

    private boolean hasStep(Entity entity) {
        return entity.attributes().stream()
                .anyMatch(each -> steps.contains(Paths.of(navigation.names().property(each))));
    }
}
