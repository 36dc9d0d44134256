package dev.lintel.shacl.internal.check;

import dev.lintel.ids.Cardinality;
import dev.lintel.ids.Specification;
import dev.lintel.rules.internal.check.Words;
import dev.lintel.shacl.SpecificationResult;
import java.util.List;
import java.util.Map;

/**
 * A specification's result, with what the reports need beyond its public interface.
 *
 * @param byRequirement the findings by the number of their requirement, from 1; under 0 those about the applicability
 */
public record SpecificationOutcome(
        String ids, Specification specification, int applicable, Map<Integer, List<Result>> byRequirement)
        implements SpecificationResult {
    /** In the order of the file. */
    public List<Result> results() {
        return byRequirement.values().stream()
                .flatMap(List::stream)
                .sorted(Result.ORDER)
                .toList();
    }

    @Override
    public int failed() {
        return (int) byRequirement.values().stream()
                .flatMap(List::stream)
                .flatMapToLong(result -> result.instance().stream())
                .distinct()
                .count();
    }

    @Override
    public boolean passes() {
        return byRequirement.isEmpty();
    }

    public String status() {
        return passes() ? "pass" : "fail";
    }

    /** "10 of 14 pass". */
    public String tally() {
        boolean prohibited = specification.cardinality() == Cardinality.PROHIBITED;
        if (applicable == 0) {
            return "applies to nothing" + (prohibited ? ", as it should" : passes() ? ", so nothing was checked" : "");
        }
        return prohibited
                ? Words.count(applicable, "prohibited instance")
                : (applicable - failed()) + " of " + applicable + " pass";
    }
}
