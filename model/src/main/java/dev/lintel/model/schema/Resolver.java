package dev.lintel.model.schema;

import dev.lintel.model.ErrorCode;
import dev.lintel.model.LintelException;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.SchemaSyntax.EntityDeclaration;
import dev.lintel.model.schema.internal.SchemaSyntax.TypeDeclaration;
import dev.lintel.model.schema.internal.TypeSyntax;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Turns the names in a schema's syntax tree into types and entities. */
final class Resolver {
    private static final int MAX_TYPES = 30_000;
    private static final int MAX_ATTRIBUTES = 255;
    private static final int MAX_DEPTH = 100;

    private final String file;
    private final SchemaSyntax syntax;
    private final Map<String, NamedType> types = new LinkedHashMap<>();
    private final Map<Entity, EntityDeclaration> unresolved = new HashMap<>();
    private final Map<Entity, EntityDeclaration> resolved = new LinkedHashMap<>();

    private Resolver(String file, SchemaSyntax syntax) {
        this.file = file;
        this.syntax = syntax;
    }

    /** The schema's types and entities by their upper-case names, in the order of their indexes. */
    static Map<String, NamedType> resolve(String file, SchemaSyntax syntax) {
        Resolver resolver = new Resolver(file, syntax);
        resolver.declare();
        resolver.define();
        return resolver.types;
    }

    private void declare() {
        for (TypeDeclaration type : syntax.types()) {
            if (type.underlying() instanceof TypeSyntax.EnumerationOf enumeration) {
                add(new EnumerationType(type.name(), types.size(), enumeration.items()), type.line());
            } else if (type.underlying() instanceof TypeSyntax.SelectOf) {
                add(new SelectType(type.name(), types.size()), type.line());
            } else {
                add(new DefinedType(type.name(), types.size()), type.line());
            }
        }
        for (EntityDeclaration declaration : syntax.entities()) {
            // Code asks for entities and attributes by literal names, which then compare by identity.
            Entity entity = new Entity(declaration.name().intern(), types.size(), declaration.isAbstract());
            add(entity, declaration.line());
            unresolved.put(entity, declaration);
        }
    }

    private void add(NamedType type, int line) {
        if (types.put(Schema.key(type.name()), type) != null) {
            throw LintelException.at(file, line, type + " is declared twice");
        }
        if (types.size() > MAX_TYPES) {
            throw LintelException.at(
                    ErrorCode.LIMIT_EXCEEDED,
                    file,
                    line,
                    "a schema may declare at most " + MAX_TYPES + " types and entities");
        }
    }

    private void define() {
        List<NamedType> all = List.copyOf(types.values());
        int typeCount = syntax.types().size();
        for (int i = 0; i < typeCount; i++) {
            defineType(all.get(i), syntax.types().get(i));
        }
        for (int i = 0; i < typeCount; i++) {
            requireFinite(all.get(i), syntax.types().get(i).line());
        }
        for (NamedType entity : all.subList(typeCount, all.size())) {
            defineEntity((Entity) entity, 0);
        }
        for (Map.Entry<Entity, EntityDeclaration> entity : resolved.entrySet()) {
            defineInverses(entity.getKey(), entity.getValue());
        }
    }

    private void defineType(NamedType type, TypeDeclaration declaration) {
        if (type instanceof DefinedType defined) {
            defined.define(type(declaration.underlying(), declaration.line()));
        } else if (type instanceof SelectType select && declaration.underlying() instanceof TypeSyntax.SelectOf of) {
            List<NamedType> members = new ArrayList<>();
            for (TypeSyntax.Named member : of.members()) {
                members.add(named(member));
            }
            select.define(members);
        }
    }

    private void requireFinite(NamedType start, int line) {
        Type type = start;
        for (int depth = 0; type instanceof DefinedType || type instanceof Type.Aggregate; depth++) {
            if (depth > MAX_DEPTH) {
                throw LintelException.at(file, line, start + " is defined in terms of itself");
            }
            type = type instanceof DefinedType defined ? defined.underlying() : ((Type.Aggregate) type).member();
        }
    }

    private void defineEntity(Entity entity, int depth) {
        EntityDeclaration declaration = unresolved.remove(entity);
        if (declaration == null) {
            return;
        }
        int line = declaration.line();
        if (declaration.supertypes().size() > 1) {
            throw LintelException.at(
                    ErrorCode.UNSUPPORTED,
                    file,
                    line,
                    entity + " has several supertypes; Lintel, like IFC, allows one");
        }
        for (TypeSyntax.Named name : declaration.supertypes()) {
            Entity parent = entity(name, line);
            if (depth < MAX_DEPTH) {
                defineEntity(parent, depth + 1);
            }
            if (!resolved.containsKey(parent)) {
                throw LintelException.at(
                        file, line, entity + " is its own supertype, or has too many supertypes above it");
            }
            entity.inherit(parent);
        }
        defineAttributes(entity, declaration);
        resolved.put(entity, declaration);
    }

