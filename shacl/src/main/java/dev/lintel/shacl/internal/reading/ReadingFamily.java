package dev.lintel.shacl.internal.reading;

import dev.lintel.model.FindingKind;
import dev.lintel.shacl.internal.check.Candidate;
import dev.lintel.shacl.internal.check.Family;
import dev.lintel.shacl.internal.check.Result;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** What the reader found wrong with the file. It has no shapes, since an export does not show how a file was written. */
public record ReadingFamily() implements Family {
    @Override
    public Set<FindingKind> kinds() {
        return EnumSet.of(FindingKind.SYNTAX, FindingKind.HEADER, FindingKind.ATTRIBUTE);
    }

    @Override
    public List<Result> check(Candidate candidate) {
        return candidate.model().diagnostics().stream()
                .map(candidate.checked()::result)
                .toList();
    }
}
