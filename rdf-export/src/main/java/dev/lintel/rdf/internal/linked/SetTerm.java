package dev.lintel.rdf.internal.linked;

import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.internal.library.Entry;
import java.util.List;
import java.util.Map;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** A set of a library as a class: the things that have the set. Safe to share between threads. */
public final class SetTerm implements TermGroup {
    private static final ApplicableEntity HOLDERS =
            ApplicableEntity.parse("IfcElement,IfcTypeObject,IfcMaterial,IfcProfileDef,IfcPerformanceHistory");

    private final Entry<SetTemplate> entry;
    private final LibraryIris iris;
    private volatile @Nullable Map<String, PropertyTerm> properties;

    SetTerm(Entry<SetTemplate> entry, LibraryIris iris) {
        this.entry = entry;
        this.iris = iris;
    }

    public SetTemplate template() {
        return entry.term();
    }

    public Node node() {
        return iris.of(entry);
    }

    @Override
    public String key() {
        return entry.path();
    }

    /** What the IRIs of its properties begin with. In bSDD, that is the same for all sets whose properties are there. */
    public String namespace() {
        String shared = iris.base() + "prop/";
        boolean isShared = iris.hasBsddUris()
                && members().values().stream()
                        .allMatch(term -> term.node().getURI().startsWith(shared));
        return isShared ? shared : node().getURI() + "/";
    }

    /** Whether the library knows the set only in part, so that other properties and entities are not faults. */
    public boolean isOpen() {
        return iris.library().isOpen(template());
    }

    /** The library that it is in. */
    public LibraryIris home() {
        return iris;
    }

    /** They are made on first use, because a model uses few of the sets of a large library. */
    @Override
    public Map<String, PropertyTerm> members() {
        Map<String, PropertyTerm> known = properties;
        if (known == null) {
            known = PropertyTerm.of(entry.members(), iris);
            properties = known;
        }
        return known;
    }

    /** What must have the set in models of a schema. Nothing, unless the set is required. */
    public List<Placement> requiredOf(Schema schema) {
        if (!template().required()) {
            return List.of();
        }
        List<Entity> entities = new Applicability(template(), schema).requiredOf();
        ApplicableEntity listed =
                template().applicableEntity().isAny() ? HOLDERS : template().applicableEntity(schema);
        return Placement.of(listed, iris.library().schema(), schema).stream()
                .filter(place -> entities.stream().anyMatch(entity -> entity.isA(place.entity())))
                .toList();
    }

    /** What the set is for in models of a schema. */
    public List<Placement> placements(Schema schema) {
        if (isOpen()) {
            return List.of();
        }
        return Placement.of(template().applicableEntity(schema), iris.library().schema(), schema);
    }
}
