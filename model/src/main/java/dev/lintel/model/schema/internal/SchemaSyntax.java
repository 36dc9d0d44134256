package dev.lintel.model.schema.internal;

import java.util.List;

/** The syntax tree of a schema. Declared names keep their letter case. */
public record SchemaSyntax(
        String name,
        List<Variable> constants,
        List<TypeDeclaration> types,
        List<EntityDeclaration> entities,
        List<Algorithm> functions,
        List<GlobalRule> rules) {

    public record TypeDeclaration(String name, int line, TypeSyntax underlying, List<DomainRule> where) {}

    public record EntityDeclaration(
            String name,
            int line,
            boolean isAbstract,
            List<TypeSyntax.Named> supertypes,
            List<Explicit> explicit,
            List<Derived> derived,
            List<Inverse> inverse,
            List<UniqueRule> unique,
            List<DomainRule> where) {}

    /** An attribute's name, and whether it is written {@code SELF\Supertype.name}. */
    public record AttributeName(String name, boolean redeclared) {}

    public record Explicit(AttributeName name, boolean optional, TypeSyntax type) {}

    public record Derived(AttributeName name, TypeSyntax type, Expression value) {}

    public record Inverse(AttributeName name, TypeSyntax type, String attribute) {}

    public record UniqueRule(String label, List<String> attributes, String text) {}

    /** One rule of a WHERE clause, with its text on one line. */
    public record DomainRule(String label, Expression condition, String text) {}

    /** A constant, parameter or local variable. Its name is in upper case, as in expressions. */
    public record Variable(String name, TypeSyntax type, Expression initial) {}

    public record Algorithm(
            String name, List<Variable> parameters, TypeSyntax result, List<Variable> locals, Statement body) {}

    public record GlobalRule(
            String name, List<String> entities, List<Variable> locals, Statement body, List<DomainRule> where) {}
}
