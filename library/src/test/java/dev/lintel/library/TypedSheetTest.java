package dev.lintel.library;

import static dev.lintel.library.Libraries.csv;
import static dev.lintel.library.Libraries.load;
import static dev.lintel.library.Libraries.messages;
import static dev.lintel.library.Libraries.property;
import static dev.lintel.library.Libraries.values;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.MetadataField;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.property.Unit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells and headers as people type them in English, German, French and Dutch. */
class TypedSheetTest {
    /** The type with a tilde if it is wide, then the unit, the limits and the allowed values. */
    private static String summary(PropertyTemplate property) {
        return Stream.of(
                        property.measureType()
                                .map(type -> type.replaceAll("^Ifc|Measure$", "")
                                        + (property.typeFamily().isPresent() ? "~" : "")),
                        property.unit().map(Unit::symbol),
                        property.minimum()
                                .map(limit -> (limit.inclusive() ? "≥" : ">")
                                        + limit.value().toPlainString()),
                        property.maximum()
                                .map(limit -> (limit.inclusive() ? "≤" : "<")
                                        + limit.value().toPlainString()),
                        property.enumeration().map(any -> "{" + String.join(" · ", values(property)) + "}"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(" "));
    }

    private static List<String> summaries(LoadedLibrary loaded) {
        return loaded.library().sets().stream()
                .flatMap(set -> set.properties().stream())
                .map(each -> each.name() + ": " + summary(each))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            Number        |            | 0..100                 | Real~ ≥0 ≤100 |
            number        | %          | 0-100                  | Ratio~ % ≥0 ≤100 |
            number        | W/m²K      | > 0                    | ThermalTransmittance~ W/(m²·K) >0 |
            Dezimalzahl   | mm         | von 0,6 bis 2,5 m      | Length~ mm ≥600 ≤2500 |
            Réel          |            | de 0 à 100             | Real~ ≥0 ≤100 |
            nombre        |            | entre 1 et 2           | Real~ ≥1 ≤2 |
            Getal         | jaar       | 5 t/m 10               | Time~ yr ≥5 ≤10 |
            Zahl          | min        | 30 min - 60 min        | Time~ min ≥30 ≤60 |
            Zahl          |            | −20 … +40 °C           | ThermodynamicTemperature~ °C ≥-20 ≤40 |
            Zahl          |            | -20--5                 | Real~ ≥-20 ≤-5 |
            Zahl          |            | min. 5, max. 10        | Real~ ≥5 ≤10 |
            Zahl          |            | ]0; 1]                 | Real~ >0 ≤1 |
            Zahl          |            | 0 < x <= 1e3           | Real~ >0 ≤1000 |
            Ganzzahl      | Stk        | 5 oder mehr            | Integer~ Stk ≥5 |
            Number (m²)   |            | up to 9                | Area~ m² ≤9 |
            IfcReal       | mm         |                        | Real mm |
            float         | N/mm2      |                        | Pressure~ N/mm² |
            Mass          | Kg         |                        | Mass kg |
            Laenge        | [mm]       |                        | Length mm |
                          | mm         | 600 mm; 0.8 m          | Length~ mm {600 · 800} |
            float         | mm         | 1,5; 2,5               | Length~ mm {1.5 · 2.5} |
            Boolean       | n/a        | yes/no                 | Boolean~ |
            Wahrheitswert | -          | Ja; Nein               | Boolean~ |
                          | Y/N        |                        | Boolean~ |
                          | J/N        |                        | Boolean~ |
            date          | dd/mm/yyyy |                        | Date~ |
            Label         |            | n/a                    | Label~ |
            Tekst         | n.v.t.     | vrije tekst            | Label~ |
            Texte         | sans objet | A / B                  | Label~ {A · B} |
            Text          |            | Yes; No                | Text~ {Yes · No} |
            Label         |            | A1, A2-s1,d0, B-s1,d0  | Label~ {A1 · A2-s1,d0 · B-s1,d0} |
            Label         |            | C20/25, C25/30         | Label~ {C20/25 · C25/30} |
            Auswahl (A, B) |           |                        | {A · B} |
            Label         |            | B-s1,d0                | Label~ {B-s1,d0} | a comma with no space
            Label         |            | A,B                    | Label~ {A · B} | a comma with no space
            Label         |            | Left/Right             | Label~ {Left · Right} | a slash may separate
            Label         |            | left or right          | Label~ {left · right} | may separate
            Label         |            | New, Out of service    | Label~ {New · Out of service} |
            Label         |            | C20/25                 | Label~ {C20/25} | the only allowed value
            Label         |            | 1-3                    | Label~ {1-3} | the only allowed value
                          |            | 1-3                    | Real~ ≥1 ≤3 | was read as limits
                          |            | oui/non                | Boolean~ | was read as a Boolean
            Text          |            | Red, Green, etc.       | Text~ | an open list
            Number        |            | 1; many                | Real~ {1 · many} | 'many' is not a number
            Length        | kg         |                        | Length kg | does not fit
            Number        | Millimter  |                        | Real~ Millimter | did you mean 'millimeter'?
            Dezimalzal    |            |                        | Dezimalzal | did you mean 'Dezimalzahl'?
            """)
    void aRowMeansWhatItsAuthorMeant(
            @Nullable String type,
            @Nullable String unit,
            @Nullable String values,
            String expected,
            @Nullable String warning) {
        LoadedLibrary loaded = load(
                "test.tsv",
                "Set\tProperty\tType\tUnit\tValues\nS\tP\t"
                        + Stream.of(type, unit, values)
                                .map(cell -> Objects.toString(cell, ""))
                                .collect(Collectors.joining("\t")));

        assertThat(summaries(loaded)).containsExactly("P: " + expected);
        assertThat(messages(loaded))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(message -> message.startsWith(":2: warning") && message.contains(String.valueOf(warning)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Property Set;Property Name;Data Type;Unit;Range;Mandatory (y/n);IFC Class\nS;P;number;mm;1 to 2;M;Doors",
                "Merkmalsgruppe;Merkmal;Datentyp;Maßeinheit;Wertebereich;Pflichtfeld;IFC-Klasse\nS;P;Zahl;Millimeter;1 bis 2;Muss;Tür",
                "Groupe de propriétés;Nom de la propriété;Type de données;Unité;Plage de valeurs;Obligatoire;S'applique à\nS;P;Réel;millimètres;1 à 2;O;Portes",
                "GROUPE DE PROPRIETES;NOM;TYPE;Valeur min (mm);Valeur max (mm);REQUIS;ENTITE\nS;P;REEL;1;2;OUI;PORTE",
                "Eigenschappenset;Eigenschap;Gegevenstype;Eenheid / Unit;Bereik;Verplicht;Geldt voor\nS;P;Kommagetal;mm;1 tot 2;ja;deur"
            })
    void eachLanguageGivesTheSameLibrary(String sheet) {
        assertThat(csv(sheet))
                .isEqualTo(csv("Set,Property,Type,Unit,Min,Max,Required,Applies to\nS,P,Number,mm,1,2,yes,IfcDoor"));
    }

    @Test
    void limitsMayHaveUnits() {
        LoadedLibrary loaded = load("test.csv", """
                Set,Property,Type,Unit,Min,Max
                Door,Width,Length,mm,600 mm,2.5 m
                Door,Share,Number,%,0%,100%
                Door,Open,Number,,-,n/a
                Door,Depth,Length,mm,,5 kg
                """);

        assertThat(summaries(loaded))
                .containsExactly(
                        "Width: Length mm ≥600 ≤2500", "Share: Ratio~ % ≥0 ≤100", "Open: Real~", "Depth: Length mm");
        assertThat(messages(loaded)).singleElement().asString().startsWith(":5: error: '5 kg' cannot be converted");
    }

    @Test
    void aPercentageInAWorkbookIsWhatTheCellShows() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            Worksheet sheet = workbook.newWorksheet("Door");
            sheet.value(0, 0, "Property");
            sheet.value(0, 1, "Max");
            sheet.value(1, 0, "Share");
            sheet.value(1, 1, 0.8);
            sheet.style(1, 1).format("0%").set();
        }

        assertThat(summaries(load("test.xlsx", out.toByteArray()))).containsExactly("Share: Ratio~ % ≤80");
    }

    @Test
    void aDateInAWorkbookIsNotANumberOfDays() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "Test", null)) {
            Worksheet sheet = workbook.newWorksheet("Door");
            sheet.value(0, 0, "Property");
            sheet.value(0, 1, "Issued");
            sheet.value(0, 2, "Max");
            sheet.value(1, 0, "Life");
            sheet.value(1, 1, LocalDate.of(2026, 1, 31));
            sheet.style(1, 1).format("[$-407]dd.mm.yyyy;@").set();
            sheet.value(1, 2, 30);
            sheet.style(1, 2).format("0 \"days\"").set();
        }
        PropertyTemplate life = property(load("test.xlsx", out.toByteArray()).library(), "Door", "Life");

        assertThat(life.metadata().get(MetadataField.ISSUED)).contains("2026-01-31");
        assertThat(life.maximum().orElseThrow().value()).isEqualByComparingTo("30");
    }

    @Test
    void parentsThatDoNotFormATreeAreReported() {
        assertThat(messages(load("test.csv", "Class,Parent class\nA,B\nB,A\nC,a\nD,Z")))
                .satisfiesExactly(
                        cycle -> assertThat(cycle).contains("is one of its own descendants"),
                        missing -> assertThat(missing)
                                .startsWith(":5: warning: the parent 'Z' of the class 'D' is not defined"));
    }

    @Test
    void headingsAreNotProperties() {
        LoadedLibrary loaded = load("test.csv", "Name,Type,Unit\nGENERAL,,\nMaker,Text,\nPset_Size,,\nWidth,Number,mm");

        assertThat(property(loaded.library(), "test", "Maker").annotations()).containsEntry("Section", "GENERAL");
        assertThat(loaded.library().sets())
                .map(set -> set.name() + set.properties().size())
                .containsExactly("test1", "Pset_Size1");
        assertThat(messages(loaded))
                .anyMatch(message -> message.startsWith(":2: warning: 'GENERAL' was read as a heading"));
    }

    @Test
    void aProductDataTemplateHasItsTypesAmongTheUnits() {
        LoadedLibrary loaded = load("test.csv", """
                Information Category,Parameter Name,Value,Units,Notes
                Manufacturer Data,,,,
                Specifications,Manufacturer,Acme,Text,Company name
                Specifications,Website,,URL,
                Specifications,Length,1200,mm,
                Specifications,Finish,Paint,Enumeration,"Paint, Zinc"
                """);

        assertThat(summaries(loaded))
                .containsExactly(
                        "Manufacturer: Text~",
                        "Website: URIReference~",
                        "Length: Length~ mm",
                        "Finish: {Paint · Zinc}");
        assertThat(loaded.isComplete()).isTrue();
    }

    @Test
    void whatIsNotUnderstoodIsNamedOnceWithTheNearestKnown() {
        LoadedLibrary loaded = load(
                "test.csv",
                "Set,Property,Type,Desription,Applies to\nS,A,Lenght,x,Dor\nS,B,Lenght,y,Dor\nS,C,Lenght,z,Dor");

        assertThat(messages(loaded))
                .hasSize(3)
                .anyMatch(message -> message.contains("for 'Desription', did you mean 'Description'?"))
                .anyMatch(message -> message.contains("'Dor'") && message.contains("did you mean 'Door'?"))
                .anyMatch(message -> message.contains("'Lenght'")
                        && message.endsWith("did you mean 'Length'? (also in 2 more rows)"));
    }

    @Test
    void aSlipInANameIsPointedOut() {
        assertThat(messages(load("test.csv", "Set,Property\nDoor,Width\nDOOR,Height\nDoor,Clear\u00A0width")))
                .satisfiesExactly(
                        message -> assertThat(message)
                                .startsWith(":3: warning: the set 'DOOR' is spelled almost like 'Door'"),
                        message ->
                                assertThat(message).startsWith(":4: warning:").contains("no-break space"));
    }

    @Test
    void theRowsThatTheFirstReleaseWroteMeanExactlyWhatTheySay() {
        LoadedLibrary loaded = load("test.csv", """
                Set,Property,Kind,Data type,Unit,Allowed values
                S,A,P_ENUMERATEDVALUE,IfcReal,,0..100
                S,B,P_ENUMERATEDVALUE,IfcBoolean,,true | false
                S,C,P_ENUMERATEDVALUE,IfcLabel,Y/N,n/a
                S,D,P_ENUMERATEDVALUE,,Kg,Left/Right
                """);

        assertThat(summaries(loaded))
                .containsExactly(
                        "A: Real {0..100}", "B: Boolean {true · false}", "C: Label Y/N {n/a}", "D: Kg {Left/Right}");
        assertThat(loaded.library().sets().get(0).properties())
                .allMatch(each -> each.otherKinds().isEmpty());
    }

    @Test
    void classesHaveParentsEntitiesAndProperties() {
        PropertyLibrary library = csv("""
                Class,Parent class,Set,Property,Description,Max,Applies to,Set required
                Opening,-,,,A way through,,,
                Hatch,Opening,Acme,Width,,900 mm,Door,
                ,,,Height,,2 m,,
                Gate,Opening,Drive,Motor,,,IfcDoor/GATE,yes
                """);

        assertThat(library.dictionary().classes())
                .map(each -> each.name() + " " + each.parent().orElse("-") + " " + each.applicableEntity() + " "
                        + each.description().orElse("") + each.properties().size())
                .containsExactly("Opening -  A way through0", "Hatch Opening IfcDoor 2", "Gate Opening IfcDoor/GATE 1");
        assertThat(summary(property(library, "Acme", "Width"))).isEqualTo("Length~ mm ≤900");
        assertThat(library.set("Drive").orElseThrow().required()).isTrue();
    }

    @Test
    void aColumnClassThatHoldsEntitiesStillSaysWhatASetIsFor() {
        assertThat(csv("Set,Property,Class\nS,P,IfcDoor")).isEqualTo(csv("Set,Property,Applies to\nS,P,IfcDoor"));
    }

    @Test
    void revitsTypeParameterIsTheSameProperty() {
        LoadedLibrary loaded = load("test.txt", """
                *PARAM\tGUID\tNAME\tDATATYPE\tDESCRIPTION
                PARAM\t11111111-1111-4111-8111-111111111111\tDoor.Maker\tTEXT\tIfcLabel
                PARAM\t11111111-1111-4111-8111-111111111112\tDoor.Maker[Type]\tTEXT\tIfcLabel
                """);

        assertThat(summaries(loaded)).containsExactly("Maker: Label");
        assertThat(messages(loaded)).isEmpty();
    }
}
