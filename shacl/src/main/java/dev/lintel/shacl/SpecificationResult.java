package dev.lintel.shacl;

import dev.lintel.ids.Specification;

/**
 * The result of checking a model against one specification of an IDS. Only Lintel implements this interface, and later
 * releases may add methods.
 */
public interface SpecificationResult {
    /** The name of the IDS file. */
    String ids();

    Specification specification();

    /** The number of instances that it applies to. */
    int applicable();

    /**
     * The number of applicable instances that fail. It is also 0 if the specification fails because it applies to
     * nothing.
     */
    int failed();

    boolean passes();
}
