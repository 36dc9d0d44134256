package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the release wrote still opens, whole. {@code src/test/released/record} shows how each file was made. */
class ReleasedDataTest {
    private static final String ALL_QUADS = "SELECT * { GRAPH ?g { ?s ?p ?o } }";

    @TempDir
    static Path data;

    @BeforeAll
    static void unpack() throws IOException {
        Path archive = Fixtures.ROOT.resolve("cli/src/test/released/data.tar.gz");
        try (TarArchiveInputStream tar =
                new TarArchiveInputStream(new GZIPInputStream(Files.newInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                if (entry.isDirectory()) {
                    Files.createDirectories(data.resolve(entry.getName()));
                } else {
                    copyWithHoles(tar, data.resolve(entry.getName()));
                }
            }
        }
    }

    /** The store has 200 MB, nearly all of it zeros. */
    private static void copyWithHoles(InputStream in, Path file) throws IOException {
        byte[] zeros = new byte[1 << 16];
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            for (byte[] block = in.readNBytes(zeros.length); block.length > 0; block = in.readNBytes(zeros.length)) {
                if (Arrays.equals(block, zeros)) {
                    out.seek(out.getFilePointer() + block.length);
                } else {
                    out.write(block);
                }
            }
            out.setLength(out.getFilePointer());
        }
    }

    private static String run(Object... args) {
        Run run = Run.of(args);
        assertThat(run.exitCode()).as(run.err() + run.out()).isZero();
        return run.out();
    }

    /** Labels of blank nodes differ from one answer to the next. */
    private static List<String> rows(String table) {
        return table.lines().map(row -> row.replaceAll("_:\\w+", "_:")).sorted().toList();
    }

    @Test
    void theStoreAnswersAsBeforeAndTakesMoreModels() throws IOException {
        Path store = data.resolve("store");
        List<String> quads = rows(Files.readString(data.resolve("store.tsv")));
        assertThat(quads).hasSize(1 + 739 + 305 + 382);
        assertThat(rows(run("query", "--store", store, "-e", ALL_QUADS, "--format", "tsv")))
                .isEqualTo(quads);
        // The answer may gain columns at its end.
        String properties = run("query", "--store", store, "--named", "properties", "--format", "csv");
        assertThat(properties).contains(Files.readAllLines(data.resolve("properties.csv")));

        run("load", Fixtures.example("faulty.ifc"), "--store", store);
        assertThat(rows(run("query", "--store", store, "-e", ALL_QUADS, "--format", "tsv")))
                .containsAll(quads)
                .anyMatch(row -> row.contains("https://example.org/faulty/"));
    }

    @Test
    void theSiteKeepsItsReleaseAndItsAddressesUnderTheNextOne() throws IOException {
        Path site = data.resolve("site");
        Set<Path> files = contents(site).keySet();
        Map<Path, String> release = contents(site.resolve("releases/1.0"));
        Path first = data.resolve("starter.csv");
        Path second = Files.writeString(
                data.resolve("next.csv"), Files.readString(first).replace(",2500,", ",2400,"));

        run("publish", first, "--base", "https://example.org/p/", "--release", "1.0", "-o", site);
        run("publish", second, "--base", "https://example.org/p/", "--release", "2.0", "-o", site);

        assertThat(contents(site.resolve("releases/1.0"))).isNotEmpty().isEqualTo(release);
        assertThat(files).allMatch(Files::isRegularFile);
        assertThat(site.resolve("releases/index.html")).content().contains("1.0", "2.0", "2026-01-01");
        assertThat(site.resolve("Example_Door/ClearWidth/index.ttl")).content().contains("2400");
    }

    private static Map<Path, String> contents(Path folder) throws IOException {
        Map<Path, String> contents = new HashMap<>();
        for (Path file : Fixtures.files(folder, "")) {
            if (Files.isRegularFile(file)) {
                contents.put(file, Files.readString(file));
            }
        }
        return contents;
    }

    @ParameterizedTest
    @CsvSource({
        "library.ifc, written/library.ttl",
        "library.ifc, written/library.jsonld",
        "library.ifc, written/library.xlsx",
        "starter.csv, written/starter.ttl",
        "starter.csv, written/starter.jsonld",
        "starter.csv, written/starter.xlsx"
    })
    void aWrittenLibraryHoldsWhatItsSourceHolds(String source, String written) {
        // The release wrote only the usual type for a word such as "Label", which in the source stands for any text.
        assertThat(run("convert", data.resolve(written), "--format", "nt")
                        .lines()
                        .toList())
                .isEqualTo(run("convert", data.resolve(source), "--format", "nt")
                        .lines()
                        .filter(line -> !line.matches(".*#(typeFamily|otherTemplateType)> .*"))
                        .toList());
    }

    @Test
    void writtenIfcOwlGivesItsModelBack() {
        assertThat(run("export", data.resolve("written/house.ttl"), "--format", "ifc"))
                .isEqualTo(run("export", data.resolve("house.ifc"), "--format", "ifc"));
    }
}
