package dev.lintel.shacl.internal.catalogue;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.FindingKind;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.rules.internal.normative.NormativeRule;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * A rule that does not come from a schema: one of Lintel's own, a proposition, or a normative rule.
 *
 * @param severity in words, since a few rules have two
 * @param remedy what to do about a finding, or empty
 */
public record NamedRule(Topic topic, String id, String severity, String meaning, String remedy) {
    private static final List<NamedRule> ALL = read();

    /** A group of rules, with the page of the manual that tells more. */
    public record Topic(FindingKind kind, String title, String page) {}

    /** In the order of the index. */
    public static List<NamedRule> all() {
        return ALL;
    }

    public static Optional<NamedRule> of(String id) {
        return ALL.stream().filter(rule -> rule.id.equalsIgnoreCase(id)).findFirst();
    }

    private static List<NamedRule> read() {
        List<NamedRule> rules = new ArrayList<>();
        Topic topic = null;
        for (String line : Bundled.lines(NamedRule.class, "rules.txt").toList()) {
            String[] cells = line.split(" \\| ", -1);
            if (line.startsWith("= ")) {
                topic = new Topic(
                        FindingKind.valueOf(cells[0].substring(2).toUpperCase(Locale.ROOT)), cells[1], cells[2]);
            } else {
                rules.add(new NamedRule(requireNonNull(topic), cells[0], cells[1], cells[2], cells[3]));
            }
        }
        Topic normative = new Topic(FindingKind.NORMATIVE, "buildingSMART's normative rules", "normative.md");
        for (NormativeRule rule : NormativeRule.all()) {
            rules.add(new NamedRule(normative, rule.code(), rule.severity().label(), rule.summary() + ".", ""));
        }
        return List.copyOf(rules);
    }
}
