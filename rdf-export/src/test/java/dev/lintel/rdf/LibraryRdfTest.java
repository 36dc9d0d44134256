package dev.lintel.rdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.fail;

import dev.lintel.model.Instance;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.PropertySet;
import dev.lintel.model.property.ReferenceValue;
import dev.lintel.model.property.Unit;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LibraryRdfTest {
    private static final String BASE = "https://example.com/lib/";
    private static final String PREFIXES = """
            @base <https://example.com/lib/> . @prefix lintel: <https://w3id.org/lintel#> .
            @prefix skos: <http://www.w3.org/2004/02/skos/core#> . @prefix qudt: <http://qudt.org/schema/qudt/> .
            @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . @prefix dcterms: <http://purl.org/dc/terms/> .
            """;

    private static byte[] write(PropertyLibrary library, RdfFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        LibraryRdf.of(library).withBase(BASE).write(out, format);
        return out.toByteArray();
    }

    private static PropertyLibrary roundTrip(PropertyLibrary library, RdfFormat format) throws IOException {
        Source source = Source.read(
                new ByteArrayInputStream(write(library, format)), "lib." + format.label(), ReadOptions.defaults());
        return LibraryRdf.read(source.graph(), source.name(), diagnostic -> fail(diagnostic.message()));
    }

    private static Graph turtle(String text) {
        return RDFParser.fromString(PREFIXES + text, Lang.TURTLE).toGraph();
    }

    @net.jqwik.api.Property(tries = 20, seed = "7")
    void everySyntaxGivesTheLibraryBack(@ForAll long seed) throws IOException {
        PropertyLibrary library = new RandomLibrary(seed).library();
        for (RdfFormat format : RdfFormat.values()) {
            assertThat(roundTrip(library, format)).as("%s", format).isEqualTo(library);
            assertThat(write(library, format)).isEqualTo(write(new RandomLibrary(seed).library(), format));
        }
    }

    @net.jqwik.api.Property(tries = 100, seed = "7")
    void noTwoTermsShareAnIriInAnyCase(@ForAll long seed) {
        PropertyLibrary library = new RandomLibrary(seed).library();
        int terms = library.sets().stream()
                        .mapToInt(set -> 1 + set.allProperties().size())
                        .sum()
                + library.enumerations().stream()
                        .mapToInt(each -> 1 + each.values().size())
                        .sum()
                + library.dictionary().sharedProperties().size();
        Graph graph = LibraryRdf.of(library).withBase(BASE).graph();
        Node notation = NodeFactory.createURI("http://www.w3.org/2004/02/skos/core#notation");
        assertThat(graph.stream(Node.ANY, notation, Node.ANY)
                        .map(triple -> triple.getSubject().getURI().toLowerCase(Locale.ROOT))
                        .distinct())
                .hasSize(terms)
                .allMatch(iri -> iri.substring(BASE.length()).matches("[\\p{L}\\d_/#-]+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Pset_IFC2X3", "Pset_IFC4_ADD2", "Pset_IFC4X3", "DoPLibrary", "EPset_Drawing"})
    void realLibrariesComeBack(String name) throws IOException {
        PropertyLibrary library = PropertyLibrary.from(Model.read(Fixtures.corpus("libraries/ifc/" + name + ".ifc")));
        Graph graph = LibraryRdf.of(library).graph();
        assertThat(library.equals(LibraryRdf.read(graph, name, diagnostic -> fail(diagnostic.message()))))
                .isTrue();
    }

    @Test
    void theVocabularyDefinesEveryTermThatIsUsed() {
        Graph vocabulary = Vocabulary.graph();
        assertThat(IntStream.range(0, 50)
                        .mapToObj(seed ->
                                LibraryRdf.of(new RandomLibrary(seed).library()).graph())
                        .flatMap(Graph::stream)
                        .flatMap(triple -> Stream.of(triple.getPredicate(), triple.getObject()))
                        .filter(node -> node.isURI() && node.getURI().startsWith(Vocabulary.NAMESPACE))
                        .distinct())
                .hasSizeGreaterThan(50)
                .allMatch(term -> vocabulary.contains(term, Node.ANY, Node.ANY));
    }

    @Test
    void irisAreMadeFromNames() {
        PropertyEnumeration classes = PropertyEnumeration.of("Class", "A 1", "A/1");
        LibraryRdf rdf = LibraryRdf.of(PropertyLibrary.builder()
                        .add(SetTemplate.builder("Door (inner)")
                                .add(PropertyTemplate.builder("Width")
                                        .enumeration(classes)
                                        .build())
                                .add(PropertyTemplate.builder("WIDTH").build())
                                .add(PropertyTemplate.builder("../耐火").build())
                                .build())
                        .add(SetTemplate.builder("Classes").build())
                        .build())
                .withBase("https://example.com/lib");
        assertThat(rdf.iri("Door (inner)", "Width")).contains(BASE + "Door_inner/Width");
        assertThat(rdf.iri("Door (inner)", "WIDTH")).contains(BASE + "Door_inner/WIDTH-2");
        assertThat(rdf.iri("Door (inner)", "../耐火")).contains(BASE + "Door_inner/耐火");
        assertThat(rdf.iri("Classes")).contains(BASE + "Classes-2");
        assertThat(rdf.iri("Door")).isEmpty();
        assertThat(rdf.conceptIri(classes, "A/1")).contains(BASE + "enumerations/Class#A_1-2");
        assertThat(rdf.withBase("urn:lib#").conceptIri(classes, "A 1")).contains("urn:lib#enumerations/Class/A_1");
    }

    @Test
    void usesTheCommonVocabularies() {
        PropertyLibrary library = PropertyLibrary.builder()
                .title("Doors")
                .language("en")
                .licence("https://example.com/licence")
                .add(SetTemplate.builder("Door")
                        .add(PropertyTemplate.builder("Width")
                                .translation("de", "Breite", null)
                                .unit(Unit.parse("mm"))
                                .build())
                        .build())
                .build();
        Graph expected = turtle("""
                <> a <http://www.w3.org/ns/dcat#Dataset>; dcterms:title "Doors"@en; dcterms:license </licence> .
                <Door/Width> a rdf:Property; skos:prefLabel "Width"@en, "Breite"@de;
                    qudt:hasUnit <http://qudt.org/vocab/unit/MilliM> .
                """);
        assertThat(LibraryRdf.of(library).withBase(BASE).graph().find().toList())
                .containsAll(expected.find().toList());
    }

    @Test
    void keepsAUnitThatAFileDefinedAndAnInstanceThatAValueRefersTo() throws IOException {
        Model model = Fixtures.model("IFC4", """
                #1=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                #2=IFCMEASUREWITHUNIT(IFCREAL(0.125),#1);
                #3=IFCDIMENSIONALEXPONENTS(1,0,0,0,0,0,0);
                #4=IFCCONVERSIONBASEDUNIT(#3,.LENGTHUNIT.,'brick',#2);
                #5=IFCMATERIAL('Oak',$,'wood');
                """);
        Unit brick = Unit.read(model.instance(4).orElseThrow()).orElseThrow();
        PropertyLibrary back = roundTrip(
                PropertyLibrary.builder()
                        .add(SetTemplate.builder("S")
                                .add(PropertyTemplate.builder("P").unit(brick).build())
                                .build())
                        .add(PropertySet.of(
                                "S", ReferenceValue.of("M", model.instance(5).orElseThrow())))
                        .build(),
                RdfFormat.TURTLE);
        assertThat(back.sets().get(0).properties().get(0).unit()).contains(brick);
        ReferenceValue reference =
                (ReferenceValue) back.examples().get(0).properties().get(0);
        assertThat(((Instance) reference.reference().orElseThrow()).text("Name"))
                .contains("Oak");
    }

    @Test
    void tellsWhatAnEditedGraphSaysBeyondALibrary() {
        List<String> told = new ArrayList<>();
        PropertyLibrary library = LibraryRdf.read(turtle("""
                        <> a lintel:PropertyLibrary; lintel:hasSetTemplate <B>, <A> .
                        <A> skos:notation "A"; skos:hiddenLabel "first" . <B> skos:notation "B" .
                        <C> a lintel:SetTemplate; skos:notation "C" .
                        """), "lib.ttl", diagnostic -> told.add(diagnostic.message()));
        assertThat(library.sets()).extracting(Definition::name).containsExactly("A", "B");
        assertThat(told)
                .containsExactly(
                        "a library has no place for skos:hiddenLabel; triples left out: 1",
                        "<https://example.com/lib/C> was left out, because nothing in the library lists it");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lintel:hasSetTemplate <A> | has no skos:notation
            lintel:hasSetTemplate [ skos:notation "A", "B" ] | has more than one skos:notation
            lintel:hasSetTemplate [ skos:notation " " ] | which skos:notation cannot be
            lintel:hasSetTemplate [ skos:notation "A"; lintel:templateType "X" ] | which lintel:templateType cannot be
            lintel:hasSetTemplate <A> . <A> skos:notation "A"; lintel:hasPropertyTemplate <A> | is in one set twice
            lintel:hasAppliedValue <V> . <V> lintel:components (<V>) | holds itself
            lintel:hasAppliedValue [ lintel:components <L> ] . <L> rdf:first []; rdf:rest <L> | never ends
            . <other> a lintel:PropertyLibrary | holds 2 libraries
            """)
    void refusesWhatNoLibraryCanSay(String triples, String cause) {
        Graph graph = turtle("<> a lintel:PropertyLibrary; " + triples + " .");
        assertThatThrownBy(() -> LibraryRdf.read(graph, "lib.ttl", diagnostic -> {}))
                .isInstanceOf(LintelException.class)
                .hasMessageStartingWith("lib.ttl: ")
                .hasMessageContaining(cause);
    }
}
