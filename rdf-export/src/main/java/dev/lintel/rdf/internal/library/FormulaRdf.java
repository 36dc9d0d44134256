package dev.lintel.rdf.internal.library;

import static dev.lintel.rdf.internal.library.LibraryTerms.APPLICABLE_DATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.APPLIED_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.CATEGORY;
import static dev.lintel.rdf.internal.library.LibraryTerms.COMMENT;
import static dev.lintel.rdf.internal.library.LibraryTerms.COMPONENTS;
import static dev.lintel.rdf.internal.library.LibraryTerms.CONDITION;
import static dev.lintel.rdf.internal.library.LibraryTerms.COST_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.FIXED_UNTIL_DATE;
import static dev.lintel.rdf.internal.library.LibraryTerms.LABEL;
import static dev.lintel.rdf.internal.library.LibraryTerms.NOMINAL_VALUE;
import static dev.lintel.rdf.internal.library.LibraryTerms.OPERATOR;
import static dev.lintel.rdf.internal.library.LibraryTerms.PATH_STEPS;
import static dev.lintel.rdf.internal.library.LibraryTerms.STEP_ATTRIBUTE;
import static dev.lintel.rdf.internal.library.LibraryTerms.STEP_POSITIONS;
import static dev.lintel.rdf.internal.library.LibraryTerms.STEP_TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.TYPE;
import static dev.lintel.rdf.internal.library.LibraryTerms.UNIT_BASIS;

import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.ArithmeticOperator;
import dev.lintel.model.property.AttributePath;
import dev.lintel.model.property.Measure;
import dev.lintel.model.property.TypedValue;
import dev.lintel.model.property.internal.Nesting;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.graph.Node;

/** Converts applied values to triples and back. A component that formulas share is written once and read once. */
final class FormulaRdf {
    private final Map<AppliedValue, Node> written = new HashMap<>();
    private final Map<Node, AppliedValue> read = new HashMap<>();

    void write(Statements about, AppliedValue value) {
        about.add(TYPE, value.isCost() ? COST_VALUE : APPLIED_VALUE)
                .text(LABEL, value.name())
                .text(COMMENT, value.description())
                .date(APPLICABLE_DATE, value.applicableDate())
                .date(FIXED_UNTIL_DATE, value.fixedUntilDate())
                .text(CATEGORY, value.category())
                .text(CONDITION, value.condition())
                .item(OPERATOR, value.operator())
                .list(
                        COMPONENTS,
                        value.components().stream()
                                .map(each -> component(about, each))
                                .toList());
        Measures.write(about, NOMINAL_VALUE, value.value());
        Measures.write(about, value.unit());
        value.unitBasis().ifPresent(basis -> {
            Node node = Measures.node(about, basis.value());
            Measures.write(about.add(UNIT_BASIS, node).about(node), Optional.of(basis.unit()));
        });
        value.reference()
                .ifPresent(path -> about.list(
                        PATH_STEPS,
                        path.steps().stream().map(step -> step(about, step)).toList()));
    }

    private Node component(Statements sink, AppliedValue value) {
        Node node = written.get(value);
        if (node == null) {
            Statements about = sink.blank();
            write(about, value);
            node = about.subject();
            written.put(value, node);
        }
        return node;
    }

    private static Node step(Statements sink, AttributePath.Step step) {
        return sink.blank()
                .text(STEP_TYPE, step.type())
                .text(STEP_ATTRIBUTE, step.attribute())
                .text(LABEL, step.instanceName())
                .list(
                        STEP_POSITIONS,
                        step.listPositions().stream().map(Statements::integer).toList())
                .subject();
    }

    AppliedValue read(Subject subject) {
        return read(subject, 1);
    }

    private AppliedValue read(Subject it, int depth) {
        AppliedValue known = read.get(it.node());
        if (known != null) {
            return known;
        }
        if (depth > Nesting.MAX_FORMULA_DEPTH) {
            throw it.fault(
                    "has a formula that holds itself, or is nested more than " + Nesting.MAX_FORMULA_DEPTH + " deep");
        }
        List<AppliedValue> components = new ArrayList<>();
        for (Node component : it.list(COMPONENTS)) {
            components.add(read(it.at(component), depth + 1));
        }
        AppliedValue.Builder builder = AppliedValue.builder()
                .cost(it.all(TYPE).contains(COST_VALUE))
                .name(it.text(LABEL).orElse(null))
                .description(it.text(COMMENT).orElse(null))
                .applicableDate(it.date(APPLICABLE_DATE).orElse(null))
                .fixedUntilDate(it.date(FIXED_UNTIL_DATE).orElse(null))
                .category(it.text(CATEGORY).orElse(null))
                .condition(it.text(CONDITION).orElse(null))
                .unitBasis(it.nested(UNIT_BASIS).map(FormulaRdf::measure).orElse(null))
                .formula(it.parsed(OPERATOR, ArithmeticOperator::valueOf).orElse(null), components);
        Optional<TypedValue> stored = Measures.value(it, NOMINAL_VALUE);
        if (stored.isPresent()) {
            Measures.unit(it)
                    .ifPresentOrElse(unit -> builder.value(stored.get(), unit), () -> builder.value(stored.get()));
        } else if (!it.list(PATH_STEPS).isEmpty()) {
            builder.reference(new AttributePath(it.list(PATH_STEPS).stream()
                    .map(it::at)
                    .map(FormulaRdf::step)
                    .toList()));
        }
        AppliedValue value = builder.build();
        read.put(it.node(), value);
        return value;
    }

    private static Measure measure(Subject it) {
        return new Measure(
                Measures.value(it), Measures.unit(it).orElseThrow(() -> it.fault("has a basis without a unit")));
    }

    private static AttributePath.Step step(Subject it) {
        return new AttributePath.Step(
                it.text(STEP_TYPE),
                it.text(STEP_ATTRIBUTE),
                it.text(LABEL),
                it.list(STEP_POSITIONS).stream()
                        .map(node -> it.parse(STEP_POSITIONS, it.text(STEP_POSITIONS, node), Long::valueOf))
                        .toList());
    }
}
