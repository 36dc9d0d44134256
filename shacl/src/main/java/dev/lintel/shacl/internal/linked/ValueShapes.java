package dev.lintel.shacl.internal.linked;

import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.internal.unit.Decimals;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.linked.ValueForm;
import dev.lintel.rdf.internal.linked.ValueSlot;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.shapes.ShapeGraph.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;

/** The constraints on the values of a term. They keep to what jena-shacl, RDF4J and shacl-engine all read alike. */
final class ValueShapes {
    private static final Node ITEM = Terms.lintel("item").node();

    private final ShapeGraph shapes;

    ValueShapes(ShapeGraph shapes) {
        this.shapes = shapes;
    }

    /** Says which values a property shape takes: plain ones, nodes of some kinds, or either. */
    void constrain(Shape shape, Demand demand) {
        List<TemplateType> kinds = demand.nodeKinds();
        if (kinds.isEmpty()) {
            plain(shape, demand, true);
            return;
        }
        List<Shape> choices = new ArrayList<>();
        if (demand.takesPlainValues()) {
            Shape plain = plain(shapes.blank(), demand, true);
            boolean takesAnything =
                    demand.form() == ValueForm.ANY && demand.allowed().isEmpty();
            choices.add(takesAnything ? plain.add(SHACL.nodeKind, SHACL.Literal) : plain);
        }
        kinds.stream()
                .filter(kind -> kind != TemplateType.Q_COMPLEX || kinds.size() == 1)
                .forEach(kind -> choices.add(node(kind, demand)));
        shape.anyOf(choices);
    }

    /** A node is known by its parts and not by its class, which JSON can then leave out. */
    private Shape node(TemplateType kind, Demand demand) {
        Shape node = shapes.blank();
        return switch (kind) {
            case P_BOUNDEDVALUE -> {
                Shape bounds =
                        PredicatePaths.anyOf(shapes, shapes.blank(), lintel("lowerBound", "upperBound", "setPoint"));
                yield node.property(plain(bounds, demand, false).add(SHACL.minCount, 1));
            }
            case P_LISTVALUE ->
                node.property(plain(cells("value"), demand, false).add(SHACL.minCount, 1));
            case P_TABLEVALUE ->
                node.property(atLeastOne(ITEM))
                        .property(plain(cells("definingValue"), demand, false))
                        .property(datatype(
                                cells("value"), demand.term().secondary().form()));
            case P_REFERENCEVALUE ->
                node.property(atLeastOne(Terms.lintel("reference").node()));
            default -> complex(node, demand);
        };
    }

    private Shape complex(Shape node, Demand demand) {
        if (demand.takesPlainValues()) {
            return node.property(atLeastOne(Terms.lintel("member").node()));
        }
        demand.term().members().values().stream()
                .filter(member -> member.template().required())
                .forEach(member -> node.property(atLeastOne(member.node())));
        return node.add(SHACL.nodeKind, SHACL.BlankNodeOrIRI);
    }

    private Shape atLeastOne(Node predicate) {
        return shapes.blank().add(SHACL.path, predicate).add(SHACL.minCount, 1);
    }

    private Shape cells(String column) {
        return shapes.along(PredicatePaths.sequence(lintel("item", column)));
    }

    private static List<Node> lintel(String... names) {
        return Stream.of(names).map(name -> Terms.lintel(name).node()).toList();
    }

    /** @param asConcepts whether an allowed value is its concept, as it is outside a node */
    private Shape plain(Shape shape, Demand demand, boolean asConcepts) {
        Optional<List<Node>> allowed = demand.allowed();
        if (allowed.isPresent()) {
            return oneOf(
                    shape,
                    allowed.get().stream()
                            .map(value -> asConcepts ? demand.term().conceptOr(value) : value)
                            .toList());
        }
        boolean isOpen = demand.form() == ValueForm.ANY;
        if (demand.minimum().isEmpty() && demand.maximum().isEmpty()) {
            datatype(shape, demand.form());
        } else {
            // A limit passes only numbers, so it replaces the check of the three numeric datatypes.
            datatype(shape, demand.form() == ValueForm.NUMBER ? ValueForm.ANY : demand.form());
            Shape limited = isOpen ? unless(shape, datatype(shapes.blank(), ValueForm.NUMBER)) : shape;
            demand.minimum()
                    .ifPresent(limit -> limited.add(
                            limit.inclusive() ? SHACL.minInclusive : SHACL.minExclusive, number(limit.value())));
            demand.maximum()
                    .ifPresent(limit -> limited.add(
                            limit.inclusive() ? SHACL.maxInclusive : SHACL.maxExclusive, number(limit.value())));
        }
        demand.pattern()
                .ifPresent(pattern -> (isOpen ? unless(shape, datatype(shapes.blank(), ValueForm.TEXT)) : shape)
                        .add(SHACL.pattern, ShapeGraph.text(portable(pattern.anchored()))));
        return shape;
    }

    /** Returns a shape that must hold only for the values that meet a condition. */
    private Shape unless(Shape shape, Shape condition) {
        Shape then = shapes.blank();
        shape.anyOf(List.of(shapes.blank().not(condition), then));
        return then;
    }

    /**
     * sh:in compares terms, so the decimal 2.5 would differ from JSON's double 2.5. Limits compare values, so they are
     * used for numbers.
     */
    private Shape oneOf(Shape shape, List<Node> values) {
        if (values.stream().noneMatch(ValueShapes::isNumber)) {
            return shape.in(values);
        }
        return shape.anyOf(values.stream()
                .map(value -> isNumber(value)
                        ? shapes.blank().add(SHACL.minInclusive, value).add(SHACL.maxInclusive, value)
                        : shapes.blank().in(List.of(value)))
                .toList());
    }

    private static boolean isNumber(Node value) {
        return value.isLiteral() && ValueSlot.number(value).isPresent();
    }

    private Shape datatype(Shape shape, ValueForm form) {
        List<Node> datatypes =
                form.datatypes().stream().map(NodeFactory::createURI).toList();
        if (datatypes.size() < 2) {
            return datatypes.isEmpty() ? shape : shape.add(SHACL.datatype, datatypes.get(0));
        }
        return shape.anyOf(datatypes.stream()
                .map(type -> shapes.blank().add(SHACL.datatype, type))
                .toList());
    }

    private static Node number(BigDecimal value) {
        BigDecimal plain = Decimals.plain(value);
        return NodeFactory.createLiteralDT(
                plain.toPlainString(), plain.scale() > 0 ? XSDDatatype.XSDdecimal : XSDDatatype.XSDinteger);
    }

    /** JavaScript reads {@code \p} only under a flag that SHACL does not have, so digits and words are spelled without. */
    private static String portable(String regex) {
        return regex.replace("\\p{L}\\p{M}\\p{N}\\p{S}", "A-Za-z0-9$+<=>^`|~\u00A2-\u1FFF\u2070-\uD7FF")
                .replace("[\\p{Nd}]", "[0-9]")
                .replace("\\p{Nd}", "0-9");
    }
}
