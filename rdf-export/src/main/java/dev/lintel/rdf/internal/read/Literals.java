package dev.lintel.rdf.internal.read;

import dev.lintel.model.Value;
import dev.lintel.model.schema.Type.Primitive;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.Datatype;
import java.util.Locale;
import java.util.regex.Pattern;
import org.apache.jena.graph.Node;
import org.apache.jena.vocabulary.RDF;

/** Reads the simple value that a literal stands for. */
final class Literals {
    private static final Pattern WHOLE = Pattern.compile("[-+]?\\d+");

    private Literals() {}

    /**
     * The value of a literal, or of {@code express:TRUE} and its like.
     *
     * @param written the type that its property stands for
     * @param isNumber whether a NUMBER is expected, which keeps an integer an integer
     */
    static Value read(Node object, Primitive written, boolean isNumber) throws Unreadable {
        if (written == Primitive.BOOLEAN || written == Primitive.LOGICAL) {
            return logical(object);
        }
        String text = object.isLiteral() ? object.getLiteralLexicalForm() : null;
        try {
            if (text != null) {
                return switch (written) {
                    case STRING -> text(text);
                    case INTEGER -> new Value.Int(Long.parseLong(text.strip().replaceFirst("\\.0*$", "")));
                    case BINARY -> binary(text.strip().toUpperCase(Locale.ROOT));
                    default -> real(text.strip(), isNumber);
                };
            }
        } catch (IllegalArgumentException e) {
            throw unfit(object, written);
        }
        throw unfit(object, written);
    }

    /** Whether the datatype is one that people write for this type, such as {@code xsd:decimal} for a real. */
    static boolean hasFittingDatatype(Node object, Primitive written) {
        if (!object.isLiteral()) {
            return written == Primitive.LOGICAL;
        }
        String datatype = object.getLiteralDatatypeURI();
        return switch (written) {
            case STRING -> datatype.equals(Datatype.STRING.iri()) || datatype.equals(RDF.langString.getURI());
            case BINARY -> datatype.equals(Datatype.HEX_BINARY.iri());
            case BOOLEAN -> datatype.equals(Datatype.BOOLEAN.iri());
            case LOGICAL -> false;
            case INTEGER, REAL, NUMBER ->
                object.getLiteral().isWellFormed() && object.getLiteralValue() instanceof Number;
        };
    }

    /** The last bits of whole bytes. */
    static Value.Binary shortened(Value.Binary bytes, Node bitLength) throws Unreadable {
        long bits = ((Value.Int) read(bitLength, Primitive.INTEGER, false)).value();
        if (bits < 0 || bits > bytes.bitLength() || bits <= bytes.bitLength() - Byte.SIZE) {
            throw new Unreadable("has " + bytes.bitLength() + " bits, which does not fit a bitLength of " + bits);
        }
        int digits = (int) (bits + 3) / 4;
        return new Value.Binary(
                (digits * 4 - bits) + bytes.digits().substring(bytes.digits().length() - digits));
    }

    private static Value text(String text) throws Unreadable {
        if (text.codePoints().anyMatch(character -> Character.getType(character) == Character.SURROGATE)) {
            throw new Unreadable("holds a string with half a surrogate pair, which is not a character");
        }
        return new Value.Text(text);
    }

    /** IFCtoRDF copies a binary as STEP has it, in quotation marks and with the count of unused bits. */
    private static Value binary(String text) {
        boolean isQuoted = text.length() > 2 && text.startsWith("\"") && text.endsWith("\"");
        return new Value.Binary(isQuoted ? text.substring(1, text.length() - 1) : "0" + text);
    }

    private static Value real(String text, boolean isNumber) {
        if (!WHOLE.matcher(text).matches()) {
            return new Value.Real(text.equals("+INF") ? "INF" : text);
        }
        try {
            return isNumber ? new Value.Int(Long.parseLong(text)) : new Value.Real(text + ".");
        } catch (NumberFormatException e) {
            return new Value.Real(text + ".");
        }
    }

    private static Value logical(Node object) throws Unreadable {
        for (Value.Logical value : Value.Logical.values()) {
            if (object.equals(Terms.logical(value).node())) {
                return value;
            }
        }
        return switch (object.isLiteral() ? object.getLiteralLexicalForm().strip() : "") {
            case "true", "1" -> Value.Logical.TRUE;
            case "false", "0" -> Value.Logical.FALSE;
            default -> throw unfit(object, Primitive.LOGICAL);
        };
    }

    private static Unreadable unfit(Node object, Primitive written) {
        String wanted =
                switch (written) {
                    case STRING -> "a string";
                    case INTEGER -> "an integer of up to 64 bits";
                    case REAL, NUMBER -> "a number";
                    case BOOLEAN, LOGICAL -> "a truth value";
                    case BINARY -> "a string of hexadecimal digits";
                };
        return new Unreadable("holds " + Facts.show(object) + ", which is not " + wanted);
    }
}
