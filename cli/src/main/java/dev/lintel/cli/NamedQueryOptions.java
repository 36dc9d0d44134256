package dev.lintel.cli;

import dev.lintel.model.LintelException;
import dev.lintel.rdf.NamedQuery;
import dev.lintel.rdf.SparqlQuery;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Chooses one of the queries that come with Lintel. */
final class NamedQueryOptions {
    @Option(
            names = "--named",
            paramLabel = "NAME",
            description = {
                "A ready-made query about the properties view:",
                "properties: effective properties and quantities",
                "sets: set templates and the sets in use",
                "costs: applied values, stored and computed",
                "applicable: the set templates for --entity",
                "elements: elements with their type and storey"
            })
    private @Nullable String name;

    @Option(
            names = "--entity",
            paramLabel = "ENTITY",
            description = "For --named applicable: such as IfcWall or IfcBoiler/STEAM.")
    private @Nullable String entity;

    boolean isGiven() {
        return name != null;
    }

    Optional<SparqlQuery> query() {
        Optional<NamedQuery> named = Optional.ofNullable(name).map(NamedQueryOptions::find);
        if (named.filter(NamedQuery::needsEntity).isPresent() != (entity != null)) {
            throw new LintelException(
                    "--named applicable and --entity go together, as in --named applicable --entity IfcWall");
        }
        return named.map(query -> entity == null ? query.query() : query.query(entity));
    }

    private static NamedQuery find(String name) {
        String known = Stream.of(NamedQuery.values()).map(NamedQuery::label).collect(Collectors.joining(", "));
        return NamedQuery.named(name)
                .orElseThrow(
                        () -> new LintelException("unknown query '" + name + "': give --named with one of " + known));
    }
}
