package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.LintelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Publishing into a folder that is already in use. */
class SiteFolderTest {
    @TempDir
    private Path folder;

    private Publication publish(String... properties) {
        return Site.of(Samples.withProperties(properties), Samples.BASE).publish(folder);
    }

    private void assertRefusedAndUntouched(String words) throws IOException {
        Map<String, String> before = new Published(folder).contents();
        assertThatThrownBy(() -> publish("Width", "Height"))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining(words);
        assertThat(new Published(folder).contents()).isEqualTo(before);
    }

    @Test
    void deletesOnlyWhatItWroteAndNobodyChanged() throws IOException {
        Files.writeString(folder.resolve("CNAME"), "example.com");
        publish("Width", "Gone", "Edited", "Visited");
        Files.writeString(folder.resolve("Door/Edited/index.html"), "mine");
        Files.writeString(folder.resolve("Door/Visited/notes.txt"), "mine");
        assertThat(publish("Width").notes()).singleElement().asString().contains("Door/Edited/index.html", "kept");
        assertThat(new Published(folder).files().stream().filter(file -> file.matches("CNAME|Door/[EGV].*")))
                .containsExactly("CNAME", "Door/Edited/index.html", "Door/Visited/notes.txt");
        assertThat(folder.resolve("Door/Gone")).doesNotExist();
    }

    @Test
    void doesNotReplaceAnotherFile() throws IOException {
        Files.writeString(folder.resolve("index.html"), "mine");
        assertRefusedAndUntouched("index.html: was not written by Lintel");
    }

    @Test
    void doesNotReplaceAnEditedFile() throws IOException {
        publish("Width");
        Files.writeString(folder.resolve("site.css"), "mine");
        assertRefusedAndUntouched("site.css: was edited");
    }

    @Test
    void otherLineEndsAreNotAnEdit() throws IOException {
        publish("Width");
        Map<String, String> texts = new Published(folder).contents();
        texts.remove("library.xlsx");
        for (Map.Entry<String, String> file : texts.entrySet()) {
            Files.writeString(folder.resolve(file.getKey()), file.getValue().replace("\n", "\r\n"));
        }
        assertThat(publish("Height").notes()).isEmpty();
        assertThat(folder.resolve("Door/Width")).doesNotExist();
    }

    @Test
    void keepsAnHtaccessAndPutsItsRulesBesideIt() throws IOException {
        Files.writeString(folder.resolve(".htaccess"), "mine");
        assertThat(publish("Width").notes()).singleElement().asString().contains("apache.conf");
        assertThat(folder.resolve(".htaccess")).hasContent("mine");
        assertThat(folder.resolve("apache.conf")).content().contains("RewriteRule");
    }

    @Test
    void doesNotWriteThroughALink(@TempDir Path elsewhere) throws IOException {
        Files.createSymbolicLink(folder.resolve("Door"), elsewhere);
        assertRefusedAndUntouched("Door: is a file or a link");
        assertThat(elsewhere).isEmptyDirectory();
    }

    @Test
    void finishesARunThatWasInterrupted() throws IOException {
        Files.writeString(folder.resolve(".lintel-site"), "lintel-site 1\nfile * index.html\n");
        Files.writeString(folder.resolve("index.html"), "from the run before");
        publish("Width");
        new Published(folder).assertSound();
    }

    @ParameterizedTest
    @CsvSource({
        "lintel-site 2, '', the site is in format 2",
        "something else, '', :1: the record of this site is damaged",
        "lintel-site 1, file * ../outside, :2: the record",
        "lintel-site 1, file * /outside, :2: the record",
        "lintel-site 1, release .. 2026-01-01, :2: the record",
        "lintel-site 1, release 1.0 yesterday, :2: the record"
    })
    void refusesARecordThatItCannotTrust(String first, String second, String words) throws IOException {
        Files.writeString(folder.resolve(".lintel-site"), first + "\n" + second);
        assertRefusedAndUntouched(words);
    }
}
