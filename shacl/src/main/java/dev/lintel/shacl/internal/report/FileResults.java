package dev.lintel.shacl.internal.report;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Severity;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.rules.internal.check.NearestProducts;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.internal.check.Result;
import dev.lintel.shacl.internal.check.SpecificationOutcome;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The findings in one input, in order.
 *
 * @param products the GlobalIds of the products that instances with findings belong to, by instance number
 */
public record FileResults(
        String file,
        Optional<String> schema,
        int instances,
        List<Result> results,
        List<SpecificationOutcome> specifications,
        Map<Long, List<String>> products) {
    /** The findings in an input that is not a model. */
    public FileResults(String file, List<Result> results) {
        this(file, Optional.empty(), 0, results, List.of(), Map.of());
    }

    public boolean conforms() {
        return count(Severity.VIOLATION) == 0;
    }

    public long count(Severity severity) {
        return results.stream().filter(result -> result.severity() == severity).count();
    }

    /** The findings by severity and rule, the most severe first. No group is empty. */
    public List<List<Result>> groups() {
        Map<String, List<Result>> groups = new LinkedHashMap<>();
        for (Result result : results) {
            groups.computeIfAbsent(
                            result.severity() + (result.kind() == FindingKind.IDS ? " " : "") + result.rule(),
                            key -> new ArrayList<>())
                    .add(result);
        }
        return groups.values().stream()
                .sorted(Comparator.comparing(group -> group.get(0).severity()))
                .toList();
    }

    /** The groups that are not shown under a specification. */
    public List<List<Result>> otherGroups() {
        return groups().stream()
                .filter(group -> group.get(0).kind() != FindingKind.IDS)
                .toList();
    }

    /** Whether the index of rules can explain one of the findings. It does not know the user's own shapes. */
    public boolean namesAnIndexedRule() {
        return otherGroups().stream()
                .map(group -> group.get(0))
                .anyMatch(first ->
                        first.kind() != FindingKind.SHAPE || first.rule().startsWith("Lintel."));
    }

    public Collection<List<SpecificationOutcome>> specificationsByIds() {
        return specifications.stream()
                .collect(Collectors.groupingBy(SpecificationOutcome::ids, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** "handover.ids: 4 of 10 specifications pass". */
    public static String tallyOfIds(List<SpecificationOutcome> ofOneIds) {
        return ofOneIds.get(0).ids() + ": "
                + ofOneIds.stream().filter(SpecificationOutcome::passes).count() + " of "
                + Words.count(ofOneIds.size(), "specification") + (ofOneIds.size() == 1 ? " passes" : " pass");
    }

    /** The GlobalIds by which a viewer finds what a finding is about. */
    List<String> selection(Result result) {
        List<String> nearest = products.getOrDefault(result.instance().orElse(-1), List.of());
        return Stream.concat(result.globalId().stream(), nearest.stream())
                .filter(GlobalIds::isValid)
                .limit(NearestProducts.MAX_PRODUCTS)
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
