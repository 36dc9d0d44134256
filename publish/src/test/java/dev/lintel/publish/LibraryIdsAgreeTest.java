package dev.lintel.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.ids.Ids;
import dev.lintel.library.LibraryFormat;
import dev.lintel.library.LibraryReader;
import dev.lintel.library.LibraryWriter;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.shacl.Validator;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A library and the IDS that is written from it fail the same elements, where the conversion lists no difference. */
class LibraryIdsAgreeTest {
    private static final int ELEMENTS = 150;
    private static final String SHEET = """
            Set,Property,Kind,Data type,Unit,Allowed values,Required,Minimum,Maximum,Pattern,Applies to,Set required
            Door,Rating,single,Label,,EI30 | EI60,yes,,,,IfcDoor,yes
            Door,Width,single,Length,mm,,yes,600,<2500,,,
            Door,Code,single,Identifier,,,,,,^[A-Z]\\w+$,,
            Door,Leaves,single,Integer,,1 | 2,,,,,,
            Slab,Warmth,single,Temperature,°C,,,-20,140,,IfcSlab/ROOF,
            Slab,Thickness,single,Length,mm,100 | 250,yes,,,,,
            """;

    /** The values that each property is given. The first of each is right. */
    private static final Map<String, List<List<String>>> VALUES = Map.of(
            "Door",
                    List.of(
                            List.of("Rating", "IFCLABEL('EI30')", "IFCLABEL('ei30')", "IFCINTEGER(30)", "$"),
                            List.of("Width", "900", "600", "599", "2500", "IFCLABEL('900')", "$"),
                            List.of(
                                    "Code",
                                    "IFCIDENTIFIER('A_1')",
                                    "IFCIDENTIFIER('a1')",
                                    "IFCIDENTIFIER('^A1$')",
                                    "$"),
                            List.of("Leaves", "IFCINTEGER(2)", "IFCINTEGER(3)", "IFCREAL(2.)")),
            "Slab",
                    List.of(
                            List.of(
                                    "Warmth",
                                    "IFCTHERMODYNAMICTEMPERATUREMEASURE(253.15)",
                                    "IFCTHERMODYNAMICTEMPERATUREMEASURE(100.)",
                                    "$"),
                            List.of("Thickness", "250", "100", "120", "$")));

