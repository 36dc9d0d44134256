package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.internal.file.Bundled;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.shacl.Finding;
import dev.lintel.shacl.Validator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ClassChecksTest {
    @TempDir
    private Path folder;

    /** A copy of a resource in which each of some texts is replaced by the one after it. */
    private Path file(String name, String... replacements) throws IOException {
        String text = Bundled.text(ClassChecksTest.class, "/dictionaries/" + name);
        for (int i = 0; i < replacements.length; i += 2) {
            assertThat(text).contains(replacements[i]);
            text = text.replace(replacements[i], replacements[i + 1]);
        }
        return Files.writeString(folder.resolve(name), text);
    }

    private static String check(Path model, Object... options) {
        return Run.of(Stream.concat(Stream.of("validate", model, "--only", "library", "--library"), Stream.of(options))
                        .toArray())
                .out();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            $,'hatch','Hatch',#30                                                       | violation Lintel.ValueRange
            'https://identifier.buildingsmart.org/uri/acme/doors/0.9/class/hatch',$,$,$ | violation Lintel.ValueRange
            'https://example.org/p/classes/hatch',$,$,$                                 | violation Lintel.ValueRange
            $,'gate',$,#30                                                              | no violations
            $,'hatch',$,$                                                               | no violations
            $,'hatsh',$,#30                                                             | has no class 'hatsh'; did you mean 'hatch'?
            """)
    void aDoorIsHeldToTheClassThatItsReferenceNames(String reference, String expected) throws IOException {
        Path model = file("hatch.ifc", "$,'hatch','Hatch',#30", reference);

        assertThat(check(model, file("classes-v1.json"), "--library-base", "https://example.org/p/"))
                .contains(expected);
    }

    @Test
    void aFaultThatTheSetFindsTooIsReportedOnce() throws IOException {
        Path model = file("hatch.ifc", "3000.", "7000.");

        for (String engine : List.of("direct", "shacl")) {
            assertThat(check(model, file("classes-v1.json"), "--engine", engine))
                    .contains("at most 900 mm", "1 violation");
        }
    }

    @Test
    void aClassRequiresAPropertyAlsoOfAnElementWithoutTheSet() throws IOException {
        Path library = file("classes-v1.json", "\"MaxInclusive\": 900", "\"IsRequired\": true");

        assertThat(check(file("hatch.ifc"), library)).contains("no violations");
        assertThat(check(file("hatch.ifc", "Acme_Size", "Other"), library))
                .contains("its class 'hatch' requires a value for 'Width' in Acme_Size", "1 violation");
    }

    @Test
    void anOccurrenceHasTheClassOfItsType() throws IOException {
        Path model = file("hatch.ifc", "(#5),#31);", """
                (#40),#31);
                #40=IFCDOORTYPE('3hOSvn6df7F8_7GcBWl040',$,'T',$,$,$,$,$,$,.DOOR.,.NOTDEFINED.,$,$);
                #41=IFCRELDEFINESBYTYPE('3hOSvn6df7F8_7GcBWl041',$,$,$,(#5),#40);""");

        assertThat(check(model, file("classes-v1.json"))).contains("at most 900 mm", "1 violation");
    }

    @Test
    void aPredefinedValueIsFixedUnlessItIsWritable() throws IOException {
        String limit = "\"MaxInclusive\": 900";
        Path model = file("hatch.ifc");

        assertThat(check(model, file("classes-v1.json", limit, "\"PredefinedValue\": \"3000\"")))
                .contains("no violations");
        assertThat(check(model, file("classes-v1.json", limit, "\"PredefinedValue\": \"800\"")))
                .contains("Lintel.AllowedValue");
        assertThat(check(model, file("classes-v1.json", limit, "\"PredefinedValue\": \"800\", \"IsWritable\": true")))
                .contains("no violations");
    }

    @Test
    void aClassOnAnotherEntityWarns() throws IOException {
        assertThat(check(file("hatch.ifc", "IFCDOOR(", "IFCWINDOW(", ".DOOR.", ".WINDOW."), file("classes-v1.json")))
                .contains("warning Lintel.ClassEntity");
    }

    @Test
    void aDictionarySpeaksOnlyOfTheStandardPropertiesThatItNames() throws IOException {
        Path standard = Files.writeString(folder.resolve("standard.csv"), """
                Set,Property,Data type
                Pset_WallCommon,IsExternal,IfcBoolean
                Pset_WallCommon,LoadBearing,IfcBoolean
                Pset_Condition,AssessmentCondition,IfcLabel
                """);

        assertThat(check(file("reuse.ifc"), file("reuse.json"))).contains("no violations");
        assertThat(check(file("reuse.ifc"), file("reuse.json"), "--engine", "shacl"))
                .contains("no violations");
        assertThat(check(file("reuse.ifc"), file("reuse.json"), "--library", standard))
                .contains("'banana'", "1 violation");
    }

    @Test
    void aTypeOfBsddTakesEveryIfcTypeOfItsPrimitive() throws IOException {
        assertThat(check(file("slab.ifc"), file("dict.json")))
                .contains("'Grade': 'Z' is not allowed in undefined_set", "1 violation");
    }

    @ParameterizedTest
    @CsvSource({"narrow, violation Lintel.ValueRange", "wide, no violations"})
    void twoDictionariesWithOneCodeKeepTheirOwnIris(String dictionary, String expected) throws IOException {
        Path model = file(
                "hatch.ifc", "$,'hatch','Hatch',#30", "'https://example.org/" + dictionary + "/classes/hatch',$,$,$");
        Path narrow = Files.move(
                file("classes-v1.json", "\"OrganizationCode\": \"acme\",", ""), folder.resolve("narrow.json"));
        Path wide = Files.move(
                file(
                        "classes-v1.json",
                        "\"OrganizationCode\": \"acme\",",
                        "",
                        "Acme doors",
                        "Wide doors",
                        "\"MaxInclusive\": ",
                        "\"MaxInclusive\": 9"),
                folder.resolve("wide.json"));

        assertThat(check(model, wide, "--library", narrow)).contains(expected);
    }

    @Test
    void aServedClassIsKnownByTheIriAtWhichItIsServed() throws IOException {
        Path model = file("hatch.ifc", "$,'hatch','Hatch',#30", "'https://example.org/classes-v1/classes/hatch',$,$,$");
        GraphOptions serve = CommandLine.populateCommand(
                new GraphOptions(), "--library", file("classes-v1.json").toString());
        Terminal terminal = new Terminal(InputStream.nullInputStream(), System.out, System.err);
        PropertyLibrary library =
                serve.read(serve.jobs(terminal).get(0), terminal).library();

        assertThat(Validator.create()
                        .withLibrary(library)
                        .validate(Model.read(model))
                        .findings())
                .map(Finding::rule)
                .contains("Lintel.ValueRange");
    }
}
