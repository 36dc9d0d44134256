package dev.lintel.shacl;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Severity;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** One fault, and where it is. Only Lintel implements this interface, and later releases may add methods. */
public interface Finding {
    Severity severity();

    FindingKind kind();

    /**
     * The id of the rule, such as {@code IfcPropertyBoundedValue.SameUnitUpperLower}, {@code Lintel.Syntax}, or the IRI
     * of a user's shape.
     */
    String rule();

    /** What is wrong, in words, with the offending values. */
    String message();

    /** The instance number: 12 for {@code #12}. */
    OptionalLong instance();

    Optional<String> entity();

    Optional<String> globalId();

    /** The instance's Name. */
    Optional<String> name();

    OptionalInt line();

    /** The IRI of the node that the finding is about. */
    Optional<String> focus();
}
