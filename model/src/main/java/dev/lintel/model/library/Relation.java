package dev.lintel.model.library;

import dev.lintel.model.library.internal.Texts;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A link from a term to another.
 *
 * @param target the other term's address. It is the user's text, and unchecked
 * @param label the other term's name
 * @param fraction how much of the whole a material or part makes up, from 0 to 1
 * @param iri the address that the source gave to the relation itself
 */
public record Relation(
        RelationType type, String target, Optional<String> label, Optional<BigDecimal> fraction, Optional<String> iri) {
    private static final Pattern SYNTAX = Pattern.compile(
            "(\\w++)\\s++(?:<([^>]*+)>|(\\S++))(?:\\s++(-?\\d[\\d.]{0,99}(?:E[-+]?\\d{1,9})?))?(?:\\s++<([^>]*+)>)?(?:\\s++\"(.*)\")?");

    public Relation {
        target = address(target);
        label = label.flatMap(Definition::text).map(text -> text.replaceAll("\\R", " "));
        iri = iri.flatMap(Definition::text).map(Relation::address);
    }

    public static Relation of(RelationType type, String target) {
        return new Relation(type, target, Optional.empty(), Optional.empty(), Optional.empty());
    }

    private static String address(String text) {
        return Texts.clean(text).replace(">", "%3E").replace("\n", "%0A");
    }

    /** Reads what {@link #toString()} writes. The angle brackets around the target may be left out. */
    public static Optional<Relation> parse(String text) {
        Matcher parts = SYNTAX.matcher(Texts.clean(text));
        try {
            return Optional.of(parts)
                    .filter(Matcher::matches)
                    .flatMap(found -> RelationType.named(found.group(1)))
                    .map(type -> new Relation(
                            type,
                            parts.group(parts.group(2) != null ? 2 : 3),
                            Optional.ofNullable(parts.group(6)),
                            Optional.ofNullable(parts.group(4)).map(BigDecimal::new),
                            Optional.ofNullable(parts.group(5))));
        } catch (NumberFormatException e) {
            return Optional.empty();
        }
    }

    /** One line, such as {@code HasMaterial <https://example.org/steel> 0.8 "Steel"}. */
    @Override
    public String toString() {
        return type.label() + " <" + target + ">"
                + fraction.map(number -> " " + number).orElse("")
                + iri.map(own -> " <" + own + ">").orElse("")
                + label.map(name -> " \"" + name + "\"").orElse("");
    }
}
