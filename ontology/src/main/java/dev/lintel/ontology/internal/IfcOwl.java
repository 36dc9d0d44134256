package dev.lintel.ontology.internal;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.Type;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The ifcOWL names of one schema's types, entities, attributes and enumeration items. Safe to share. */
public final class IfcOwl {
    private static final String PUBLISHED = "https://standards.buildingsmart.org/IFC/DEV/";

    private final Schema schema;
    private final String namespace;
    private final @Nullable Term[] classes;
    private final @Nullable Term[] @Nullable [] properties;
    private final Term[] primitives = new Term[Type.Primitive.values().length];
    private final Map<String, Term> items = new ConcurrentHashMap<>();
    private final Map<Term, Term> lists = new ConcurrentHashMap<>();

    public IfcOwl(Schema schema) {
        this(schema, defaultNamespace(schema));
    }

    public IfcOwl(Schema schema, String namespace) {
        this.schema = schema;
        this.namespace = namespace;
        this.classes = new Term[schema.types().size()];
        this.properties = new Term[schema.types().size()][];
        for (Type.Primitive primitive : Type.Primitive.values()) {
            primitives[primitive.ordinal()] = Terms.express(primitive.name());
        }
    }

    /** buildingSMART's namespace where it has published one, else the community's. */
    public static String defaultNamespace(Schema schema) {
        return switch (schema.name()) {
            case "IFC2X3" -> PUBLISHED + "IFC2x3/TC1/OWL#";
            case "IFC4", "IFC4_ADD2_TC1" -> PUBLISHED + "IFC4/ADD2_TC1/OWL#";
            case "IFC4X1" -> PUBLISHED + "IFC4_1/OWL#";
            default -> "https://w3id.org/ifc/" + schema.name() + "#";
        };
    }

    public Schema schema() {
        return schema;
    }

    public String namespace() {
        return namespace;
    }

    /** The prefixes of the ifcOWL view, apart from that of the instances. */
    public Map<String, String> prefixes() {
        Map<String, String> prefixes = new LinkedHashMap<>();
        prefixes.put("ifc", namespace);
        prefixes.put("express", Namespaces.EXPRESS);
        prefixes.put("list", Namespaces.LIST);
        prefixes.put("lintel", Namespaces.LINTEL);
        prefixes.put("rdf", Namespaces.RDF);
        prefixes.put("xsd", Namespaces.XSD);
        prefixes.put("owl", Namespaces.OWL);
        return prefixes;
    }

    /** The class of a type's nodes. For a list that is the class of its cells: {@code IfcValue_List}. */
    public Term classOf(Type type) {
        if (type instanceof NamedType named) {
            Term known = classes[named.index()];
            if (known == null) {
                known = term(named.name());
                classes[named.index()] = known;
            }
            return known;
        }
        if (type instanceof Type.Simple simple) {
            return classOf(simple.primitive());
        }
        Term member = classOf(((Type.Aggregate) type).member());
        Term known = lists.get(member);
        if (known == null) {
            known = suffixed(member, "_List");
            lists.put(member, known);
        }
        return known;
    }

    public Term classOf(Type.Primitive primitive) {
        return primitives[primitive.ordinal()];
    }

    /** The class of the one node that stands for an empty list of this type. */
    public Term emptyClassOf(Type listType) {
        return suffixed(classOf(listType instanceof Type.Aggregate list ? list.member() : listType), "_EmptyList");
    }

    /** {@code name_IfcRoot}. */
    public Term property(Attribute attribute) {
        Entity owner = attribute.owner();
        @Nullable Term[] own = properties[owner.index()];
        if (own == null) {
            own = new Term[owner.attributes().size()];
            properties[owner.index()] = own;
        }
        Term known = own[attribute.position()];
        if (known == null) {
            known = property(owner, attribute.name());
            own[attribute.position()] = known;
        }
        return known;
    }

    /** The property for any attribute that this entity declares, such as an inverse. */
    public Term property(Entity owner, String attribute) {
        return term(Character.toLowerCase(attribute.charAt(0)) + attribute.substring(1) + "_" + owner.name());
    }

    /** The explicit attribute that a property stands for. */
    public Optional<Attribute> attribute(String iri) {
        // An attribute's name may hold underscores, and so may an entity's.
        for (int split = iri.indexOf('_', namespace.length()); split >= 0; split = iri.indexOf('_', split + 1)) {
            String name = iri.substring(namespace.length(), split);
            Optional<Attribute> found = schema.entity(iri.substring(split + 1))
                    .flatMap(owner -> owner.attribute(name))
                    .filter(attribute -> property(attribute).iri().equals(iri));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** The type or entity that a class stands for. */
    public Optional<NamedType> type(String iri) {
        return iri.startsWith(namespace)
                ? schema.type(iri.substring(namespace.length()))
                        .filter(type -> classOf(type).iri().equals(iri))
                : Optional.empty();
    }

    /** The individual for an enumeration item. Enumerations share the items that they spell alike. */
    public Term item(String name) {
        Term known = items.get(name);
        if (known == null) {
            known = term(name);
            items.put(name, known);
        }
        return known;
    }

    /** Any name in the schema's namespace. */
    public Term term(String localName) {
        return new Term("ifc", namespace, localName);
    }

    private Term suffixed(Term member, String suffix) {
        return member.inSchema() ? term(member.localName() + suffix) : Terms.express(member.localName() + suffix);
    }
}
