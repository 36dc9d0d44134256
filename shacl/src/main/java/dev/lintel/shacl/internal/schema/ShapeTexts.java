package dev.lintel.shacl.internal.schema;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.EnumerationType;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.Type;
import dev.lintel.model.schema.internal.Expression;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import dev.lintel.rules.internal.schema.Constraint;
import java.util.Locale;

/** The texts of a constraint's shape: its name, where it comes from, and what must hold. */
public final class ShapeTexts {
    private ShapeTexts() {}

    /** The label of a rule, or the name of an attribute. */
    static String name(Constraint constraint) {
        return constraint.id().substring(constraint.id().indexOf('.') + 1);
    }

    public static String source(Constraint constraint) {
        if (constraint instanceof Constraint.NotAbstract) {
            return "The entities that the schema declares as ABSTRACT.";
        }
        String sort =
                switch (constraint.kind()) {
                    case ATTRIBUTE -> "attribute";
                    case INVERSE -> "inverse attribute";
                    case UNIQUE -> "UNIQUE rule";
                    case WHERE, GLOBAL -> "WHERE rule";
                    default -> "rule";
                };
        return "The " + sort + " " + name(constraint) + " of " + constraint.id().replaceFirst("\\..*", "") + ".";
    }

    public static String of(Constraint constraint, Rulebook rules) {
        if (constraint instanceof Constraint.OfAttribute of) {
            Attribute attribute = of.attribute();
            return attribute.optional() && Admitted.isStripped(attribute.type())
                    ? attribute.name() + " must not be set."
                    : attribute.name() + (attribute.optional() ? ", if it is set, must be " : " must be set, and be ")
                            + value(attribute.type()) + ".";
        }
        if (constraint instanceof Constraint.OfInverse of) {
            InverseAttribute inverse = of.inverse();
            return capital(Words.range(
                            inverse.minSize(),
                            inverse.maxSize(),
                            inverse.source().name())) + (inverse.minSize() == 0 ? " may" : " must") + " refer to it by "
                    + inverse.attribute().name() + ".";
        }
        if (!(constraint instanceof Constraint.OfRule of)) {
            return "An instance must not be of an abstract entity, but of one of its subtypes.";
        }
        if (of.rule() instanceof Rule.Unique unique) {
            return "No two instances of " + unique.owner() + " may have the same "
                    + String.join(" and ", unique.attributes()) + ".";
        }
        Expression condition = of.rule() instanceof Rule.Where where
                ? where.condition()
                : ((Rule.Global) of.rule()).where().condition();
        return new RuleWording(rules, constraint)
                .sentence(condition)
                .map(text -> capital(text) + ".")
                .orElse("This must hold: " + constraint.text());
    }

    private static String value(Type type) {
        if (type instanceof Type.Aggregate list) {
            String members = list.minSize() == 0 && list.maxSize() == Type.UNBOUNDED
                    ? "members"
                    : Words.range(list.minSize(), list.maxSize(), "member");
            return Words.withArticle(list.kind().name().toLowerCase(Locale.ROOT)) + " of " + members
                    + (list.unique() && !list.isSet() ? " without repeats" : "") + ", each " + value(list.member());
        }
        if (type instanceof EnumerationType) {
            return "an item of " + type;
        }
        return Words.withArticle(type instanceof DefinedType ? type + " (" + type.base() + ")" : type.toString());
    }

    private static String capital(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
