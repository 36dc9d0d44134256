package dev.lintel.rules.internal.interpreter;

import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.model.schema.SelectType;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.model.schema.internal.SchemaSyntax;
import dev.lintel.model.schema.internal.SchemaSyntax.Algorithm;
import dev.lintel.model.schema.internal.SyntaxTrees;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A schema's rules, functions and derived attributes. Safe to share; names are asked for in upper case. */
public final class Rulebook {
    private static final Map<String, Rulebook> BUNDLED = new ConcurrentHashMap<>();

    private final Schema schema;
    private final boolean asPublished;
    private final List<Rule> rules = new ArrayList<>();
    private final Map<NamedType, List<Rule.Where>> ownRules = new HashMap<>();
    private final Map<Entity, List<Member.Derived>> ownDerived = new HashMap<>();
    private final Map<String, Algorithm> functions = new HashMap<>();
    private final Map<String, Expression> constants = new HashMap<>();
    private final Map<String, Routine> routines = new ConcurrentHashMap<>();
    private final Map<Entity, Map<String, Member>> members = new ConcurrentHashMap<>();
    private final Map<NamedType, Datum.Types> typeNames = new ConcurrentHashMap<>();

    private Rulebook(Schema schema, boolean asPublished) {
        this.schema = schema;
        this.asPublished = asPublished;
        SchemaSyntax syntax = SyntaxTrees.of(schema);
        for (SchemaSyntax.TypeDeclaration type : syntax.types()) {
            addWhere(schema.type(type.name()).orElseThrow(), type.where());
        }
        int derivedCount = 0;
        for (SchemaSyntax.EntityDeclaration declaration : syntax.entities()) {
            Entity entity = schema.entity(declaration.name()).orElseThrow();
            addWhere(entity, declaration.where());
            for (SchemaSyntax.UniqueRule unique : declaration.unique()) {
                rules.add(new Rule.Unique(entity + "." + unique.label(), unique.text(), entity, unique.attributes()));
            }
            List<Member.Derived> derived = new ArrayList<>();
            for (SchemaSyntax.Derived attribute : declaration.derived()) {
                derived.add(new Member.Derived(entity, attribute, derivedCount++));
            }
            ownDerived.put(entity, derived);
        }
        for (SchemaSyntax.GlobalRule global : syntax.rules()) {
            global.where().forEach(where -> rules.add(new Rule.Global(global, where)));
        }
        syntax.functions()
                .forEach(function -> functions.put(
                        upper(function.name()), asPublished ? function : Errata.correct(schema, function)));
        syntax.constants().forEach(constant -> constants.put(constant.name(), constant.initial()));
    }

    /** The rules of a schema, with its known defects corrected unless {@code asPublished}. */
    public static Rulebook of(Schema schema, boolean asPublished) {
        return isBundled(schema)
                ? BUNDLED.computeIfAbsent(schema.name() + asPublished, key -> new Rulebook(schema, asPublished))
                : new Rulebook(schema, asPublished);
    }

    /** Whether a schema lives as long as the program, so that what is made from it can be kept. */
    public static boolean isBundled(Schema schema) {
        return Schema.bundledNames().contains(schema.name())
                && Schema.nearest(schema.name()).orElseThrow() == schema;
    }

    /** The corrected rules of a schema, with further functions and constants for other rules to use. */
    public static Rulebook supplemented(
            Schema schema, List<Algorithm> functions, List<SchemaSyntax.Variable> constants) {
        Rulebook rules = new Rulebook(schema, false);
        functions.forEach(function -> rules.functions.put(upper(function.name()), function));
        constants.forEach(constant -> rules.constants.put(constant.name(), constant.initial()));
        return rules;
    }

    private void addWhere(NamedType owner, List<SchemaSyntax.DomainRule> where) {
        for (SchemaSyntax.DomainRule syntax : where) {
            Rule.Where rule = new Rule.Where(owner, asPublished ? syntax : Errata.correct(owner, syntax));
            rules.add(rule);
            ownRules.computeIfAbsent(owner, key -> new ArrayList<>()).add(rule);
        }
    }

    public Schema schema() {
        return schema;
    }

    /** All rules, in the schema's order. */
    public List<Rule> rules() {
        return Collections.unmodifiableList(rules);
    }

