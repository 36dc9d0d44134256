package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.rdf.RdfFormat;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.shacl.ShaclValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LinkedCommandsTest {
    private static final Path STARTER = Fixtures.example("starter.csv");
    private static final Path IMPERIAL = Fixtures.example("imperial.ifc");
    private static final String BASE = "https://example.org/p/";
    private static final String WIDTHS = "SELECT ?w { ?door Example_Door:ClearWidth ?w } ORDER BY ?w";

    @TempDir
    Path folder;

    private static Run linked(Object... arguments) {
        return Run.of(Stream.concat(Stream.of(arguments), Stream.of("--view", "linked"))
                .toArray());
    }

    private static Graph turtle(String text) {
        return RDFParser.fromString(text, Lang.TURTLE).toGraph();
    }

    private Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void writesTermsConceptsAndConvertedNumbersAndKeepsTheRest() {
        Run run = linked("export", IMPERIAL, "--library", STARTER, "--library-base", BASE);

        assertThat(run.out())
                .contains(
                        "lib:Example_Door ;",
                        "Example_Door:ClearWidth 914.4 ;",
                        "Example_Door:FireRating <https://example.org/p/enumerations/PEnum_FireRating#EI30>",
                        "lintel:lowerBound -10.0 ;",
                        "Example_Pump:RatedPower 0.75",
                        "Example_Door:ClearWidth qudt:hasUnit unit:MilliM",
                        "lintel:name \"Installer\"")
                .doesNotContain("lintel:name \"ClearWidth\"", "lintel:misfit");
        assertThat(run.err()).endsWith("imperial.ifc: 10 properties linked to the library, 1 not linked\n");
    }

    @ParameterizedTest
    @EnumSource(RdfFormat.class)
    void everyFormatReadsBackWithTheSameValues(RdfFormat format) {
        String written = linked("export", IMPERIAL, "--library", STARTER, "--format", format.label())
                .out();
        String query = "ASK { ?door <https://example.org/starter/Example_Door/ClearWidth> ?w ;"
                + " <https://example.org/starter/Example_Door/FireRating>/skos:notation 'EI30' FILTER(?w = 914.4) }";

        assertThat(Run.withInput(written, "query", "-", "-e", query).out()).contains("true");
    }

    @Test
    void aNumberIsInSiWhereTheLibraryStatesNoUnitAndStaysANodeWhereItCannotBeConverted() throws IOException {
        Path library = file(
                "other.csv",
                "Set,Property,Data type,Unit\nExample_Door,ClearWidth,IfcLengthMeasure,\nExample_Pump,RatedPower,IfcMassMeasure,kg\n");

        assertThat(linked("export", IMPERIAL, "--library", library).out())
                .contains(
                        "Example_Door:ClearWidth 0.9144",
                        "Example_Door:ClearWidth qudt:hasUnit unit:M ",
                        "lintel:name \"RatedPower\"",
                        "Example_Pump.RatedPower takes an IfcMassMeasure, but is an IfcPowerMeasure",
                        "Example_Door declares no property 'FireRating'")
                .doesNotContain("Example_Pump:RatedPower");
    }

    @Test
    void withoutALibraryAModelUsesItsOwnTemplates() {
        String model = Fixtures.step("IFC4", """
                #1=IFCPROPERTYSETTEMPLATE(G1,$,'Own',$,$,$,(#2));
                #2=IFCSIMPLEPROPERTYTEMPLATE(G2,$,'Colour',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
                #3=IFCWALL(G3,$,$,$,$,$,$,$,$);
                #4=IFCPROPERTYSET(G4,$,'Own',$,(#5));
                #5=IFCPROPERTYSINGLEVALUE('Colour',$,IFCLABEL('red'),$);
                #6=IFCRELDEFINESBYPROPERTIES(G6,$,$,$,(#3),#4);
                """);

        assertThat(Run.withInput(model, "export", "-", "--view", "linked", "--library-base", BASE)
                        .out())
                .contains("@prefix Own: <" + BASE + "Own/>", "Own:Colour \"red\"", "rdfs:domain lib:Own");
    }

    @Test
    void eachLibraryKeepsItsOwnBaseAndAPublishedOneBringsIt() throws IOException {
        Path published = file(
                "library.ttl",
                Run.of("convert", STARTER, "--format", "ttl", "--base", "https://example.com/own/")
                        .out());
        Path notes = file("notes.csv", "Set,Property\nSite notes,Installer\n");

        assertThat(linked("export", IMPERIAL, "--library", published, "--library", notes)
                        .out())
                .contains(
                        "@prefix lib: <https://example.com/own/>",
                        "@prefix lib2: <https://example.org/notes/>",
                        "Site_notes:Installer \"In-house\"");
        assertThat(linked("export", IMPERIAL, "--library", published, "--library-base", BASE)
                        .out())
                .doesNotContain(BASE);
    }

    @Test
    void aBsddDictionaryKeepsItsUrisUnlessItIsGivenABase() throws IOException {
        Path dictionary = file("doors.json", """
                {"OrganizationCode": "acme", "DictionaryCode": "doors", "DictionaryVersion": "1.0", "LanguageIsoCode": "en",
                 "Classes": [{"Code": "door", "ClassProperties": [{"PropertyCode": "ClearWidth", "PropertySet": "Example_Door"}]}],
                 "Properties": [{"Code": "ClearWidth", "DataType": "Real", "Units": ["mm"]}]}""");

        assertThat(linked("export", IMPERIAL, "--library", dictionary, "--format", "nt")
                        .out())
                .contains("<https://identifier.buildingsmart.org/uri/acme/doors/1.0/prop/ClearWidth> \"914.4\"");
        // A dictionary that borrows one of the standard's sets says nothing of its other properties or entities.
        Path borrowing = file(
                "borrowing.json",
                Files.readString(dictionary)
                        .replace("Example_Door", "Pset_Door")
                        .replace(
                                "\"Code\": \"door\",",
                                "\"Code\": \"door\", \"RelatedIfcEntityNamesList\": [\"IfcWindow\"],"));
        String model = Files.readString(IMPERIAL).replace("Example_Door", "Pset_Door");
        String export = Run.withInput(model, "export", "-", "--view", "linked", "--library", borrowing)
                .out();
        assertThat(Run.withInput(export, "validate", "-", "--library", borrowing)
                        .out())
                .contains("no violations");
        assertThat(linked("query", IMPERIAL, "--library", dictionary, "-e", WIDTHS)
                        .out())
                .contains("914.4");
        assertThat(linked("export", IMPERIAL, "--library", dictionary, "--library-base", BASE, "--format", "nt")
                        .out())
                .contains("<" + BASE + "Example_Door/ClearWidth> \"914.4\"");
    }

    @Test
    void librariesThatCannotBeReadOrContradictEachOtherLeaveTheOutputAlone() throws IOException {
        Path output = file("model.ttl", "before");
        Path rival = file("rival.csv", "Set,Property,Data type,Unit\nExample_Door,ClearWidth,Length,cm\n");
        Path more = file("more.csv", "Set,Property\nExample_Door,Colour\n");

        linked("export", IMPERIAL, "--library", STARTER, "--library", rival, "-o", output)
                .assertRefused("rival.csv", "starter.csv", "Example_Door/ClearWidth", "unit");
        linked("export", IMPERIAL, "--library", STARTER, "--library", more, "-o", output)
                .assertRefused("more.csv", "starter.csv", "--library-base");
        linked("export", IMPERIAL, "--library", folder.resolve("none.csv"), "-o", output)
                .assertRefused("none.csv");
        Run.of("export", IMPERIAL, "--library", STARTER, "-o", output).assertRefused("--view linked");
        assertThat(output).hasContent("before");
    }

    @Test
    void aStoreHasTheLinkedViewOnlyWhenAskedAndThenHasItsPrefixesAndTerms() {
        Path store = folder.resolve("store");
        assertThat(Run.of("load", IMPERIAL, "--library", STARTER, "--store", store)
                        .out())
                .doesNotContain("/linked>");

        assertThat(Run.of(
                                "load",
                                IMPERIAL,
                                "--view",
                                "ifcowl,linked",
                                "--library",
                                STARTER,
                                "--library-base",
                                BASE,
                                "--store",
                                store)
                        .out())
                .contains("<https://example.org/imperial/linked>", "<" + BASE + ">");
        assertThat(linked("query", "--store", store, "--format", "csv", "-e", WIDTHS)
                        .out()
                        .lines())
                .containsExactly("w", "457.2", "914.4");
        assertThat(Run.of(
                                "query",
                                "--store",
                                store,
                                "-e",
                                "ASK { ?door ifc:name_IfcRoot [] ; a ?set ; ?term 914.4 . ?term rdfs:domain ?set }")
                        .out())
                .contains("true");
    }

    @Test
    void theShapesAreSmallCoreAndThoseOfTheSite() throws IOException {
        String shapes = linked("shapes", STARTER, "--library-base", BASE).out();
        Run.of("publish", STARTER, "--base", BASE, "-o", folder);

        assertThat(shapes.getBytes(UTF_8)).hasSizeLessThan(6000);
        assertThat(shapes).doesNotContain("sparql").contains("sh:name \"Lichte Breite\"@de");
        assertThat(folder.resolve("linked-shapes.ttl")).content(UTF_8).isEqualTo(shapes);
        Graph model = turtle(linked("export", IMPERIAL, "--library", folder.resolve("library.ttl"))
                .out());
        assertThat(ShaclValidator.get().validate(turtle(shapes), model).getEntries())
                .extracting(entry -> entry.focusNode().getURI().replaceFirst(".*Imperial0*", ""))
                .containsExactlyInAnyOrder("30", "50");
        assertThat(model.stream()
                        .flatMap(triple -> Stream.of(triple.getSubject(), triple.getPredicate(), triple.getObject()))
                        .filter(node -> node.isURI() && node.getURI().startsWith(BASE))
                        .map(node -> node.getURI().substring(BASE.length()).replaceFirst("#.*", "")))
                .isNotEmpty()
                .allMatch(path -> Files.exists(folder.resolve(path).resolve("index.html")));
    }

    @Test
    void theExamplesOnASetsPageAreValidAndAgree() throws IOException {
        Run.of("publish", STARTER, "--base", BASE, "-o", folder);
        Path library = folder.resolve("library.ttl");
        assertThat(Files.readString(folder.resolve("Example_Door/ClearWidth/index.ttl")))
                .contains("rdfs:domain", "rdfs:range xsd:decimal");
        for (String set : List.of("Example_Door", "Example_Pump")) {
            List<String> examples = Pattern.compile("(?s)<pre[^>]*>(.*?)</pre>")
                    .matcher(Files.readString(folder.resolve(set).resolve("index.html")))
                    .results()
                    .map(code -> code.group(1)
                            .replaceAll("</?code[^>]*>", "")
                            .replace("&lt;", "<")
                            .replace("&gt;", ">")
                            .replace("&#34;", "\""))
                    .toList();
            for (String example : examples.subList(0, 2)) {
                assertThat(Run.withInput(example, "validate", "-", "--library", library)
                                .out())
                        .contains("no violations");
                assertThat(Run.withInput(
                                        example,
                                        "query",
                                        "-",
                                        "--view",
                                        "linked",
                                        "--library",
                                        library,
                                        "-e",
                                        examples.get(2))
                                .out())
                        .contains("products/1");
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "EI30"|"EI 45"|Lintel.AllowedValue|but is 'EI 45'
            914.4|2500.5|Lintel.ValueRange|from 600 to 2500 mm, but is 2500.5
            914.4|"914.4"|Lintel.MeasureType|but is '914.4'
            914.4|null|Lintel.RequiredProperty|ClearWidth is required
            914.4|[900, 1000]|Lintel.PropertyKind|has several
            true|"yes"|Lintel.MeasureType|true or false
            "FD-0030"|"xFD-0030"|Lintel.ValuePattern|[A-Z]{2}-[0-9]{4}
            Door.SelfClosing|Door.Selfclosing|Lintel.UndeclaredProperty|did you mean 'Example_Door.SelfClosing'?
            Example_Door.SelfClosing|SelfClosing|Lintel.UndeclaredProperty|did you mean 'Example_Door.SelfClosing'?
            "Example_Door",|"Example_Dor",|Lintel.UnknownPropertySet|did you mean 'Example_Door'?
            "Example_Door",|["Example_Door", "ifc:IfcWall"],|Lintel.NotApplicable|applies only to IfcDoor
            "@type": "Example_Door",|``|Lintel.NotApplicable|needs that set among its types
            """)
    void findsEachFaultOfAProduct(String sound, String faulty, String rule, String words) throws IOException {
        String product = Files.readString(Fixtures.example("product.jsonld")).replace(sound, faulty);

        Run run = Run.withInput(product, "validate", "-", "--library", STARTER);

        assertThat(run.out()).contains(rule, words);
        assertThat(run.exitCode()).isEqualTo(1);
    }

    @Test
    void aProductNeedsNoContextButDoesNeedItsLibrary() {
        String pump = """
                {"@type": "Example_Pump", "Example_Pump.RatedPower": 1, "Example_Pump.Certificates": ["CE", "UL"],
                 "Example_Pump.FluidTemperature": {"lowerBound": -20, "upperBound": 139.9}}""";

        assertThat(Run.withInput(pump, "validate", "-", "--library", STARTER).out())
                .contains("no violations");
        Run.of("validate", Fixtures.example("product.jsonld")).assertRefused("does not fetch", "--library");
        String elsewhere = "<urn:x:1> a <" + BASE + "Example_Pump> .";
        Run.withInput(elsewhere, "validate", "-", "--library", STARTER)
                .assertRefused("nothing to check", "--library-base");
    }

    @Test
    void realModelsOfTwoVersionsAnswerOneQuery() {
        String walls =
                "SELECT ?model (COUNT(*) AS ?n) (MAX(?u) AS ?most) (COUNT(?u) AS ?known) { GRAPH ?model { ?wall Pset_WallCommon:IsExternal true ."
                        + " OPTIONAL { ?wall Pset_WallCommon:ThermalTransmittance ?u } } } GROUP BY ?model ORDER BY ?model";

        assertThat(linked(
                                "query",
                                Fixtures.corpus("models/Duplex.ifc"),
                                Fixtures.corpus("models/AC20-FZK-Haus.ifc"),
                                "--library",
                                Fixtures.corpus("libraries/ifc/Pset_IFC4X3.ifc"),
                                "--format",
                                "csv",
                                "-e",
                                walls)
                        .out()
                        .lines())
                .containsExactly(
                        "model,n,most,known",
                        "https://example.org/AC20-FZK-Haus/,8,0.4,8",
                        "https://example.org/Duplex/,23,,0");
    }
}
