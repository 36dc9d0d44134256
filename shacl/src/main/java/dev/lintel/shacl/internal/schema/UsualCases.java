package dev.lintel.shacl.internal.schema;

import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.SchemaParser;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.RuleQueries;
import dev.lintel.shacl.internal.sparql.Unsupported;
import dev.lintel.shacl.internal.sparql.Variables;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.TriplePath;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;
import org.jspecify.annotations.Nullable;

/**
 * Puts Core shapes in front of the query of a rule that models have many instances for. A node that conforms to one of
 * them satisfies the rule, so the query runs only for the other nodes. They change no result, only the time that an
 * engine takes.
 */
final class UsualCases {
    /** The most members of a set whose names are told apart by counting. */
    private static final int MAX_COUNTED = 40;

    private static final Pattern SAME_DIMENSION =
            Pattern.compile("SIZEOF\\(QUERY\\((\\w+)<\\*(\\w+)\\|\\1\\.Dim<>\\2\\[1]\\.Dim\\)\\)=0");

    /** By a pattern for the ids of rules, EXPRESS that is true only if the rule holds. */
    private static final Map<String, String> WRITTEN = Stream.of(
                    Bundled.text(UsualCases.class, "usual-cases.txt").split("\n(?=Ifc)"))
            .skip(1)
            .map(entry -> entry.split(":", 2))
            .collect(Collectors.toMap(entry -> entry[0], entry -> entry[1]));

    private final Rulebook rules;
    private final ShapeGraph shapes;
    private final Rule.Where rule;
    private final Entity owner;
    private final RuleQueries queries;
    private final CoreConditions core;

    UsualCases(Rulebook rules, ShapeGraph shapes, Rule.Where rule, Entity owner) {
        this.rules = rules;
        this.shapes = shapes;
        this.rule = rule;
        this.owner = owner;
        this.queries = new RuleQueries(rules, shapes.names());
        this.core = new CoreConditions(shapes, queries.variables());
    }

    /**
     * Makes the shape say the rule, if the rule has usual cases.
     *
     * @param only the attribute that the rule is about, if there is one. The shape then has it as its path.
     */
    boolean guard(Shape shape, @Nullable Attribute only) {
        Condition violated;
        try {
            violated = queries.is(false, rule.condition(), owner, only);
        } catch (Unsupported readsMore) {
            return false;
        }
        List<Shape> cases = Stream.of(
                        written(only),
                        distinctNames(),
                        only == null
                                ? Stream.<Shape>empty()
                                : Stream.concat(
                                        sameDimension(only),
                                        queries.nested(violated).stream().flatMap(this::eachMember)))
                .flatMap(each -> each)
                .toList();
        if (cases.isEmpty()) {
            return false;
        }
        Query query = queries.query(violated);
        if (only == null) {
            shape.unless(cases, query);
        } else if (only.type() instanceof Type.Aggregate) {
            shape.path(link(only)).unless(cases, query);
        } else {
            // Unlike a list, an instance can be the value of several others.
            shape.path(link(only)).notNot(shapes.blank().unless(cases, query));
        }
        return true;
    }

    /** The cases in usual-cases.txt, as shapes of the instance or of its value for one attribute. */
    Stream<Shape> written(@Nullable Attribute only) {
        return WRITTEN.entrySet().stream()
                .filter(each -> queries.isKnownSchema() && rule.id().matches(each.getKey()))
                .map(each -> queries.is(true, SchemaParser.expression(each.getValue()), owner, only))
                .flatMap(holds -> holds.disjuncts().stream())
                .map(holds -> queries.nested(holds).orElseThrow())
                .map(holds -> CoreConditions.canSay(holds)
                        ? core.say(shapes.blank(), holds, Variables.THIS)
                        : eachMember(holds.not())
                                .findFirst()
                                .orElseThrow(() -> new IllegalStateException(
                                        "SHACL Core cannot express the usual case of " + rule.id())));
    }

    /** If there are at most n members, and they have at least n different names, no two have the same. */
    private Stream<Shape> distinctNames() {
        if (!queries.isKnownSchema()) {
            return Stream.empty();
        }
        return switch (rule.text().replace(" ", "")) {
            case "IfcUniquePropertyName(HasProperties)" -> counted(link(owner.name(), "HasProperties"), "IfcProperty");
            case "IfcUniqueQuantityNames(Quantities)" ->
                counted(link(owner.name(), "Quantities"), "IfcPhysicalQuantity");
            case "((SIZEOF(IsDefinedBy)=0)ORIfcUniqueDefinitionNames(IsDefinedBy))" -> {
                Path relations = PathFactory.pathInverse(link("IfcRelDefinesByProperties", "RelatedObjects"));
                Path sets = Paths.sequence(relations, link("IfcRelDefinesByProperties", "RelatingPropertyDefinition"));
                yield Stream.concat(Stream.of(shapes.along(relations).count(0, 0)), counted(sets, "IfcRoot"));
            }
            default -> Stream.empty();
        };
    }

    private Stream<Shape> counted(Path members, String namedEntity) {
        Path names = Paths.sequence(members, link(namedEntity, "Name"), Paths.of(Terms.HAS_STRING));
        return IntStream.rangeClosed(1, MAX_COUNTED)
                .mapToObj(count -> shapes.blank()
                        .property(shapes.along(members).count(0, count))
                        .property(shapes.along(names).count(count, Type.UNBOUNDED)));
    }

    /** The rule that all points of a list have the same dimension. Loops are mostly 3D, and other lists 2D. */
    private Stream<Shape> sameDimension(Attribute points) {
        if (!SAME_DIMENSION.matcher(rule.text().replace(" ", "")).matches() || !ShortLists.holdsPoints(points.type())) {
            return Stream.empty();
        }
        Path second = Paths.sequence(Paths.CONTENTS, link("IfcCartesianPoint", "Coordinates"), Paths.NEXT);
        Path third = Paths.sequence(second, Paths.NEXT);
        ShortLists lists = new ShortLists(shapes, true);
        Shape in3d = lists.of("points-3D", List.of(cell -> cell.path(third).count(1, 1)));
        Shape in2d = lists.of(
                "points-2D",
                List.of(
                        cell -> cell.path(second).count(1, 1),
                        cell -> cell.path(third).count(0, 0)));
        return owner.isA("IfcLoop") ? Stream.of(in3d, in2d) : Stream.of(in2d, in3d);
    }

    /** A rule that asks the same of each member of a list, if Core can express that for one member. */
    private Stream<Shape> eachMember(Condition violated) {
        if (!(violated instanceof Condition.Exists some)) {
            return Stream.empty();
        }
        TriplePath cells = some.pattern().triples().get(0);
        Condition sound = some.pattern().filter().not();
        return cells.getPath().equals(Paths.CELLS) && CoreConditions.canSay(sound, cells.getObject())
                ? Stream.of(new ShortLists(shapes, true)
                        .of(rule.id() + "-short", List.of(cell -> core.say(cell, sound, cells.getObject()))))
                : Stream.empty();
    }

    private Path link(String entity, String attribute) {
        return link(rules.schema()
                .entity(entity)
                .flatMap(each -> each.attribute(attribute))
                .orElseThrow());
    }

    private Path link(Attribute attribute) {
        return Paths.of(shapes.names().property(attribute));
    }
}
