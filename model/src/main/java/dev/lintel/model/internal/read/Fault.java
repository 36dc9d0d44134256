package dev.lintel.model.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Severity;
import dev.lintel.model.schema.Attribute;
import java.util.OptionalLong;

/**
 * The faults in the form of a file, as opposed to violations of its schema's rules. A fault is only a warning if the
 * meaning is still certain.
 */
public enum Fault {
    SYNTAX("Syntax", Severity.VIOLATION, true),
    TRUNCATED("Truncated", Severity.VIOLATION, true),
    UNKNOWN_ENTITY("UnknownEntity", Severity.VIOLATION, true),
    SEVERAL_ENTITIES("SeveralEntities", Severity.VIOLATION, true),
    UNKNOWN_ATTRIBUTE("UnknownAttribute", Severity.VIOLATION, true),
    LEFT_OVER("LeftOver", Severity.WARNING, true),
    VALUE_FORM("ValueForm", Severity.WARNING, false),
    RENUMBERED("InstanceNumber", Severity.WARNING, false),
    DUPLICATE_INSTANCE("DuplicateInstance", Severity.VIOLATION, true),
    SURPLUS_VALUES("AttributeCount", Severity.VIOLATION, true),
    ATTRIBUTE_COUNT("AttributeCount", Severity.VIOLATION, false),
    DERIVED_ATTRIBUTE("DerivedAttribute", Severity.VIOLATION, false),
    DERIVED_VALUE("DerivedAttribute", Severity.VIOLATION, true),
    BAD_ESCAPE("StringEscape", Severity.VIOLATION, false),
    LOOSE_ESCAPE("StringEscape", Severity.WARNING, false),
    NOT_A_NUMBER("NotANumber", Severity.VIOLATION, false),
    NUMBER_FORM("NumberForm", Severity.WARNING, false),
    GLOBAL_ID("GlobalId", Severity.WARNING, false),
    LETTER_CASE("LetterCase", Severity.WARNING, false),
    ENCODING("Encoding", Severity.WARNING, false),
    COMPLEX_INSTANCE("ComplexInstance", Severity.WARNING, false),
    FILE_STRUCTURE("FileStructure", Severity.WARNING, false),
    LOOSE_HEADER("Header", Severity.WARNING, false),
    BAD_HEADER("Header", Severity.VIOLATION, false),
    LOST_HEADER("Header", Severity.WARNING, true),
    SCHEMA_NAME("SchemaName", Severity.WARNING, false);

    private static final int KEPT = 300;

    private final String rule;
    private final Severity severity;
    private final boolean lost;

    Fault(String name, Severity severity, boolean lost) {
        this.rule = "Lintel." + name;
        this.severity = severity;
        this.lost = lost;
    }

    public Diagnostic at(int line, OptionalLong instance, String message) {
        boolean inHeader = this == SCHEMA_NAME || rule.equals(BAD_HEADER.rule);
        return new Diagnostic(
                severity,
                inHeader ? FindingKind.HEADER : FindingKind.SYNTAX,
                rule,
                line,
                instance,
                abridged(message),
                lost);
    }

    public Diagnostic at(int line, String message) {
        return at(line, OptionalLong.empty(), message);
    }

    /** A value that its attribute cannot have. */
    public static Diagnostic of(Attribute attribute, int line, long instance, String message, boolean lost) {
        return new Diagnostic(
                Severity.VIOLATION,
                FindingKind.ATTRIBUTE,
                attribute.toString(),
                line,
                OptionalLong.of(instance),
                abridged(attribute.name() + " " + message),
                lost);
    }

    /** A message may quote a value, which may be as long as the file. */
    private static String abridged(String message) {
        if (message.length() <= 3 * KEPT) {
            return message;
        }
        int end = message.length();
        return message.substring(0, message.offsetByCodePoints(0, KEPT)) + " … "
                + message.substring(message.offsetByCodePoints(end, -KEPT));
    }
}
