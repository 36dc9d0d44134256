package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReleaseTest {
    private static final LocalDate DAY = LocalDate.of(2026, 3, 1);

    @TempDir
    private Path folder;

    private Published release(String version, String... properties) {
        Site.of(Samples.withProperties(properties), Samples.BASE)
                .withRelease(version, DAY)
                .publish(folder);
        return new Published(folder);
    }

    @Test
    void anEarlierReleaseStaysAndTheChangesAreListed() throws IOException {
        release("1.0", "Width", "Colour");
        Map<String, String> first = new Published(folder.resolve("releases/1.0")).contents();
        Published site = release("2.0", "Width", "Height");
        site.assertSound();
        assertThat(new Published(folder.resolve("releases/1.0")).contents()).isEqualTo(first);
        for (String changes : List.of("changes.html", "releases/2.0/changes.html")) {
            assertThat(site.page(changes).select("h2, tbody tr").eachText())
                    .containsExactly(
                            "Breaking 1", "Colour Door removed property", "Compatible 1", "Height Door added property");
        }
        assertThat(site.page("releases/index.html").select("tbody th a").eachText())
                .containsExactly("2.0", "1.0");
        assertThat(site.text("index.ttl")).contains("doors/releases/1.0/>", "\"2026-03-01\"^^xsd:date");
    }

    @Test
    void theIriOfARemovedTermLeadsToItsLastRelease() throws IOException {
        release("1", "Width", "Colour");
        release("2", "Width", "Colour", "Height");
        Published site = release("3", "Width");
        assertThat(site.page("Door/Colour/index.html").select(".notice a").attr("href"))
                .isEqualTo("../../releases/2/Door/Colour/index.html");
        assertThat(site.text("Door/Colour/index.ttl")).contains("owl:deprecated");
    }

    @Test
    void aDraftKeepsTheReleases() throws IOException {
        release("1.0", "Width");
        Published site = Published.of(Samples.withProperties("Width", "Height"), folder);
        site.assertSound();
        assertThat(site.page("index.html").select(".banner").text()).contains("working draft", "1.0");
        assertThat(site.page("changes.html").select("tbody th a").eachText()).containsExactly("Height");
    }

    @Test
    void aReleaseCanBeRepeatedButNotChanged() throws IOException {
        release("1.0", "Width");
        Map<String, String> before = release("1.1", "Width", "Height").contents();
        assertThat(release("1.1", "Width", "Height").contents()).isEqualTo(before);
        assertThatThrownBy(() -> release("1.1", "Width")).hasMessageContaining("this library differs from it");
        assertThatThrownBy(() -> release("1.0", "Width")).hasMessageContaining("1.1 came after it");
        assertThatThrownBy(() ->
                        Site.of(Samples.doors(), "https://example.com/moved/").publish(folder))
                .hasMessageContaining("are under " + Samples.BASE);
        assertThat(new Published(folder).contents()).isEqualTo(before);
    }

    @Test
    void aReleaseIsWithdrawnByTakingItsFolderAway(@TempDir Path bin) throws IOException {
        release("1.0", "Wdith");
        Files.move(folder.resolve("releases/1.0"), bin.resolve("1.0"));
        Published site = release("1.0", "Width");
        site.assertSound();
        assertThat(site.files()).noneMatch(file -> file.contains("Wdith"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", "../1", "1/2", "1 0", "1.", "index.html"})
    void refusesAVersionThatIsNotAFolderName(String version) {
        assertThatThrownBy(() -> release(version, "Width"))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining("such as 1.0");
    }
}
