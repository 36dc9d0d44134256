package dev.lintel.shacl.internal.library;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.FindingKind;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.library.internal.ReservedPrefixes;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.rules.internal.library.Expectation;
import dev.lintel.rules.internal.library.LibraryRule;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.GraphPattern;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.Query;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_StrStartsWith;
import org.apache.jena.sparql.expr.ExprLib;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;

/**
 * A library as portable SHACL over the ifcOWL view of one schema: a shape for each set and rule.
 *
 * <p>SHACL cannot target the sets that have a name, and trying every shape on every set would be slow. So a shape's
 * focus node is the name itself, its query goes from there to the sets, and {@code sh:value} is what is at fault.
 */
public final class LibraryShapes {
    static final String NAMESPACE = "https://w3id.org/lintel/shapes/library/";

    /** Each query lists the templates, which in a larger library would take quadratic space. */
    private static final int MAX_LISTED = 50;

    private static final Var VALUE = Var.alloc("value");
    private static final List<LibraryRule> OF_PROPERTY =
            List.of(LibraryRule.KIND, LibraryRule.MEASURE, LibraryRule.ALLOWED, LibraryRule.PATTERN, LibraryRule.RANGE);

    /** What a shape checks. */
    public record Subject(LibraryRule rule, String set) {}

    private final ShapeGraph shapes;
    private final Steps steps;
    private final PropertyConditions properties;
    private final Map<Node, Subject> subjects = new HashMap<>();
    private List<Node> templateNames = List.of();

    public LibraryShapes(IfcOwl names) {
        this.shapes = new ShapeGraph(names, NAMESPACE);
        this.steps = new Steps(names);
        this.properties = new PropertyConditions(steps);
    }

    /** The bundled schemas that know the most of the library's entities and measure types. */
    public static List<Schema> bestSchemas(PropertyLibrary library) {
        TreeMap<Long, List<Schema>> byUnknown = new TreeMap<>();
        for (String name : Schema.bundledNames()) {
            Schema schema = Schema.of(name);
            Stream<String> used = library.sets().stream()
                    .flatMap(set -> Stream.concat(
                            set.applicableEntity().targets().stream().map(ApplicableEntity.Target::entity),
                            set.allProperties().stream().flatMap(property -> property.measureType().stream())));
            byUnknown
                    .computeIfAbsent(
                            used.filter(type -> schema.type(type).isEmpty()).count(), key -> new ArrayList<>())
                    .add(schema);
        }
        return byUnknown.firstEntry().getValue();
    }

    /** A copy of a graph in which the library's shapes have another namespace. */
    public static Graph moved(Graph shapes, String namespace) {
        UnaryOperator<Node> move = node -> node.isURI() && node.getURI().startsWith(NAMESPACE)
                ? NodeFactory.createURI(namespace + node.getURI().substring(NAMESPACE.length()))
                : node;
        Graph moved = GraphMemFactory.createDefaultGraph();
        shapes.find()
                .forEach(each ->
                        moved.add(move.apply(each.getSubject()), each.getPredicate(), move.apply(each.getObject())));
        shapes.getPrefixMapping()
                .getNsPrefixMap()
                .forEach((prefix, iri) ->
                        moved.getPrefixMapping().setNsPrefix(prefix, iri.equals(NAMESPACE) ? namespace : iri));
        return moved;
    }

    public Graph graph() {
        return shapes.graph();
    }

    public Subject subject(Node shape) {
        return requireNonNull(subjects.get(shape));
    }

    /** Adds the shapes of those of the library's sets that are wanted. */
    public LibraryShapes add(PropertyLibrary library, Predicate<SetTemplate> wanted) {
        List<String> names =
                library.sets().stream().map(SetTemplate::name).distinct().toList();
        List<SetTemplate> sets = names.stream()
                .map(name -> library.set(name).orElseThrow())
                .filter(wanted)
                .toList();
        templateNames = sets.stream().map(set -> ShapeGraph.text(set.name())).toList();
        sets.forEach(set -> add(set, library.isOpen(set)));
        ReservedPrefixes.keptBy(library).forEach(prefix -> reserve(prefix, names));
        // What a class asks is left to the direct check and to the shapes of the linked view.
        library.dictionary().classes().stream()
                .filter(each -> !each.properties().isEmpty())
                .forEach(each -> shapes.leaveOut("class " + each.name()));
        return this;
    }

    private void reserve(String prefix, List<String> names) {
        steps.startQuery();
        List<Node> known = names.stream().map(ShapeGraph::text).toList();
        Var name = steps.fresh("name");
        Var linked = steps.fresh("linked");
        Condition unknown = Condition.test(new E_StrStartsWith(new ExprVar(name), new ExprVar(Variables.THIS)))
                .and(Steps.oneOf(name, known).not())
                .and(steps.isA(VALUE, steps.form().sets()))
                .and(linkedName(VALUE, linked).has(Steps.oneOf(linked, known)).not());
        if (!shapes.named(localName(LibraryRule.UNKNOWN_SET, steps.schema(), ""))
                .isNew()) {
            shapes.named(localName(LibraryRule.UNKNOWN_SET, steps.schema(), ""))
                    .add(SHACL.targetNode, ShapeGraph.text(prefix));
            return;
        }
        add(
                LibraryRule.UNKNOWN_SET,
                "",
                prefix,
                GraphPattern.of(VALUE, Paths.sequence(steps.setName(), Steps.TEXT), name)
                        .where(unknown));
    }

