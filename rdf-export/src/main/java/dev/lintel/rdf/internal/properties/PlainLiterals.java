package dev.lintel.rdf.internal.properties;

import dev.lintel.model.Value;
import dev.lintel.model.property.TypedValue;
import java.math.BigDecimal;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;

/**
 * Turns IFC's values into literals that SPARQL can compare. Reals are decimals, so that 0.1 is exactly what the file
 * says.
 */
public final class PlainLiterals {
    private static final Map<String, XSDDatatype> TIMES = Map.of(
            "IfcDate", XSDDatatype.XSDdate,
            "IfcDateTime", XSDDatatype.XSDdateTime,
            "IfcTime", XSDDatatype.XSDtime,
            "IfcDuration", XSDDatatype.XSDduration);

    private static final Set<String> USUAL_TYPES = Set.of("IfcLabel", "IfcBoolean", "IfcInteger", "IfcReal");

    private PlainLiterals() {}

    public static Node of(TypedValue typed) {
        Value value = typed.value();
        if (value instanceof Value.Text text) {
            XSDDatatype time = TIMES.get(typed.type());
            return time != null && time.isValid(text.value())
                    ? NodeFactory.createLiteralDT(text.value().strip(), time)
                    : NodeFactory.createLiteralString(text.value());
        }
        if (value instanceof Value.Int integer) {
            return integer(integer.value());
        }
        if (value instanceof Value.Real real) {
            return typed.number()
                    .map(PlainLiterals::decimal)
                    .orElseGet(() -> NodeFactory.createLiteralDT(real.digits(), XSDDatatype.XSDdouble));
        }
        return value == Value.Logical.TRUE || value == Value.Logical.FALSE
                ? NodeFactory.createLiteralDT(typed.text(), XSDDatatype.XSDboolean)
                : NodeFactory.createLiteralString(typed.text());
    }

    /** Empty where the literal's datatype tells the type. */
    static Optional<String> unusualType(TypedValue value) {
        return USUAL_TYPES.contains(value.type()) ? Optional.empty() : Optional.of(value.type());
    }

    static Node integer(long number) {
        return NodeFactory.createLiteralDT(Long.toString(number), XSDDatatype.XSDinteger);
    }

    /** Always with a decimal point, so that Turtle and SPARQL can write it bare. */
    public static Node decimal(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        String digits = stripped.toPlainString();
        return NodeFactory.createLiteralDT(stripped.scale() > 0 ? digits : digits.concat(".0"), XSDDatatype.XSDdecimal);
    }

    /** The IRI, if the text is an absolute one that every syntax can carry. */
    public static Optional<Node> address(String text) {
        if (!text.startsWith("http") && !text.startsWith("urn:")) {
            return Optional.empty();
        }
        try {
            URI uri = new URI(text);
            return uri.isAbsolute() && (uri.isOpaque() ? text.matches("urn:[\\w-]{2,32}:.+") : uri.getHost() != null)
                    ? Optional.of(NodeFactory.createURI(uri.normalize().toASCIIString()))
                    : Optional.empty();
        } catch (URISyntaxException notAnAddress) {
            return Optional.empty();
        }
    }
}
