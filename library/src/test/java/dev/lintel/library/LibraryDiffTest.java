package dev.lintel.library;

import static dev.lintel.library.Libraries.csv;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.PropertyLibrary;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryDiffTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            Required;       ;              yes;                 true
            Required;       yes;           no;                  false
            Minimum;        1;             1.5;                 true
            Minimum;        1;             >1;                  true
            Minimum;        >1;            1;                   false
            Minimum;        ;              1;                   true
            Maximum;        5;             4;                   true
            Maximum;        5;             6;                   false
            Maximum;        5;             ;                    false
            Pattern;        ;              a+;                  true
            Pattern;        a+;            ;                    false
            Unit;           mm;            m;                   true
            Data type;      IfcReal;       Length;              true
            Data type;      IfcReal;       ;                    false
            Data type;      IfcText;       Text;                false
            Data type;      Text;          IfcText;             true
            Data type;      Label;         Text;                false
            Data type;      Number;        Text;                true
            Kind;           single;        list;                true
            Values;         a|b;           b|a|c;               false
            Values;         a|b;           a|;                  true
            Description;    old;           new;                 false
            Label@de;       ;              Breite;              false
            Deprecated;     ;              yes;                 false
            Applies to;     IfcDoor;       IfcElement;          false
            Applies to;     IfcElement;    IfcDoor;             true
            Applies to;     IfcDoor;       IfcDoor/GATE;        true
            Applies to;     IfcDoor;       IfcDoor|IfcWindow;   false
            Applies to;     ;              IfcDoor;             true
            Applies to;     IfcDoor;       ;                    false
            Set type;       both;          type;                true
            Set type;       occurrence;    both;                false
            Set type;       both;          quantity;            true
            """)
    void aChangeBreaksIfAValidModelMayBecomeInvalid(
            String column, @Nullable String before, @Nullable String after, boolean breaking) {
        String sheet = "Set,Property," + column + "\nDoor,Width,";

        LibraryDiff diff = LibraryDiff.between(
                csv(sheet + Objects.toString(before, "")), csv(sheet + Objects.toString(after, "")));

        assertThat(diff.changes()).map(Change::breaking).containsOnly(breaking);
    }

    @Test
    void listsWhatWasAddedAndRemoved() throws IOException {
        PropertyLibrary older = csv("Set,Parent,Property,Required\nDoor,Leaf,Width,\nDoor,,Colour,\nGate,,Width,");
        PropertyLibrary newer =
                csv("Set,Parent,Property,Required\nPump,,Power,yes\nDoor,,Colour,\nDoor,Leaf,Height,yes\nDoor,,Maker,");
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        LibraryDiff.between(older, newer).writeText(out);

        assertThat(out.toString(UTF_8)).isEqualTo("""
                breaking    removed property Door/Leaf/Width
                breaking    added property Door/Leaf/Height
                compatible  added property Door/Maker
                breaking    removed set Gate
                compatible  added set Pump
                5 changes, 3 breaking
                """);
    }

    @Test
    void aLongTextIsShownWhereItDiffers() {
        String start = "Set,Property,Description\nDoor,Width," + "The same words. ".repeat(20);

        assertThat(LibraryDiff.between(csv(start + "Old."), csv(start + "New.")).changes())
                .singleElement()
                .asString()
                .endsWith("description: ...The same words. Old. -> ...The same words. New.");
    }
}
