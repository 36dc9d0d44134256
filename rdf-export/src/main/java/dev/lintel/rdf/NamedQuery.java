package dev.lintel.rdf;

import dev.lintel.model.LintelException;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.library.ApplicableEntity;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.query.ParameterizedSparqlString;

/**
 * The queries that come with Lintel. Each is about the {@linkplain RdfView#PROPERTIES properties view}, and {@link Sparql} runs
 * it on that view of a model even if it was made for another.
 *
 * <pre>{@code
 * Sparql.over(List.of(source), RdfView.PROPERTIES).select(NamedQuery.COSTS.query());
 * }</pre>
 */
public enum NamedQuery {
    PROPERTIES("Every effective property and quantity: element, globalId, set, property, value, unit, source, of."),
    SETS("The set templates, and the sets in use that have none: set, properties, applicable."),
    COSTS("Applied values and cost items: instance, name, stored, computed, unit."),
    APPLICABLE("The set templates for one entity: set, properties, applicable, type."),
    ELEMENTS("Every element: element, globalId, class, type, storey, container.");

    private final String description;

    NamedQuery(String description) {
        this.description = description;
    }

    /** The query with this {@linkplain #label() label}, in any letter case. */
    public static Optional<NamedQuery> named(String name) {
        return Stream.of(values())
                .filter(query -> query.name().equalsIgnoreCase(name))
                .findFirst();
    }

    /** The name that {@code --named} takes. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** One sentence, with the columns. */
    public String description() {
        return description;
    }

    /** Whether it is run with {@link #query(String)}, and not with {@link #query()}. */
    public boolean needsEntity() {
        return this == APPLICABLE;
    }

    /** @throws LintelException if the query {@linkplain #needsEntity() needs an entity} */
    public SparqlQuery query() {
        if (needsEntity()) {
            throw new LintelException("the query " + label() + " needs an entity, such as IfcWall");
        }
        return SparqlQuery.of(text(), this);
    }

    /**
     * @param entity such as {@code IfcWall} or {@code IfcBoiler/STEAM}
     * @throws LintelException if the query takes no entity, or the text does not name exactly one
     */
    public SparqlQuery query(String entity) {
        if (!needsEntity()) {
            throw new LintelException("the query " + label() + " takes no entity");
        }
        if (ApplicableEntity.parse(entity).targets().size() != 1) {
            throw new LintelException("'" + entity + "' is not one entity, such as IfcWall or IfcBoiler/STEAM");
        }
        ParameterizedSparqlString query = new ParameterizedSparqlString(text());
        query.setLiteral("entity", entity);
        return SparqlQuery.of(query.toString(), this);
    }

    private String text() {
        return Bundled.text(NamedQuery.class, "queries/" + label() + ".rq");
    }
}
