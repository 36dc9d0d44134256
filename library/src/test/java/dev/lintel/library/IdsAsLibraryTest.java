package dev.lintel.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.IdsTexts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A library that is read from an IDS asks no more than the IDS does, and says what it cannot ask. */
class IdsAsLibraryTest {
    private static final String WALL = IdsTexts.entity("IFCWALL");
    private static final String HAS_SET = "<property>propertySet{S}baseName{pattern=.*}</property>";
    private static final String OF_CLASS = "<classification>value{K}system{Test}</classification>";

    private static String property(String name) {
        return "<property dataType=\"IFCLABEL\">propertySet{S}baseName{" + name + "}</property>";
    }

    private static String specification(String applicability, String requirements) {
        return IdsTexts.document("minOccurs=\"0\"", applicability, requirements)
                .replaceAll("(?s).*<specifications>|</specifications>.*", "");
    }

    private static LoadedLibrary read(String... specifications) {
        String ids = IdsTexts.document("", "", "")
                .replaceFirst("(?s)<specification .*</specification>", String.join("", specifications));
        return LibraryReader.create().read(new ByteArrayInputStream(ids.getBytes(UTF_8)), "a.ids");
    }

    private static List<String> leftOut(LoadedLibrary loaded) {
        return loaded.diagnostics().values().stream()
                .flatMap(List::stream)
                .filter(Diagnostic::lost)
                .map(Diagnostic::message)
                .toList();
    }

    @Test
    void aSetIsRequiredOnlyIfAllItsEntitiesMustHaveIt() {
        LoadedLibrary ofWalls = read(specification(WALL, HAS_SET + property("A")));
        assertThat(ofWalls.library().sets()).singleElement().matches(SetTemplate::required);
        assertThat(leftOut(ofWalls)).isEmpty();

        LoadedLibrary anywhere = read(specification(WALL, HAS_SET), specification(HAS_SET, property("A")));
        assertThat(anywhere.library().sets()).noneMatch(SetTemplate::required);
        assertThat(leftOut(anywhere)).singleElement().asString().contains("cannot require 'S' of only some");
    }

    @Test
    void aSetWithoutPropertiesIsReported() {
        assertThat(leftOut(read(specification(WALL, HAS_SET.replace("{S}", "{T}") + property("A")))))
                .singleElement()
                .asString()
                .contains("the set 'T'");
    }

    @Test
    void whatAClassRequiresIsNotRequiredOfOtherElements() {
        LoadedLibrary loaded = read(specification(OF_CLASS, HAS_SET), specification(HAS_SET, property("A")));

        assertThat(loaded.library().sets()).noneMatch(SetTemplate::required);
        assertThat(leftOut(loaded)).singleElement().asString().contains("a class requires the set 'S'");
    }

    @Test
    void specificationsForOneClassAreMerged() {
        LoadedLibrary loaded = read(
                specification(WALL + OF_CLASS, property("A") + property("B")),
                specification(IdsTexts.entity("IFCDOOR") + OF_CLASS, property("A")));
        ClassDefinition merged =
                loaded.library().dictionary().classWithCode("K").orElseThrow();

        assertThat(merged.applicableEntity()).hasToString("IfcDoor,IfcWall");
        assertThat(merged.properties())
                .map(use -> use.template().name() + " " + use.template().required())
                .containsExactly("A true", "B false");
        assertThat(leftOut(loaded)).singleElement().asString().contains("'S/B'");
    }

    @Test
    void aDictionarysClassesComeBackFromItsIds() throws IOException {
        ByteArrayOutputStream ids = new ByteArrayOutputStream();
        LibraryWriter.of(LibraryReader.create()
                        .read(Fixtures.example("doors.json"))
                        .library())
                .write(ids, LibraryFormat.IDS);
        ClassDefinition hatch = LibraryReader.create()
                .read(new ByteArrayInputStream(ids.toByteArray()), "doors.ids")
                .library()
                .dictionary()
                .classWithCode("hatch")
                .orElseThrow();

        assertThat(hatch.applicableEntity().toString()).startsWith("IfcDoor");
        assertThat(hatch.properties())
                .filteredOn(use -> use.template().name().equals("Width"))
                .singleElement()
                .satisfies(
                        use -> assertThat(use.template().maximum().orElseThrow().value())
                                .isEqualByComparingTo("0.9"));
    }
}
