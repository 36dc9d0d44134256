package dev.lintel.shacl.internal.library;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.Unit;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.library.Breach;
import dev.lintel.rules.internal.library.LibraryRule;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.shacl.internal.sparql.Variables;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.apache.jena.graph.Node;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;

/**
 * Runs a library's shapes with jena-shacl. Whatever a shape can judge, the shape alone decides, and the direct check
 * only supplies the message. The direct check's own findings are kept for the rest: notes on errata, numbers that
 * need converting, and sets that are linked to a template without a name, since a shape finds its sets by that name.
 */
public final class JenaLibraryEngine {
    private record Key(LibraryRule rule, String set, Instance instance) {}

    private JenaLibraryEngine() {}

    public static List<Breach> check(PropertyLibrary library, Model model, List<Breach> direct) {
        Map<Key, List<Breach>> words = direct.stream()
                .collect(Collectors.groupingBy(each -> new Key(each.rule(), each.set(), each.instance())));
        ModelGraph graph = new ModelGraph(View.of(model));
        Set<String> absent = library.sets().stream()
                .map(SetTemplate::name)
                .filter(name -> !graph.contains(Node.ANY, Terms.HAS_STRING.node(), ShapeGraph.text(name)))
                .collect(Collectors.toSet());
        Predicate<Breach> judged = shapesCanJudge(graph)
                .and(breach -> breach.rule() == LibraryRule.REQUIRED_SET || !absent.contains(breach.set()));
        Set<Breach> found =
                new LinkedHashSet<>(direct.stream().filter(judged.negate()).toList());
        LibraryShapes shapes = new LibraryShapes(graph.view().names())
                .add(library, set -> set.required() || !absent.contains(set.name()));
        for (ReportEntry entry :
                ShaclValidator.get().validate(shapes.graph(), graph).getEntries()) {
            LibraryShapes.Subject subject = shapes.subject(entry.source());
            Instance instance = requireNonNull(graph.locate(
                            subject.rule() == LibraryRule.REQUIRED_SET ? entry.focusNode() : entry.value()))
                    .instance();
            Breach plain =
                    new Breach(subject.rule(), subject.set(), instance, "it does not follow " + subject.set(), true);
            found.addAll(words.getOrDefault(new Key(subject.rule(), subject.set(), instance), List.of(plain)));
        }
        return List.copyOf(found);
    }

    /** Asks the same condition on units that the shapes hold. */
    private static Predicate<Breach> shapesCanJudge(ModelGraph graph) {
        PropertyConditions conditions =
                new PropertyConditions(new Steps(graph.view().names()));
        ExecutionContext context = ExecutionContext.createForGraph(graph);
        Map<Unit, Expr> isInUnit = new HashMap<>();
        return breach -> breach.portable()
                && breach.unit().stream()
                        .map(unit -> isInUnit.computeIfAbsent(
                                unit,
                                key -> conditions.isInUnit(Variables.THIS, key).toExpr()))
                        .allMatch(test -> test.isSatisfied(
                                BindingFactory.binding(Variables.THIS, graph.node(breach.instance())), context));
    }
}
