package dev.lintel.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequiredSetTest {
    private static PropertyLibrary library(String entities, boolean required) {
        return PropertyLibrary.builder()
                .add(SetTemplate.builder("Door")
                        .applicableEntity(entities)
                        .required(required)
                        .add(PropertyTemplate.builder("Width").build())
                        .build())
                .build();
    }

    private static List<Boolean> breaking(PropertyLibrary older, PropertyLibrary newer) {
        return LibraryDiff.between(older, newer).changes().stream()
                .map(Change::breaking)
                .toList();
    }

    @Test
    void requiringASetOfMoreObjectsBreaksModels() {
        assertThat(breaking(library("IfcDoor", false), library("IfcDoor", true)))
                .containsExactly(true);
        assertThat(breaking(library("IfcDoor", true), library("IfcDoor", false)))
                .containsExactly(false);
        assertThat(breaking(library("IfcDoor", true), library("IfcElement", true)))
                .containsExactly(true);
        assertThat(breaking(PropertyLibrary.builder().build(), library("IfcDoor", true)))
                .containsExactly(true);
    }

    @ParameterizedTest
    @CsvSource({"ttl,TURTLE", "csv,CSV"})
    void theMarkSurvivesAFile(String extension, LibraryFormat format, @TempDir Path folder) {
        Path file = folder.resolve("library." + extension);
        LibraryWriter.of(library("IfcDoor", true)).write(file, format);
        assertThat(LibraryReader.create().read(file).library().sets())
                .singleElement()
                .matches(SetTemplate::required);
    }
}
