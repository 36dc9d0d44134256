package dev.lintel.rdf.internal.read;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ModelBuilder;
import dev.lintel.model.Value;
import dev.lintel.model.internal.read.Fault;
import dev.lintel.model.internal.text.Hint;
import dev.lintel.model.internal.text.Printable;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.internal.graph.CompactGraph;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;

/** The model that an ifcOWL graph describes, with the node of each instance. */
public final class GraphModel {
    private final Model model;
    private final InstanceNumbers numbers;

    private GraphModel(Model model, InstanceNumbers numbers) {
        this.model = model;
        this.numbers = numbers;
    }

    /**
     * Reads a graph for validation. A value that is impossible in a model is {@link Value.Absent#UNREADABLE}, with a
     * diagnostic that names the node. Whatever has no place in the model is reported as well.
     */
    public static GraphModel read(Source source, IfcOwl names) {
        // Once the source has been converted, its diagnostics also hold those that this reading finds again.
        List<Diagnostic> ofFile = source.diagnostics().stream()
                .filter(diagnostic -> diagnostic.kind() == FindingKind.HEADER)
                .toList();
        return read(source.graph(), names, source.name(), ofFile, false);
    }

    /**
     * Reads a graph for conversion: refuses what is impossible in a model, and reports every triple that is left over.
     */
    static Model convert(RdfDocument document, IfcOwl names) {
        return read(document.graph(), names, document.name(), document.diagnostics(), true).model;
    }

    private static GraphModel read(
            Graph given, IfcOwl names, String source, List<Diagnostic> ofFile, boolean isConversion) {
        CompactGraph graph = given instanceof CompactGraph compact
                ? compact
                : CompactGraph.of(sink -> given.find().forEach(sink));
        ModelBuilder builder = Model.builder(names.schema(), source);
        ofFile.forEach(builder::report);
        Facts facts = new Facts(graph);
        Optional<Node> document = HeaderReader.document(graph, names);
        document.ifPresent(node -> builder.header(HeaderReader.read(facts, node, names)));
        InstanceNumbers numbers = InstanceNumbers.assign(
                graph,
                InstanceReader.instances(graph, names),
                document.map(Node::toString).orElse(""),
                builder::report);

        boolean isForeign = !graph.contains(Node.ANY, Terms.SCHEMAS.node(), Node.ANY);
        ValueReader values = new ValueReader(facts, names, numbers, source, isForeign);
        InstanceReader instances = new InstanceReader(graph, facts, names, values, builder);
        numbers.forEach(instances::read);
        if (!isConversion) {
            instances.remarks().forEach(builder::report);
            instances.ofOtherSchemas().forEach(builder::report);
            instances.classless().forEach(builder::report);
            facts.dismiss(instances.faultyValues().stream()
                    .filter(node -> numbers.of(node) < 0)
                    .toList());
            facts.leftOver().forEach(builder::report);
        } else {
            refuse(source, instances.contradictions());
            Stream.of(summary(instances.remarks()), values.caveats(), facts.leftOver())
                    .flatMap(List::stream)
                    .forEach(builder::report);
        }
        return new GraphModel(builder.build(), numbers);
    }

    /** A conversion repairs these, and IFCtoRDF's output has thousands of them. */
    private static List<Diagnostic> summary(List<Diagnostic> remarks) {
        if (remarks.isEmpty()) {
            return List.of();
        }
        Diagnostic first = remarks.get(0);
        String more = remarks.size() > 1 ? " (and " + (remarks.size() - 1) + " more values in loose forms)" : "";
        return List.of(Fault.VALUE_FORM.at(0, first.instance(), first.message() + more));
    }

    private static void refuse(String source, List<String> contradictions) {
        if (!contradictions.isEmpty()) {
            int more = contradictions.size() - 1;
            String rest = more > 0 ? " (and " + more + " more, which " + Hint.FULL_VALIDATION.text() + " lists)" : "";
            throw LintelException.at(
                    source, 0, "the graph is not a valid model: " + Printable.of(contradictions.get(0)) + rest);
        }
    }

    public Model model() {
        return model;
    }

    public Optional<Instance> instance(Node node) {
        long id = numbers.of(node);
        return id < 0 ? Optional.empty() : model.instance(id);
    }

    public Node node(Instance instance) {
        return numbers.node(instance.id());
    }
}
