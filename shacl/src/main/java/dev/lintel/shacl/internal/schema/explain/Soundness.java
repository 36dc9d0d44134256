package dev.lintel.shacl.internal.schema.explain;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.model.internal.work.RecentCache;
import dev.lintel.model.schema.Attribute;
import dev.lintel.model.schema.InverseAttribute;
import dev.lintel.rules.internal.schema.AttributeCheck;
import dev.lintel.rules.internal.schema.AttributeCheck.Problem;
import dev.lintel.rules.internal.schema.AttributeCheck.Sort;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells which values are faulty in themselves. A rule that fails because of such a value is not reported as well. */
final class Soundness {
    private record Reported(long instance, String rule) {}

    private final Set<Reported> reported = new HashSet<>();
    private final RecentCache<Optional<Problem>> problems = new RecentCache<>();

    Soundness(Model model) {
        for (Diagnostic diagnostic : model.diagnostics()) {
            if (diagnostic.kind() == FindingKind.ATTRIBUTE
                    && diagnostic.instance().isPresent()) {
                reported.add(new Reported(diagnostic.instance().getAsLong(), diagnostic.rule()));
            }
        }
    }

    Optional<Problem> problem(Instance instance, Attribute attribute) {
        long key = (long) instance.index() << 8 | attribute.position();
        Optional<Problem> known = problems.get(key);
        if (known == null) {
            Value value = instance.get(attribute);
            Problem found = AttributeCheck.check(attribute, value);
            if (reported.contains(new Reported(instance.id(), attribute.toString())) || holdsNaN(value)) {
                boolean repeats = found == null
                        && Set.copyOf(value.members()).size() < value.members().size();
                found = new Problem(repeats ? Sort.REPEATED_INSTANCE : Sort.REPORTED, "");
            }
            known = Optional.ofNullable(found);
            problems.put(key, known, value.members().size());
        }
        return known;
    }

    private static boolean holdsNaN(Value value) {
        return value.unwrapped() instanceof Value.Real real
                ? Double.isNaN(real.value())
                : value.members().stream().anyMatch(Soundness::holdsNaN);
    }

    boolean isFaulty(Instance instance, Attribute attribute) {
        return problem(instance, attribute)
                .filter(problem -> problem.sort() != Sort.WRONG_WIDTH)
                .isPresent();
    }

    /** Whether a referrer's attribute is of the wrong type, so that it is uncertain whether it counts. */
    boolean isUncertain(InverseAttribute inverse, List<Instance> referrers) {
        return referrers.stream()
                .anyMatch(referrer -> problem(referrer, inverse.attribute())
                        .filter(problem -> problem.sort() == Sort.WRONG_TYPE || problem.sort() == Sort.REPORTED)
                        .isPresent());
    }
}
