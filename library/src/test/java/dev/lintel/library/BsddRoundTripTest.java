package dev.lintel.library;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.DataDictionary;
import dev.lintel.model.library.Definition;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.property.Unit;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares JSON as trees, in which only what bSDD takes as absent is dropped: null, "" and empty lists. */
class BsddRoundTripTest {
    @ParameterizedTest
    @EnumSource(names = {"BSDD", "TURTLE", "JSON_LD", "XLSX", "CSV"})
    void aDictionaryFullOfQuirksComesBackUnchanged(LibraryFormat format) throws IOException {
        assertComesBack(resource("quirks.json"), format);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "bs-agri-veg-example.json",
                "bs-agri-veg-example-nl-NL.json",
                "bsdd-minimum-import-file.json",
                "road-signs.json"
            })
    void realDictionariesComeBackUnchanged(String file) throws IOException {
        byte[] source = Files.readAllBytes(Fixtures.corpus("libraries/bsdd/" + file));

        assertComesBack(source, LibraryFormat.TURTLE);
        assertComesBack(source, LibraryFormat.XLSX);
    }

    @Test
    void anEditWinsOverTheFormOfTheSource() throws IOException {
        PropertyLibrary library =
                Libraries.load("quirks.json", resource("quirks.json")).library();

        JsonNode edited = tree(
                Libraries.bytes(library.toBuilder().title("Gates").build(), LibraryFormat.BSDD, new ArrayList<>()));

        assertThat(edited.path("DictionaryName").asText()).isEqualTo("Gates");
        assertThat(edited.path("LanguageIsoCode").asText()).isEqualTo("EN");
    }

    @Test
    void aSheetBecomesADictionaryThatFollowsTheImportRules() throws IOException {
        List<Omission> omitted = new ArrayList<>();
        JsonNode json = tree(Libraries.bytes(
                Libraries.load("to-bsdd.csv", resource("to-bsdd.csv")).library(), LibraryFormat.BSDD, omitted));

        assertThat(json.findValuesAsText("Unit")).containsExactly("tonne", "Nm", "day", "cfm");
        assertThat(json.findValuesAsText("PropertySet")).containsOnly("Acme_Crane_ lift", "Set_Pset_Acme");
        assertThat(json.at("/Classes/0/RelatedIfcEntityNamesList"))
                .hasToString("[\"IfcTransportElement\",\"IfcBuiltElement\"]");
        assertThat(json.findValues("AllowedValues")).isEmpty();
        assertThat(json.path("UseOwnUri").asBoolean()).isTrue();
        assertThat(json.findParents("PropertyCode")).hasSize(6).allMatch(use -> use.has("OwnedUri"));
        assertThat(omitted)
                .map(Omission::what)
                .contains(
                        "units that bSDD has no code for",
                        "allowed values of a Boolean",
                        "names of sets that are not codes, or that bSDD reserves");
    }

    @Test
    void everyUnitOfBsddIsWrittenAsOneOfItsCodes() throws IOException {
        List<String> codes = Files.readAllLines(Fixtures.corpus("libraries/bsdd/units.csv")).stream()
                .skip(2)
                .map(line -> line.substring(0, line.indexOf(',')))
                .toList();
        SetTemplate.Builder set = SetTemplate.builder("Units");
        IntStream.range(0, codes.size())
                .forEach(i -> set.add(PropertyTemplate.builder("P" + i)
                        .unit(Unit.parse(codes.get(i)))
                        .build()));

        JsonNode json = tree(Libraries.bytes(
                PropertyLibrary.builder().add(set.build()).build(), LibraryFormat.BSDD, new ArrayList<>()));

        assertThat(json.findValuesAsText("Unit"))
                .hasSameSizeAs(codes)
                .isSubsetOf(codes)
                .doesNotContain("t");
    }

    @Test
    void annotationsStillHoldTheMetadataUnderBsddsNames() {
        PropertyLibrary doors =
                LibraryReader.create().read(Fixtures.example("doors.json")).library();
        PropertyTemplate width = doors.dictionary().properties().get(0);
        assertThat(doors.annotations()).containsEntry("Status", "Preview");
        assertThat(width.annotations()).containsEntry("Example", "800").containsKey("MethodOfMeasurement");
        assertThat(width.details()).doesNotContainKeys("Example", "MethodOfMeasurement");
    }

    @Test
    void readingTheUnitTWarns() throws IOException {
        assertThat(Libraries.messages(Libraries.load("dict.json", resource("dict.json"))))
                .singleElement()
                .asString()
                .contains("warning", "short ton");
    }

    @Test
    void theOldExcelTemplateIsRefusedByName() {
        assertThatThrownBy(() -> Libraries.load("old.xlsx", resource("old-bsdd.xlsx")))
                .hasMessageContaining("old Excel template");
    }

    @Test
    void changesToClassesAreFound() throws IOException {
        assertThat(changes("classes-removed.json")).contains("breaking: removed class flap");
        assertThat(changes("classes-v2.json"))
                .containsExactly(
                        "breaking: changed class property hatch/Acme_Size/Width: required: no -> yes",
                        "breaking: changed class property hatch/Acme_Size/Width: maximum: 900 -> 600",
                        "breaking: removed class flap");
    }

    @Test
    void classesComeBackFromAnIfcClassification() throws IOException {
        List<Omission> omitted = new ArrayList<>();
        byte[] ifc = Libraries.bytes(
                Libraries.load("v1.json", resource("classes-v1.json")).library(), LibraryFormat.IFC, omitted);

        DataDictionary back = Libraries.load("v1.ifc", ifc).library().dictionary();

        ClassDefinition hatch = back.classOf(null, "Acme doors", "hatch").orElseThrow();
        assertThat(back.classes()).hasSize(4);
        assertThat(back.parent(hatch).flatMap(Definition::label)).contains("Opening closer");
        assertThat(back.requirements(hatch).get(0).template().measureType()).contains("IfcLengthMeasure");
        assertThat(omitted).contains(new Omission("what classes say about single properties", "hatch"));
    }

    private static List<String> changes(String newer) throws IOException {
        return LibraryDiff.between(
                        Libraries.load("older.json", resource("classes-v1.json"))
                                .library(),
                        Libraries.load(newer, resource(newer)).library())
                .changes()
                .stream()
                .map(change -> (change.breaking() ? "breaking: " : "") + change)
                .toList();
    }

    private static void assertComesBack(byte[] source, LibraryFormat between) throws IOException {
        List<Omission> omitted = new ArrayList<>();
        byte[] converted = Libraries.bytes(Libraries.load("source.json", source).library(), between, omitted);
        LoadedLibrary back = Libraries.load("between." + between.label(), converted);

        assertThat(tree(Libraries.bytes(back.library(), LibraryFormat.BSDD, omitted))
                        .toPrettyString())
                .isEqualTo(tree(source).toPrettyString());
        assertThat(omitted).isEmpty();
        assertThat(back.isComplete()).as("%s", back.diagnostics()).isTrue();
    }

    private static JsonNode tree(byte[] json) throws IOException {
        return present(new ObjectMapper().readTree(json));
    }

    /** The node without its absent members, and with its fields in the order of their names. */
    private static JsonNode present(JsonNode node) {
        Predicate<JsonNode> isThere = each -> each.isContainerNode()
                ? !each.isEmpty()
                : !each.isNull() && !each.asText().isEmpty();
        if (node.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(node.valueStream()
                            .map(BsddRoundTripTest::present)
                            .filter(isThere)
                            .toList());
        }
        Map<String, JsonNode> fields = new TreeMap<>();
        node.forEachEntry((name, value) -> fields.put(name, present(value)));
        fields.values().removeIf(isThere.negate());
        return node.isObject() ? JsonNodeFactory.instance.objectNode().setAll(fields) : node;
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = requireNonNull(BsddRoundTripTest.class.getResourceAsStream("/dictionaries/" + name))) {
            return in.readAllBytes();
        }
    }

    @Test
    void inIfcAClassKeepsJustItsOwnPropertiesOfASet() {
        PropertyLibrary.Builder library = PropertyLibrary.builder().title("T");
        for (String name : List.of("A", "B")) {
            library.add(ClassDefinition.builder("Class " + name)
                    .add(ClassProperty.of("S", PropertyTemplate.builder(name).build()))
                    .build());
        }
        List<Omission> omitted = new ArrayList<>();

        assertThat(PropertyLibrary.from(library.build().toModel(omitted::add))
                        .dictionary()
                        .classes())
                .isEqualTo(library.build().dictionary().classes());
        assertThat(omitted).isEmpty();
    }

    @Test
    void aLongChainOfClassesComesBackFromIfc() {
        PropertyLibrary.Builder library = PropertyLibrary.builder().title("T");
        for (int depth = 5000; depth > 0; depth--) {
            library.add(ClassDefinition.builder("C" + depth)
                    .system("Other")
                    .parent(depth > 1 ? "C" + (depth - 1) : null)
                    .build());
        }
        PropertyLibrary chain =
                library.add(ClassDefinition.builder("own").build()).build();

        assertThat(Set.copyOf(PropertyLibrary.from(chain.toModel()).dictionary().classes()))
                .isEqualTo(Set.copyOf(chain.dictionary().classes()));
    }
}
