package dev.lintel.publish.internal.site.page;

import dev.lintel.model.Severity;
import dev.lintel.model.library.Definition;
import dev.lintel.rdf.internal.library.Entry;
import java.util.Optional;

/**
 * A finding about a library, as its readers see it.
 *
 * @param place the name of the source file and the line, if the finding has them
 */
public record Remark(
        Severity severity, String rule, String message, String place, Optional<Entry<? extends Definition>> term) {}
