package dev.lintel.shacl.internal.library;

import dev.lintel.model.library.ApplicableEntity.Target;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.internal.Applicability;
import dev.lintel.model.schema.Entity;
import dev.lintel.rules.internal.library.SetForm;
import dev.lintel.shacl.internal.sparql.Condition;
import dev.lintel.shacl.internal.sparql.GraphPattern;
import dev.lintel.shacl.internal.sparql.Paths;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_Equals;
import org.apache.jena.sparql.expr.E_NotEquals;
import org.apache.jena.sparql.expr.E_StrUpperCase;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.path.Path;
import org.apache.jena.sparql.path.PathFactory;

/** {@link SetTemplate#appliesTo(Instance)}, in SPARQL. */
final class HolderConditions {
    private static final String HISTORY = "IfcPerformanceHistory";
    private static final List<String> USER_DEFINED =
            List.of("ObjectType", "ElementType", "ProcessType", "ResourceType");

    private final Steps steps;
    private final Applicability where;
    private final List<Entity> targets;

    HolderConditions(Steps steps, Applicability where) {
        this.steps = steps;
        this.where = where;
        this.targets = steps.form()
                .entities(where.applicable().withTypeClasses(steps.schema()).targets().stream()
                        .map(Target::entity)
                        .toList());
    }

    /** Lists the types, which are fewer than the occurrences, and asks of the rest only that they have a GlobalId. */
    Condition isWrongLevel(Var holder, SetType type) {
        if (type.allowsTypes() == type.allowsOccurrences()) {
            return Condition.FALSE;
        }
        Condition isType = steps.isA(holder, entity -> entity.isA("IfcTypeObject"));
        return type.allowsTypes() ? isRoot(holder).and(isType.not()) : isType;
    }

    Condition applies(Var holder, SetType type) {
        boolean ofOneKind = !type.allowsTypes() && !type.allowsOccurrences();
        Condition allowed = ofOneKind ? steps.isA(holder, where::typeAllows) : Condition.TRUE;
        if (where.applicable().isAny()) {
            return allowed;
        }
        Condition history = Condition.FALSE;
        if (where.applicable().targets().stream().anyMatch(Target::performanceHistory)) {
            Var controlled = steps.fresh("controlled");
            Path controls = Paths.sequence(
                    Steps.back(steps.along("IfcRelAssignsToControl", "RelatingControl")),
                    steps.along("IfcRelAssignsToControl", "RelatedObjects"));
            GraphPattern control = GraphPattern.of(holder, controls, controlled);
            history = steps.isA(holder, entity -> entity.isA(HISTORY))
                    .and(control.exists().not().or(control.has(isDescribed(controlled, true))));
        }
        return allowed.and(isDescribed(holder, false).or(history));
    }

    /** Whether the node or its type fits one of the targets. */
    private Condition isDescribed(Var node, boolean history) {
        Map<Optional<String>, List<String>> byType = new LinkedHashMap<>();
        where.applicable().targets().stream()
                .filter(target -> target.performanceHistory() == history)
                .forEach(target -> byType.computeIfAbsent(target.predefinedType(), key -> new ArrayList<>())
                        .add(target.entity()));
        Var candidate = steps.fresh("candidate");
        return orItsType(node, candidate)
                .has(Steps.any(byType.entrySet().stream()
                        .map(group -> steps.isA(
                                        candidate,
                                        entity -> group.getValue().stream().anyMatch(entity::isA))
                                .and(group.getKey()
                                        .map(wanted -> hasPredefinedType(candidate, wanted))
                                        .orElse(Condition.TRUE)))));
    }

    private GraphPattern orItsType(Var node, Var either) {
        return GraphPattern.of(node, PathFactory.pathZeroOrOne(steps.type()), either);
    }

    private Condition hasPredefinedType(Var node, String wanted) {
        Var category = steps.fresh("category");
        Condition stated = Condition.test(new E_NotEquals(new ExprVar(category), NodeValue.makeString("")));
        Condition otherCategory = text(node, List.of("Category"), category)
                .has(stated.and(spells(category, wanted).not()));

        Var either = steps.fresh("either");
        Var item = steps.fresh("item");
        Var text = steps.fresh("text");
        GraphPattern predefined =
                GraphPattern.of(either, steps.along(SetForm.attributes(targets, List.of("PredefinedType"))), item);
        String upper = wanted.toUpperCase(Locale.ROOT);
        Condition named = steps.schema().hasEnumerationItem(upper)
                ? predefined.has(Steps.oneOf(item, List.of(steps.item(upper))))
                : Condition.FALSE;
        Condition open = predefined
                .has(Steps.oneOf(item, List.of(steps.item("USERDEFINED"), steps.item("NOTDEFINED")))
                        .not())
                .not();
        Condition ofObject = orItsType(node, either)
                .has(named.or(open.and(text(either, USER_DEFINED, text).has(spells(text, wanted)))));
        return targets.stream().allMatch(entity -> entity.isA("IfcRoot"))
                ? ofObject
                : ofObject.or(isRoot(node).not().and(otherCategory.not()));
    }

    private GraphPattern text(Var node, List<String> attributes, Var text) {
        return GraphPattern.of(
                node, Paths.sequence(steps.along(SetForm.attributes(targets, attributes)), Steps.TEXT), text);
    }

    private static Condition spells(Var text, String wanted) {
        return Condition.test(new E_Equals(
                new E_StrUpperCase(new ExprVar(text)), NodeValue.makeString(wanted.toUpperCase(Locale.ROOT))));
    }

    private Condition isRoot(Var node) {
        return GraphPattern.of(node, steps.along("IfcRoot", "GlobalId"), steps.fresh("globalId"))
                .exists();
    }
}
