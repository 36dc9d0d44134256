package dev.lintel.rdf.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.datatypes.xsd.XSDDatatype;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.GraphMemFactory;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.junit.jupiter.api.Test;

class CompactGraphTest {
    @Test
    void itFindsWhatJenasGraphDoes() {
        Random random = new Random(1);
        Supplier<Node> any = () -> NodeFactory.createURI("urn:n:" + random.nextInt(20));
        List<Triple> triples = Stream.generate(() -> Triple.create(any.get(), any.get(), any.get()))
                .limit(5000)
                .toList();
        Graph plain = GraphMemFactory.createDefaultGraphSameTerm();
        triples.forEach(plain::add);
        Graph compact = CompactGraph.of(triples::forEach);
        Supplier<Node> open = () -> random.nextBoolean() ? Node.ANY : any.get();

        assertThat(compact.find().toList())
                .isEqualTo(triples.stream().distinct().toList());
        for (int i = 0; i < 200; i++) {
            Triple pattern = Triple.create(open.get(), open.get(), open.get());
            assertThat(compact.find(pattern).toSet())
                    .isEqualTo(plain.find(pattern).toSet());
        }
    }

    @Test
    void packedNodesComeBackAsTheyWere() {
        // "Aa" and "BB" have the same hash code.
        List<String> names = List.of("", "Aa", "BB", "Stra\u00dfe", "\u58c1", "x".repeat(127), "x".repeat(128));
        List<Node> nodes =
                new ArrayList<>(List.of(NodeFactory.createLiteralString("Aa"), NodeFactory.createBlankNode("Aa")));
        for (int i = 0; i < 3000; i++) {
            nodes.add(NodeFactory.createLiteralDT(i + ".", XSDDatatype.XSDdouble));
            nodes.add(NodeFactory.createLiteralLang(i + ".", "de"));
            nodes.add(NodeFactory.createLiteralString(names.get(i % names.size()) + i));
            for (String name : names) {
                nodes.add(NodeFactory.createURI("https://example.org/" + i % 200 + "#" + name + i));
            }
        }
        NodeNumbers numbers = new NodeNumbers(0);
        nodes.forEach(numbers::add);

        assertThat(IntStream.range(0, numbers.size()).mapToObj(numbers::node).toList())
                .isEqualTo(nodes);
        assertThat(nodes.stream().map(numbers::find).toList())
                .isEqualTo(IntStream.range(0, nodes.size()).boxed().toList());
        assertThat(numbers.find(NodeFactory.createURI("https://example.org/0#Ab0")))
                .isEqualTo(NodeNumbers.NONE);
    }
}