    private void add(SetTemplate template, boolean isOpen) {
        steps.startQuery();
        String name = template.name();
        Var set = steps.fresh("set");
        Applicability where = new Applicability(template, steps.schema());
        HolderConditions holders = new HolderConditions(steps, where);
        GraphPattern held = named(set).then(set, steps.holder(), VALUE);
        Condition wrongLevel = holders.isWrongLevel(VALUE, template.type());
        if (!isOpen) {
            add(LibraryRule.TYPE_OR_OCCURRENCE, name, name, held.where(wrongLevel));
            add(
                    LibraryRule.NOT_APPLICABLE,
                    name,
                    name,
                    held.where(holders.applies(VALUE, template.type()).not().and(wrongLevel.not())));
        }
        members(name, this::named, Expectation.of(template.properties(), steps.schema()), true, isOpen);
        List<Entity> obliged = template.required() ? where.requiredOf() : List.of();
        if (!obliged.isEmpty()) {
            Var either = steps.fresh("either");
            Condition has = GraphPattern.of(Variables.THIS, PathFactory.pathZeroOrOne(steps.type()), either)
                    .then(either, Steps.back(steps.holder()), set)
                    .has(follows(set, ShapeGraph.text(name)));
            // With the class hierarchy, an engine also targets subclasses that need not have the set.
            Var type = steps.fresh("class");
            GraphPattern lacking = GraphPattern.of(Variables.THIS, Paths.TYPE, type)
                    .where(steps.isA(Variables.THIS, obliged)
                            .and(holders.applies(Variables.THIS, template.type()))
                            .and(has.not()));
            shape(LibraryRule.REQUIRED_SET, name)
                    .targets(obliged)
                    .sparql(select(lacking, Variables.THIS), "{$this} lacks the required set " + name);
        }
    }

    /** The sets that follow the template whose name is the focus node: those linked to it, and else those so named. */
    private GraphPattern named(Var set) {
        Var name = steps.fresh("setName");

        Path byTemplate =
                Paths.sequence(Steps.back(steps.along("IfcRoot", "Name")), Steps.back(steps.linkedTemplate()));
        return GraphPattern.of(name, Steps.TEXT, Variables.THIS)
                .then(name, Paths.anyOf(List.of(Steps.back(steps.setName()), byTemplate)), set)
                .where(steps.isA(set, steps.form().sets())
                        .and(isLinkedElsewhere(set, Variables.THIS).not()));
    }

    /** The same as a condition on a set that is already known. */
    private Condition follows(Var set, Node template) {
        Var name = steps.fresh("otherName");
        Path linked = Paths.sequence(steps.linkedTemplate(), steps.along("IfcRoot", "Name"));
        return GraphPattern.of(set, Paths.sequence(Paths.anyOf(List.of(steps.setName(), linked)), Steps.TEXT), name)
                .has(Condition.test(new E_Equals(new ExprVar(name), ExprLib.nodeToExpr(template))))
                .and(steps.isA(set, steps.form().sets()))
                .and(isLinkedElsewhere(set, template).not());
    }

    private Condition isLinkedElsewhere(Var set, Node template) {
        Var other = steps.fresh("other");
        if (steps.schema().entity("IfcRelDefinesByTemplate").isEmpty() || templateNames.size() == 1) {
            return Condition.FALSE;
        }
        return linkedName(set, other)
                .has(Condition.test(new E_NotEquals(new ExprVar(other), ExprLib.nodeToExpr(template)))
                        .and(templateNames.size() > MAX_LISTED ? Condition.TRUE : Steps.oneOf(other, templateNames)));
    }

    private GraphPattern linkedName(Var set, Var name) {
        return GraphPattern.of(
                set, Paths.sequence(steps.linkedTemplate(), steps.along("IfcRoot", "Name"), Steps.TEXT), name);
    }

