package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.library.LibraryReader;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.ontology.Vocabulary;
import dev.lintel.rdf.LibraryRdf;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.Triple;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteTest {
    @TempDir
    private static Path shared;

    private static Published doors;

    @BeforeAll
    static void publish() {
        doors = Published.of(Samples.doors(), shared);
    }

    @Test
    void everyTermHasItsPageAndNoLinkIsBroken() throws IOException {
        doors.assertSound();
        Graph library = doors.graph("library.ttl");
        assertThat(library.stream().map(Triple::getSubject).filter(Node::isURI).distinct())
                .hasSizeGreaterThan(10)
                .allMatch(term -> Files.exists(
                        shared.resolve(term.getURI().replace(Samples.BASE, "").replaceAll("#.*", ""))
                                .resolve("index.html")));
    }

    @Test
    void aTermsThreeFormsSayTheSame() throws IOException {
        for (String term : List.of(
                "", "Door/", "Door/ClearWidth/", "enumerations/FireRatings/", "values/Door/", "values/Price/")) {
            Graph turtle = doors.graph(term + "index.ttl");
            String embedded = doors.page(term + "index.html")
                    .select("script[type=application/ld+json]")
                    .first()
                    .data();
            assertThat(turtle.size()).isGreaterThan(5);
            assertThat(doors.graph(term + "index.jsonld").isIsomorphicWith(turtle))
                    .as(term)
                    .isTrue();
            assertThat(RDFParser.fromString(embedded, Lang.JSONLD).toGraph().isIsomorphicWith(turtle))
                    .as(term)
                    .isTrue();
        }
    }

    @Test
    void aPropertyShowsItsUnitLimitsAndAllowedValues() throws IOException {
        Document width = doors.page("Door/ClearWidth/index.html");
        assertThat(width.select("main .facts").text())
                .contains("Unit mm", "Required Yes", "At least 600 mm and less than 1500 mm");
        assertThat(width.select(".chart circle").eachAttr("class")).containsExactly("point", "point excluded");
        assertThat(doors.page("Door/FireRating/index.html").select("tbody th").eachText())
                .containsExactly("EI30", "EI60");
        assertThat(doors.page("Door/Width/index.html").select(".notice a").attr("href"))
                .isEqualTo("../ClearWidth/index.html");
    }

    @Test
    void valuesAreDrawn() throws IOException {
        assertThat(doors.page("Door/Temperature/index.html")
                        .select(".chart circle")
                        .eachAttr("cx"))
                .as("-20, 60, and the set point half way")
                .containsExactly("14.0%", "86.0%", "50.0%");
        assertThat(doors.page("Door/Damping/index.html").select(".chart circle").eachAttr("cx"))
                .as("three decades, evenly spaced")
                .containsExactly("12.0%", "54.0%", "96.0%");
        assertThat(doors.page("values/Price/index.html").select(".formula div").eachText())
                .containsExactly("× Price 500 stored as 480", "+ Net 400", "Leaf 300", "Fitting 100", "Margin 1.25");
    }

    @Test
    void theSwitchOffersRegionsOnlyWhereATermTellsThemApart(@TempDir Path folder) throws IOException {
        PropertyLibrary library = PropertyLibrary.builder()
                .language("en")
                .add(SetTemplate.builder("A")
                        .translation("de", "a", null)
                        .translation("fr-FR", "a", null)
                        .translation("fr-CA", "à", null)
                        .build())
                .add(SetTemplate.builder("B")
                        .translation("de-DE", "b", null)
                        .translation("en-GB", "b", null)
                        .build())
                .build();
        assertThat(Published.of(library, folder)
                        .page("index.html")
                        .select("option")
                        .eachAttr("value"))
                .containsExactly("en", "de", "en-GB", "fr-CA", "fr-FR");
    }

    @Test
    void aClassListsItsOwnSetsAndThoseItInherits() throws IOException {
        Document door = doors.page("classes/IfcDoor/index.html");
        assertThat(door.select("tbody th").eachText()).containsExactly("Door");
        assertThat(door.select("h2:contains(Inherited from IfcElement) + ul").text())
                .isEqualTo("Maintenance");
    }

    @Test
    void theDownloadsHoldTheLibrary() throws IOException {
        for (String file : List.of("library.ttl", "library.jsonld")) {
            List<Diagnostic> leftOut = new ArrayList<>();
            assertThat(LibraryRdf.read(doors.graph(file), file, leftOut::add)).isEqualTo(Samples.doors());
            assertThat(leftOut).isEmpty();
        }
        assertThat(PropertyLibrary.from(Model.read(shared.resolve("library.ifc")))
                        .sets())
                .hasSize(2);
        assertThat(doors.text("shapes.ttl")).contains("sh:NodeShape", "ClearWidth");
        assertThat(doors.text("vocabulary.ttl")).isEqualTo(Vocabulary.turtle());
        assertThat(doors.text("index.ttl"))
                .contains("dcat:Dataset", "The Lintel project", "licenses/by/4.0", "doors/shapes.ttl>");
    }

    @Test
    void theContextNamesEachProperty() throws IOException {
        String document =
                doors.text("context.jsonld").replaceFirst("\\{", "{\"@id\": \"urn:door\", \"Door.ClearWidth\": 900,");
        assertThat(RDFParser.fromString(document, Lang.JSONLD).toGraph().stream()
                        .map(triple -> triple.getPredicate().getURI()))
                .containsExactly(Samples.BASE + "Door/ClearWidth");
    }

    @Test
    void theSameLibraryGivesTheSameBytes(@TempDir Path again) throws IOException {
        assertThat(Published.of(Samples.doors(), again).contents()).isEqualTo(doors.contents());
    }

    @Test
    void hostileNamesStayTextAndStayInside(@TempDir Path parent) throws IOException {
        List<String> names = List.of(
                "<script>alert(1)</script>",
                "</script><!--",
                "../../../outside",
                "..",
                "/etc/x",
                "a\\b",
                "\"><img src=x>",
                "it's",
                "two  words",
                "=SUM(A1)",
                "耐火等級",
                "Width",
                "WIDTH",
                "ß",
                "SS",
                "index.html",
                "classes",
                "CON",
                "main",
                "_search",
                "%2e%2e",
                "javascript:alert(1)",
                "長".repeat(300));
        Published site = Published.of(Samples.everywhere(names), parent.resolve("a/b/c/site"));
        site.assertSound();
        assertThat(new Published(parent).files()).allMatch(file -> file.startsWith("a/b/c/site/"));
        List<String> headings = new ArrayList<>();
        for (String file :
                site.files().stream().filter(name -> name.endsWith(".html")).toList()) {
            Document page = site.page(file);
            assertThat(page.select("img, script:not([src$=site.js], [type=application/ld+json])"))
                    .as(file)
                    .isEmpty();
            headings.add(page.select("h1").first().wholeText());
        }
        assertThat(headings).containsAll(names);
        assertThat(site.page("耐火等級/耐火等級/index.html")
                        .select("main .facts code")
                        .first()
                        .text())
                .isEqualTo("耐火等級");
    }

    @Test
    void takesALogoAndAStylesheet(@TempDir Path folder) throws IOException {
        Site.of(Samples.withProperties("Width"), Samples.BASE)
                .withLogo(Files.writeString(folder.resolve("Mark.SVG"), "<svg/>"))
                .withStylesheet(Files.writeString(folder.resolve("house.css"), ":root { --brand: red }"))
                .publish(folder.resolve("site"));
        Published site = new Published(folder.resolve("site"));
        site.assertSound();
        assertThat(site.page("Door/index.html").select(".brand img").attr("src"))
                .isEqualTo("../site-logo.svg");
        assertThat(site.page("Door/index.html").select("[rel=stylesheet]").eachAttr("href"))
                .containsExactly("../site.css", "../custom.css");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "urn:doors:",
                "https://example.com/doors#",
                "https://example.com/?a=b",
                "doors",
                "ftp://example.com/"
            })
    void refusesABaseThatNoFolderCanHave(String base) {
        assertThatThrownBy(() -> Site.of(Samples.doors(), base))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(base);
    }

    @Test
    void showsTheTranslationsOfIfc4(@TempDir Path folder) throws IOException {
        PropertyLibrary whole = LibraryReader.create()
                .read(Fixtures.corpus("libraries/ifc/Pset_IFC4_ADD2.ifc"))
                .library();
        PropertyLibrary walls = whole.toBuilder()
                .sets(List.of(whole.set("Pset_WallCommon").orElseThrow()))
                .build();
        Document page = Published.of(walls, folder).page("Pset_WallCommon/FireRating/index.html");
        assertThat(page.select("h1 [lang^=ja]").text()).isEqualTo("耐火等級");
        assertThat(page.select("option").eachText()).contains("Deutsch", "Français", "日本語");
    }

    @Tag("thorough")
    @Test
    void publishesTheStandardLibrary(@TempDir Path folder) throws IOException {
        LoadedLibrary loaded = LibraryReader.create().read(Fixtures.corpus("libraries/ifc/Pset_IFC4X3.ifc"));
        Site.of(loaded.library(), Samples.BASE).withSources(loaded).publish(folder);
        Published site = new Published(folder);
        site.assertSound();
        assertThat(site.files().stream().filter(file -> file.matches("(Pset|Qto)_[^/]*/index.ttl")))
                .hasSize(760);
        assertThat(site.files().stream().filter(file -> file.matches("(Pset|Qto)_[^/]*/[^/]*/index.ttl")))
                .hasSize(3988);
    }
}
