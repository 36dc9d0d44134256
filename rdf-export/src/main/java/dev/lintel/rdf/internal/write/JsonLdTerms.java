package dev.lintel.rdf.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The short names that a JSON-LD context gives to IRIs, beside its prefixes. */
public final class JsonLdTerms {
    static final JsonLdTerms NONE = new JsonLdTerms();

    private final Map<String, TermDefinition> byName = new LinkedHashMap<>();
    private final Map<String, TermDefinition> byIri = new HashMap<>();

    /**
     * @param type what a string stands for as its value: a datatype's IRI, {@code @vocab}, or empty for text
     * @param values with {@code @vocab}: the names of its values, by their IRIs
     */
    public record TermDefinition(String name, String iri, String type, Map<String, String> values) {}

    /** Does nothing if the name is taken. */
    public JsonLdTerms add(String name, String iri) {
        return add(new TermDefinition(name, iri, "", Map.of()));
    }

    public JsonLdTerms add(TermDefinition term) {
        if (byName.putIfAbsent(term.name, term) == null) {
            byIri.putIfAbsent(term.iri, term);
        }
        return this;
    }

    @Nullable
    TermDefinition of(String iri) {
        return byIri.get(iri);
    }

    /** The prefixes whose names no term has. */
    Map<String, String> free(Map<String, String> prefixes) {
        Map<String, String> free = new LinkedHashMap<>(prefixes);
        free.keySet().removeAll(byName.keySet());
        return free;
    }

    /** A whole context document. */
    public String document(Map<String, String> prefixes) {
        return new String(
                context(free(prefixes), new Bytes().add('{')).add("}\n").toArray(), UTF_8);
    }

    /** Adds the entry {@code "@context"} of a JSON object. */
    Bytes context(Map<String, String> prefixes, Bytes text) {
        text.add("\"@context\": {");
        // Only JSON-LD 1.1 lets a term have names of its own for its values.
        boolean isScoped = byName.values().stream().anyMatch(term -> !term.values.isEmpty());
        String before = isScoped ? "\n  \"@version\": 1.1,\n  " : "\n  ";
        for (Map.Entry<String, String> prefix : prefixes.entrySet()) {
            text.add(before).addQuoted(prefix.getKey()).add(": ").addQuoted(prefix.getValue());
            before = ",\n  ";
        }
        for (TermDefinition term : byName.values()) {
            define(term, text.add(before).addQuoted(term.name).add(": "));
            before = ",\n  ";
        }
        return text.add("\n}");
    }

    private static void define(TermDefinition term, Bytes text) {
        if (term.type.isEmpty()) {
            text.addQuoted(term.iri);
            return;
        }
        text.add("{\"@id\": ").addQuoted(term.iri).add(", \"@type\": ").addQuoted(term.type);
        if (!term.values.isEmpty()) {
            // With this vocabulary, a value that is not listed still becomes an IRI, which shapes can then report.
            String first = term.values.keySet().iterator().next();
            String vocabulary = first.substring(0, Math.max(first.lastIndexOf('#'), first.lastIndexOf('/')) + 1);
            text.add(", \"@context\": {\n    \"@vocab\": ").addQuoted(vocabulary);
            term.values.forEach(
                    (iri, name) -> text.add(",\n    ").addQuoted(name).add(": ").addQuoted(iri));
            text.add('}');
        }
        text.add('}');
    }
}
