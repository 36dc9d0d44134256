package dev.lintel.shacl.internal.linked;

import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.PathSegments;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.internal.linked.ClassTerm;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.linked.LibraryIris;
import dev.lintel.rdf.internal.linked.PropertyTerm;
import dev.lintel.rdf.internal.linked.SetTerm;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;
import org.apache.jena.vocabulary.RDFS;

/**
 * Libraries as SHACL Core over the linked view: a node shape for each set and class, and a property shape for each
 * property. The names of shapes that stand for no term begin with "_", which no term's name does.
 */
public final class LinkedShapes {
    static final Node MISFIT = Terms.lintel("misfit").node();

    private final Lexicon lexicon;
    private final ShapeGraph shapes;
    private final ValueShapes values;
    private final PlacementShapes placements;
    private final Map<Node, Demand> demands = new HashMap<>();
    private final Map<Node, Long> uses;

    /** The shapes are named under the base of the first library. */
    public LinkedShapes(Lexicon lexicon) {
        this.lexicon = lexicon;
        LibraryIris first = lexicon.libraries().get(0);
        String namespace =
                first.base() + LinkedLibrary.SHAPES_FILE + (first.base().contains("#") ? "/" : "#");
        shapes = new ShapeGraph(new IfcOwl(first.library().schema()), namespace);
        shapes.graph()
                .getPrefixMapping()
                .removeNsPrefix("shape")
                .setNsPrefix("", namespace)
                .setNsPrefix("rdfs", Namespaces.RDFS)
                .setNsPrefix("lintel", Namespaces.LINTEL)
                .setNsPrefixes(lexicon.prefixes(lexicon.sets()));
        values = new ValueShapes(shapes);
        placements = new PlacementShapes(shapes);
        uses = lexicon.sets().stream()
                .flatMap(set -> set.members().values().stream())
                .collect(Collectors.groupingBy(PropertyTerm::node, Collectors.counting()));
        lexicon.sets().forEach(this::set);
        lexicon.classes().forEach(this::dictionaryClass);
        misfits();
    }

    public Graph graph() {
        return shapes.graph();
    }

    /** What a property shape asks. */
    Optional<Demand> demandOf(Node shape) {
        return Optional.ofNullable(demands.get(shape));
    }

    private void set(SetTerm set) {
        Shape shape = nodeShape(set.key(), set.node(), set.template(), set.home());
        placements.restrict(shape, set);
        placements.require(set);
        set.members().values().forEach(term -> withMembers(shape, term, List.of(), set.home()));
    }

    /** A member's shape has the path from the element, so that the element is the focus of every result. */
    private void withMembers(Shape owner, PropertyTerm term, List<Node> above, LibraryIris home) {
        List<Node> path = Stream.concat(above.stream(), Stream.of(term.node())).toList();
        Shape shape =
                property(term.key(), new Demand(term, term.template()), home).path(PredicatePaths.sequence(path));
        owner.property(shape);
        if (above.isEmpty()) {
            count(shape, new Demand(term, term.template()));
        }
        term.members().values().forEach(member -> withMembers(owner, member, path, home));
    }

    /** Sets that share a bSDD URI may each give the element a value. */
    private void count(Shape shape, Demand demand) {
        boolean isSingle =
                !demand.takesSeveral() && uses.getOrDefault(demand.term().node(), 0L) == 1;
        shape.count(demand.template().required() ? 1 : 0, isSingle ? 1 : Type.UNBOUNDED);
    }

    /** A class narrows the terms of sets. If it names no set, a model may hold the property in either of two. */
    private void dictionaryClass(ClassTerm owner) {
        List<ClassRequirement> requirements = owner.requirements();
        if (requirements.isEmpty() && owner.definition().applicableEntity().isAny()) {
            return;
        }
        Shape shape = nodeShape(owner.key(), owner.node(), owner.definition(), owner.home());
        placements.restrict(shape, owner);
        Iterator<String> names = PathSegments.distinct(
                        requirements.stream()
                                .map(each -> each.template().name())
                                .toList(),
                        Set.of())
                .iterator();
        for (ClassRequirement requirement : requirements) {
            PropertyTemplate template = requirement.template();
            String name = owner.key() + "." + names.next();
            List<PropertyTerm> terms = lexicon.terms(requirement);
            List<Node> predicates =
                    terms.stream().map(PropertyTerm::node).distinct().toList();
            for (int i = 0; i < predicates.size(); i++) {
                Shape each = property(
                        name + (i == 0 ? "" : "._" + (i + 1)), new Demand(terms.get(i), template), owner.home());
                shape.property(each.add(SHACL.path, predicates.get(i))
                        .count(template.required() && predicates.size() == 1 ? 1 : 0, Type.UNBOUNDED));
            }
            if (template.required() && predicates.size() > 1) {
                Shape either = PredicatePaths.anyOf(shapes, shapes.named(name + "._required"), predicates)
                        .add(SHACL.minCount, 1);
                shape.property(either.add(SHACL.message, ShapeGraph.text(template.name() + " is required.")));
            }
        }
    }

    private Shape nodeShape(String name, Node target, Definition term, LibraryIris home) {
        Shape shape = shapes.named(name).add(RDF.Nodes.type, SHACL.NodeShape).add(SHACL.targetClass, target);
        return worded(shape, term, home, RDFS.Nodes.label, RDFS.Nodes.comment);
    }

    private Shape property(String name, Demand demand, LibraryIris home) {
        Shape shape = shapes.named(name)
                .add(RDF.Nodes.type, SHACL.PropertyShape)
                .add(SHACL.message, ShapeGraph.text(demand.message()));
        values.constrain(shape, demand);
        demands.put(shape.node(), demand);
        return worded(shape, demand.template(), home, SHACL.name, SHACL.description);
    }

    /** SHACL allows one name in a language, so a term's own goes untagged if it is also translated into that. */
    private static Shape worded(Shape shape, Definition term, LibraryIris home, Node name, Node description) {
        String own = home.library()
                .language()
                .filter(tag -> !term.translations().containsKey(tag))
                .orElse("");
        shape.add(name, NodeFactory.createLiteralLang(term.label().orElse(term.name()), own));
        term.description().ifPresent(text -> shape.add(description, NodeFactory.createLiteralLang(text, own)));
        term.translations().forEach((tag, words) -> {
            words.label().ifPresent(text -> shape.add(name, NodeFactory.createLiteralLang(text, tag)));
            words.description().ifPresent(text -> shape.add(description, NodeFactory.createLiteralLang(text, tag)));
        });
        return shape;
    }

    /**
     * The constraint is on the length and not on the count, so that each result's value is the sentence that says what
     * does not fit.
     */
    private void misfits() {
        shapes.named("_misfits")
                .add(SHACL.targetSubjectsOf, MISFIT)
                .property(shapes.blank()
                        .add(SHACL.path, MISFIT)
                        .add(SHACL.maxLength, 0)
                        .add(
                                SHACL.message,
                                ShapeGraph.text("The model does not fit the library; the value says how.")));
    }
}
