package dev.lintel.shacl.internal.report;

import dev.lintel.model.Severity;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** The findings in one input, in order. */
public record FileResults(String file, Optional<String> schema, int instances, List<Result> results) {
    public boolean conforms() {
        return count(Severity.VIOLATION) == 0;
    }

    public long count(Severity severity) {
        return results.stream().filter(result -> result.severity() == severity).count();
    }

    /** The findings by severity and rule, the gravest first. No group is empty. */
    public List<List<Result>> groups() {
        Map<String, List<Result>> groups = new LinkedHashMap<>();
        for (Result result : results) {
            groups.computeIfAbsent(result.severity() + result.rule(), key -> new ArrayList<>())
                    .add(result);
        }
        return groups.values().stream()
                .sorted(Comparator.comparing(group -> group.get(0).severity()))
                .toList();
    }

    /** "IFC4, 120 instances". */
    public String description() {
        return schema.map(name -> name + ", " + Words.count(instances, "instance"))
                .orElse("no schema");
    }

    /** "2 violations, 1 warning". */
    public static String tally(List<FileResults> files) {
        StringJoiner tally = new StringJoiner(", ");
        for (Severity severity : Severity.values()) {
            long count = files.stream().mapToLong(file -> file.count(severity)).sum();
            if (count > 0) {
                tally.add(Words.count(count, severity == Severity.INFO ? "note" : severity.label()));
            } else if (severity == Severity.VIOLATION) {
                tally.add("no violations");
            }
        }
        return tally.toString();
    }

    /** The node as Turtle has it, unless the instance number leads to it. RDF written by hand has no such numbers. */
    static Optional<String> node(Result result) {
        boolean numbered = result.instance().isPresent();
        return result.focus()
                .filter(focus -> !numbered
                        || (result.line().isEmpty()
                                && !focus.contains("_" + result.instance().getAsLong())))
                .filter(focus ->
                        !numbered || !(focus.startsWith("_:") || result.detail().contains("<" + focus + ">")))
                .map(focus -> focus.startsWith("\"") || focus.startsWith("_:") ? focus : "<" + focus + ">");
    }

    /** "house.ifc:19: #12 IfcWall [GlobalId] message", without the rule's text. */
    String line(Result result) {
        StringBuilder line = new StringBuilder(file);
        result.line().ifPresent(number -> line.append(':').append(number));
        line.append(": ");
        result.instance().ifPresent(id -> line.append('#').append(id).append(' '));
        result.entity().ifPresent(entity -> line.append(entity).append(' '));
        result.globalId().ifPresent(id -> line.append('[').append(id).append("] "));
        node(result).ifPresent(node -> line.append(node).append(' '));
        return Printable.of(line.append(result.detail()).toString());
    }
}
