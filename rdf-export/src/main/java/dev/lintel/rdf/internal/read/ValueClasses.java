package dev.lintel.rdf.internal.read;

import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Type;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.ontology.internal.Terms;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Node;
import org.jspecify.annotations.Nullable;

/** Works out the type of a value from the classes of its node. */
final class ValueClasses {
    private static final String EMPTY = "_EmptyList";
    private static final Set<String> SAYING_NOTHING =
            Set.of(Namespaces.OWL + "NamedIndividual", Namespaces.OWL + "Thing", Namespaces.RDFS + "Resource");

    private final IfcOwl names;
    private final Map<Node, Optional<NamedType>> types = new HashMap<>();

    /**
     * @param named the most specific defined type, or null if the node has none
     * @param isClassed whether it has any class of ifcOWL
     */
    record Found(@Nullable DefinedType named, boolean isClassed, boolean isList, boolean isEmptyList) {}

    ValueClasses(IfcOwl names) {
        this.names = names;
    }

    static boolean saysNothing(Node type) {
        return type.isURI() && SAYING_NOTHING.contains(type.getURI());
    }

    Optional<NamedType> type(Node type) {
        return types.computeIfAbsent(type, node -> node.isURI() ? names.type(node.getURI()) : Optional.empty());
    }

    static boolean isList(Node type) {
        String iri = type.getURI();
        return iri.endsWith("_List") || iri.endsWith(EMPTY) || iri.startsWith(Namespaces.LIST);
    }

    Found take(Facts.Description node, Type declared) throws Unreadable {
        DefinedType named = null;
        boolean isClassed = false;
        boolean isList = false;
        boolean isEmpty = false;
        for (Node type : node.take(Terms.TYPE, this::belongsToValues)) {
            isClassed |= !saysNothing(type);
            isList |= isList(type);
            isEmpty |= type.getURI().endsWith("EmptyList");
            DefinedType next = defined(type, declared);
            if (next != null && (named == null || next.isA(named))) {
                named = next;
            } else if (next != null && named != null && !named.isA(next)) {
                List<String> both =
                        Stream.of(named.name(), next.name()).sorted().toList();
                throw new Unreadable(
                        "leads to " + Facts.show(node.node()) + ", which is both an " + String.join(" and an ", both));
            }
        }
        return new Found(named, isClassed, isList, isEmpty);
    }

    private boolean belongsToValues(Node type) {
        return type.isURI()
                && (type.getURI().startsWith(names.namespace())
                        || type.getURI().startsWith(Namespaces.EXPRESS)
                        || type.getURI().startsWith(Namespaces.LIST)
                        || type.equals(Terms.RDF_LIST.node())
                        || saysNothing(type));
    }

    /** {@code IfcLineIndex_EmptyList} is an empty IfcLineIndex, unless a list of those is expected. */
    private @Nullable DefinedType defined(Node type, Type declared) {
        String iri = type.getURI();
        if (!iri.endsWith(EMPTY)) {
            return type(type).orElse(null) instanceof DefinedType defined ? defined : null;
        }
        boolean expected = declared instanceof Type.Aggregate
                && names.emptyClassOf(declared).iri().equals(iri);
        return !expected
                        && names.type(iri.substring(0, iri.length() - EMPTY.length()))
                                        .orElse(null)
                                instanceof DefinedType defined
                        && defined.base() instanceof Type.Aggregate
                ? defined
                : null;
    }
}
