package dev.lintel.shacl.internal.sparql;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaParser;
import dev.lintel.model.schema.internal.SchemaSyntax.Algorithm;
import dev.lintel.model.schema.internal.Statement;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.sparql.Symbol.Resource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.path.PathFactory;
import org.jspecify.annotations.Nullable;

/**
 * Hand-written EXPRESS that restates some parts of the bundled schemas without their loops and square roots. The
 * functions are in restatements.txt. For one rule, since it remembers whether that rule needed any.
 */
final class Restatements {
    private static final Map<String, Algorithm> FUNCTIONS = read();

    private static final Map<Expression, Expression> EXPRESSIONS = Map.ofEntries(
            restate(
                    "IfcCrossProduct(Axis, RefDirection).Magnitude > 0.0",
                    "AreNotParallel(Axis.DirectionRatios, RefDirection.DirectionRatios)"),
            restate(
                    "IfcDotProduct(IfcRepresentationItem() || IfcGeometricRepresentationItem()"
                            + " || IfcDirection([0.0, 0.0, 1.0]), SELF.ExtrudedDirection) <> 0.0",
                    "LeavesThePlane(ExtrudedDirection.DirectionRatios)"),
            restate("IfcCorrectDimensions(SELF.UnitType, SELF.Dimensions)", "HasCorrectDimensions(SELF)"),
            restate("SIZEOF(QUERY(Temp <* Segments | Temp.Dim <> Segments[1].Dim)) = 0", "HaveOneDim(Segments)"),
            restate("SIZEOF(QUERY(Temp <* Elements | Temp.Dim <> Elements[1].Dim)) = 0", "HaveOneDim(Elements)"),
            restate("SIZEOF(Items) > 1", "(SIZEOF(Items) >= 2) OR REPEATS(Items)"),
            restate("Axis.Z.DirectionRatios[3] = 0.0", "LiesInThePlane(Axis.Axis.DirectionRatios)"),
            restate("NOT(EXISTS(TrueNorth)) OR (HIINDEX(TrueNorth.DirectionRatios) = 2)", "NorthIs2D(SELF)"),
            restate(
                    "IfcBooleanChoose(Orientation, EdgeElement.EdgeStart, EdgeElement.EdgeEnd)",
                    "IfcBooleanChoose(Orientation, STATED(EdgeElement, 'EdgeStart'), STATED(EdgeElement, 'EdgeEnd'))"),
            restate(
                    "IfcBooleanChoose(Orientation, EdgeElement.EdgeEnd, EdgeElement.EdgeStart)",
                    "IfcBooleanChoose(Orientation, STATED(EdgeElement, 'EdgeEnd'), STATED(EdgeElement, 'EdgeStart'))"));

    private final Navigation navigation;
    private final boolean known;
    private boolean used;

    Restatements(Navigation navigation) {
        this.navigation = navigation;
        Schema schema = navigation.rules().schema();
        this.known = Schema.bundledNames().contains(schema.name())
                && Schema.of(schema.name()).source().equals(schema.source());
    }

    /** Whether the schema is one that these were written and tested for. Another may mean something else by a name. */
    boolean areKnown() {
        return known;
    }

    boolean wereUsed() {
        return used;
    }

    void markUsed() {
        used = true;
    }

    Expression expression(Expression written) {
        Expression restated = known ? EXPRESSIONS.get(written) : null;
        used |= restated != null;
        return restated != null ? restated : written;
    }

    /** The function to inline for a name in upper case: the restated one, else the schema's own. */
    @Nullable
    Algorithm function(String name) {
        Algorithm restated = known ? FUNCTIONS.get(name) : null;
        used |= restated != null;
        return restated != null ? restated : navigation.rules().function(name);
    }

    /** What stands for the loop in the function that is being inlined. */
    Optional<Statement> loop(Environment environment) {
        String current = environment.calls().get(environment.calls().size() - 1);
        return Optional.ofNullable(function(Rulebook.upper("LoopOf" + current))).map(Algorithm::body);
    }

    /** The functions that EXPRESS lacks, and that restatements.txt describes. */
    Operand builtIn(String name, List<Operand> arguments) {
        BiFunction<Symbol, String, Operand> function =
                switch (used ? name : "") {
                    case "STATED" -> this::stated;
                    case "NEIGHBOURS" -> (list, none) -> many(((Members.Cells) navigation.members(list)).neighbours());
                    case "REPEATS" ->
                        (set, none) ->
                                Operand.of(Symbol.Logical.of(((Members.Links) navigation.members(set)).repeats()));
                    case "REACHED" ->
                        (all, each) -> many(new Members.Found(() -> reached(navigation.members(all), each)));
                    case "SPELLED" ->
                        (instance, none) -> many(new Members.Found(() -> spelled(Navigation.asResource(instance))));
                    default -> throw new Unsupported("the function " + name);
                };
        String attribute = arguments.size() < 2
                ? ""
                : Comparisons.text(requireNonNull(arguments.get(1).certain()));
        return arguments.get(0).flatMap(target -> function.apply(target, attribute));
    }

    private static Operand many(Members members) {
        return Operand.of(new Symbol.Many(members));
    }

    private Members.Each spelled(Resource instance) {
        Entity entity = (Entity) instance.type();
        GraphPattern pattern = GraphPattern.EMPTY;
        Map<String, Operand> values = new HashMap<>();
        for (Attribute attribute : entity.attributes()) {
            Operand.Case value = navigation
                    .explicit(instance, attribute)
                    .flatMap(navigation::content)
                    .cases()
                    .get(0);
            pattern = pattern.then(value.pattern());
            values.put(Rulebook.upper(attribute.name()), Operand.of(value.symbol()));
        }
        return new Members.Each(pattern, Var.alloc(instance.node()), new Symbol.Constructed(entity, values));
    }

    private Operand stated(Symbol target, String attribute) {
        Resource instance = Navigation.asResource(target);
        return navigation.explicit(
                instance, ((Entity) instance.type()).attribute(attribute).orElseThrow());
    }

    private Members.Each reached(Members members, String attribute) {
        Members.Each each = members.each();
        Operand.Case value = stated(each.value(), attribute).cases().get(0);
        Resource choice = Navigation.asResource(value.symbol());
        Var found = navigation.variables().fresh("definition");
        GraphPattern pattern = each.pattern()
                .then(value.pattern())
                .then(choice.node(), PathFactory.pathZeroOrOne(Paths.of(Terms.HAS_SET)), found);
        Type entity = ((SelectType) choice.type())
                .alternatives().stream()
                        .filter(Entity.class::isInstance)
                        .findFirst()
                        .orElseThrow();
        return new Members.Each(pattern, found, navigation.resource(found, entity));
    }

    private static Map.Entry<Expression, Expression> restate(String written, String restated) {
        return Map.entry(SchemaParser.expression(written), SchemaParser.expression(restated));
    }

    private static Map<String, Algorithm> read() {
        return Stream.of("restatements.txt", "usual-functions.txt")
                .flatMap(file ->
                        Stream.of(Bundled.text(Restatements.class, file).strip().split("(?<=END_FUNCTION;)")))
                .map(SchemaParser::function)
                .collect(Collectors.toMap(function -> Rulebook.upper(function.name()), function -> function));
    }
}
