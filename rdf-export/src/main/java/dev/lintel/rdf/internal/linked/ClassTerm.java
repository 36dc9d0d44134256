package dev.lintel.rdf.internal.linked;

import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassRequirement;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.library.Entry;
import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** A class of a data dictionary: the things that are classified as it. */
public record ClassTerm(Entry<ClassDefinition> entry, LibraryIris home) {
    public ClassDefinition definition() {
        return entry.term();
    }

    public Node node() {
        return home.ofClass(entry);
    }

    /** Its name in JSON-LD and among shapes, such as {@code classes.Hatch}. A set may have the name of a class. */
    public String key() {
        return entry.path().replace('/', '.');
    }

    /** What the class is for in models of a schema. A class does not ask for a predefined type. */
    public List<Placement> placements(Schema schema) {
        return Placement.of(
                        definition().applicableEntity().withTypeClasses(schema),
                        home.library().schema(),
                        schema)
                .stream()
                .map(place -> new Placement(place.entity(), place.ifcClass(), Optional.empty(), place.isTypeClass()))
                .toList();
    }

    public List<ClassRequirement> requirements() {
        return home.library().dictionary().requirements(definition());
    }
}
