package dev.lintel.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.schema.Entity;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.vocabulary.RDF;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExportCorpusTest {
    /** Run with {@code -Dlintel.corpus.bytes=99000000} to take in the large files too, which takes minutes. */
    private static final long MAX_BYTES = Long.getLong("lintel.corpus.bytes", 20_000);

    static Stream<Path> realFiles() {
        return Stream.of("models", "libraries/ifc")
                .flatMap(folder -> Fixtures.files(Fixtures.corpus(folder), ".ifc").stream())
                .filter(file -> file.toFile().length() <= MAX_BYTES);
    }

    @ParameterizedTest
    @MethodSource("realFiles")
    void exportsWhole(Path file) throws IOException {
        Model model = Model.read(file);
        String statements = Files.readString(file, ISO_8859_1).replaceAll("(?s)/\\*.*?\\*/", "");
        ExportChecks.everyInstanceIsANode(
                model,
                Pattern.compile("(?m)^\\s*#\\d+\\s*=")
                        .matcher(statements)
                        .results()
                        .count());
        ExportChecks.everySyntaxHoldsTheGraph(RdfExport.of(model));
        ExportChecks.theOntologyDeclaresEveryTerm(model);
        ExportChecks.geometryGoesWhole(model);
        ExportChecks.everyPatternIsAnswered(RdfExport.of(model));
    }

    /** In 6 and 15 a reference dangles, and IFCtoRDF writes nothing at all. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 18, 19})
    void matchesIfcToRdf(int number) {
        Path folder = Fixtures.corpus("ifcowl");
        Model model = Model.read(folder.resolve("test" + number + ".ifc"));
        IfcOwl names = new IfcOwl(model.schema());
        assertThat(trees(RdfExport.of(model).graph(), names))
                .isEqualTo(trees(
                        Source.read(folder.resolve("test" + number + ".ttl")).graph(), names));
    }

    private static Set<String> trees(Graph graph, IfcOwl names) {
        Set<Node> instances = graph.find(Node.ANY, RDF.Nodes.type, Node.ANY)
                .filterKeep(triple -> names.type(triple.getObject().getURI()).orElse(null) instanceof Entity)
                .mapWith(Triple::getSubject)
                .toSet();
        return instances.stream()
                .map(instance -> instance.getLocalName() + tree(graph, instance, instances))
                .collect(Collectors.toSet());
    }

    private static String tree(Graph graph, Node node, Set<Node> instances) {
        return graph.stream(node, Node.ANY, Node.ANY)
                .map(triple -> {
                    Node object = triple.getObject();
                    boolean isValue = !instances.contains(object) && graph.contains(object, Node.ANY, Node.ANY);
                    return triple.getPredicate() + " "
                            + (instances.contains(object)
                                    ? object.getLocalName()
                                    : isValue ? tree(graph, object, instances) : object);
                })
                .sorted()
                .collect(Collectors.joining("; ", "[", "]"));
    }
}
