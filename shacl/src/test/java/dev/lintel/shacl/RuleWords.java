package dev.lintel.shacl;

import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.DefinedType;
import dev.lintel.model.schema.Entity;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.model.schema.NamedType;
import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.schema.Admitted;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names and strings in a rule, and in the functions and derived attributes that it uses. */
record RuleWords(Set<String> upper, List<String> strings, List<InverseAttribute> roles) {
    static final RuleWords NONE = new RuleWords(Set.of(), List.of(), List.of());

    private static final Pattern DEFINITION =
            Pattern.compile("(?s)\\bFUNCTION (\\w+).*?END_FUNCTION|(\\w+) ?: [^;:]*(?:\\[[^\\]]*\\][^;:]*)*:= ?[^;]*;");
    private static final Map<Schema, Map<String, String>> DEFINITIONS = new HashMap<>();

    static RuleWords of(Rule rule, Rulebook rules) {
        Map<String, String> definitions = DEFINITIONS.computeIfAbsent(rules.schema(), RuleWords::definitions);
        StringBuilder text = new StringBuilder(rule.id().replaceFirst("\\..*", " ") + rule.text());
        Set<String> upper = new HashSet<>();
        Matcher word = Pattern.compile("\\w+").matcher(text);
        for (int from = 0; word.find(from); from = word.end()) {
            if (upper.add(Rulebook.upper(word.group()))) {
                text.append(' ').append(definitions.getOrDefault(Rulebook.upper(word.group()), ""));
            }
        }
        List<String> quoted = Pattern.compile("'([^']*)'")
                .matcher(text.toString().replaceAll("'\\s*\\+\\s*'", ""))
                .results()
                .map(match -> match.group(1))
                .toList();
        return new RuleWords(
                upper,
                quoted.stream().filter(each -> !each.startsWith("IFC")).toList(),
                quoted.stream()
                        .flatMap(each -> rules.role(each).stream())
                        .distinct()
                        .toList());
    }

    private static Map<String, String> definitions(Schema schema) {
        return DEFINITION
                .matcher(schema.source())
                .results()
                .collect(Collectors.toMap(
                        match -> Rulebook.upper(match.group(1) != null ? match.group(1) : match.group(2)),
                        MatchResult::group,
                        (one, other) -> one + " " + other));
    }

    boolean has(String name) {
        return upper.contains(Rulebook.upper(name));
    }

    /** Whether the rule names the attribute, or is about a defined type that the attribute can hold. */
    boolean reads(Attribute attribute, Schema schema) {
        return has(attribute.name())
                || (!(attribute.type() instanceof Entity)
                        && Admitted.within(attribute.type(), schema).stream()
                                .anyMatch(type -> type instanceof DefinedType && has(type.name())));
    }

    /** Whether the rule names the type or its direct supertype. */
    boolean names(NamedType type) {
        return has(type.name())
                || (type instanceof Entity entity
                        && entity.supertype().filter(each -> has(each.name())).isPresent());
    }

    /** The ways in which the rule looks from an instance of the entity at those that refer to it. */
    List<InverseAttribute> inverses(Entity entity, Schema schema) {
        return Stream.concat(
                        entity.inverses().stream().filter(inverse -> has(inverse.name())),
                        roles.stream()
                                .filter(role -> Admitted.within(role.attribute().type(), schema)
                                        .contains(entity)))
                .toList();
    }
}
