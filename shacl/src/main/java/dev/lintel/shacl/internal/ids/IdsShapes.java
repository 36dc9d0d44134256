package dev.lintel.shacl.internal.ids;

import static dev.lintel.shacl.internal.ids.NodeTest.ALWAYS;
import static dev.lintel.shacl.internal.ids.NodeTest.NEVER;
import static dev.lintel.shacl.internal.ids.NodeTest.all;
import static dev.lintel.shacl.internal.ids.NodeTest.among;
import static dev.lintel.shacl.internal.ids.NodeTest.any;
import static dev.lintel.shacl.internal.ids.NodeTest.some;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Facet.EntityFacet;
import dev.lintel.ids.Ids;
import dev.lintel.ids.Requirement;
import dev.lintel.ids.Specification;
import dev.lintel.ids.internal.EntityChoice;
import dev.lintel.ids.internal.Phrases;
import dev.lintel.model.FindingKind;
import dev.lintel.model.schema.Entity;
import dev.lintel.ontology.internal.FacetTerms;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.shacl.internal.ids.NodeTest.AllOf;
import dev.lintel.shacl.internal.ids.NodeTest.OneOf;
import dev.lintel.shacl.internal.ids.NodeTest.SomeValue;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import dev.lintel.shacl.internal.sparql.Paths;
import dev.lintel.shacl.internal.sparql.Unsupported;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.sparql.path.P_Alt;
import org.apache.jena.sparql.path.P_Link;
import org.apache.jena.sparql.path.P_Seq;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;

/** An IDS as SHACL Core, for a graph that holds the ifcOWL view and the properties view of one model. */
public final class IdsShapes {
    private static final Node DOCUMENT = Terms.lintel("PropertiesView").node();

    private final ShapeGraph shapes;
    private final CoreConstraints constraints;
    private final FacetTests facets;
    private final List<String> leftOut = new ArrayList<>();

    /** @param versions the names in each IFC version that the shapes are for */
    public IdsShapes(Ids ids, List<IfcOwl> versions) {
        shapes = new ShapeGraph(versions.get(0), IdsFamily.namespace(ids));
        constraints = new CoreConstraints(shapes);
        facets = new FacetTests(ids.source(), versions);
        if (versions.size() > 1) {
            shapes.graph().getPrefixMapping().removeNsPrefix("ifc");
            versions.forEach(names -> shapes.graph()
                    .getPrefixMapping()
                    .setNsPrefix(names.schema().name().toLowerCase(Locale.ROOT), names.namespace()));
        }
        // On any other graph, an optional specification would pass without having checked anything.
        constraints.addAsOne(
                named(
                                "bothViews",
                                "Lintel.BothViews",
                                "These shapes need the ifcOWL view and the properties view of a model in one graph.")
                        .add(SHACL.targetNode, DOCUMENT),
                some(Paths.sequence(PathFactory.pathInverse(Paths.TYPE), Paths.of(FacetTerms.USES_CLASS)), ALWAYS));
        for (int i = 0; i < ids.specifications().size(); i++) {
            Specification specification = ids.specifications().get(i);
            try {
                add(specification, i + 1);
            } catch (Unsupported reason) {
                leaveOut(specification, "", reason);
            }
        }
    }

    public Graph graph() {
        return shapes.graph();
    }

    /** What SHACL cannot express, each as a sentence. */
    public List<String> leftOut() {
        return leftOut;
    }

    boolean has(String shapeName) {
        return !shapes.named(shapeName).isNew();
    }

    private void leaveOut(Specification specification, String part, Unsupported reason) {
        leftOut.add(part + "'" + specification.name() + "': SHACL cannot compare " + reason.getMessage());
    }

