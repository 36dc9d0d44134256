package dev.lintel.model.schema.internal;

import dev.lintel.model.LintelException;
import dev.lintel.model.schema.internal.SchemaSyntax.Algorithm;
import dev.lintel.model.schema.internal.SchemaSyntax.AttributeName;
import dev.lintel.model.schema.internal.SchemaSyntax.DomainRule;
import dev.lintel.model.schema.internal.SchemaSyntax.EntityDeclaration;
import dev.lintel.model.schema.internal.SchemaSyntax.GlobalRule;
import dev.lintel.model.schema.internal.SchemaSyntax.TypeDeclaration;
import dev.lintel.model.schema.internal.SchemaSyntax.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** Parses the declarations of one long-form EXPRESS schema. */
public final class SchemaParser {
    private static final Set<String> SECTION_ENDS =
            Set.of("DERIVE", "INVERSE", "UNIQUE", "WHERE", "END_ENTITY", "END_TYPE", "END_RULE");

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final StatementParser statements;
    private final TypeParser types;

    private SchemaParser(String file, String source) {
        tokens = new Tokens(file, source);
        expressions = new ExpressionParser(tokens);
        statements = new StatementParser(tokens, expressions);
        types = new TypeParser(tokens, expressions);
    }

    /** Parses a schema, or throws a {@link LintelException} that names the line of the first fault. */
    public static SchemaSyntax parse(String file, String source) {
        return new SchemaParser(file, source).schema();
    }

    /** Parses one expression. */
    public static Expression expression(String source) {
        return new SchemaParser("expression", source).expressions.expression();
    }

    /** Parses one function. */
    public static Algorithm function(String source) {
        return new SchemaParser("function", source).algorithm();
    }

