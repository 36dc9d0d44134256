package dev.lintel.shacl.internal.ids;

import static dev.lintel.shacl.internal.ids.NodeTest.ALWAYS;
import static dev.lintel.shacl.internal.ids.NodeTest.NEVER;
import static dev.lintel.shacl.internal.ids.NodeTest.all;
import static dev.lintel.shacl.internal.ids.NodeTest.among;
import static dev.lintel.shacl.internal.ids.NodeTest.any;

import dev.lintel.ids.Parameter.LimitKind;
import dev.lintel.ids.internal.ValueKind;
import dev.lintel.ids.internal.ValueTest;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.shacl.internal.ids.NodeTest.CoreConstraint;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.sparql.Unsupported;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.shacl.vocabulary.SHACL;

/** The parameters of facets as tests of a literal. */
final class LiteralTests {
    static final NodeTest NOT_EMPTY = new CoreConstraint(SHACL.minLength, integer(BigDecimal.ONE));

    private LiteralTests() {}

    /** For a literal that is known to be of this kind. */
    static NodeTest of(ValueTest test, ValueKind kind) {
        if (!kind.canPass(test)) {
            return NEVER;
        }
        return switch (kind) {
            case TEXT -> text(test);
            case BOOLEAN ->
                among(Stream.of(true, false)
                        .filter(test::matches)
                        .map(truth -> NodeFactory.createLiteralDT(truth.toString(), XSDDatatype.XSDboolean)));
            case INTEGER ->
                bounds(test)
                        .and(
                                test.numbers(true).isEmpty()
                                        ? ALWAYS
                                        : among(test.numbers(true).stream().map(LiteralTests::integer)));
            case REAL ->
                bounds(test)
                        .and(
                                test.numbers(false).isEmpty()
                                        ? ALWAYS
                                        : any(test.numbers(false).stream().map(LiteralTests::near)));
            case OPAQUE -> NEVER;
        };
    }

    /** For a literal of any kind. */
    static NodeTest ofAnyKind(ValueTest test) {
        return any(Stream.of(
                typed(XSDDatatype.XSDstring).and(of(test, ValueKind.TEXT)),
                of(test, ValueKind.BOOLEAN),
                typed(XSDDatatype.XSDinteger).and(of(test, ValueKind.INTEGER)),
                typed(XSDDatatype.XSDdecimal).and(of(test, ValueKind.REAL))));
    }

    private static NodeTest typed(XSDDatatype type) {
        return new CoreConstraint(SHACL.datatype, NodeFactory.createURI(type.getURI()));
    }

    private static NodeTest text(ValueTest test) {
        if (test.hasBounds()) {
            throw new Unsupported("the order of dates, times or durations that IFC keeps as texts");
        }
        List<String> listed = test.restriction().enumeration();
        if (!listed.isEmpty()) {
            return among(listed.stream().filter(test::matches).map(ShapeGraph::text));
        }
        NodeTest patterns = test.patterns().isEmpty()
                ? ALWAYS
                : any(test.patterns().stream()
                        .map(each -> new CoreConstraint(SHACL.pattern, ShapeGraph.text(each.anchored()))));
        return patterns.and(bounds(test));
    }

    private static NodeTest bounds(ValueTest test) {
        return all(test.restriction().limits().entrySet().stream().map(limit -> {
            BigDecimal number = ValueTest.number(limit.getValue()).orElseThrow();
            Node value = limit.getKey().isAboutLength() ? integer(number) : decimal(number);
            return limit.getKey() == LimitKind.LENGTH
                    ? new CoreConstraint(SHACL.minLength, value).and(new CoreConstraint(SHACL.maxLength, value))
                    : new CoreConstraint(
                            NodeFactory.createURI(Namespaces.SH + limit.getKey().label()), value);
        }));
    }

    private static NodeTest near(BigDecimal wanted) {
        BigDecimal tolerance = ValueTest.tolerance(wanted);
        return new CoreConstraint(SHACL.minInclusive, decimal(wanted.subtract(tolerance)))
                .and(new CoreConstraint(SHACL.maxInclusive, decimal(wanted.add(tolerance))));
    }

    private static Node integer(BigDecimal number) {
        return NodeFactory.createLiteralDT(number.toPlainString(), XSDDatatype.XSDinteger);
    }

    private static Node decimal(BigDecimal number) {
        BigDecimal plain = number.stripTrailingZeros();
        return NodeFactory.createLiteralDT(
                plain.setScale(Math.max(plain.scale(), 1)).toPlainString(), XSDDatatype.XSDdecimal);
    }
}