    private void add(Specification specification, int number) {
        Optional<EntityFacet> entity = specification.entity();
        NodeTest selected = all(specification.applicability().stream()
                .map(facet -> entity.equals(Optional.of(facet))
                        ? facets.hasPredefinedType((EntityFacet) facet)
                        : facets.of(facet, Cardinality.REQUIRED, entity)));
        NodeTest applies = entity.filter(this::needsGuard)
                .map(facets::isOfClass)
                .orElse(ALWAYS)
                .and(selected);
        String subject = Phrases.subject(specification.applicability());
        String name = IdsFamily.shapeName(number, 0);
        if (specification.cardinality() == Cardinality.PROHIBITED) {
            addTargeted(named(name, specification.name(), specification.sentence()), entity, applies, NEVER);
        } else if (specification.cardinality() == Cardinality.REQUIRED) {
            constraints.addAsOne(
                    named(name, specification.name(), "There must be at least one " + subject + ".")
                            .add(SHACL.targetClass, DOCUMENT),
                    existence(entity, selected));
        }
        for (int i = 0; i < specification.requirements().size(); i++) {
            Requirement requirement = specification.requirements().get(i);
            try {
                NodeTest met = facets.of(requirement.facet(), requirement.cardinality(), entity);
                String message = "Every " + subject + " " + Phrases.demand(requirement) + ".";
                addTargeted(
                        named(IdsFamily.shapeName(number, i + 1), specification.name(), message), entity, applies, met);
            } catch (Unsupported reason) {
                leaveOut(specification, "requirement " + (i + 1) + " of ", reason);
            }
        }
    }

    /** Whether sh:targetClass could select more than the facet does. */
    private boolean needsGuard(EntityFacet facet) {
        return facets.versions().stream().anyMatch(names -> {
            List<EntityChoice> choices = facets.classes(Optional.of(facet), names);
            Set<Entity> whole = choices.stream()
                    .filter(choice -> choice.type().isEmpty())
                    .map(EntityChoice::entity)
                    .collect(Collectors.toSet());
            return !choices.stream()
                    .allMatch(choice -> whole.containsAll(choice.entity().withSubtypes()));
        });
    }

    /** The test of the document's node, which leads to each class that the model uses. */
    private NodeTest existence(Optional<EntityFacet> entity, NodeTest selected) {
        Path instances = PathFactory.pathInverse(Paths.TYPE);
        if (entity.isEmpty()) {
            return some(FacetTerms.USES_CLASS, some(instances, selected));
        }
        EntityFacet facet = entity.get();
        NodeTest byClass = among(
                        facets.classNodes(facet, choice -> choice.type().isEmpty()))
                .and(selected.equals(ALWAYS) ? ALWAYS : some(instances, selected));
        NodeTest byType = among(facets.classNodes(facet, choice -> choice.type().isPresent()))
                .and(some(instances, facets.isOfClassByType(facet).and(selected)));
        return some(FacetTerms.USES_CLASS, byClass.or(byType));
    }

    private Shape named(String localName, String rule, String message) {
        // In a message, braces would stand for variables.
        return shapes.named(localName)
                .rule(rule, FindingKind.IDS)
                .add(SHACL.message, ShapeGraph.text(message.replaceAll("\\{([?$])", "{ $1")));
    }

    private void addTargeted(Shape shape, Optional<EntityFacet> entity, NodeTest applies, NodeTest met) {
        if (entity.isPresent()) {
            facets.classNodes(entity.get(), choice -> true).forEach(type -> shape.add(SHACL.targetClass, type));
        } else {
            firstSteps(applies).forEach(property -> shape.add(SHACL.targetSubjectsOf, property));
        }
        constraints.addAsOne(shape, applies.implies(met));
    }

    /** Properties of which a node has at least one if it passes the test. */
    private static Stream<Node> firstSteps(NodeTest test) {
        if (test instanceof SomeValue some) {
            return firstSteps(some.path());
        }
        if (test instanceof OneOf any) {
            return any.parts().stream().flatMap(IdsShapes::firstSteps);
        }
        return test instanceof AllOf all && !all.parts().isEmpty()
                ? firstSteps(all.parts().get(0))
                : Stream.of(Terms.TYPE.node());
    }

    private static Stream<Node> firstSteps(Path path) {
        if (path instanceof P_Alt choice) {
            return Stream.concat(firstSteps(choice.getLeft()), firstSteps(choice.getRight()));
        }
        return path instanceof P_Seq sequence ? firstSteps(sequence.getLeft()) : Stream.of(((P_Link) path).getNode());
    }
}
