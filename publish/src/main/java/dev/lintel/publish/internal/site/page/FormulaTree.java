package dev.lintel.publish.internal.site.page;

import dev.lintel.model.property.AppliedValue;
import dev.lintel.model.property.ArithmeticOperator;
import dev.lintel.publish.internal.site.view.Block;
import dev.lintel.publish.internal.site.view.Line;
import dev.lintel.rdf.internal.library.Outline;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An applied value as a tree of operators and amounts. */
final class FormulaTree {
    /** A shared formula is opened only once, since opening it at every use could double the tree at each level. */
    private final Set<AppliedValue> opened = new HashSet<>();

    private final Amounts amounts;

    FormulaTree(Amounts amounts) {
        this.amounts = amounts;
    }

    Block.Branch branch(AppliedValue value) {
        boolean repeated = !value.components().isEmpty() && !opened.add(value);
        String note = Stream.of(
                        value.category().filter(category -> !category.equals(Outline.name(value))),
                        value.condition(),
                        value.applicableDate().map(date -> "from " + date),
                        value.fixedUntilDate().map(date -> "until " + date),
                        Optional.of("as above").filter(words -> repeated))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" · "));
        List<Block.Branch> children = new ArrayList<>();
        for (AppliedValue component : repeated ? List.<AppliedValue>of() : value.components()) {
            children.add(branch(component));
        }
        return new Block.Branch(
                Line.of(Outline.name(value)).withNote(note),
                value.operator().map(FormulaTree::sign).orElse(""),
                amounts.of(value),
                children);
    }

    private static String sign(ArithmeticOperator operator) {
        return switch (operator) {
            case ADD -> "+";
            case SUBTRACT -> "−";
            case MULTIPLY -> "×";
            case DIVIDE -> "÷";
            case MODULO -> "%";
        };
    }
}
