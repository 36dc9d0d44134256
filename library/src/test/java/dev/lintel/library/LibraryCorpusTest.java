package dev.lintel.library;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryCorpusTest {
    /** The counts are those of the files, with repeated names counted once outside IFC and PSD. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            ifc/Pset_IFC2X3.ifc,                                317, 1856
            ifc/Pset_IFC4X3.ifc,                                760, 3988
            ifc/Pset_IFC4_ADD2.ifc,                             513, 2807
            ifc/DoPLibrary.ifc,                                 2,   55
            ifc/EPset_Drawing.ifc,                              1,   26
            ifc/EPset_Status.ifc,                               1,   2
            ifc/EQto_BodyGeometryValidation.ifc,                1,   6
            ifcxml/DoPLibrary.ifcxml,                           2,   55
            bsdd/bs-agri-veg-example.json,                4,   5
            bsdd/bs-agri-veg-example-nl-NL.json,          4,   7
            bsdd/bsdd-minimum-import-file.json,                 2,   2
            revit/AedesUVIP-ILS-1.0-Shared_Parameters.txt,      11,  172
            revit/AedesUVIP-ILS-1.0-UserDefinedPropertySet.txt, 1,   115
            revit/IFC2x3_COBie_2.4_Design_Deliverable.txt,      10,  36
            revit/IFC_Shared_Parameters-RevitIFCBuiltIn-Type.txt, 1, 66
            tables/BaustoffindustrieTemplatesAndSheets.xlsx,    2,   55
            """)
    void readsWithItsCountsAndComesBackFromAWorkbook(String file, int sets, int properties) {
        LoadedLibrary loaded = read(file);

        assertThat(loaded.isComplete()).isTrue();
        assertThat(loaded.library().sets()).hasSize(sets);
        assertThat(loaded.library().sets().stream().flatMap(set -> set.allProperties().stream()))
                .hasSize(properties);
        Libraries.assertComesBack(loaded.library(), LibraryFormat.XLSX);
    }

    @Test
    void eachDefinitionOfAPsdFileIsAProperty() throws IOException {
        for (Path file : Fixtures.files(Fixtures.corpus("libraries/psd"), ".xml")) {
            long definitions = Pattern.compile("<(Property|Qto)Def[ >]")
                    .matcher(Files.readString(file))
                    .results()
                    .count();

            PropertyLibrary library = LibraryReader.create().read(file).library();

            assertThat(library.sets().get(0).allProperties()).as("%s", file).hasSize((int) definitions);
            Libraries.assertComesBack(library, LibraryFormat.TURTLE);
        }
    }

    @Test
    void ifc4HasItsTranslations() {
        PropertyLibrary library = read("ifc/Pset_IFC4_ADD2.ifc").library();

        assertThat(library.translationLanguages().stream().map(tag -> tag.substring(0, 2)))
                .containsOnly("de", "en", "fr", "ja", "ko", "zh");
        assertThat(Libraries.property(library, "Pset_WallCommon", "Reference")
                        .translations()
                        .values())
                .anyMatch(translation -> translation.label().equals(Optional.of("Bauteiltyp")));
    }

    @Test
    void aLanguageOnlyFileTranslatesItsDictionary() {
        Path folder = Fixtures.corpus("libraries/bsdd");

        PropertyLibrary library = LibraryReader.create()
                .read(List.of(
                        folder.resolve("bs-agri-veg-example-nl-NL.json"), folder.resolve("bs-agri-veg-example.json")))
                .library();

        assertThat(Libraries.property(library, "tomato", "color")
                        .enumeration()
                        .orElseThrow()
                        .values())
                .map(value -> requireNonNull(value.translations().get("nl-NL"))
                        .label()
                        .orElseThrow())
                .containsExactly("Rood", "Geel", "Groen");
    }

    @Test
    void aDataSetRepeatsPropertiesForEachProduct() {
        LoadedLibrary loaded = read("tables/BIMsense_IFC_typical_dataset.csv");

        assertThat(loaded.library().sets()).hasSize(49);
        assertThat(loaded.library().sets().stream().flatMap(set -> set.properties().stream()))
                .hasSize(160);
        assertThat(Libraries.messages(loaded))
                .filteredOn(message -> message.contains("error"))
                .isNotEmpty()
                .allMatch(message -> message.contains("is already defined"));
    }

    @ParameterizedTest
    @CsvSource({
        "bsdd/Excel2bSDD_template.xlsx, neither Classes nor Properties",
        "bsdd/bsdd-import-model.json, neither Classes nor Properties",
        "revit/DefaultUserDefinedParameterSets.txt, line is a comment"
    })
    void aBlankTemplateIsRefused(String file, String message) {
        Path path = Fixtures.corpus("libraries/" + file);

        assertThatThrownBy(() -> LibraryReader.create().read(path)).hasMessageContaining(message);
    }

    private static LoadedLibrary read(String file) {
        return LibraryReader.create().read(Fixtures.corpus("libraries/" + file));
    }
}
