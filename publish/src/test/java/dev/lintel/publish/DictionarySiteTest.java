package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.library.LibraryReader;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.Metadata;
import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DictionarySiteTest {
    private static final PropertyLibrary DOORS =
            LibraryReader.create().read(Fixtures.example("doors.json")).library();

    @TempDir
    private Path folder;

    /** Classes with one property each. Class n is below class n / breadth - 1, if there is one. */
    static PropertyLibrary generated(int classes, int breadth) {
        PropertyLibrary.Builder library = PropertyLibrary.builder()
                .add(PropertyTemplate.builder("Width")
                        .measureType("IfcLengthMeasure")
                        .build());
        for (int n = 0; n < classes; n++) {
            library.add(ClassDefinition.builder("C" + n)
                    .label("Class " + n)
                    .parent(n < breadth ? null : "C" + (n / breadth - 1))
                    .add(ClassProperty.of(
                            "Size",
                            PropertyTemplate.builder("Width")
                                    .sharedProperty("Width")
                                    .build()))
                    .build());
        }
        return library.build();
    }

    @Test
    void classesAndSharedPropertiesHavePagesAndTriples() throws IOException {
        Published site = Published.of(DOORS, folder);

        site.assertSound();
        assertThat(site.page("classes.html").select("details li a").eachText()).containsExactly("Gate", "Hatch");
        assertThat(site.page("classes/hatch/index.html").select("main").text())
                .contains("Parent class Door", "Synonyms Trapdoor", "More than 0 mm and at most 900 mm");
        assertThat(site.page("properties/Width/index.html").text())
                .contains(
                        "Test method Between the jambs",
                        "Similar to ClearWidth",
                        "Status Active",
                        "Used by classes 2",
                        "Gate gate Yes At least 2000 mm")
                .doesNotContain("Further details");
        assertThat(site.text("classes/hatch/index.ttl"))
                .contains("lintel:Class", "rdfs:Class", "skos:Concept", "skos:broader", "skos:altLabel");
        assertThat(site.text("properties/Width/index.ttl"))
                .contains("skos:closeMatch", "adms:status", "lintel:testMethod", "skos:example");
        assertThat(site.text("Example_Size/Width/index.ttl")).contains("rdfs:subPropertyOf");
    }

    @ParameterizedTest
    @ValueSource(strings = {"library.ttl", "library.xlsx", "library.csv", "library.bsdd.json"})
    void aDownloadHoldsTheWholeDictionary(String file) {
        Published.of(DOORS, folder);

        assertThat(LibraryReader.create().read(folder.resolve(file)).library()).isEqualTo(DOORS);
    }

    @Test
    void aWorkbookOfThePublishersOwnIsKept() throws IOException {
        Files.writeString(folder.resolve("library.xlsx"), "mine");

        assertThat(Site.of(DOORS, Samples.BASE).publish(folder).notes())
                .singleElement()
                .asString()
                .contains("library.xlsx is your own");
        assertThat(folder.resolve("library.xlsx")).hasContent("mine");
    }

    @ParameterizedTest
    @CsvSource({
        "de-CH, Klassen, Oberklasse",
        "fr, Classes, Classe parente",
        "nl, Klassen, Bovenliggende klasse",
        "ja, Classes, Parent class"
    })
    void theMenusAreInTheLanguageOfTheLibrary(String language, String classes, String parent) throws IOException {
        Document page = Published.of(DOORS.toBuilder().language(language).build(), folder)
                .page("classes/gate/index.html");

        assertThat(page.select(".menu [aria-current]").text()).isEqualTo(classes);
        assertThat(page.select("dt").eachText()).contains(parent);
    }

    @Test
    void theHomePageHasAnIntroductionAndACitation(@TempDir Path sources) throws IOException {
        Files.writeString(sources.resolve("a door.svg"), "<svg/>");
        Path markdown = Files.writeString(sources.resolve("intro.md"), """
                # Why

                For **doors** <script>x</script>. ![A door](a%20door.svg) ![Far](https://example.com/far.png) [Run](javascript:x)
                """);
        PropertyLibrary library = DOORS.toBuilder()
                .metadata(Metadata.NONE.with(MetadataField.CONTRIBUTORS, List.of("Working group B", "Working group A")))
                .build();

        Site.of(library, Samples.BASE)
                .withIntroduction(markdown)
                .withoutCheckCounts()
                .withRelease("2.0", LocalDate.of(2026, 3, 1))
                .publish(folder);

        Published site = new Published(folder);
        Document home = site.page("index.html");
        site.assertSound();
        assertThat(home.select(".introduction h2, .introduction strong").eachText())
                .containsExactly("Why", "doors");
        assertThat(home.select(".introduction script, [href^=javascript]")).isEmpty();
        assertThat(home.select(".introduction img").eachAttr("src")).containsExactly("introduction-1.svg");
        assertThat(home.select(".citation").text())
                .isEqualTo("Working group B; Working group A (2026). Example doors (Version 2.0). example. "
                        + Samples.BASE + "releases/2.0/");
        assertThat(home.select(".side").text()).doesNotContain("Checks");
    }

    @Test
    @Tag("thorough")
    void longListsGoOnOverFurtherPages() throws IOException {
        Published site = Published.of(generated(1100, 1100), folder);

        site.assertSound();
        assertThat(site.text("index.html").length()).isLessThan(20_000);
        assertThat(site.page("classes-2.html").select(".class-tree li")).hasSize(100);
        assertThat(site.page("properties/Width/class-2.html").select("tbody tr"))
                .hasSize(100);
    }

    @Test
    void theTreeOpensAndClassesAreFoundInABrowser() {
        PropertyLibrary library = generated(190, 13).toBuilder()
                .add(ClassDefinition.builder("X")
                        .translation("nl", "Luik", null)
                        .metadata(MetadataField.SYNONYMS, "Trapdoor")
                        .build())
                .build();
        Published site = Published.of(library, folder);

        try (Browser browser = Browser.start()) {
            browser.open(site.uri("classes.html"));
            browser.find("summary .count").click();
            browser.find("details details summary .count").click();
            assertThat(browser.find("details details li a").getText()).isEqualTo("Class 182");

            browser.find("#_language option[value=nl]").click();
            assertThat(browser.find("h1").getText()).isEqualTo("Klassen");
            browser.find("#_search").sendKeys("trapdoor");
            assertThat(browser.find("#_result-0[href*=X]").getText()).contains("Luik", "Klasse");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    void aPropertyThatWasPublishedWithAnEscapeInItsNameKeepsThatIri() throws IOException {
        String dictionary = """
                {"DictionaryCode": "d", "Classes": [{"Code": "slab", "ClassProperties": [
                  {"PropertyUri": "https://example.org/d/Fire%20class", "PropertySet": "Acme", "AllowedValues": [{"Code": "A1"}]}]}]}""";
        Published site = Published.of(
                LibraryReader.create()
                        .read(new ByteArrayInputStream(dictionary.getBytes(UTF_8)), "d.json")
                        .library(),
                folder);

        site.assertSound();
        assertThat(site.page("Acme/Fire_20class/index.html").select(".notice a").attr("href"))
                .endsWith("Fire_class/index.html");
        assertThat(site.text("Acme/Fire_20class/index.ttl")).contains("owl:equivalentProperty", "Acme/Fire_class");
        assertThat(site.text("enumerations/PEnum_Fire_20class/index.ttl"))
                .contains("owl:sameAs", "PEnum_Fire_20class#A1", "PEnum_Fire_class#A1");
    }
}