    /** Two classes that ask different things of one property. Its set allows whatever one of its classes allows. */
    private static final String CLASSES = """
            Class,Parent class,Set,Property,Kind,Data type,Unit,Required,Minimum,Maximum,Library title
            wide,,Door,Width,single,Length,mm,yes,600,<2500,Kinds
            narrow,,Door,Width,single,Length,mm,,,600,
            """;

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(3) > 0 ? 0 : random.nextInt(choices.size()));
    }

    /** Element n has the instance numbers from 100 n on, for itself, its type, its set and its properties. */
    private static Model model(String schema, String prefix, Random random) {
        StringBuilder data = new StringBuilder("""
                #1=IFCPROJECT(G1,$,'P',$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3,#4));
                #3=IFCSIUNIT(*,.LENGTHUNIT.,%s,.METRE.);#4=IFCSIUNIT(*,.THERMODYNAMICTEMPERATUREUNIT.,$,.KELVIN.);
                """.formatted(prefix));
        String doorTail = schema.equals("IFC2X3") ? "" : ",$,$,$";
        for (int at = 100; at <= 100 * ELEMENTS; at += 100) {
            boolean door = random.nextBoolean();
            data.append(
                    door
                            ? "#%d=IFCDOOR(G1,$,$,$,$,$,$,$,$,$%s);".formatted(at, doorTail)
                            : "#%d=IFCSLAB(G1,$,$,$,$,$,$,$,%s);"
                                    .formatted(at, pick(List.of(".ROOF.", ".FLOOR.", "$"), random)));
            String set = pick(door ? List.of("Door", "Slab", "") : List.of("Slab", "Door", ""), random);
            StringJoiner members = new StringJoiner(",");
            int next = at + 10;
            for (List<String> property : VALUES.getOrDefault(set, List.of())) {
                String value = pick(property.subList(1, property.size()), random);
                if (value.matches("\\d+")) {
                    value = "IFCLENGTHMEASURE(" + new BigDecimal(value + ".0").movePointLeft(prefix.equals("$") ? 3 : 0)
                            + ")";
                }
                if (members.length() == 0 || random.nextInt(8) > 0) {
                    data.append("#%d=IFCPROPERTYSINGLEVALUE('%s',$,%s,$);".formatted(next, property.get(0), value));
                    members.add("#" + next++);
                }
            }
            if (!set.isEmpty()) {
                data.append("#%d=IFCPROPERTYSET(G1,$,'%s',$,(%s));".formatted(at + 1, set, members));
                data.append(
                        !door && random.nextBoolean()
                                ? "#%d=IFCSLABTYPE(G1,$,'T',$,$,(#%d),$,$,$,.ROOF.);#%d=IFCRELDEFINESBYTYPE(G1,$,$,$,(#%d),#%1$d);"
                                        .formatted(at + 2, at + 1, at + 3, at)
                                : "#%d=IFCRELDEFINESBYPROPERTIES(G1,$,$,$,(#%d),#%d);".formatted(at + 2, at, at + 1));
            }
        }
        return Fixtures.model(schema, data.toString());
    }

    private static Set<Long> failing(Validator validator, FindingKind kind, Model model) {
        return validator.only(Set.of(kind)).validate(model).findings().stream()
                .map(finding -> finding.instance().orElseThrow() / 100)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    @ParameterizedTest
    @CsvSource({"IFC2X3, .MILLI., 1", "IFC4, $, 2", "IFC4, .MILLI., 3", "IFC4X3_ADD2, $, 4"})
    void onRandomModels(String schema, String prefix, long seed) throws IOException {
        assertAgree(SHEET, model(schema, prefix, new Random(seed)));
    }

    @Test
    void onClassifiedElements() throws IOException {
        StringBuilder data = new StringBuilder("""
                #1=IFCPROJECT(G1,$,'P',$,$,$,$,$,#2);#2=IFCUNITASSIGNMENT((#3));#3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
                #4=IFCCLASSIFICATION($,$,$,'Kinds',$,$,$);
                #5=IFCCLASSIFICATIONREFERENCE($,'wide',$,#4,$,$);#6=IFCCLASSIFICATIONREFERENCE($,'narrow',$,#4,$,$);""");
        Random random = new Random(1);
        for (int at = 100; at <= 100 * ELEMENTS; at += 100) {
            data.append(
                    "#%d=IFCDOOR(G1,$,$,$,$,$,$,$,$,$,$,$,$);#%d=IFCRELASSOCIATESCLASSIFICATION(G1,$,$,$,(#%1$d),#%d);"
                            .formatted(at, at + 1, 5 + random.nextInt(2)));
            if (random.nextInt(4) > 0) {
                data.append(
                        ("#%d=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(%s.),$);#%d=IFCPROPERTYSET(G1,$,'Door',$,(#%1$d));"
                                        + "#%d=IFCRELDEFINESBYPROPERTIES(G1,$,$,$,(#%d),#%3$d);")
                                .formatted(at + 2, pick(List.of(600, 599, 900, 2500), random), at + 3, at + 4, at));
            }
        }
        assertAgree(CLASSES, Fixtures.model("IFC4", data.toString()));
    }

    private static void assertAgree(String sheet, Model model) throws IOException {
        PropertyLibrary library = LibraryReader.create()
                .read(new ByteArrayInputStream(sheet.getBytes(UTF_8)), "a.csv")
                .library();
        ByteArrayOutputStream written = new ByteArrayOutputStream();
        LibraryWriter.of(library).write(written, LibraryFormat.IDS);
        Ids ids = Ids.read(new ByteArrayInputStream(written.toByteArray()), "a.ids");

        Set<Long> byLibrary = failing(Validator.create().withLibrary(library), FindingKind.LIBRARY, model);
        assertThat(byLibrary).hasSizeBetween(ELEMENTS / 5, ELEMENTS * 4 / 5);
        assertThat(failing(Validator.create().withIds(ids), FindingKind.IDS, model))
                .isEqualTo(byLibrary);
    }
}
