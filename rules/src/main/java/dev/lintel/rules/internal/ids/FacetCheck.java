package dev.lintel.rules.internal.ids;

import dev.lintel.model.Instance;

/** A facet made ready for one model. Safe to share between threads. */
@FunctionalInterface
interface FacetCheck {
    Match on(Instance instance);
}