    private SchemaSyntax schema() {
        if (!tokens.accept("SCHEMA")) {
            throw tokens.error("this is not an EXPRESS schema: it does not begin with SCHEMA");
        }
        SchemaSyntax schema = new SchemaSyntax(
                tokens.name(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
        if (tokens.kind() == Tokens.Kind.STRING) {
            tokens.take();
        }
        tokens.expect(";");
        while (!tokens.at("END_SCHEMA")) {
            switch (tokens.key()) {
                case "TYPE" -> schema.types().add(type());
                case "ENTITY" -> schema.entities().add(entity());
                case "FUNCTION", "PROCEDURE" -> schema.functions().add(algorithm());
                case "RULE" -> schema.rules().add(globalRule());
                case "CONSTANT" -> schema.constants().addAll(variables("CONSTANT"));
                case "USE", "REFERENCE" ->
                    throw tokens.error(
                            "this schema imports another; give its long form, which has all declarations in one file");
                default -> throw tokens.unexpected("a declaration");
            }
        }
        end("END_SCHEMA");
        if (tokens.at("SCHEMA")) {
            throw tokens.error("a second schema begins here; give a file that holds one");
        }
        return schema;
    }

    private TypeDeclaration type() {
        int line = tokens.line();
        tokens.expect("TYPE");
        String name = tokens.name();
        tokens.expect("=");
        TypeSyntax underlying = types.underlying();
        tokens.expect(";");
        List<DomainRule> where = where();
        end("END_TYPE");
        return new TypeDeclaration(name, line, underlying, where);
    }

    private EntityDeclaration entity() {
        int line = tokens.line();
        tokens.expect("ENTITY");
        String name = tokens.name();
        boolean isAbstract = tokens.accept("ABSTRACT");
        if (tokens.accept("SUPERTYPE") && tokens.accept("OF")) {
            skipSupertypeExpression();
        }
        List<TypeSyntax.Named> supertypes = List.of();
        if (tokens.accept("SUBTYPE")) {
            tokens.expect("OF");
            supertypes = types.names();
        }
        // buildingSMART's pages print subset schemas without this semicolon.
        tokens.accept(";");
        List<SchemaSyntax.Explicit> explicit = explicit();
        List<SchemaSyntax.Derived> derived = derived();
        List<SchemaSyntax.Inverse> inverse = inverse();
        List<SchemaSyntax.UniqueRule> unique = unique();
        List<DomainRule> where = where();
        end("END_ENTITY");
        return new EntityDeclaration(name, line, isAbstract, supertypes, explicit, derived, inverse, unique, where);
    }

    /** An instance has one entity here, so which subtypes may be combined does not matter. */
    private void skipSupertypeExpression() {
        tokens.expect("(");
        for (int open = 1; open > 0; tokens.take()) {
            if (tokens.kind() == Tokens.Kind.END) {
                throw tokens.unexpected("')'");
            }
            open += tokens.at("(") ? 1 : tokens.at(")") ? -1 : 0;
        }
    }

    private List<SchemaSyntax.Explicit> explicit() {
        List<SchemaSyntax.Explicit> attributes = new ArrayList<>();
        while (inSection()) {
            List<AttributeName> names = new ArrayList<>();
            do {
                names.add(attributeName());
            } while (tokens.accept(","));
            tokens.expect(":");
            boolean optional = tokens.accept("OPTIONAL");
            TypeSyntax type = types.type();
            tokens.expect(";");
            for (AttributeName name : names) {
                attributes.add(new SchemaSyntax.Explicit(name, optional, type));
            }
        }
        return attributes;
    }

    private List<SchemaSyntax.Derived> derived() {
        return section("DERIVE", position -> {
            AttributeName name = attributeName();
            tokens.expect(":");
            TypeSyntax type = types.type();
            tokens.expect(":=");
            return new SchemaSyntax.Derived(name, type, expressions.expression());
        });
    }

    private List<SchemaSyntax.Inverse> inverse() {
        return section("INVERSE", position -> {
            AttributeName name = attributeName();
            tokens.expect(":");
            TypeSyntax type = types.type();
            tokens.expect("FOR");
            String attribute = tokens.name();
            return new SchemaSyntax.Inverse(name, type, tokens.accept(".") ? tokens.name() : attribute);
        });
    }

    private List<SchemaSyntax.UniqueRule> unique() {
        return section("UNIQUE", position -> {
            String label = label("UR" + position);
            Tokens.Mark start = tokens.mark();
            List<String> attributes = tokens.commaList(() -> attributeName().name());
            return new SchemaSyntax.UniqueRule(label, attributes, tokens.textSince(start));
        });
    }

    private List<DomainRule> where() {
        return section("WHERE", position -> {
            String label = label("WR" + position);
            Tokens.Mark start = tokens.mark();
            Expression condition = expressions.expression();
            return new DomainRule(label, condition, tokens.textSince(start));
        });
    }

    /** The entries of a clause, each ended by a semicolon. An entry is told its position, counted from 1. */
    private <T> List<T> section(String keyword, IntFunction<T> entry) {
        if (!tokens.accept(keyword)) {
            return List.of();
        }
        List<T> entries = new ArrayList<>();
        while (inSection()) {
            entries.add(entry.apply(entries.size() + 1));
            tokens.expect(";");
        }
        return entries;
    }

    private boolean inSection() {
        return !SECTION_ENDS.contains(tokens.key());
    }

    private String label(String fallback) {
        Tokens.Mark start = tokens.mark();
        if (tokens.kind() == Tokens.Kind.WORD) {
            String label = tokens.name();
            if (tokens.accept(":")) {
                return label;
            }
            tokens.reset(start);
        }
        return fallback;
    }

    private AttributeName attributeName() {
        boolean redeclared = tokens.accept("SELF");
        if (redeclared) {
            tokens.expect("\\");
            tokens.name();
            tokens.expect(".");
        }
        return new AttributeName(tokens.name(), redeclared);
    }

    private Algorithm algorithm() {
        String keyword = tokens.upperName();
        String name = tokens.name();
        List<Variable> parameters = new ArrayList<>();
        if (tokens.accept("(")) {
            do {
                tokens.accept("VAR");
                declare(parameters);
            } while (tokens.accept(";"));
            tokens.expect(")");
        }
        TypeSyntax result = tokens.accept(":") ? types.type() : new TypeSyntax.Generic();
        tokens.expect(";");
        List<Variable> locals = locals();
        Statement body = statements.block();
        end("END_" + keyword);
        return new Algorithm(name, parameters, result, locals, body);
    }

    private GlobalRule globalRule() {
        tokens.expect("RULE");
        String name = tokens.name();
        tokens.expect("FOR");
        List<String> entities =
                types.names().stream().map(TypeSyntax.Named::name).toList();
        tokens.expect(";");
        List<Variable> locals = locals();
        Statement body = statements.block();
        List<DomainRule> where = where();
        end("END_RULE");
        return new GlobalRule(name, entities, locals, body, where);
    }

    private List<Variable> locals() {
        List<Variable> locals = variables("CONSTANT");
        locals.addAll(variables("LOCAL"));
        return locals;
    }

    private List<Variable> variables(String keyword) {
        List<Variable> variables = new ArrayList<>();
        if (tokens.accept(keyword)) {
            while (!tokens.at("END_" + keyword)) {
                declare(variables);
                tokens.expect(";");
            }
            end("END_" + keyword);
        }
        return variables;
    }

    private void declare(List<Variable> into) {
        List<String> names = tokens.commaList(tokens::upperName);
        tokens.expect(":");
        TypeSyntax type = types.type();
        Expression initial = tokens.accept(":=") ? expressions.expression() : Expression.Constant.INDETERMINATE;
        for (String name : names) {
            into.add(new Variable(name, type, initial));
        }
    }

    private void end(String keyword) {
        tokens.expect(keyword);
        tokens.expect(";");
    }
}
