package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every command that reads a library can be told its code page, and its messages name the option that does it. */
class LibraryEncodingTest {
    private static final Charset CYRILLIC = Charset.forName("windows-1251");
    private static final String SHEET = "Set,Property,Type\nДверь,Ширина,IfcLengthMeasure\n";
    private static final String MODEL = Fixtures.step("IFC4", """
            #1=IFCPROPERTYSINGLEVALUE('Ширина',$,IFCLABEL('wide'),$);
            #2=IFCPROPERTYSET(G2,$,'Дверь',$,(#1));
            """);

    @TempDir
    Path folder;

    private Path library;
    private Path model;

    @BeforeEach
    void write() throws IOException {
        library = Files.writeString(folder.resolve("doors.csv"), SHEET, CYRILLIC);
        model = Files.writeString(folder.resolve("model.ifc"), MODEL);
    }

    @Test
    void aLibraryInACodePageChecksAModelInUtf8() {
        Run guessed = Run.of("validate", model, "--library", library);
        assertThat(guessed.err()).contains("read as windows-1252; if that is wrong, give --library-encoding");
        assertThat(guessed.out()).doesNotContain("Lintel.MeasureType");

        Run told = Run.of("validate", model, "--library", library, "--library-encoding", CYRILLIC);
        assertThat(told.err()).isEmpty();
        assertThat(told.out()).contains("Lintel.MeasureType", "Ширина");
    }

    @Test
    void theModelsCodePageLeavesTheLibraryAlone() throws IOException {
        Files.writeString(library, SHEET);
        Files.writeString(model, MODEL, CYRILLIC);

        assertThat(Run.of("validate", model, "--library", library, "--encoding", CYRILLIC)
                        .out())
                .contains("Lintel.MeasureType", "Ширина");
    }

    @Test
    void aRefusalNamesTheOptionToo() throws IOException {
        Path turtle =
                Files.writeString(folder.resolve("doors.ttl"), "@prefix : <urn:a:> .\n:a :b \"Дверь\" .", CYRILLIC);

        Run.of("validate", model, "--library", turtle).assertRefused("doors.ttl:2", "--library-encoding");
    }

    @Test
    void shapesAndStoresGetTheRightNames() {
        assertThat(Run.of("shapes", library, "--encoding", CYRILLIC).out()).contains("Ширина");

        Path store = folder.resolve("store");
        Run.of("load", "--library", library, "--library-encoding", CYRILLIC, "--store", store);
        assertThat(Run.of("query", "--store", store, "-e", "SELECT ?o { ?s ?p ?o }")
                        .out())
                .contains("Ширина");
    }
}
