package dev.lintel.ontology;

import dev.lintel.model.schema.Schema;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Iris;
import dev.lintel.ontology.internal.owl.SchemaOntology;
import org.apache.jena.graph.Graph;

/**
 * The OWL ontology of an EXPRESS schema, following the conventions of buildingSMART's ifcOWL. It declares every class
 * and property that an export of that schema can hold. Immutable.
 */
public final class Ontology {
    private final IfcOwl names;

    private Ontology(IfcOwl names) {
        this.names = names;
    }

    /** The ontology in the namespace that exports use, which is buildingSMART's if it has published one. */
    public static Ontology of(Schema schema) {
        return new Ontology(new IfcOwl(schema));
    }

    public Ontology withNamespace(String namespace) {
        return new Ontology(new IfcOwl(names.schema(), Iris.prefix(namespace, "namespace")));
    }

    public String namespace() {
        return names.namespace();
    }

    /** A new graph, with its prefixes. */
    public Graph graph() {
        return SchemaOntology.of(names);
    }
}
