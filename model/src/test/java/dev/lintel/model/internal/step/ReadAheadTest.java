package dev.lintel.model.internal.step;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.ReadOptions;
import dev.lintel.model.Threads;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Reading in pieces on several threads must give what reading on one thread does. */
class ReadAheadTest {
    private static final String START = "ISO-10303-21;HEADER;FILE_DESCRIPTION((''),'2;1');"
            + "FILE_NAME('','',(''),(''),'','','');FILE_SCHEMA(('IFC4'));ENDSEC;DATA;\n";

    /** In each, @ is the next instance number and % any number, which may be taken. */
    private static final List<String> SOUND = List.of(
            "#@=IFCCARTESIANPOINT((0.,@.5));\n",
            "#@= IFCPOLYLINE((#%,\r\n#%));\r\n",
            "#@=IFCCARTESIANPOINT((1,2));",
            "#@=IFCPROPERTYSINGLEVALUE('a;\n#%=IFCDIRECTION((1.,0.));\n',$,IFCLABEL('\\X\\E4'),$);\r",
            "/* put aside\n#%=IFCDIRECTION((1.,0.));\n#%=IFCDIRECTION((0.,1.));\n*/\n");

    private static final List<String> FAULTY = List.of(
            "#%=IFCDIRECTION((1.,0.));\n",
            "#@=IFCNOTHING(1);\n",
            "#@=ifcdirection((1.e0,0.));\n",
            "#@=IFCMATERIAL('Stra\u00dfe',$,$);\n",
            "#@=IFCMATERIAL('it's',$,$);\n",
            "#@=IFCDIRECTION((1.,0.))\n",
            "#@=IFCDIRECTION((1.,0.),#%,3);\n",
            "ENDSEC;\n",
            "ENDSEC;DATA;\n");

    private final int threads = Threads.limit();

    @AfterEach
    void restoreThreads() {
        Threads.setLimit(threads);
    }

    @Test
    void anyMixtureOfStatementsReadsAsOnOneThread() throws IOException {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder(START);
            for (int id = 1; id < 400; id++) {
                List<String> kinds = random.nextInt(100) < seed % 20 ? FAULTY : SOUND;
                text.append(kinds.get(random.nextInt(kinds.size()))
                        .replace("@", Integer.toString(id))
                        .replace("%", Integer.toString(random.nextInt(420))));
            }
            byte[] file = text.append(seed % 3 == 0 ? "#400=IFCDIR" : "ENDSEC;END-ISO-10303-21;")
                    .toString()
                    .getBytes(ISO_8859_1);

            assertThat(read(file, 3, 20 << random.nextInt(9)))
                    .as("seed " + seed)
                    .isEqualTo(read(file, 1, 1));
        }
    }

    /** Long enough for pieces of the usual size, and for references to be resolved in parts. */
    @Test
    void soDoesALongFile() throws IOException {
        StringBuilder text = new StringBuilder(START);
        for (int id = 1; id < 70_000; id++) {
            text.append("#" + id + "=IFCUNITASSIGNMENT((#" + id * 2 + ",#" + (id % 5000 == 0 ? id * 2 : 1) + "));\n");
        }
        byte[] file = text.toString().getBytes(ISO_8859_1);

        assertThat(read(file, 3, ReadAhead.PIECE_BYTES))
                .isEqualTo(read(file, 1, 1))
                .anyMatch(line -> line.contains("more than once"));
    }

    private static List<String> read(byte[] file, int threads, int pieceBytes) throws IOException {
        Threads.setLimit(threads);
        Model model = StepReader.read(new ByteArrayInputStream(file), "mixed.ifc", ReadOptions.defaults(), pieceBytes);
        return PlainInstancesTest.content(model);
    }
}
