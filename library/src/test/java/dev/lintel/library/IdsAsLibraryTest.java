package dev.lintel.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.LintelException;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.IdsTexts;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Between a library and an IDS, neither asks more than the other, and what cannot be carried over is reported. */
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

    private static LoadedLibrary sheet(String text) {
        return LibraryReader.create().read(new ByteArrayInputStream(text.getBytes(UTF_8)), "a.csv");
    }

    @Test
    void aControlCharacterDoesNotKeepAnIdsFromBeingWritten() throws IOException {
        LoadedLibrary loaded = sheet("Set,Property,Type,Description\nS,A,Text,one\u000Btwo\nS,B\u0001,Text,");
        ByteArrayOutputStream ids = new ByteArrayOutputStream();

        assertThat(LibraryWriter.of(loaded.library()).write(ids, LibraryFormat.IDS))
                .filteredOn(each -> each.what().equals("control characters"))
                .hasSize(2);
        assertThat(ids.toString(UTF_8)).contains("one two").containsOnlyOnce("IFCTEXT");
    }

    @Test
    void aFaultyPatternIsNamedWithItsRowAndIsNotWritten() {
        LoadedLibrary loaded = sheet("Set,Property,Type,Pattern\nS,A,Text,[A-Z");

        assertThat(loaded.diagnostics().get("a.csv"))
                .singleElement()
                .satisfies(warning -> assertThat(warning.format("a.csv"))
                        .startsWith("a.csv:2: warning")
                        .contains("not a regular expression"));
        assertThatThrownBy(
                        () -> LibraryWriter.of(loaded.library()).write(new ByteArrayOutputStream(), LibraryFormat.IDS))
                .isInstanceOf(LintelException.class)
                .hasMessageContaining("'[A-Z'");
    }
}
