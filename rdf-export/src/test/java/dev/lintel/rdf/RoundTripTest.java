package dev.lintel.rdf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.Value;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.Models;
import dev.lintel.testing.RandomModels;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RoundTripTest {
    private static void assertSurvives(Model model, RdfFormat format) {
        Model fromRdf = SourceTest.read(SourceTest.bytes(RdfExport.of(model), format), "in")
                .model();
        Model back = Fixtures.read(Models.step(fromRdf));
        assertThat(fromRdf.diagnostics()).as(model.source()).noneMatch(Diagnostic::lost);
        assertThat(back.header()).as(model.source()).isEqualTo(model.header());
        List<String> expected = Models.content(model);
        List<String> actual = Models.content(back);
        assertThat(actual.size()).as(model.source()).isEqualTo(expected.size());
        for (int i = 0; i < expected.size(); i++) {
            assertThat(actual.get(i)).as(model.source()).isEqualTo(expected.get(i));
        }
    }

    private static boolean dangles(Value value) {
        return value instanceof Value.Reference || value.members().stream().anyMatch(RoundTripTest::dangles);
    }

    @Property(tries = 60, seed = "6")
    void randomModelsSurvive(@ForAll long seed) {
        Model model = RandomModels.of(seed);
        for (RdfFormat format : List.of(RdfFormat.TURTLE, RdfFormat.JSON_LD, RdfFormat.N_QUADS)) {
            assertSurvives(model, format);
        }
    }

    @ParameterizedTest
    @EnumSource
    void rareAndWrongValuesSurvive(RdfFormat format) {
        assertSurvives(Fixtures.model("IFC4", """
                #1=IFCPROPERTYSET(G1,$,'a\\\\X\\\\41 \\X\\0D\\X\\0A ',$,());
                #2=IFCRELDEFINESBYPROPERTIES(G2,$,$,$,(#1),IFCPROPERTYSETDEFINITIONSET((#1)));
                #3=IFCRELDEFINESBYPROPERTIES(G3,$,$,$,$,IFCPROPERTYSETDEFINITIONSET(()));
                #4=IFCPROPERTYLISTVALUE('l',$,(IFCCOMPLEXNUMBER((1.,2.)),$,'bare',IFCBINARY("31"),IFCBINARY("0"),(1,.T.)),$);
                #5=IFCINDEXEDPOLYCURVE(#6,(IFCLINEINDEX(()),IFCARCINDEX((1,2,3))),.U.);
                #6=IFCCARTESIANPOINTLIST3D(((),($),(1.#INF,-0.,1.E-320)));
                #7=IFCMATERIAL(12,IFCLABEL('named'),('a','b'));
                #8=IFCCARTESIANPOINT(1.);
                #9=IFCDIMENSIONALEXPONENTS(1.,'x',.T.,#8,.METRE.,(),-9223372036854775808);
                #10=IFCQUANTITYCOUNT('n',$,$,3,$);
                #11=IFCQUANTITYCOUNT('n',$,$,3.,$);
                #12=IFCPRESENTATIONSTYLEASSIGNMENT((IFCNULLSTYLE(.NULL.),#7));
                #13=IFCCARTESIANPOINT((IFCLENGTHMEASURE(1.),IFCREAL(2.)));
                #14=IFCSITE(G4,$,$,$,$,$,$,$,$,(),(1,2,3),$,$,$);
                #9223372036854775807=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                """), format);
    }

    /** Files above 500 kB take part only with {@code -Dlintel.large}, as they need a minute. */
    @Tag("thorough")
    @ParameterizedTest
    @EnumSource(names = {"TURTLE", "JSON_LD"})
    void theCorpusSurvives(RdfFormat format) throws IOException {
        for (Path file : Fixtures.files(Fixtures.corpus(""), ".ifc")) {
            if (Files.size(file) < 500_000 || Boolean.getBoolean("lintel.large")) {
                Model model = Model.read(file);
                // A reference to an instance that is missing or was left out has no triple, and a diagnostic says so.
                if (model.instances().stream()
                        .flatMap(each -> each.values().stream())
                        .noneMatch(RoundTripTest::dangles)) {
                    assertSurvives(model, format);
                }
            }
        }
    }

    @Test
    void theOutputOfIfcToRdfGivesItsInput() {
        for (Path file : Fixtures.files(Fixtures.corpus("ifcowl"), ".ttl")) {
            Model original = Model.read(Path.of(file.toString().replace(".ttl", ".ifc")));
            Source source = Source.read(file);
            if (!source.graph().isEmpty()) {
                assertThat(Models.content(source.model())).as("%s", file).isEqualTo(Models.content(original));
                assertThat(source.diagnostics()).as("%s", file).noneMatch(Diagnostic::lost);
            }
        }
    }
}
