package dev.lintel.model.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.property.Unit;
import java.math.BigDecimal;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DataDictionaryTest {
    private static final PropertyTemplate WIDTH = PropertyTemplate.builder("Width")
            .description("Of anything")
            .measureType("IfcLengthMeasure")
            .unit(Unit.parse("m"))
            .minimum(limit("0.1"))
            .build();
    private static final PropertyLibrary DOORS = PropertyLibrary.builder()
            .title("Acme doors")
            .code("doors")
            .publisher("acme")
            .iri("https://example.org/doors/")
            .add(WIDTH)
            .add(ClassDefinition.builder("opening").iri("urn:acme:1").build())
            .add(door("gate", 6000))
            .add(door("fire hatch", 900))
            .build();

    private static Limit limit(String number) {
        return Limit.inclusive(new BigDecimal(number));
    }

    private static ClassDefinition door(String code, int widest) {
        return ClassDefinition.builder(code)
                .parent("Opening")
                .applicableEntity("IfcDoor")
                .add(ClassProperty.of(
                        "Size",
                        PropertyTemplate.builder("Width")
                                .sharedProperty("Width")
                                .description("Of a " + code)
                                .unit(Unit.parse("mm"))
                                .maximum(limit("" + widest))
                                .build()))
                .build();
    }

    @Test
    void aClassAddsItsOwnLimitsToThoseOfTheSharedProperty() {
        DataDictionary dictionary = DOORS.dictionary();
        PropertyTemplate width = dictionary
                .requirements(dictionary.classWithCode("Fire Hatch").orElseThrow())
                .get(0)
                .template();

        assertThat(width.measureType()).contains("IfcLengthMeasure");
        assertThat(width.minimum()).contains(limit("100"));
        assertThat(width.maximum()).contains(limit("900"));
        assertThat(dictionary.sharedPropertyOf(width).orElseThrow().classes())
                .map(Definition::name)
                .containsExactly("gate", "fire hatch");
    }

    @Test
    void aSetThatOnlyClassesNameAllowsWhatAnyOfThemDoes() {
        assertThat(DOORS.set("Size").orElseThrow().properties().get(0).maximum())
                .contains(limit("6000"));
        assertThat(DOORS.set("Size").orElseThrow().properties().get(0).description())
                .contains("Of anything");
        assertThat(DOORS.ownSets()).isEmpty();
        assertThat(DOORS.toBuilder().sets(DOORS.sets()).build().ownSets()).isEmpty();
        assertThat(DOORS.toBuilder().build()).isEqualTo(DOORS);
    }

    @ParameterizedTest
    @CsvSource({
        "urn:acme:1,,,opening",
        "https://identifier.buildingsmart.org/uri/acme/doors/1.2/class/fire%20hatch,,,fire hatch",
        "http://identifier.buildingsmart.org/uri/acme/doors-1.0/class/gate,,,gate",
        "https://example.org/doors/classes/gate,,,gate",
        ",ACME Doors,Gate,gate",
        ",https://identifier.buildingsmart.org/uri/acme/doors/latest,gate,gate",
        "https://identifier.buildingsmart.org/uri/other/doors/1.2/class/gate,,gate,",
        ",Uniclass,gate,"
    })
    void aReferenceNamesAClassByUriOrBySystemAndCode(String uri, String system, String code, String expected) {
        assertThat(DOORS.dictionary().classOf(uri, system, code).map(Definition::name))
                .isEqualTo(Optional.ofNullable(expected));
    }

    @Test
    void parentsThatFormACycleStillMakeATree() {
        ClassDefinition first = ClassDefinition.builder("a").parent("b").build();
        ClassDefinition second = ClassDefinition.builder("b").parent("a").build();
        DataDictionary dictionary =
                PropertyLibrary.builder().add(first).add(second).build().dictionary();

        assertThat(dictionary.parent(first)).isEmpty();
        assertThat(dictionary.children(first)).containsExactly(second);
    }

    @Test
    void propertiesAreOneByTheirIriAndNeverByTheirName() {
        PropertyTemplate known =
                PropertyTemplate.builder("Mass").iri("https://example.org/mass").build();
        PropertyLibrary library = PropertyLibrary.builder()
                .add(SetTemplate.builder("A").add(WIDTH).add(known).build())
                .add(SetTemplate.builder("B").add(WIDTH).add(known).build())
                .build();

        assertThat(library.dictionary().sharedProperties())
                .map(SharedProperty::definition)
                .containsExactly(known);
    }

    @Test
    void aRelationIsReadFromItsText() {
        String text = "HasMaterial <https://example.org/a b> 0.80 <urn:r> \"12 \"steel\"\"";

        assertThat(Relation.parse(text).orElseThrow()).hasToString(text);
        assertThat(Relation.parse("isequalto urn:x")).contains(Relation.of(RelationType.IS_EQUAL_TO, "urn:x"));
        assertThat(Relation.parse("see also")).isEmpty();
    }
}
