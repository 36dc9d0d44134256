package dev.lintel.rdf.internal.reshape;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Set;

/** Tells whether a context or frame uses JSON-LD 1.1, which a 1.0 processor would silently ignore. */
final class Features {
    private static final Set<String> IN_CONTEXT = Set.of(
            "@base",
            "@vocab",
            "@language",
            "@id",
            "@type",
            "@reverse",
            "@container",
            "@set",
            "@list",
            "@index",
            "@graph",
            "@value");
    private static final Set<String> CONTAINERS = Set.of("@set", "@list", "@index", "@language");
    private static final Set<String> IN_FRAME = Set.of("@type", "@embed", "@explicit", "@default", "@omitDefault");

    private Features() {}

    static boolean needVersion11(JsonNode frame) {
        if (frame.isArray()) {
            return frame.valueStream().anyMatch(Features::needVersion11);
        }
        return frame.propertyStream().anyMatch(entry -> switch (entry.getKey()) {
            case "@context" -> inContext(entry.getValue());
            // In 1.0 it is true or false, and any other property only has to be there, whatever its value.
            case "@embed" ->
                !entry.getValue().isBoolean() && !entry.getValue().asText().equals("@last");
            default ->
                entry.getKey().startsWith("@")
                        ? !IN_FRAME.contains(entry.getKey())
                        : entry.getValue().isValueNode() || needVersion11(entry.getValue());
        });
    }

    private static boolean inContext(JsonNode node) {
        if (node.isTextual()) {
            return isNew(node.asText());
        }
        JsonNode container = node.path("@container");
        return (!container.isMissingNode() && !CONTAINERS.contains(container.asText()))
                || node.propertyStream().anyMatch(entry -> isNew(entry.getKey()))
                || node.valueStream().anyMatch(Features::inContext);
    }

    private static boolean isNew(String word) {
        return word.startsWith("@") && !IN_CONTEXT.contains(word);
    }
}