    /** The WHERE rules that hold of a type or entity: its own, and those of what it specializes. */
    public List<Rule.Where> whereRules(NamedType type) {
        List<Rule.Where> all = new ArrayList<>();
        for (NamedType owner : generalizations(type)) {
            all.addAll(ownRules.getOrDefault(owner, List.of()));
        }
        return all;
    }

    /** The attribute of any sort that has this name in an entity. The most specific declaration counts. */
    public @Nullable Member member(Entity entity, String name) {
        Map<String, Member> known = members.get(entity);
        return (known != null ? known : members.computeIfAbsent(entity, this::collectMembers)).get(name);
    }

    private Map<String, Member> collectMembers(Entity entity) {
        Map<String, Member> all = new HashMap<>();
        entity.attributes().forEach(attribute -> all.put(upper(attribute.name()), new Member.Explicit(attribute)));
        entity.inverses().forEach(inverse -> all.put(upper(inverse.name()), new Member.Inverse(inverse)));
        for (Entity level : entity.withSupertypes()) {
            ownDerived.getOrDefault(level, List.of()).forEach(derived -> all.put(upper(derived.name()), derived));
        }
        return all;
    }

    public @Nullable Algorithm function(String name) {
        return functions.get(name);
    }

    public @Nullable Expression constant(String name) {
        return constants.get(name);
    }

    Routine routine(Algorithm function) {
        return routines.computeIfAbsent(function.name(), key -> new Routine(this, function));
    }

    /**
     * The type that a literal such as {@code 'IFC4.IFCWALL'} names. The schema's name in it is ignored, because schemas
     * often get their own name wrong.
     */
    public String typeName(String literal) {
        String name = literal.substring(literal.indexOf('.') + 1);
        return asPublished ? name : upper(name);
    }

    /** The attribute that a USEDIN role such as {@code 'IFC4.IFCRELASSOCIATES.RELATEDOBJECTS'} names. */
    public Optional<InverseAttribute> role(String literal) {
        String[] parts = literal.split("\\.", -1);
        return parts.length < 2
                ? Optional.empty()
                : schema.entity(parts[parts.length - 2])
                        .flatMap(source -> source.attribute(parts[parts.length - 1])
                                .map(used -> new InverseAttribute(
                                        source, "USEDIN", source, used, 0, Type.UNBOUNDED, false)));
    }

    /** What TYPEOF gives for a value of this type: what it specializes, and every SELECT that admits it. */
    public Datum.Types typeOf(NamedType type) {
        Datum.Types known = typeNames.get(type);
        return known != null ? known : typeNames.computeIfAbsent(type, this::collectTypeNames);
    }

    private Datum.Types collectTypeNames(NamedType type) {
        Set<String> names = new TreeSet<>();
        generalizations(type).forEach(general -> names.add(upper(general.name())));
        for (NamedType other : schema.types()) {
            if (other instanceof SelectType select && select.admits(type)) {
                names.add(upper(select.name()));
            }
        }
        if (type.base() instanceof Type.Simple simple) {
            names.addAll(typeOf(simple.primitive()).names());
        } else if (type.base() instanceof Type.Aggregate aggregate) {
            names.add(aggregate.kind().name());
        }
        return new Datum.Types(new HashSet<>(names));
    }

    static Datum.Types typeOf(Type.Primitive primitive) {
        return new Datum.Types(
                switch (primitive) {
                    case INTEGER -> Set.of("INTEGER", "REAL", "NUMBER");
                    case REAL -> Set.of("REAL", "NUMBER");
                    case BOOLEAN -> Set.of("BOOLEAN", "LOGICAL");
                    default -> Set.of(primitive.name());
                });
    }

    private static List<NamedType> generalizations(NamedType type) {
        if (type instanceof Entity entity) {
            return List.copyOf(entity.withSupertypes());
        }
        List<NamedType> all = new ArrayList<>(List.of(type));
        while (all.get(0) instanceof DefinedType defined && defined.underlying() instanceof NamedType general) {
            all.add(0, general);
        }
        return all;
    }

    public static String upper(String name) {
        return name.toUpperCase(Locale.ROOT);
    }
}
