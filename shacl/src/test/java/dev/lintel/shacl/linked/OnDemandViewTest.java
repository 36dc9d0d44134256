package dev.lintel.shacl.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.rdf.Linkage;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.Source;
import dev.lintel.rdf.Sparql;
import dev.lintel.rdf.SparqlQuery;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.rdf.internal.linked.Lexicon;
import dev.lintel.rdf.internal.linked.LinkedView;
import dev.lintel.rdf.internal.linked.Memberships;
import dev.lintel.rdf.internal.mapping.View;
import dev.lintel.rdf.internal.properties.PropertiesView;
import dev.lintel.rdf.internal.view.ModelView;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The view that is made on demand must give the triples of the whole view, for any pattern and in any order of asking. */
class OnDemandViewTest {
    private static final String BASE = "https://example.org/p/";

    private int asked;
    private int withoutWhole;

    @Test
    void forTheProjectsModels() {
        Stream.of("rdf-export/src/test/resources/elements", "model/src/test/resources", "examples")
                .flatMap(folder -> Fixtures.files(Fixtures.ROOT.resolve(folder), ".ifc").stream())
                .map(Model::read)
                .forEach(model -> compare(model, null, 40));
        compare(PropertyModels.read(PropertyModels.everyKind()), null, 200);

        assertThat(withoutWhole).isGreaterThan(asked / 10);
    }

    @Test
    void forRandomModelsAndLibraries() {
        for (int seed = 0; seed < 12; seed++) {
            RandomCase random = new RandomCase(seed);
            compare(random.model(), seed % 4 == 0 ? null : random.library(), 120);
        }

        assertThat(withoutWhole).isGreaterThan(asked / 5);
    }

    @Tag("thorough")
    @ParameterizedTest
    @ValueSource(strings = {"Duplex.ifc", "AC20-FZK-Haus.ifc"})
    void forARealModel(String name) {
        Model model = Model.read(Fixtures.corpus("models/" + name));
        compare(model, null, 400);
        compare(model, PropertyLibrary.from(Model.read(Fixtures.corpus("libraries/ifc/Pset_IFC4X3.ifc"))), 400);

        assertThat(withoutWhole).isGreaterThan(asked / 5);
    }

    @Test
    void aSelectiveQueryOnALargeModelDoesWithoutTheWholeView() {
        StringBuilder data = new StringBuilder("""
                #1=IFCDOOR('0000000000000000000001',$,'front',$,$,$,$,$,$,$,$,$,$);
                #2=IFCDOORTYPE('0000000000000000000002',$,'oak',$,$,(#4),$,$,$,.DOOR.,.NOTDEFINED.,$,$);
                #3=IFCRELDEFINESBYTYPE('0000000000000000000003',$,$,$,(#1),#2);
                #4=IFCPROPERTYSET('0000000000000000000004',$,'Doors',$,(#5,#6));
                #5=IFCPROPERTYSINGLEVALUE('Rating',$,IFCLABEL('EI30'),$);
                #6=IFCPROPERTYSINGLEVALUE('Colour',$,IFCLABEL('red'),$);
                """);
        IntStream.range(10, ModelView.FEW_INSTANCES + 10)
                .forEach(id -> data.append("#" + id + "=IFCDIRECTION((0.,1.));"));
        PropertyLibrary library = PropertyLibrary.builder()
                .add(SetTemplate.builder("Doors")
                        .add(PropertyTemplate.builder("Rating").build())
                        .build())
                .build();
        List<Linkage> made = new ArrayList<>();
        Sparql sparql = Sparql.over(
                List.of(Source.of(Fixtures.model("IFC4", data.toString()))),
                ViewChoice.of(RdfView.LINKED)
                        .withLibraries(List.of(LinkedLibrary.of(library, BASE)))
                        .whenLinked(made::add));
        Function<String, List<String>> labels = pattern ->
                sparql.select(SparqlQuery.of("SELECT ?label { " + pattern + " ; rdfs:label ?label }")).stream()
                        .map(row -> row.get("label").getLiteralLexicalForm())
                        .toList();

        assertThat(labels.apply("?x Doors:Rating 'EI30'")).containsExactly("front", "oak");
        assertThat(labels.apply("?x lintel:property [ lintel:value 'red' ; lintel:name 'Colour' ]"))
                .containsExactly("front", "oak");
        assertThat(labels.apply("?x lintel:type [ rdfs:label 'oak' ]")).containsExactly("front");
        assertThat(labels.apply("?x a/rdfs:subClassOf* ifc:IfcElement")).containsExactly("front");
        assertThat(made).isEmpty();
        assertThat(labels.apply("?x ?any 'oak'")).containsExactly("oak");
        assertThat(made).hasSize(1);
    }

    /** Asks for random triples of the whole view with some parts left open, and for mixtures of two triples. */
    private void compare(Model model, @Nullable PropertyLibrary library, int patterns) {
        View view = View.of(model);
        PropertiesView plain = new PropertiesView(null);
        Lexicon lexicon = library == null ? null : new Lexicon(List.of(LinkedLibrary.of(library, BASE)));
        Graph whole =
                lexicon == null ? plain.graph(view) : new LinkedView(plain, lexicon, null, linkage -> {}).graph(view);
        Memberships memberships = lexicon == null ? null : new Memberships(lexicon, model);
        List<List<Triple>> byPredicate = List.copyOf(whole.stream()
                .collect(Collectors.groupingBy(Triple::getPredicate, LinkedHashMap::new, Collectors.toList()))
                .values());
        Random random = new Random(model.size());
        Function<List<Triple>, Triple> anyOf = triples -> triples.get(random.nextInt(triples.size()));
        AtomicBoolean isWhole = new AtomicBoolean(true);
        Graph onDemand = whole;
        List<Triple> found = List.of();
        for (int i = 0; i < patterns; i++) {
            if (isWhole.getAndSet(false)) {
                onDemand = plain.onDemand(view, memberships, () -> {
                    isWhole.set(true);
                    return whole;
                });
            }
            Triple triple = anyOf.apply(byPredicate.get(random.nextInt(byPredicate.size())));
            // As a query does, it often goes on from a node that it has found.
            Node met =
                    found.isEmpty() ? triple.getSubject() : anyOf.apply(found).getObject();
            Triple onward = whole.stream(met, Node.ANY, Node.ANY)
                    .skip(random.nextInt(3))
                    .findFirst()
                    .orElse(triple);
            Triple pattern = List.of(
                            Triple.create(triple.getSubject(), triple.getPredicate(), Node.ANY),
                            Triple.create(triple.getSubject(), Node.ANY, Node.ANY),
                            Triple.create(Node.ANY, triple.getPredicate(), triple.getObject()),
                            Triple.create(Node.ANY, triple.getPredicate(), Node.ANY),
                            Triple.create(Node.ANY, triple.getPredicate(), met),
                            Triple.create(Node.ANY, onward.getPredicate(), onward.getObject()),
                            Triple.create(met, onward.getPredicate(), Node.ANY),
                            Triple.create(met, Node.ANY, Node.ANY),
                            triple)
                    .get(random.nextInt(9));
            found = onDemand.find(pattern).toList();

            assertThat(found).as(model.source() + ": " + pattern).doesNotHaveDuplicates();
            assertThat(Set.copyOf(found))
                    .as(model.source() + ": " + pattern)
                    .isEqualTo(whole.find(pattern).toSet());
            asked++;
            withoutWhole += isWhole.get() || found.isEmpty() ? 0 : 1;
        }
    }
}
