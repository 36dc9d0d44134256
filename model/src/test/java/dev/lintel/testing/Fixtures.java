package dev.lintel.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Test data: small models written in place, the project's examples, and the corpus of real files if it is there. */
public final class Fixtures {
    /** The top folder of the project. */
    public static final Path ROOT =
            Path.of(System.getProperty("lintel.root", "..")).toAbsolutePath().normalize();

    private Fixtures() {}

    /** A whole STEP file. Its first line of data is line 8; G1 to G9 stand for GlobalIds. */
    public static String step(String schema, String data) {
        return """
                ISO-10303-21;
                HEADER;
                FILE_DESCRIPTION((''),'2;1');
                FILE_NAME('test.ifc','2026-01-01T00:00:00',(''),(''),'','','');
                FILE_SCHEMA(('%s'));
                ENDSEC;
                DATA;
                %s
                ENDSEC;
                END-ISO-10303-21;
                """.formatted(schema, data.strip().replaceAll("\\(G(\\d),", "('000000000000000000000$1',"));
    }

    /** The model, named test.ifc, that holds these lines of data. */
    public static Model model(String schema, String data) {
        return read(step(schema, data).getBytes(UTF_8));
    }

    public static Model read(byte[] file) {
        return Model.read(new ByteArrayInputStream(file), "test.ifc", ReadOptions.defaults());
    }

    /** One of the small files with every form of a format, from which fuzzing starts. */
    public static Path sample(String extension) {
        return ROOT.resolve("model/src/test/resources/samples/sample." + extension);
    }

    public static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** A file or folder of the corpus. Without the corpus, the calling test is skipped. */
    public static Path corpus(String path) {
        Path corpus = ROOT.resolveSibling("shared").resolve("corpus");
        assumeTrue(Files.isDirectory(corpus), "the corpus of real files is not at " + corpus);
        return corpus.resolve(path);
    }

    /** The files with this ending in and below a folder, in order. There is at least one. */
    public static List<Path> files(Path folder, String ending) {
        try (Stream<Path> all = Files.walk(folder)) {
            List<Path> files = all.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
            assertThat(files).as("files in %s", folder).isNotEmpty();
            return files;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
