package dev.lintel.shacl.internal.catalogue;

import dev.lintel.model.schema.Schema;
import dev.lintel.rules.internal.interpreter.Rule;
import dev.lintel.rules.internal.interpreter.Rulebook;
import dev.lintel.rules.internal.normative.Clause;
import dev.lintel.rules.internal.normative.Supplement;
import dev.lintel.rules.internal.schema.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Quotes the EXPRESS text of a rule, followed by the functions that it calls. */
public final class ExpressExcerpts {
    private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\(");

    private ExpressExcerpts() {}

    public static String of(Constraint constraint, Schema schema) {
        String text = declaration(constraint, schema);
        return withFunctions(text, schema.source());
    }

    /** Whether Lintel corrects a defect in the rule, or in a function that the rule calls. */
    public static boolean isCorrected(Constraint constraint, Schema schema) {
        Rulebook published = Rulebook.of(schema, true);
        Rulebook corrected = Rulebook.of(schema, false);
        return published.rules().stream()
                        .anyMatch(rule -> rule.id().equals(constraint.id())
                                && !rule.text().equals(constraint.text()))
                || calls(declaration(constraint, schema))
                        .map(Rulebook::upper)
                        .anyMatch(name -> !Objects.equals(published.function(name), corrected.function(name)));
    }

    /** The clauses of a normative rule. Those that are made from a list, and not written out, become comments. */
    public static String of(List<Clause> clauses) {
        String source = Supplement.source();
        String text = clauses.stream()
                .map(clause -> written(clause, source).orElse("(* " + clause.owner() + ": " + clause.message() + " *)"))
                .distinct()
                .collect(Collectors.joining("\n"));
        return withFunctions(text, source);
    }

    private static Optional<String> written(Clause clause, String source) {
        String owner = clause.isGlobal() ? "RULE \\w+ FOR [^;]*" : "ENTITY " + clause.owner();
        return Pattern.compile("(?ms)^(" + owner + ";)(.*?)^(END_\\w+;)")
                .matcher(source)
                .results()
                .flatMap(block -> Pattern.compile("(?ms)^  " + clause.label() + " :.*?\\);$")
                        .matcher(block.group(2))
                        .results()
                        .map(rule -> block.group(1) + "\nWHERE\n" + rule.group() + "\n" + block.group(3)))
                .findFirst();
    }

    private static String declaration(Constraint constraint, Schema schema) {
        String[] name = constraint.id().split("\\.", 2);
        Rule rule = constraint instanceof Constraint.OfRule of ? of.rule() : null;
        String labelled = "\n  " + name[1] + " : " + constraint.text() + ";";
        String keyword = schema.entity(name[0]).isPresent() ? "ENTITY" : "TYPE";
        if (rule instanceof Rule.Global) {
            return block("RULE", name[0], schema.source()).orElse(labelled.strip());
        }
        String body =
                switch (constraint.kind()) {
                    case WHERE -> "\nWHERE" + labelled;
                    case UNIQUE -> "\nUNIQUE" + labelled;
                    case INVERSE -> "\nINVERSE\n  " + constraint.text() + ";";
                    default -> "\n  " + constraint.text() + ";";
                };
        return keyword + " " + name[0] + " (* ... *);" + body + "\nEND_" + keyword + ";";
    }

    private static String withFunctions(String text, String source) {
        List<String> parts = new ArrayList<>(List.of(text));
        calls(text).forEach(name -> block("FUNCTION", name, source).ifPresent(parts::add));
        return String.join("\n\n", parts).replace("\r", "").replace("\t", "  ");
    }

    private static Stream<String> calls(String text) {
        return CALL.matcher(text).results().map(call -> call.group(1)).distinct();
    }

    private static Optional<String> block(String keyword, String name, String source) {
        return Pattern.compile("(?is)\\b" + keyword + "\\s+" + name + "\\b.*?\\bEND_" + keyword + "\\s*;")
                .matcher(source)
                .results()
                .map(MatchResult::group)
                .findFirst();
    }
}
