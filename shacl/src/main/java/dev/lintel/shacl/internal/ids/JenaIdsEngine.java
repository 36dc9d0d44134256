package dev.lintel.shacl.internal.ids;

import dev.lintel.ids.Ids;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.rdf.internal.graph.ModelGraph;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rules.internal.ids.SpecificationVerdict;
import dev.lintel.rules.internal.ids.SpecificationVerdict.Miss;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.shacl.ShaclValidator;
import org.apache.jena.shacl.validation.ReportEntry;

/**
 * Runs the shapes of an IDS with jena-shacl. The direct check supplies the messages and the number of applicable
 * instances, and decides what SHACL cannot express.
 */
final class JenaIdsEngine {
    private JenaIdsEngine() {}

    static List<SpecificationVerdict> check(Ids ids, Model model, List<SpecificationVerdict> direct) {
        IdsShapes shapes = new IdsShapes(ids, List.of(new IfcOwl(model.schema())));
        Graph data = RdfExport.of(model)
                .withViews(ViewChoice.of(RdfView.IFCOWL, RdfView.PROPERTIES))
                .graph();
        ModelGraph nodes = new ModelGraph(View.of(model));
        Map<String, Set<Optional<Instance>>> failing = new HashMap<>();
        for (ReportEntry entry :
                ShaclValidator.get().validate(shapes.graph(), data).getEntries()) {
            failing.computeIfAbsent(entry.source().getURI().replaceFirst(".*#", ""), name -> new LinkedHashSet<>())
                    .add(Optional.ofNullable(nodes.locate(entry.focusNode())).map(ModelGraph.Place::instance));
        }
        List<SpecificationVerdict> verdicts = new ArrayList<>();
        for (SpecificationVerdict verdict : direct) {
            List<Miss> misses = new ArrayList<>();
            for (int i = 0; i <= verdict.specification().requirements().size(); i++) {
                int requirement = i;
                Map<Optional<Instance>, Miss> words = verdict.misses().stream()
                        .filter(miss -> miss.requirement() == requirement)
                        .collect(Collectors.toMap(miss -> Optional.ofNullable(miss.instance()), miss -> miss));
                String shape = IdsFamily.shapeName(verdicts.size() + 1, requirement);
                for (Optional<Instance> focus :
                        shapes.has(shape) ? failing.getOrDefault(shape, Set.of()) : words.keySet()) {
                    misses.add(words.getOrDefault(
                            focus, new Miss(focus.orElse(null), requirement, "it fails the shape " + shape)));
                }
            }
            verdicts.add(new SpecificationVerdict(verdict.specification(), verdict.applicable(), misses));
        }
        return verdicts;
    }
}
