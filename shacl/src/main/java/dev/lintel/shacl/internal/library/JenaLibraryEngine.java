package dev.lintel.shacl.internal.library;

import static java.util.Objects.requireNonNull;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.Unit;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.library.Breach;
import dev.lintel.rules.internal.library.LibraryRule;
import dev.lintel.rules.internal.library.SetForm;
import dev.lintel.shacl.internal.sparql.Variables;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.validation.ReportEntry;
import org.apache.jena.sparql.engine.ExecutionContext;
import org.apache.jena.sparql.engine.binding.BindingFactory;
import org.apache.jena.sparql.expr.Expr;

/**
 * Runs a library's shapes with jena-shacl. Whatever a shape can judge, the shape alone decides, and the direct check
 * only supplies the message. The direct check's own findings are kept for the rest: notes on errata, numbers that
 * need converting, and templates whose sets a shape would miss, since it finds them by the template's exact name.
 */
public final class JenaLibraryEngine {
    private record Key(LibraryRule rule, String set, Instance instance) {}

    private JenaLibraryEngine() {}

    public static List<Breach> check(PropertyLibrary library, Model model, List<Breach> direct) {
        Map<Key, List<Breach>> words = direct.stream()
                .collect(Collectors.groupingBy(each -> new Key(each.rule(), each.set(), each.instance())));
        ModelGraph graph = new ModelGraph(View.of(model));
        List<Instance> sets = new SetForm(model.schema())
                .sets().stream()
                        .flatMap(entity -> model.instances(entity).stream())
                        .toList();
        Set<String> used = sets.stream()
                .flatMap(set -> library.templateOf(set).stream())
                .map(SetTemplate::name)
                .collect(Collectors.toSet());
        Set<String> missed =
                sets.stream().flatMap(set -> mistakenNames(set, library)).collect(Collectors.toSet());
        Predicate<Breach> judged = shapesCanJudge(graph).and(breach -> !missed.contains(breach.set()));
        Set<Breach> found =
                new LinkedHashSet<>(direct.stream().filter(judged.negate()).toList());
        LibraryShapes shapes = new LibraryShapes(graph.view().names())
                .add(library, set -> !missed.contains(set.name()) && (set.required() || used.contains(set.name())));
        for (ReportEntry entry :
                ShaclValidator.get().validate(shapes.graph(), graph).getEntries()) {
            LibraryShapes.Subject subject = shapes.subject(entry.source());
            Instance instance = requireNonNull(graph.locate(
                            subject.rule() == LibraryRule.REQUIRED_SET ? entry.focusNode() : entry.value()))
                    .instance();
            Breach plain =
                    new Breach(subject.rule(), subject.set(), instance, "it does not follow " + subject.set(), true);
            if (!missed.contains(subject.set())) {
                found.addAll(words.getOrDefault(new Key(subject.rule(), subject.set(), instance), List.of(plain)));
            }
        }
        return List.copyOf(found);
    }

    /**
     * The names of the shapes that can misjudge a set, because the name by which they look for it is not its template's.
     * The empty name is that of the shape for unknown sets.
     */
    private static Stream<String> mistakenNames(Instance set, PropertyLibrary library) {
        String own = set.text("Name").orElse("");
        String template = library.templateOf(set).map(SetTemplate::name).orElse(null);
        List<Instance> linked = ElementFacts.templates(set);
        boolean isFound = template == null
                || (linked.isEmpty()
                        ? own.equals(template)
                        : linked.stream()
                                .allMatch(each -> each.text("Name").orElse("").equals(template)));
        return isFound ? Stream.empty() : Stream.of(template, own, "");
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
