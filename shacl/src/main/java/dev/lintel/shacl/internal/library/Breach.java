package dev.lintel.shacl.internal.library;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.Severity;
import dev.lintel.shacl.internal.explain.CheckedModel;
import dev.lintel.shacl.internal.explain.Result;

/**
 * A model's departure from a library.
 *
 * @param set the name of the set's template; empty if it has none
 * @param portable whether the library's shapes find it too
 */
public record Breach(LibraryRule rule, String set, Instance instance, String message, boolean portable) {
    Breach(LibraryRule rule, String set, Instance instance, String message) {
        this(rule, set, instance, message, true);
    }

    public Result toResult(CheckedModel checked) {
        return checked.result(
                        rule == LibraryRule.ERRATUM ? Severity.INFO : Severity.VIOLATION,
                        FindingKind.LIBRARY,
                        rule.id(),
                        instance,
                        message)
                .under(LibraryRule.NAMESPACE + rule.shape(checked.model().schema(), set));
    }
}
