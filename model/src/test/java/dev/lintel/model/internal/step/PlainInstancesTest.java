package dev.lintel.model.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.testing.Fixtures;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A comment sends an instance to the general parser. So a file must read the same with a comment in each instance. */
class PlainInstancesTest {
    private static final String START = "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');"
            + "FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n#1=IFCDIRECTION((1.,0.));\n";
    private static final String END = "\n#3=IFCDIRECTION((0.,1.));\nENDSEC;END-ISO-10303-21;";

    private static final List<String> INSTANCES = List.of(
            "IFCWALL('0YvctVUKr0kugbFTf53O9L',#1,'a b',$,'',$,#3,'" + "x".repeat(300) + "',.SHEAR.);",
            " IFCCARTESIANPOINT ( ( -0.5 ,\r\n 1.E-3,\r12.25E+2 )\n) ;",
            "IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);",
            "IFCPROPERTYLISTVALUE('l',$,(IFCLABEL('a'),IFCBOOLEAN(.T.),IFCLOGICAL(.U.),IFCCOUNTMEASURE(3)),#1);",
            "IFCPROPERTYSINGLEVALUE('c',$,IFCCOMPOUNDPLANEANGLEMEASURE((-1,20,4000000000)),$);",
            "IFCPROPERTYSINGLEVALUE('r',$,IFCREAL(1.),$);",
            "IFCTRIANGULATEDFACESET(#1,((0.,0.,1.)),.F.,((1,2,3),(3,2,1)),());",
            "IFCCURVESTYLE($,$,IFCDESCRIPTIVEMEASURE('thin'),#9000000000,.T.);",
            "IFCPRESENTATIONSTYLEASSIGNMENT((IFCNULLSTYLE(.NULL.),#1,#3));",
            "IFCUNITASSIGNMENT((#1,#3));");

    private static final List<String> INSERTS = List.of(
            "",
            "",
            " ",
            "\n",
            "\r",
            "\0",
            "$",
            "*",
            "#1",
            ",",
            ",$",
            ",#1",
            "(",
            ")",
            "'",
            "''",
            ".",
            "0",
            "4",
            "-",
            "+",
            "E",
            "e",
            "\\",
            "\u00e4",
            ";",
            ".T.",
            ".SHEAR.",
            "1",
            "1.",
            "'a'",
            "(1.)",
            "IFCLABEL('a')",
            "IFCREAL(1)",
            "IFCLABEL($)",
            "IFCNULLSTYLE(.NULL.),",
            "IFCWALL(#1)",
            "99999999999999999999");

    @Test
    void anInstanceWithAnySmallChangeReadsAsInTheGeneralParser() {
        Random random = new Random(1);
        Pattern value = Pattern.compile("[^,()]+");
        int faultless = 0;
        for (int round = 0; round < 6000; round++) {
            StringBuilder text = new StringBuilder(INSTANCES.get(round % INSTANCES.size()));
            int from = random.nextInt(text.length());
            int to = Math.min(text.length(), from + random.nextInt(2));
            Matcher whole = value.matcher(text);
            if (random.nextBoolean() && whole.find(Math.max(text.lastIndexOf(",", from), 0))) {
                from = whole.start();
                to = whole.end();
            }
            if (round >= INSTANCES.size()) {
                text.replace(from, to, INSERTS.get(random.nextInt(INSERTS.size())));
            }
            Model model = read(START + "#2=" + text + END);

            assertThat(content(model)).as(text.toString()).isEqualTo(content(read(START + "#2=/**/" + text + END)));
            faultless += model.diagnostics().isEmpty() ? 1 : 0;
        }
        assertThat(faultless).isBetween(500, 5000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Duplex.ifc", "AC20-FZK-Haus.ifc", "landscape-library.ifc"})
    void soDoesARealFile(String name) throws IOException {
        String text = Files.readString(Fixtures.corpus("models/" + name), ISO_8859_1);

        assertThat(content(read(text)).equals(content(read(text.replaceAll("(?m)^#\\d+=", "$0/**/")))))
                .isTrue();
    }

    private static Model read(String text) {
        return Model.read(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), "plain.ifc", ReadOptions.defaults());
    }

    /** Each instance with its line and the kinds of its values, and each diagnostic. */
    static List<String> content(Model model) {
        return Stream.concat(
                        model.instances().stream()
                                .map(each -> each.line() + ": " + each + each.entity() + each.values()
                                        + each.values().stream()
                                                .map(value -> value.unwrapped().getClass())
                                                .toList()),
                        model.diagnostics().stream().map(Diagnostic::toString))
                .toList();
    }
}
