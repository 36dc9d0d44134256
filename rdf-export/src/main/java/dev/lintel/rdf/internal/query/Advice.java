package dev.lintel.rdf.internal.query;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Severity;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.query.QueryText.Name;
import dev.lintel.rdf.internal.read.IfcOwlReleases;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.query.Query;

/**
 * Finds the ifcOWL terms of a query that cannot be in the data. SPARQL does not report these; the query just finds
 * nothing.
 */
public final class Advice {
    private static final int MAX_WARNINGS = 20;

    private final Query query;
    private final Map<String, Schema> schemas;
    private final boolean oneNamespace;

    Advice(Query query, Map<String, Schema> schemas, boolean oneNamespace) {
        this.query = query;
        this.schemas = schemas;
        this.oneNamespace = oneNamespace;
    }

    List<Diagnostic> about(List<Name> names) {
        Map<String, Integer> lines = new LinkedHashMap<>();
        Set<String> seen = new HashSet<>();
        for (Name name : names) {
            String written = name.written();
            if (!name.declares() && seen.add(written) && lines.size() < MAX_WARNINGS) {
                String iri = written.startsWith("<")
                        ? written.substring(1, written.length() - 1)
                        : query.expandPrefixedName(written);
                fault(written, String.valueOf(iri)).ifPresent(message -> lines.putIfAbsent(message, name.line()));
            }
        }
        List<Diagnostic> warnings = new ArrayList<>();
        lines.forEach((message, line) -> warnings.add(new Diagnostic(
                Severity.WARNING,
                FindingKind.SYNTAX,
                "Lintel.UnknownTerm",
                line,
                OptionalLong.empty(),
                message,
                false)));
        return warnings;
    }

    private Optional<String> fault(String written, String iri) {
        for (Map.Entry<String, Schema> known : schemas.entrySet()) {
            if (iri.startsWith(known.getKey())) {
                List<Schema> meant =
                        oneNamespace ? schemas.values().stream().distinct().toList() : List.of(known.getValue());
                return termFault(written, iri.substring(known.getKey().length()), meant);
            }
        }
        return Optional.of(iri.substring(0, iri.indexOf('#') + 1))
                .filter(namespace ->
                        !schemas.isEmpty() && IfcOwlReleases.release(namespace).isPresent())
                .map(namespace -> "the query has ifcOWL under <" + namespace + ">, but the data under <"
                        + String.join("> and <", schemas.keySet())
                        + ">; use the prefix ifc: without declaring it, and it will match the data");
    }

    /** What is wrong with a term of ifcOWL that is in none of these schemas, and what may have been meant. */
    public static Optional<String> termFault(String written, String local, List<Schema> meant) {
        List<SchemaTerms> all = meant.stream().map(SchemaTerms::new).toList();
        if (local.isEmpty() || all.stream().anyMatch(terms -> terms.has(local))) {
            return Optional.empty();
        }
        String stem = written.substring(0, Math.max(0, written.lastIndexOf(local)));
        String prefix = written.startsWith("<") ? "ifc:" : stem;
        for (SchemaTerms terms : all) {
            Optional<String> forward = terms.forwardOf(local);
            if (forward.isPresent()) {
                return Optional.of(
                        written + " is an inverse attribute, which has no triples; use ^" + prefix + forward.get());
            }
        }
        return Optional.of(
                written + " is not in " + meant.stream().map(Schema::name).collect(Collectors.joining(" or "))
                        + all.stream()
                                .flatMap(terms -> terms.nearest(local).stream())
                                .findFirst()
                                .map(nearest -> "; did you mean " + prefix + nearest + "?")
                                .orElse(""));
    }
}
