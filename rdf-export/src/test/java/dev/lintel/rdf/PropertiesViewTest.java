package dev.lintel.rdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.riot.RDFLanguages;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.riot.system.ErrorHandlerFactory;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.vocabulary.RDFS;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PropertiesViewTest {
    private static final Model MODEL = PropertyModels.read(PropertyModels.everyKind());
    private static final Sparql SPARQL = over(MODEL);

    private static final String WALLS = """
            SELECT ?wall ?storey ?metres {
              ?wall a/rdfs:subClassOf* ifc:IfcWall ;
                lintel:storey/rdfs:label ?storey ;
                lintel:property [ lintel:name "Length" ; lintel:siValue ?metres ] .
            }""";

    private static Sparql over(Model model) {
        return Sparql.over(List.of(Source.of(model)), RdfView.PROPERTIES);
    }

    private static RdfExport view(Model model) {
        return RdfExport.of(model).withView(RdfView.PROPERTIES);
    }

    private static List<String> rows(Sparql sparql, SparqlQuery query) {
        return sparql.select(query).stream()
                .map(row -> row.values().stream()
                        .map(node -> node.isLiteral()
                                ? node.getLiteralLexicalForm()
                                : node.getURI().replace("https://example.org/test/", ""))
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static List<String> rows(String query) {
        return rows(SPARQL, SparqlQuery.of(query));
    }

    private static byte[] bytes(RdfExport export, RdfFormat format) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        export.write(out, format);
        return out.toByteArray();
    }

    @ParameterizedTest
    @EnumSource(RdfFormat.class)
    void everySyntaxHoldsTheGraphAndAlwaysTheSameBytes(RdfFormat format) throws IOException {
        byte[] written = bytes(view(MODEL), format);
        DatasetGraph parsed = RDFParser.source(new ByteArrayInputStream(written))
                .lang(RDFLanguages.contentTypeToLang(format.mediaType()))
                .errorHandler(ErrorHandlerFactory.errorHandlerStrictNoLogging)
                .toDatasetGraph();
        Graph graph = parsed.getDefaultGraph().isEmpty()
                ? parsed.getGraph(NodeFactory.createURI(view(MODEL).base()))
                : parsed.getDefaultGraph();
        assertThat(graph.size()).isEqualTo(view(MODEL).graph().size());
        assertThat(graph.isIsomorphicWith(view(MODEL).graph())).isTrue();
        assertThat(bytes(view(MODEL), format)).isEqualTo(written);
    }

    @Test
    void otherInstanceNumbersGiveTheSameTriples() {
        String withoutCosts = PropertyModels.everyKind().replaceAll("#9\\d=.*\n", "");
        String renumbered = Pattern.compile("#(\\d+)")
                .matcher(withoutCosts)
                .replaceAll(id -> "#" + (500 - Integer.parseInt(id.group(1))));
        assertThat(view(PropertyModels.read(renumbered))
                        .graph()
                        .isIsomorphicWith(
                                view(PropertyModels.read(withoutCosts)).graph()))
                .isTrue();
    }

    @Test
    void aRepeatedOrMissingGlobalIdDoesNotMergeElements() {
        Model model = Fixtures.model(
                "IFC4",
                "#1=IFCWALL(G1,$,$,$,$,$,$,$,$); #2=IFCWALL(G1,$,$,$,$,$,$,$,$); #3=IFCWALL($,$,'A b',$,$,$,$,$,$);");
        assertThat(rows(over(model), SparqlQuery.of("SELECT ?wall { ?wall a bot:Element }")))
                .containsExactly("0000000000000000000001", "0000000000000000000001-2", "IfcWall.A_b");
    }

    @Test
    void listsEffectivePropertiesOfEveryKind() {
        assertThat(rows(SPARQL, NamedQuery.PROPERTIES.query()))
                .map(row -> row.replaceFirst("\\|0{20}..", "").replaceFirst("North.*?\\|", "North|"))
                .containsExactlyInAnyOrder(
                        "North|Renamed|Range|18 .. 24 (set point 21)|°C|occurrence",
                        "North|Renamed|Colour|red; blue|occurrence",
                        "North|Renamed|Courses|3; 1; 3|occurrence",
                        "North|Renamed|Loss|100: 20; 200: 42|occurrence",
                        "North|Renamed|Finish|Clay|occurrence",
                        "North|Renamed|History|occurrence",
                        "North|Renamed|History.Built|2026-01-31|occurrence",
                        "North|Sizes|Height|3000.0|mm|occurrence",
                        "North|Wall|Length|2500.0|mm|type",
                        "North|Wall|Fire|F30|type",
                        "South|Wall|Length|5.0|ell|occurrence",
                        "South|Wall|Fire|F30|type",
                        "South|Matter|Porosity|0.25|material|Clay",
                        "Brick|Wall|Length|2500.0|mm|type",
                        "Brick|Wall|Fire|F30|type",
                        "Clay|Matter|Porosity|0.25|material",
                        "Loose|true");
    }

    @Test
    void findsWallsWithStoreyAndLengthInMetres() {
        assertThat(rows(WALLS))
                .containsExactlyInAnyOrder("00000000000000000000$3|Ground|2.5", "0000000000000000000014|Ground|3.0");
        assertThat(rows(SPARQL, NamedQuery.ELEMENTS.query()))
                .hasSize(2)
                .last()
                .asString()
                .endsWith("#IfcWall|Brick|Ground|Hall");
        assertThat(rows("SELECT ?kind { ?storey bot:hasSpace/bot:containsElement/lintel:predefinedType ?kind }"))
                .containsExactly("Garden");
    }

    @Test
    void showsLinksAndTranslations() {
        assertThat(rows("""
                SELECT ?class ?file ?benchmark ?status ?needs {
                  [] lintel:name "Fire" ; rdfs:label "Brandschutz"@de ; rdfs:comment "Feuerwiderstand"@de ;
                    lintel:classification/rdfs:seeAlso ?class ; lintel:externalReference/lintel:location ?file ;
                    lintel:constraint/lintel:benchmark ?benchmark ; lintel:approval/lintel:status ?status ;
                    lintel:dependsOn/lintel:name ?needs .
                }"""))
                .containsExactly(
                        "https://example.com/classes/F|C:\\tests\\fire 1.pdf|GREATERTHANOREQUALTO|Granted|Length");
    }

    @Test
    void matchesTemplatesByRelationshipElseByName() {
        assertThat(
                        rows(
                                "SELECT DISTINCT ?set ?term { [] lintel:set ?set ; lintel:template ?term . ?term a lintel:PropertyTemplate }"))
                .containsExactlyInAnyOrder("Renamed|Looks/Colour", "Wall|Wall/Length");
        assertThat(rows(SPARQL, NamedQuery.SETS.query()))
                .containsExactly(
                        "Looks|1|IfcWall/SOLIDWALL,IfcSlab", "Matter|1", "Renamed|6", "Sizes|1", "Wall|1|IfcWall");
    }

    @ParameterizedTest
    @CsvSource({
        "IfcWall,Looks Wall",
        "ifcwallstandardcase,Looks Wall",
        "IfcWall/PARAPET,Wall",
        "IfcWallType,Wall",
        "IfcSlab,Looks",
        "IfcDoor,''"
    })
    void listsTheTemplatesForAnEntity(String entity, String sets) {
        assertThat(String.join(" ", rows(SPARQL, NamedQuery.APPLICABLE.query(entity)))
                        .replaceAll("\\|\\S*", ""))
                .isEqualTo(sets);
    }

    @Test
    void anEntityIsTextAndMustExist() {
        assertThatThrownBy(() -> SPARQL.select(NamedQuery.APPLICABLE.query("IfcWal\") }")))
                .hasMessageContaining("there is no entity IfcWal\") } in IFC4");
    }

    @Test
    void computesCostsOnADay() {
        assertThat(rows(SPARQL, NamedQuery.COSTS.query())).contains("IfcAppliedValue_94|Gross|180.0|180.0|EUR");
        Sparql later = Sparql.over(List.of(Source.of(MODEL)), RdfView.PROPERTIES, LocalDate.of(2027, 1, 1));
        assertThat(rows(later, NamedQuery.COSTS.query()))
                .contains("IfcAppliedValue_94|Gross|180.0|120.0|EUR", "IfcAppliedValue_91|Labour|50.0|EUR");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            lintel:within(24, ?range)        | true
            lintel:within(24.1, ?range)      | false
            lintel:within(1e9, 2, ?unbound)  | true
            lintel:within(1, 2, ?unbound)    | false
            lintel:within("a", 2, 3)         | ''
            lintel:within(1, ?table)         | ''
            lintel:lookUp(?table, 200)       | 42.0
            lintel:lookUp(?table, 150)       | 31.0
            lintel:lookUp(?table, 201)       | ''
            lintel:toSi(20, unit:DEG_C)      | 293.15
            lintel:toSi(10, "ft")            | 3.048
            lintel:toSi(2, ?ell)             | 1.2
            lintel:toSi(2, unit:CCY_EUR)     | ''
            """)
    void offersFunctions(String call, String result) {
        assertThat(
                        rows(
                                "SELECT (" + call
                                        + " AS ?x) { ?range lintel:name 'Range' . ?table lintel:name 'Loss' . ?ell lintel:symbol 'ell' }"))
                .containsExactly(result);
    }

    @Test
    void complexPropertiesThatRepeatOrContainThemselvesAreShownOnce() {
        StringBuilder data = new StringBuilder("#5000=IFCCOMPLEXPROPERTY('C',$,'U',(#1));");
        for (int id = 1; id < 5000; id++) {
            data.append("#%d=IFCCOMPLEXPROPERTY('C',$,'U',(#%d,#%d));".formatted(id, id + 1, Math.min(id + 2, 5000)));
        }
        assertThat(rows(
                        over(Fixtures.model("IFC4", data.toString())),
                        SparqlQuery.of("SELECT (COUNT(*) AS ?n) { ?p a lintel:ComplexValue }")))
                .containsExactly("5000");
    }

    @Test
    void anExportedViewIsQueriedAsItIs() throws IOException {
        Source turtle = Source.read(
                new ByteArrayInputStream(bytes(view(MODEL), RdfFormat.TURTLE)), "view.ttl", ReadOptions.defaults());
        assertThat(rows(Sparql.over(List.of(turtle), RdfView.PROPERTIES), SparqlQuery.of(WALLS)))
                .containsExactlyInAnyOrderElementsOf(rows(WALLS));
    }

    @Test
    void theVocabularyDefinesEveryTermOfTheView() throws IllegalAccessException, ClassNotFoundException {
        Graph vocabulary = Vocabulary.graph();
        List<Node> own = new ArrayList<>();
        for (Field field :
                Class.forName("dev.lintel.rdf.internal.properties.ViewTerms").getDeclaredFields()) {
            field.setAccessible(true);
            if (field.get(null) instanceof Node term && term.getURI().startsWith(Vocabulary.NAMESPACE)) {
                own.add(term);
            }
        }
        assertThat(own).isNotEmpty().allMatch(term -> vocabulary.contains(term, RDFS.Nodes.comment, Node.ANY));
    }

    @ParameterizedTest
    @CsvSource({"Duplex.ifc,57", "AC20-FZK-Haus.ifc,13"})
    void oneQueryServesRealModelsOfBothVersions(String file, int walls) {
        Sparql sparql = over(Model.read(Fixtures.corpus("models/" + file)));
        assertThat(sparql.select(SparqlQuery.of(WALLS)).stream()
                        .map(row -> row.get("wall"))
                        .distinct())
                .hasSize(walls);
    }

    @Test
    void theViewOfARealModelHasAtMostAFifthOfTheTriples() throws IOException {
        for (Path file : Fixtures.files(Fixtures.corpus("models"), ".ifc")) {
            Model model = Model.read(file);
            long ifcOwl = new String(bytes(RdfExport.of(model), RdfFormat.N_TRIPLES), ISO_8859_1)
                    .lines()
                    .count();
            assertThat(5L * view(model).graph().size())
                    .as("%s", file)
                    .isPositive()
                    .isLessThanOrEqualTo(ifcOwl);
        }
    }
}
