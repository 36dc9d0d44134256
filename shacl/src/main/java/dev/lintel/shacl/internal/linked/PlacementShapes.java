package dev.lintel.shacl.internal.linked;

import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.SetType;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.linked.ClassTerm;
import dev.lintel.rdf.internal.linked.LibraryIris;
import dev.lintel.rdf.internal.linked.Placement;
import dev.lintel.rdf.internal.linked.SetTerm;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.vocabulary.SHACL;
import org.apache.jena.vocabulary.RDF;

/** The constraints on what may have a set, and on what must. One shape serves models of every IFC version. */
final class PlacementShapes {
    private static final Node TYPE_OBJECT = Terms.lintel("type").node();

    private final ShapeGraph shapes;
    private final List<Schema> schemas =
            Schema.bundledNames().stream().map(Schema::of).toList();

    PlacementShapes(ShapeGraph shapes) {
        this.shapes = shapes;
    }

    /** Lets the set's node shape hold only for the things that the set is for. */
    void restrict(Shape shape, SetTerm set) {
        SetType type = set.template().type();
        boolean forTypesOnly = type.allowsTypes() && !type.allowsOccurrences();
        List<Shape> choices = new ArrayList<>();
        List<Placement> places = inAllVersions(set.home(), set::placements);
        for (Placement place : places) {
            if (place.isTypeClass() ? type.allowsTypes() : !forTypesOnly) {
                choices.add(predefined(shapes.blank().add(SHACL.class_, place.ifcClass()), place));
            }
            if (place.isTypeClass() && type.allowsOccurrences()) {
                choices.add(predefined(typedAs(place.ifcClass()), place));
            }
        }
        if (choices.isEmpty()) {
            return;
        }
        if (forTypesOnly) {
            choices.add(typedAs(set.node()));
        }
        // Product data has no IFC class, and so may have any set.
        choices.add(withoutType("#Ifc"));
        shape.anyOf(choices)
                .add(
                        SHACL.message,
                        ShapeGraph.text(set.template().name() + " applies only to " + (forTypesOnly ? "types of " : "")
                                + names(set) + "."));
    }

    /** The same for a class. It names the entities of one IFC version, so a model whose version lacks one is not judged. */
    void restrict(Shape shape, ClassTerm owner) {
        ApplicableEntity entities = owner.definition().applicableEntity();
        List<Shape> choices = new ArrayList<>();
        inAllVersions(owner.home(), owner::placements)
                .forEach(place -> choices.add(shapes.blank().add(SHACL.class_, place.ifcClass())));
        if (choices.isEmpty()) {
            return;
        }
        schemas.stream()
                .filter(schema -> !entities.unknownIn(schema).isEmpty())
                .forEach(schema -> choices.add(shapes.blank().not(withoutType(IfcOwl.defaultNamespace(schema)))));
        // A material and a product have no GlobalId.
        choices.add(shapes.blank()
                .property(shapes.blank()
                        .add(SHACL.path, Terms.lintel("globalId").node())
                        .add(SHACL.maxCount, 0)));
        shape.anyOf(choices)
                .add(
                        SHACL.message,
                        ShapeGraph.text("The class " + owner.definition().name() + " is only for "
                                + Words.some(entities.targets(), Object::toString) + "."));
    }

    /** A shape for each kind of thing that must have the set. */
    void require(SetTerm set) {
        List<Placement> places = inAllVersions(set.home(), set::requiredOf);
        for (int i = 0; i < places.size(); i++) {
            Placement place = places.get(i);
            Shape shape = shapes.named(set.key() + "._required" + (i == 0 ? "" : String.valueOf(i + 1)))
                    .add(RDF.Nodes.type, SHACL.NodeShape)
                    .add(SHACL.targetClass, place.ifcClass())
                    .add(
                            SHACL.message,
                            ShapeGraph.text("Every " + place.entity()
                                    + place.predefinedType().map("/"::concat).orElse("") + " must have the set "
                                    + set.template().name() + "."));
            if (place.predefinedType().isEmpty()) {
                shape.add(SHACL.class_, set.node());
            } else {
                shape.anyOf(List.of(
                        shapes.blank().add(SHACL.class_, set.node()),
                        shapes.blank().not(predefined(shapes.blank(), place))));
            }
        }
    }

    private List<Placement> inAllVersions(LibraryIris home, Function<Schema, List<Placement>> placements) {
        Map<List<?>, Placement> distinct = new LinkedHashMap<>();
        Stream.concat(Stream.of(home.library().schema()), schemas.stream())
                .flatMap(schema -> placements.apply(schema).stream())
                .forEach(place -> distinct.putIfAbsent(List.of(place.ifcClass(), place.predefinedType()), place));
        return List.copyOf(distinct.values());
    }

    private static String names(SetTerm set) {
        return Words.some(set.template().applicableEntity().targets(), Object::toString);
    }

    private Shape predefined(Shape shape, Placement place) {
        return place.predefinedType()
                .map(type -> shape.property(shapes.blank()
                        .add(SHACL.path, Terms.lintel("predefinedType").node())
                        .add(SHACL.hasValue, ShapeGraph.text(type))))
                .orElse(shape);
    }

    /** An occurrence whose type object is an instance of this class. */
    private Shape typedAs(Node type) {
        return shapes.blank()
                .property(shapes.blank()
                        .add(SHACL.path, TYPE_OBJECT)
                        .add(SHACL.minCount, 1)
                        .add(SHACL.class_, type));
    }

    /** Something none of whose classes match. It is made anew each time: RDF4J misses results where shapes share it. */
    private Shape withoutType(String pattern) {
        return shapes.blank()
                .property(shapes.blank()
                        .add(SHACL.path, RDF.Nodes.type)
                        .not(shapes.blank().add(SHACL.pattern, ShapeGraph.text(pattern))));
    }
}