    private void defineAttributes(Entity entity, EntityDeclaration declaration) {
        int line = declaration.line();
        List<Attribute> attributes = new ArrayList<>(entity.attributes());
        for (SchemaSyntax.Explicit explicit : declaration.explicit()) {
            String name = explicit.name().name();
            if (explicit.name().redeclared()) {
                throw LintelException.at(
                        file, line, entity + " redeclares " + name + "; Lintel allows that only under DERIVE");
            }
            if (attributes.size() >= MAX_ATTRIBUTES) {
                throw LintelException.at(
                        ErrorCode.LIMIT_EXCEEDED,
                        file,
                        line,
                        entity + " has more than " + MAX_ATTRIBUTES + " attributes");
            }
            for (Attribute earlier : attributes) {
                if (earlier.name().equalsIgnoreCase(name)) {
                    throw LintelException.at(file, line, entity + " has two attributes named " + name);
                }
            }
            attributes.add(new Attribute(
                    entity, name.intern(), attributes.size(), type(explicit.type(), line), explicit.optional()));
        }

        entity.defineAttributes(attributes);
        for (SchemaSyntax.Derived derived : declaration.derived()) {
            if (derived.name().redeclared()) {
                entity.attribute(derived.name().name()).ifPresent(entity::derive);
            }
        }
    }

    private void defineInverses(Entity entity, EntityDeclaration declaration) {
        List<InverseAttribute> inverses = new ArrayList<>();
        if (entity.supertype().isPresent()) {
            inverses.addAll(entity.supertype().get().inverses());
        }
        for (SchemaSyntax.Inverse inverse : declaration.inverse()) {
            inverses.add(inverse(entity, inverse, declaration.line()));
        }
        entity.defineInverses(inverses);
    }

    private InverseAttribute inverse(Entity owner, SchemaSyntax.Inverse inverse, int line) {
        Entity source = entity(inverse.type() instanceof TypeSyntax.Aggregate of ? of.member() : inverse.type(), line);
        Optional<Attribute> attribute = source.attribute(inverse.attribute());
        if (attribute.isEmpty()) {
            throw LintelException.at(file, line, source + " has no attribute " + inverse.attribute());
        }
        String name = inverse.name().name();
        return type(inverse.type(), line) instanceof Type.Aggregate set
                ? new InverseAttribute(owner, name, source, attribute.get(), set.minSize(), set.maxSize(), false)
                : new InverseAttribute(owner, name, source, attribute.get(), 1, 1, true);
    }

    private Type type(TypeSyntax type, int line) {
        if (type instanceof TypeSyntax.Named name) {
            return named(name);
        }
        if (type instanceof TypeSyntax.Simple simple) {
            Type.Primitive primitive = Type.Primitive.valueOf(simple.keyword());
            Expression width = primitive == Type.Primitive.REAL ? null : simple.width();
            return new Type.Simple(primitive, width == null ? Type.UNBOUNDED : bound(width, line), simple.fixed());
        }
        if (type instanceof TypeSyntax.Aggregate of && !of.keyword().equals("AGGREGATE")) {
            Type.Aggregation kind = Type.Aggregation.valueOf(of.keyword());
            int lower = bound(of.lower(), line);
            int upper = bound(of.upper(), line);
            long size = (long) upper - lower + 1;
            if (size < 1
                    || (kind == Type.Aggregation.ARRAY
                            ? upper == Type.UNBOUNDED || size >= Type.UNBOUNDED
                            : lower < 0)) {
                throw LintelException.at(file, line, "no " + kind + " can have these bounds");
            }
            boolean unique = of.unique() || kind == Type.Aggregation.SET;
            Type member = type(of.member(), line);
            return kind == Type.Aggregation.ARRAY
                    ? new Type.Aggregate(
                            kind, upper - lower + 1, upper - lower + 1, lower, unique, of.optional(), member)
                    : new Type.Aggregate(kind, lower, upper, 1, unique, false, member);
        }
        throw LintelException.at(file, line, "a generic type is allowed only in a function");
    }

    private int bound(Expression bound, int line) {
        if (bound == Expression.Constant.INDETERMINATE) {
            return Type.UNBOUNDED;
        }
        if (bound instanceof Expression.IntegerLiteral number && number.value() < Type.UNBOUNDED) {
            return (int) number.value();
        }
        if (bound instanceof Expression.Negation negation) {
            return -bound(negation.operand(), line);
        }
        throw LintelException.at(file, line, "the bounds and widths of attributes and types must be numbers or ?");
    }

    private Entity entity(TypeSyntax type, int line) {
        if (type instanceof TypeSyntax.Named name && named(name) instanceof Entity entity) {
            return entity;
        }
        throw LintelException.at(file, line, "a supertype or the source of an inverse must be an entity");
    }

    private NamedType named(TypeSyntax.Named name) {
        NamedType type = types.get(Schema.key(name.name()));
        if (type == null) {
            throw LintelException.at(file, name.line(), name.name() + " is not declared");
        }
        return type;
    }
}
