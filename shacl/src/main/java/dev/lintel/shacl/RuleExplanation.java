package dev.lintel.shacl;

import dev.lintel.model.FindingKind;
import dev.lintel.shacl.internal.catalogue.ShapeExcerpts;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apache.jena.graph.Graph;

/** What one rule means. A {@link RuleIndex} finds it by the id that a {@link Finding} gives. Immutable. */
public final class RuleExplanation {
    private final String id;
    private final FindingKind kind;
    private final String meaning;
    private final Optional<String> remedy;
    private final List<String> notes;
    private final Supplier<String> express;
    private final Supplier<Graph> shapes;

    /** The shapes may include those of other rules. */
    RuleExplanation(
            String id,
            FindingKind kind,
            String meaning,
            Optional<String> remedy,
            List<String> notes,
            Supplier<String> express,
            Supplier<Graph> shapes) {
        this.id = id;
        this.kind = kind;
        this.meaning = meaning;
        this.remedy = remedy;
        this.notes = List.copyOf(notes);
        this.express = express;
        this.shapes = shapes;
    }

    public String id() {
        return id;
    }

    public FindingKind kind() {
        return kind;
    }

    /** In plain words, what must hold or what is wrong. */
    public String meaning() {
        return meaning;
    }

    /** What to do about a finding, where the meaning does not say it. */
    public Optional<String> remedy() {
        return remedy;
    }

    /** Further sentences, such as where the rule comes from and how severe it is. */
    public List<String> notes() {
        return notes;
    }

    /** The rule's EXPRESS text and the functions that it calls. Empty if the rule is not written in EXPRESS. */
    public String express() {
        return express.get();
    }

    /** A new graph of the rule's SHACL shapes over the ifcOWL view. Empty if it has none. */
    public Graph shapes() {
        return ShapeExcerpts.of(id, shapes.get());
    }
}
