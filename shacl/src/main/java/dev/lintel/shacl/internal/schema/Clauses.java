package dev.lintel.shacl.internal.schema;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Joins the clauses of a rule's sentence without repeating their words. */
final class Clauses {
    private static final Pattern VERB = Pattern.compile(" must not be | must be | is not | is | must have ");

    private record Clause(String subject, String verb, String rest) {
        /** Empty unless the text has exactly one verb and is not in brackets. */
        static Optional<Clause> of(String text) {
            List<MatchResult> verbs = VERB.matcher(text).results().toList();
            return verbs.size() != 1 || text.matches("(\\(|for each |each |no |among ).*")
                    ? Optional.empty()
                    : Optional.of(new Clause(
                            text.substring(0, verbs.get(0).start()),
                            verbs.get(0).group(),
                            text.substring(verbs.get(0).end())));
        }
    }

    private Clauses() {}

    /** Takes "and" or "or". "A must be set" or "B must be set" becomes "A or B must be set". */
    static String join(List<String> texts, String conjunction) {
        List<Clause> clauses =
                texts.stream().flatMap(text -> Clause.of(text).stream()).toList();
        if (clauses.size() == texts.size() && all(clauses, Clause::verb).size() == 1) {
            Clause first = clauses.get(0);
            boolean denied = first.verb.contains(" not ");
            boolean alike = !all(clauses, Clause::rest).contains("set") && (!denied || conjunction.equals("and"));
            if (all(clauses, Clause::subject).size() == 1 && alike) {
                return first.subject + first.verb + list(all(clauses, Clause::rest), denied ? "or" : conjunction);
            }
            // "A and B is set" would need another verb.
            boolean fits = conjunction.equals("or") ? !denied : first.verb.contains("must");
            if (all(clauses, Clause::rest).size() == 1 && fits) {
                return list(all(clauses, Clause::subject), conjunction) + first.verb + first.rest;
            }
        }
        return String.join(" " + conjunction + " ", texts);
    }

    /** A clause about "it", said of each member of a collection. */
    static String ofEach(String collection, String text) {
        return Clause.of(text)
                .filter(clause -> clause.subject.equals("it"))
                .map(clause -> clause.verb.equals(" must not be ")
                        ? "no member of " + collection + " may be " + clause.rest
                        : "each member of " + collection + clause.verb + clause.rest)
                .orElse("for each member of " + collection + ", " + text);
    }

    /** "A, B or C". */
    static String list(List<String> items, String conjunction) {
        int last = items.size() - 1;
        return last == 0
                ? items.get(0)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    private static List<String> all(List<Clause> clauses, Function<Clause, String> part) {
        return clauses.stream().map(part).distinct().toList();
    }
}
