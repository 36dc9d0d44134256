package dev.lintel.rdf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.github.jsonldjava.core.JsonLdOptions;
import com.github.jsonldjava.core.JsonLdProcessor;
import com.github.jsonldjava.utils.JsonUtils;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.schema.Entity;
import dev.lintel.ontology.Ontology;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.ontology.internal.Terms;
import dev.lintel.rdf.internal.mapping.NodeName;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.StreamRDFBase;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.vocabulary.RDF;

/** What must hold of the export of any model. */
final class ExportChecks {
    private ExportChecks() {}

    static byte[] bytes(RdfExport export, RdfFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(out, format);
        return out.toByteArray();
    }

    static Set<Triple> parse(byte[] bytes, RdfFormat format) {
        Set<Triple> triples = new HashSet<>();
        RDFParser.source(new ByteArrayInputStream(bytes))
                .lang(RDFLanguages.contentTypeToLang(format.mediaType()))
                .parse(new StreamRDFBase() {
                    @Override
                    public void triple(Triple triple) {
                        triples.add(triple);
                    }

                    @Override
                    public void quad(Quad quad) {
                        triples.add(quad.asTriple());
                    }
                });
        return triples;
    }

    static void everySyntaxHoldsTheGraph(RdfExport export) throws IOException {
        Set<Triple> graph = export.graph().find().toSet();
        for (RdfFormat format : RdfFormat.values()) {
            assertSame(format.label(), parse(bytes(export, format), format), graph);
        }
        JsonLdOptions options = new JsonLdOptions();
        options.format = "application/n-quads";
        String quads = (String) JsonLdProcessor.toRDF(
                JsonUtils.fromInputStream(new ByteArrayInputStream(bytes(export, RdfFormat.JSON_LD))), options);
        assertSame("jsonld-java", byValue(parse(quads.getBytes(UTF_8), RdfFormat.N_QUADS)), byValue(graph));
    }

    /** jsonld-java rewrites every double to 16 digits. */
    private static Set<Triple> byValue(Set<Triple> triples) {
        return triples.stream()
                .map(triple -> triple.getPredicate().equals(Terms.HAS_DOUBLE.node())
                        ? Triple.create(
                                triple.getSubject(),
                                triple.getPredicate(),
                                NodeFactory.createLiteralString(String.valueOf(
                                        ((Number) triple.getObject().getLiteralValue()).floatValue() + 0f)))
                        : triple)
                .collect(Collectors.toSet());
    }

    /** Asks with each term and each pair of terms of the graph, and with near misses of them. */
    static void everyPatternIsAnswered(RdfExport export) throws IOException {
        Graph view = export.graph();
        Set<Triple> triples = parse(bytes(export, RdfFormat.N_TRIPLES), RdfFormat.N_TRIPLES);
        for (int mask = 0; mask < 8; mask++) {
            int bound = mask;
            Map<Triple, Set<Triple>> answers = triples.stream()
                    .collect(Collectors.groupingBy(triple -> pattern(triple, bound), Collectors.toSet()));
            Triple previous = triples.iterator().next();
            for (Map.Entry<Triple, Set<Triple>> answer : answers.entrySet()) {
                Triple pattern = answer.getKey();
                Triple mixed = pattern(
                        Triple.create(pattern.getSubject(), previous.getPredicate(), pattern.getObject()), bound);
                for (Triple asked : List.of(pattern, mixed)) {
                    List<Triple> found = view.find(asked).toList();
                    Set<Triple> expected = answers.getOrDefault(asked, Set.of());
                    if (found.size() != expected.size() || !new HashSet<>(found).equals(expected)) {
                        assertThat(found).as("%s", asked).containsExactlyInAnyOrderElementsOf(expected);
                    }
                }
                previous = answer.getValue().iterator().next();
            }
        }
    }

    private static Triple pattern(Triple triple, int bound) {
        return Triple.create(
                (bound & 1) == 0 ? Node.ANY : triple.getSubject(),
                (bound & 2) == 0 ? Node.ANY : triple.getPredicate(),
                (bound & 4) == 0 ? Node.ANY : triple.getObject());
    }

    static void everyInstanceIsANode(Model model, long instances) throws IOException {
        IfcOwl names = new IfcOwl(model.schema());
        assertThat(parse(bytes(RdfExport.of(model), RdfFormat.TURTLE), RdfFormat.TURTLE).stream()
                        .filter(triple -> triple.getPredicate().equals(RDF.Nodes.type))
                        .filter(triple ->
                                names.type(triple.getObject().getURI()).orElse(null) instanceof Entity)
                        .count())
                .isEqualTo(instances);
    }

    static void theOntologyDeclaresEveryTerm(Model model) {
        Graph ontology = Ontology.of(model.schema()).graph();
        RdfExport export = RdfExport.of(model);
        assertThat(export.graph().stream()
                        .flatMap(triple -> Stream.of(triple.getPredicate(), triple.getObject()))
                        .filter(Node::isURI)
                        .distinct()
                        .filter(term -> !term.getURI().startsWith(export.base())
                                && !term.getURI().startsWith("http://www.w3.org/"))
                        .filter(term ->
                                !term.getURI().endsWith("#") && !ontology.contains(term, RDF.Nodes.type, Node.ANY)))
                .isEmpty();
    }

    /** Nothing links to what is left out, and nothing is kept whose every user is left out. */
    static void geometryGoesWhole(Model model) {
        RdfExport export = RdfExport.of(model).withoutGeometry();
        Set<Triple> triples = export.graph().find().toSet();
        Set<String> subjects =
                triples.stream().map(triple -> triple.getSubject().getURI()).collect(Collectors.toSet());
        assertThat(triples.stream().map(Triple::getObject).filter(Node::isURI).map(Node::getURI))
                .filteredOn(iri -> iri.startsWith(export.base()) && !subjects.contains(iri))
                .as("dangling links")
                .isEmpty();
        Predicate<Instance> kept = instance -> subjects.contains(export.base() + NodeName.of(instance));
        assertThat(model.instances("IfcShapeModel")).noneMatch(kept);
        assertThat(model.instances("IfcRoot")).allMatch(kept);
        assertThat(model.instances("IfcRepresentationItem"))
                .filteredOn(item -> kept.test(item) && !item.uses().isEmpty())
                .filteredOn(
                        item -> item.uses().stream().map(Instance.Use::referrer).noneMatch(kept))
                .as("orphaned geometry")
                .isEmpty();
    }

    private static void assertSame(String what, Set<Triple> actual, Set<Triple> expected) {
        assertThat(actual.stream().filter(triple -> !expected.contains(triple)).limit(5))
                .as("only in %s", what)
                .isEmpty();
        assertThat(expected.stream().filter(triple -> !actual.contains(triple)).limit(5))
                .as("not in %s", what)
                .isEmpty();
    }
}
