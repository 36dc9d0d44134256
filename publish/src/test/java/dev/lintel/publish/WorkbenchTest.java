package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.library.LibraryReader;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.testing.IdsTexts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

class WorkbenchTest {
    private static final String HOLD_REQUESTS = """
            const chosen = new Promise(resolve => addEventListener("change", resolve, true));
            const plainFetch = fetch;
            fetch = (...request) => chosen.then(() => plainFetch(...request));""";

    /** The state "interactive" comes before any deferred script or module runs. */
    private static final String DROP_EARLY = """
            document.addEventListener("readystatechange", () => {
              const dataTransfer = new DataTransfer();
              dataTransfer.items.add(new File(["Dear Sir"], "early.ifc"));
              document.body.dispatchEvent(new DragEvent("drop", {dataTransfer, bubbles: true, cancelable: true}));
            }, {once: true});""";

    @Test
    @Tag("thorough")
    void aFileThatIsDroppedWhileThePageLoadsIsOpened() {
        try (Server server = Server.builder().port(0).start();
                Browser browser = Browser.start()) {
            browser.driver().executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", DROP_EARLY));
            browser.open(server.uri());
            assertThat(browser.find("#status.bad").getText()).startsWith("early.ifc");
        }
    }

    @Test
    void aUserOpensAFileReadsAFindingBrowsesAndQueries(@TempDir Path folder) throws IOException, InterruptedException {
        PropertyLibrary library = LibraryReader.create()
                .read(Files.writeString(
                        folder.resolve("sizes.csv"), "Set,Property,Type\nSizes,Width,IfcLengthMeasure\n"))
                .library();
        try (Server server = Server.builder()
                        .port(0)
                        .add(NamedGraphs.of(library, "sizes.csv"))
                        .start();
                Browser browser = Browser.start()) {
            browser.driver()
                    .executeCdpCommand(
                            "Browser.setDownloadBehavior",
                            Map.of("behavior", "allow", "downloadPath", folder.toString()));
            // The page cannot finish starting until the file has been chosen.
            browser.driver()
                    .executeCdpCommand("Page.addScriptToEvaluateOnNewDocument", Map.of("source", HOLD_REQUESTS));
            browser.open(server.uri());
            browser.find("#file")
                    .sendKeys(Files.writeString(folder.resolve("cottage.ifc"), Houses.STEP)
                            .toString());
            assertThat(browser.find(".verdict").getText()).startsWith("cottage.ifc does not conform");
            browser.find("#findings-body input[type=search]").sendKeys("sameunit");
            assertThat(browser.find(".rule").getText())
                    .contains("IfcPropertyBoundedValue.SameUnitUpperLower", "line 17", "IfcPositiveLengthMeasure");

            browser.find("#findings-checks [name=ids]")
                    .sendKeys(Files.writeString(
                                    folder.resolve("walls.ids"),
                                    IdsTexts.document(
                                            "",
                                            IdsTexts.entity("IFCWALL"),
                                            "<attribute>name{Tag}value{pattern=^A}</attribute>"))
                            .toString());
            assertThat(browser.find(".specifications").getText()).contains("Specifications that pass: 0 of 1");
            assertThat(browser.find("#findings-body .notice.warn").getText())
                    .contains("walls.ids:5: warning", "^ and $");
            browser.find("#findings-checks [name=only]").click();
            assertThat(browser.find("#findings-body div:has(> .rule:only-child)")
                            .getText())
                    .contains("must have the attribute Tag");
            button(browser, "Clear").click();
            browser.find("#findings-body:not(:has(.specifications)) input[type=search]")
                    .sendKeys("sameunit");

            browser.find(".finding a").click();
            assertThat(browser.find("#element .resource").getText()).contains("UpperBoundValue\n3000");
            browsesTheTree(browser);

            browser.find(".menu a[href='#query']").click();
            button(browser, "properties").click();
            assertThat(browser.find(".grid").getText()).contains("<b>North</b> wall", "Width 250 mm");
            button(browser, "CSV").click();
            assertThat(downloaded(folder.resolve("properties.csv")))
                    .startsWith("element,globalId,set")
                    .contains("Width");

            writesAQuery(browser);
            assertThat(browser.errors()).isEmpty();

            browser.find("#file")
                    .sendKeys(Files.writeString(folder.resolve("letter.ifc"), "Dear Sir")
                            .toString());
            assertThat(browser.find("#status.bad").getText()).startsWith("letter.ifc");
        }
    }

    private static void browsesTheTree(Browser browser) {
        assertThat(browser.find("#elements-tree .spatial").getText())
                .contains("Cottage", "Ground floor")
                .doesNotContain("wall", "Sizes");
        browser.find("[aria-label='Contents of Ground floor']").click();
        browser.find("#elements-tree a[href$='IfcWall_6']").click();
        assertThat(browser.find("#element .resource:has(h3)").getText()).contains("<b>North</b> wall", "Width\n250 mm");
        assertThat(browser.find("#element").getText()).doesNotContain("Effective set");
        assertThat(browser.find("#element .chart").getText()).contains("2400", "3000");
        assertThat(browser.find(".own-findings .rule:has(.meaning:not(:empty))").getText())
                .contains("SameUnitUpperLower", "must be the same as the type of");
        browser.find("#element dt a[data-iri$='Sizes/Width']").click();
        assertThat(browser.find("#element .resource[data-iri$='Sizes/Width'] h1")
                        .getText())
                .isEqualTo("Width");

        browser.find("#elements-filters [name=text]").sendKeys("dwand");
        browser.find("#elements-list:not([hidden]) a:only-child").click();
        assertThat(browser.find(".own-findings .clean").getText()).isEqualTo("No findings");
    }

    private static void writesAQuery(Browser browser) {
        WebElement editor = browser.find("#query-text textarea");
        editor.sendKeys(Keys.chord(Keys.CONTROL, "a"), "ASK ifc:IfcWallStandardC");
        browser.find(".ace_autocomplete .ace_selected");
        browser.find("#query-text .syntax-error");
        assertThat(browser.find("#query-problem").getText()).startsWith("Line 1: syntax error at column 5");
        editor.sendKeys(Keys.ENTER, " Sizes:Wid");
        browser.driver().findElement(By.xpath("//div[contains(@class, 'ace_selected')][contains(., 'Sizes:Width')]"));
        assertThat(browser.find("#query-text .ace_entity").getText()).isEqualTo("ifc:IfcWallStandardCase");

        editor.sendKeys(
                Keys.chord(Keys.CONTROL, "a"), "SELECT * { ?w a ifc:IfcWal }", Keys.chord(Keys.CONTROL, Keys.ENTER));
        assertThat(browser.find("#query-answer .notice").getText()).endsWith("did you mean ifc:IfcWall?");
    }

    private static WebElement button(Browser browser, String words) {
        return browser.driver().findElement(By.xpath("//section[not(@hidden)]//button[.='" + words + "']"));
    }

    private static String downloaded(Path file) throws IOException, InterruptedException {
        for (int i = 0; i < 600 && file.toFile().length() == 0; i++) {
            Thread.sleep(50);
        }
        return Files.readString(file);
    }
}
