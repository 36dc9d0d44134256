package dev.lintel.rdf.internal.query;

import dev.lintel.model.internal.text.Spelling;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Looks up the local names of one schema's ifcOWL terms, and guesses what a wrong one was meant to be. */
final class SchemaTerms {
    private static final int MAX_EDITS = 2;

    private final Schema schema;
    private final IfcOwl names;

    SchemaTerms(Schema schema) {
        this.schema = schema;
        this.names = new IfcOwl(schema, "");
    }

    boolean has(String local) {
        return names.type(local.replaceFirst("(_List|_EmptyList)++$", "")).isPresent()
                || names.attribute(local).isPresent()
                || (schema.hasEnumerationItem(local) && local.equals(local.toUpperCase(Locale.ROOT)));
    }

    /** The property that this one is the inverse of. */
    Optional<String> forwardOf(String local) {
        int split = local.indexOf('_');
        return schema.entity(local.substring(split + 1))
                .flatMap(entity -> entity.inverse(local.substring(0, Math.max(split, 0))))
                .map(inverse -> names.property(inverse.attribute()).localName());
    }

    Optional<String> nearest(String local) {
        int split = local.indexOf('_');
        String attribute = split < 0 ? local : local.substring(0, split);
        // A property is named after the entity that declares it, and naming a subtype instead is the usual mistake.
        Optional<Attribute> inherited = schema.entity(local.substring(split + 1))
                .flatMap(entity -> entity.withSubtypes().stream()
                        .flatMap(each -> each.attribute(attribute).stream())
                        .findFirst());
        if (inherited.isPresent()) {
            return Optional.of(names.property(inherited.get()).localName());
        }
        String wanted = local.toLowerCase(Locale.ROOT);
        ToIntFunction<String> edits = term -> {
            String candidate = term.toLowerCase(Locale.ROOT);
            return candidate.equals("ifc" + wanted) || term.startsWith(local + "_Ifc")
                    ? 1
                    : Spelling.edits(wanted, candidate);
        };
        return all().filter(term -> edits.applyAsInt(term) <= MAX_EDITS)
                .min(Comparator.comparingInt(edits).thenComparing(term -> !term.endsWith("_IfcRoot")));
    }

    private Stream<String> all() {
        Stream<String> properties = schema.entities().stream()
                .flatMap(entity -> entity.attributes().stream().filter(attribute -> attribute.owner() == entity))
                .map(attribute -> names.property(attribute).localName());
        Stream<String> items = schema.types().stream()
                .flatMap(type ->
                        type instanceof EnumerationType enumeration ? enumeration.items().stream() : Stream.empty());
        return Stream.of(schema.types().stream().map(NamedType::name), properties, items)
                .flatMap(Function.identity());
    }
}
