package dev.lintel.model;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.internal.file.Input;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.Models;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveTest {
    private static final String FILE = Fixtures.step("IFC4", "#1=IFCMATERIAL('Oak',$,$);");
    private static final List<String> CONTENT = List.of("#1=IfcMaterial('Oak',$,$)");

    private static byte[] zip(String... namesAndTexts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, ISO_8859_1)) {
            for (int i = 0; i < namesAndTexts.length; i += 2) {
                zip.putNextEntry(new ZipEntry(namesAndTexts[i]));
                zip.write(namesAndTexts[i + 1].getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    /** One member for each part. */
    private static byte[] gzip(String... parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String part : parts) {
            try (OutputStream gzip = new GZIPOutputStream(bytes)) {
                gzip.write(part.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void theModelIsFoundAmongOtherEntries() throws IOException {
        byte[] archive = zip("brick.png", "…", "__MACOSX/._Büro.IFC", "…", "a/Büro.IFC", FILE, "notes.txt", "…");
        assertThat(Models.content(Fixtures.read(archive))).isEqualTo(CONTENT);
        assertThat(Fixtures.read(zip("a.ifcXML", Files.readString(Fixtures.sample("ifcxml"))))
                        .size())
                .isEqualTo(9);
    }

    @Test
    void allMembersOfAGzipFileAreRead() throws IOException {
        assertThat(Models.content(Fixtures.read(gzip(FILE.substring(0, 50), FILE.substring(50)))))
                .isEqualTo(CONTENT);
    }

    @ParameterizedTest
    @CsvSource({"a.ifc, 49534f", "a.ifc.GZ, 1f8b08", "a.ifczip, 504b03"})
    void theNameOfTheOutputSaysHowToPackIt(String name, String start, @TempDir Path folder) throws IOException {
        Path file = folder.resolve(name);
        Fixtures.read(FILE.getBytes(UTF_8)).write(file);
        assertThat(HexFormat.of().formatHex(Files.readAllBytes(file))).startsWith(start);
        assertThat(Models.content(Model.read(file))).isEqualTo(CONTENT);
    }

    @Test
    void whatIsAmbiguousOrDamagedIsRefused() throws IOException {
        byte[] whole = gzip(FILE);
        byte[] changed = whole.clone();
        changed[whole.length - 6]++;
        assertThatThrownBy(() -> Fixtures.read(zip("a.ifc", FILE, "b.ifc", FILE)))
                .hasMessageContaining("more than one model (a.ifc, b.ifc)");
        assertThatThrownBy(() -> Fixtures.read(zip("a.txt", FILE)))
                .hasMessageContaining("holds no file whose name ends in .ifc");
        assertThatThrownBy(() -> Fixtures.read(Arrays.copyOf(whole, whole.length - 1)))
                .hasMessage("test.ifc: the archive is cut short");
        assertThatThrownBy(() -> Fixtures.read(changed)).hasMessageContaining("cannot be unpacked");
    }

    @Test
    void expansionIsLimited() throws IOException {
        byte[] megabyte = gzip(" ".repeat(1 << 20));
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        for (int i = 0; i < 1000; i++) {
            bomb.write(megabyte);
        }
        assertThatThrownBy(() -> Input.open(new ByteArrayInputStream(bomb.toByteArray()), "in")
                        .bytes()
                        .transferTo(OutputStream.nullOutputStream()))
                .hasMessageContaining("limit of 200 times its size");
    }
}
