package dev.lintel.rules.internal.normative;

import dev.lintel.rules.internal.check.Words;
import dev.lintel.rules.internal.library.Breach;
import dev.lintel.rules.internal.library.LibraryRule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * PSE001 and QTY001, which check sets against the standard's templates. The library check does that work and reports
 * each fault, so these rules add only one finding for each set name, to say what the service would reject.
 */
public final class StandardSets {
    private static final Map<String, String> CODES = Map.of("Pset_", "PSE001", "Qto_", "QTY001");

    /** The service does not look at required properties, limits or patterns. */
    private static final Set<LibraryRule> CHECKED = EnumSet.of(
            LibraryRule.UNKNOWN_SET,
            LibraryRule.TYPE_OR_OCCURRENCE,
            LibraryRule.NOT_APPLICABLE,
            LibraryRule.UNDECLARED,
            LibraryRule.KIND,
            LibraryRule.MEASURE,
            LibraryRule.ALLOWED);

    private StandardSets() {}

    /** @param ofLibrary what the library check has found */
    public static List<Departure> check(List<Breach> ofLibrary) {
        Map<String, List<Breach>> bySet = ofLibrary.stream()
                .filter(breach -> CHECKED.contains(breach.rule()))
                .sorted(Comparator.comparingInt(
                                (Breach breach) -> breach.instance().index())
                        .thenComparing(Breach::message))
                .collect(Collectors.groupingBy(breach ->
                        breach.set().isEmpty() ? breach.instance().text("Name").orElse("") : breach.set()));
        List<Departure> found = new ArrayList<>();
        bySet.forEach((set, breaches) -> {
            String code = CODES.get(set.substring(0, set.indexOf('_') + 1));
            String others = breaches.size() == 1
                    ? ""
                    : "; the model departs from " + Words.quoted(set) + " in " + Words.count(breaches.size(), "place");
            if (code != null) {
                found.add(new Departure(
                        code, breaches.get(0).instance(), breaches.get(0).message() + others));
            }
        });
        return found;
    }
}
