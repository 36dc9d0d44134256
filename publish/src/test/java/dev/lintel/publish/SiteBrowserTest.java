package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** The site in Chromium, opened from disk. */
class SiteBrowserTest {
    @Test
    void searchesFollowsALinkAndSwitchesLanguage(@TempDir Path folder) {
        PropertyLibrary library = Samples.doors().toBuilder()
                .add(SetTemplate.builder("<img src=x>耐火")
                        .add(PropertyTemplate.builder("Class").build())
                        .build())
                .build();
        Published site = Published.of(library, folder);
        try (Browser browser = Browser.start()) {
            browser.open(site.uri("index.html"));
            browser.find("#_search").sendKeys("clear wid");
            browser.find("#_result-0[href*=ClearWidth]").click();
            assertThat(browser.find("h1").getText()).isEqualTo("Clear width");

            browser.find("#_language option[value=de]").click();
            assertThat(browser.find("h1").getText()).isEqualTo("Lichte Breite");
            assertThat(browser.find(".lead").getText()).isEqualTo("Die freie Breite bei geöffnetem Türblatt.");

            browser.find(".crumbs a:nth-of-type(2)").click();
            assertThat(browser.find("h1").getText()).isEqualTo("Door");
            assertThat(browser.find("tbody th a").getText())
                    .as("the language stays")
                    .isEqualTo("Lichte Breite");

            browser.find("#_language option[value=ja]").click();
            assertThat(browser.find("tbody th a").getText()).isEqualTo("有効幅");
            assertThat(browser.find("tbody td").getText())
                    .as("what is not translated")
                    .startsWith("The width of");

            browser.find("#_search").sendKeys("turblatt");
            assertThat(browser.find("#_result-0[href*=ClearWidth] b").getText()).isEqualTo("有効幅");
            browser.find("#_search").clear();
            browser.find("#_search").sendKeys("耐火");
            assertThat(browser.find("#_result-0[href*=img] b").getText()).isEqualTo("<img src=x>耐火");
            browser.find("#_search").sendKeys(Keys.ARROW_DOWN, Keys.ENTER);
            assertThat(browser.find("link[rel=canonical][href$=Class]").getDomAttribute("href"))
                    .isEqualTo(Samples.BASE + "img_src_x_耐火/Class");
            assertThat(browser.errors()).isEmpty();
        }
    }
}
