package dev.lintel.library;

import static dev.lintel.library.Libraries.load;
import static dev.lintel.library.Libraries.messages;
import static dev.lintel.library.Libraries.property;
import static dev.lintel.library.Libraries.values;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lintel.library.internal.table.XlsxFile;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Deprecation;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.Unit;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BsddTest {
    private static final String DICTIONARY = """
            {"OrganizationCode": "acme", "DictionaryCode": "doors", "DictionaryName": "Doors", "DictionaryVersion": "1.2",
             "LanguageIsoCode": "en-GB", "ReleaseDate": "2022-09-26",
             "Classes": [
              {"Code": "gate", "Name": "Gate", "RelatedIfcEntityNamesList": ["IfcDoorGATE"], "ClassProperties": [
                {"Code": "g1", "PropertyCode": "width", "PropertySet": "Size", "MaxExclusive": 9000, "IsRequired": true},
                {"Code": "g2", "PropertyCode": "Colour", "IsRequired": true, "AllowedValues": [
                  {"Code": "red", "Value": "Red", "SortNumber": 2}, {"Code": "grey", "Value": "Grey", "SortNumber": 1}]}]},
              {"Code": "hatch", "Name": "Hatch", "RelatedIfcEntityNamesList": ["IfcWindow"], "ClassProperties": [
                {"Code": "h1", "PropertyCode": "Width", "PropertySet": "Size", "MinInclusive": 300.5}]}],
             "Properties": [
              {"Code": "Width", "Name": "Clear width", "DataType": "Real", "Units": ["mm"], "MinInclusive": 600, "MaxInclusive": 2000},
              {"Code": "Colour", "Name": "Colour", "DataType": "String", "Example": "red"},
              {"Code": "Old", "Name": "Old", "DataType": "Integer", "Status": "Inactive", "ReplacingObjectCodes": ["Width"]}]}
            """;

    @Test
    void setsAreThePropertySetsOrElseTheClasses() {
        PropertyLibrary library = load("test.json", DICTIONARY + "\uFEFF").library();

        assertThat(library.sets()).map(SetTemplate::name).containsExactly("Size", "gate", "undefined_set");
        assertThat(library.sets().get(0).applicableEntity()).hasToString("IfcDoor/GATE,IfcWindow");
        assertThat(library.dictionary().classes()).map(Definition::name).containsExactly("gate", "hatch");
        assertThat(values(property(library, "gate", "Colour"))).containsExactly("grey", "red");
        assertThat(property(library, "gate", "Colour").required()).isTrue();
        assertThat(property(library, "undefined_set", "Old").deprecation()).contains(Deprecation.of(null, "Width"));
    }

    @Test
    void aSetAllowsWhatAnyOfItsClassesDoes() {
        PropertyTemplate width = property(load("test.json", DICTIONARY).library(), "Size", "Width");

        assertThat(width.measureType()).contains("IfcLengthMeasure");
        assertThat(width.unit()).contains(Unit.parse("mm"));
        assertThat(width.minimum()).contains(Limit.inclusive(new BigDecimal("300.5")));
        assertThat(width.maximum()).contains(Limit.exclusive(new BigDecimal(9000)));
        assertThat(width.required()).isFalse();
    }

    @Test
    void theWorkbookGivesWhatTheJsonDoes() throws IOException {
        Map<String, String> sheets = Map.of(
                "Dictionary",
                        "OrganizationCode;DictionaryCode;DictionaryName;DictionaryVersion;LanguageIsoCode;ReleaseDate\nacme;doors;Doors;1.2;en-GB;44830",
                "Class", "Code;Name;RelatedIfcEntityNamesList\ngate;Gate;[\"IfcDoorGATE\"]\nhatch;Hatch;IfcWindow",
                "Property", """
                        Code;Name;DataType;Units;MinInclusive;MaxInclusive;Example;Status;ReplacingObjectCodes
                        Width;Clear width;Real;["mm"];600;2000
                        Colour;Colour;String;;;;red
                        Old;Old;Integer;;;;;Inactive;["Width"]""",
                "ClassProperty", """
                        (Origin Class Code);Code;PropertyCode;PropertySet;MinInclusive;MaxExclusive;IsRequired
                        gate;g1;width;Size;;9000;true
                        gate;g2;Colour;;;;true
                        hatch;h1;Width;Size;300.5
                        window;w1;Width""",
                "AllowedValue",
                        "(Origin Property Code);(Origin ClassProperty Code);Code;Value;SortNumber\n;g2;red;Red;2\n;g2;grey;Grey;1");
        Map<String, List<List<String>>> rows = new HashMap<>();
        sheets.forEach((name, text) -> rows.put(
                name,
                ("Example;apple\n" + text)
                        .lines()
                        .map(line -> List.of(line.split(";")))
                        .toList()));
        ByteArrayOutputStream workbook = new ByteArrayOutputStream();
        XlsxFile.write(rows, workbook);

        LoadedLibrary loaded = load("test.xlsx", workbook.toByteArray());

        assertThat(loaded.library()).isEqualTo(load("test.json", DICTIONARY).library());
        assertThat(messages(loaded))
                .contains(
                        ":6: error: sheet 'ClassProperty': (Origin Class Code) 'window' is not defined anywhere; this row was left out");
    }

    @Test
    void aPropertyOfAnyTypeIsListedAsNarrowed(@TempDir Path folder) {
        PropertyLibrary library = PropertyLibrary.builder()
                .add(SetTemplate.builder("Set")
                        .applicableEntity("IfcWall")
                        .add(PropertyTemplate.builder("Any").build())
                        .build())
                .build();

        assertThat(LibraryWriter.of(library).write(folder.resolve("any.json"), LibraryFormat.BSDD))
                .contains(new Omission("that a property takes any type of value, which becomes String", "Set/Any"));
    }

    @Test
    void aLibraryComesBackFromItsFileForEachLanguage(@TempDir Path folder) {
        PropertyLibrary starter =
                LibraryReader.create().read(Fixtures.example("starter.csv")).library();

        List<Omission> omissions = LibraryWriter.of(starter).write(folder.resolve("main.json"), LibraryFormat.BSDD);
        LibraryWriter.of(starter).withOnlyTranslations("DE").write(folder.resolve("de.json"), LibraryFormat.BSDD);
        PropertyLibrary back = LibraryReader.create().read(folder).library();

        assertThat(omissions).contains(new Omission("IFC measure types", "Example_Door/ClearWidth"));
        assertThat(LibraryDiff.between(starter, back).changes())
                .map(Change::toString)
                .filteredOn(change -> !change.contains(": other "))
                .containsExactly(
                        "changed library: code: (none) -> Starter-library",
                        "changed library: publisher: Example publisher -> Example-publisher",
                        "changed property Example_Door/ArticleNumber: data type: IfcIdentifier -> IfcLabel");
    }

    @Test
    void faultyJsonIsRefusedWithItsLine() {
        assertThatThrownBy(() -> load("test.json", DICTIONARY.substring(0, 400)))
                .hasMessageStartingWith("test.json:6: the JSON is faulty");
        assertThatThrownBy(() -> load("test.json", "{\"Classes\": [{\"Code\": null}]}"))
                .hasMessageContaining("neither Classes nor Properties");
    }

    @Test
    void anOrganizationsCodeDoesNotBeginWithADigit() throws IOException {
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        List<Omission> omitted = LibraryWriter.of(
                        PropertyLibrary.builder().publisher("3Dworks").build())
                .write(json, LibraryFormat.BSDD);

        assertThat(json.toString(UTF_8)).contains("\"Org-3Dworks\"");
        assertThat(omitted).extracting(Omission::what).containsExactly("publishers' names that are not codes");
    }
}