    /** The shapes for the members of a set, or of a complex property within it. */
    private void members(
            String set,
            Function<Var, GraphPattern> parents,
            Map<String, Expectation> expected,
            boolean top,
            boolean isOpen) {
        Var parent = steps.fresh("parent");
        Var name = steps.fresh("name");
        GraphPattern member = parents.apply(parent)
                .then(parent, steps.membersOrOverriding(), VALUE)
                .then(VALUE, steps.propertyName(), name);
        if (!isOpen) {
            add(
                    LibraryRule.UNDECLARED,
                    set,
                    set,
                    member.where(Steps.isNamed(name, expected.keySet()).not()));
        }
        for (LibraryRule rule : OF_PROPERTY) {
            Map<List<?>, List<Expectation>> alike = new LinkedHashMap<>();
            expected.values()
                    .forEach(each -> alike.computeIfAbsent(demand(rule, each), key -> new ArrayList<>())
                            .add(each));
            add(
                    rule,
                    set,
                    set,
                    member.where(Steps.any(alike.values().stream()
                            .map(group -> Steps.isNamed(
                                            name,
                                            group.stream()
                                                    .map(each -> each.template().name())
                                                    .toList())
                                    .and(properties.breaks(rule, VALUE, group.get(0)))))));
        }
        add(
                LibraryRule.REQUIRED,
                set,
                set,
                parents.apply(VALUE)
                        .where(Steps.any(expected.values().stream()
                                .filter(each -> each.template().required())
                                .map(each -> properties
                                        .has(
                                                VALUE,
                                                steps.members(),
                                                each.template().name())
                                        .not()
                                        .and(
                                                top
                                                        ? isSupplied(each.template()
                                                                        .name())
                                                                .not()
                                                        : Condition.TRUE)))));
        expected.values().stream()
                .filter(each -> !each.members().isEmpty())
                .forEach(complex ->
                        members(set, inner -> within(parents, inner, complex), complex.members(), false, false));
    }

    /** What a rule asks of a property, so that properties of which it asks the same share one condition. */
    private static List<?> demand(LibraryRule rule, Expectation expected) {
        return switch (rule) {
            case KIND -> expected.kinds();
            case MEASURE -> expected.slots();
            default -> List.of(expected);
        };
    }

    private GraphPattern within(Function<Var, GraphPattern> parents, Var complex, Expectation expected) {
        Var parent = steps.fresh("parent");
        Var name = steps.fresh("name");
        return parents.apply(parent)
                .then(parent, steps.membersOrOverriding(), complex)
                .then(complex, steps.propertyName(), name)
                .where(Steps.isNamed(name, List.of(expected.template().name()))
                        .and(properties.isOfKind(complex, expected)));
    }

    /** Whether every holder of the set has the property: from a set of its own, its type, or all its occurrences. */
    private Condition isSupplied(String property) {
        Var holder = steps.fresh("holder");
        Var counterpart = steps.fresh("counterpart");
        GraphPattern holders = GraphPattern.of(VALUE, steps.holder(), holder);
        GraphPattern counterparts =
                GraphPattern.of(holder, Paths.anyOf(List.of(steps.type(), Steps.back(steps.type()))), counterpart);
        Condition leftToOthers = counterparts
                .exists()
                .and(counterparts.has(states(counterpart, property).not()).not());
        return holders.exists()
                .and(holders.has(states(holder, property).or(leftToOthers).not())
                        .not());
    }

    private Condition states(Var holder, String property) {
        Var set = steps.fresh("otherSet");
        Condition overridden = Condition.FALSE;
        if (steps.schema().entity(Steps.OVERRIDES).isPresent()) {
            Var relation = steps.fresh("override");
            overridden = GraphPattern.of(relation, steps.along(Steps.OVERRIDES, "RelatedObjects"), holder)
                    .then(relation, steps.along(Steps.OVERRIDES, "RelatingPropertyDefinition"), set)
                    .has(properties.has(relation, steps.overriding(), property));
        }
        return GraphPattern.of(holder, Steps.back(steps.holder()), set)
                .has(follows(set, Variables.THIS)
                        .and(properties.has(set, steps.members(), property).or(overridden)));
    }

    private void add(LibraryRule rule, String set, String focus, GraphPattern faults) {
        if (faults.filter().equals(Condition.FALSE)) {
            return;
        }
        shape(rule, set)
                .add(SHACL.targetNode, ShapeGraph.text(focus))
                .sparql(select(faults, Variables.THIS, VALUE), rule.message());
    }

    private Shape shape(LibraryRule rule, String set) {
        String name = localName(rule, steps.schema(), set);
        Shape shape = shapes.named(name);
        // The members of each complex property get a shape of their own, because shacl-engine takes one query for each
        // shape.
        for (int number = 2; !shape.isNew(); number++) {
            shape = shapes.named(name + "-" + number);
        }
        shape.rule(rule.id(), FindingKind.LIBRARY)
                .add(SHACL.name, ShapeGraph.text((set + " " + rule.id().replaceFirst(".*\\.", "")).strip()))
                .add(
                        SHACL.description,
                        ShapeGraph.text("Checks " + (set.isEmpty() ? "the names of sets" : "the set " + set)
                                + " in models of " + steps.schema().name() + "."));
        subjects.put(shape.node(), new Subject(rule, set));
        return shape;
    }

    private static Query select(GraphPattern faults, Var... results) {
        Query query = new Query();
        query.setQuerySelectType();
        query.setDistinct(true);
        Stream.of(results).forEach(query::addResultVar);
        query.setQueryPattern(faults.toElement());
        return query;
    }

    /** The local name of the shape that checks a rule of one set, in one schema. */
    static String localName(LibraryRule rule, Schema schema, String set) {
        return schema.name() + "/" + (set.isEmpty() ? "" : Iris.segment(set) + "/") + rule.id();
    }
}
