package dev.lintel.shacl.internal.check;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Severity;
import dev.lintel.ontology.internal.Namespaces;
import dev.lintel.shacl.Finding;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;

/**
 * A finding, with what the reports need beyond its public interface.
 *
 * @param detail what is wrong
 * @param quotation the rule's text, if the detail does not stand without it; else empty
 */
public record Result(
        Severity severity, FindingKind kind, String rule, Place place, String detail, String quotation, Origin origin)
        implements Finding {

    /** The order of a report: that of the file, with findings about the model as a whole last. */
    public static final Comparator<Result> ORDER = Comparator.<Result>comparingInt(
                    result -> result.place.line > 0 ? result.place.line : Integer.MAX_VALUE)
            .thenComparingLong(result -> result.place.instance.orElse(result.place.line > 0 ? -1 : Long.MAX_VALUE))
            .thenComparing(Result::kind)
            .thenComparing(Result::rule)
            .thenComparing(Result::detail)
            .thenComparing(result -> result.focus().orElse(""));

    /** Where a finding is. The line is 0 if there is none. */
    public record Place(
            OptionalLong instance,
            Optional<String> entity,
            Optional<String> globalId,
            Optional<String> name,
            int line,
            Optional<String> focus) {
        public static final Place NOWHERE = of(OptionalLong.empty(), 0, Optional.empty());

        public static Place of(Diagnostic diagnostic) {
            return of(diagnostic.instance(), diagnostic.line(), Optional.empty());
        }

        public static Place of(OptionalLong instance, int line, Optional<String> focus) {
            return new Place(instance, Optional.empty(), Optional.empty(), Optional.empty(), line, focus);
        }

        public Place withFocus(String node) {
            return new Place(instance, entity, globalId, name, line, Optional.of(node));
        }
    }

    /**
     * What a SHACL report says of a finding's source.
     *
     * @param triples for a user's shape, the result as the engine gave it, whose node is the first subject; else empty
     * @param path the IRI of the one property that the finding is about, if there is one
     * @param value the node at fault, named as the focus is, if there is one
     */
    public record Origin(
            String shape,
            List<Triple> triples,
            @Nullable String path,
            @Nullable String value) {
        public Origin(String shape, List<Triple> triples) {
            this(shape, triples, null, null);
        }

        static Origin of(String shape) {
            return new Origin(shape, List.of());
        }
    }

    /** A finding that is about no instance and comes from no shape. */
    public static Result general(Severity severity, FindingKind kind, String rule, String detail) {
        return new Result(severity, kind, rule, Place.NOWHERE, detail, "", Origin.of(Namespaces.LINTEL + rule));
    }

    public Result quoting(String text) {
        return new Result(severity, kind, rule, place, detail, text, origin);
    }

    Result at(Place other) {
        return new Result(severity, kind, rule, other, detail, quotation, origin);
    }

    public Result along(String path, @Nullable String value) {
        return new Result(
                severity, kind, rule, place, detail, quotation, new Origin(origin.shape, origin.triples, path, value));
    }

    public Result under(String shape) {
        return new Result(severity, kind, rule, place, detail, quotation, Origin.of(shape));
    }

    @Override
    public String message() {
        return quotation.isEmpty() ? detail : detail + "; the rule is: " + quotation;
    }

    @Override
    public OptionalLong instance() {
        return place.instance;
    }

    @Override
    public Optional<String> entity() {
        return place.entity;
    }

    @Override
    public Optional<String> globalId() {
        return place.globalId;
    }

    @Override
    public Optional<String> name() {
        return place.name;
    }

    @Override
    public OptionalInt line() {
        return place.line > 0 ? OptionalInt.of(place.line) : OptionalInt.empty();
    }

    @Override
    public Optional<String> focus() {
        return place.focus;
    }

    @Override
    public String toString() {
        return severity.label() + " " + rule + (place.instance.isPresent() ? " #" + place.instance.getAsLong() : "")
                + ": " + message();
    }
}
