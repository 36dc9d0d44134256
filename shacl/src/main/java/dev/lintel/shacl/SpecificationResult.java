package dev.lintel.shacl;

import dev.lintel.ids.Specification;

/** How a model fares under one specification of an IDS. Only Lintel implements this, and may add to it. */
public interface SpecificationResult {
    /** The name of the IDS file. */
    String ids();

    Specification specification();

    /** The number of instances that it applies to. */
    int applicable();

    /** The number of those that fail. It is 0 also if the specification fails because it applies to nothing. */
    int failed();

    boolean passes();
}
