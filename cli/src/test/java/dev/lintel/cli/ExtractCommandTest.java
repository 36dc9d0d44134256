package dev.lintel.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.library.ExtractedLibrary;
import dev.lintel.library.LibraryExtractor;
import dev.lintel.library.LibraryFormat;
import dev.lintel.library.LibraryReader;
import dev.lintel.library.LoadedLibrary;
import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.Severity;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.shacl.Finding;
import dev.lintel.shacl.Validator;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExtractCommandTest {
    private static final String WALLS = Fixtures.step("IFC4", """
            #1=IFCPROJECT(G1,$,'P',$,$,$,$,$,#2); #2=IFCUNITASSIGNMENT((#3)); #3=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #4=IFCWALLSTANDARDCASE(G4,$,$,$,$,$,$,$,$); #5=IFCWALL(G5,$,$,$,$,$,$,$,$); #6=IFCDOOR(G6,$,$,$,$,$,$,$,$,$,$,$,$);
            #7=IFCWALLTYPE(G7,$,'T',$,$,(#32),$,$,$,.STANDARD.);
            #10=IFCPROPERTYSINGLEVALUE('FireRating',$,IFCLABEL('EI30'),$);
            #11=IFCPROPERTYSINGLEVALUE('Width','Across',IFCLENGTHMEASURE(200.),$);
            #12=IFCPROPERTYENUMERATEDVALUE('Status',$,(IFCLABEL('New')),#13);
            #13=IFCPROPERTYENUMERATION('Statuses',(IFCLABEL('New'),IFCLABEL('Old')),$);
            #14=IFCPROPERTYSINGLEVALUE('Load',$,IFCREAL(1.),$);
            #15=IFCPROPERTYSINGLEVALUE('Note',$,IFCLABEL('a'),$);
            #16=IFCPROPERTYTABLEVALUE('Curve',$,(IFCFREQUENCYMEASURE(1.)),(IFCREAL(2.)),$,$,$,$);
            #17=IFCCOMPLEXPROPERTY('Layer',$,'u',(#11));
            #18=IFCPROPERTYBOUNDEDVALUE('Span',$,IFCLENGTHMEASURE(2.),IFCLENGTHMEASURE(1.),$,$);
            #19=IFCPROPERTYREFERENCEVALUE('Core',$,$,#25);
            #20=IFCPROPERTYSINGLEVALUE('Fire Rating',$,IFCLABEL('EI60'),$);
            #21=IFCPROPERTYSINGLEVALUE('Load',$,IFCLABEL('heavy'),$);
            #22=IFCPROPERTYLISTVALUE('Note',$,(IFCTEXT('b')),$);
            #23=IFCQUANTITYAREA('Area',$,$,4.,$);
            #24=IFCPROPERTYSINGLEVALUE(' Unset: a/b ',$,$,$);
            #25=IFCMATERIAL('Brick',$,$); #26=IFCMATERIALPROPERTIES('Pset_Brick',$,(#14),#25);
            #30=IFCPROPERTYSET('0000000000000000000030',$,'Acme',$,(#10,#11,#12,#14,#15,#16,#17,#18,#19));
            #31=IFCPROPERTYSET('0000000000000000000031',$,'Acme',$,(#20,#21,#22,#24));
            #32=IFCPROPERTYSET('0000000000000000000032',$,'Acme',$,(#10));
            #33=IFCELEMENTQUANTITY('0000000000000000000033',$,'Qto_Acme',$,$,(#23));
            #40=IFCRELDEFINESBYPROPERTIES('0000000000000000000040',$,$,$,(#4,#5),#30);
            #41=IFCRELDEFINESBYPROPERTIES('0000000000000000000041',$,$,$,(#6),#31);
            #42=IFCRELDEFINESBYPROPERTIES('0000000000000000000042',$,$,$,(#5),#33);
            """);

    @TempDir
    Path folder;

    private static List<String> violations(Model model, PropertyLibrary library) {
        return Validator.create().withLibrary(library).validate(model).findings().stream()
                .filter(finding -> finding.kind() == FindingKind.LIBRARY && finding.severity() == Severity.VIOLATION)
                .map(Finding::toString)
                .toList();
    }

    @Test
    void listsWhatTheModelsUseAndWhereTheyDisagree() {
        Run run = Run.withInput(WALLS, "extract", "-", "--format", "csv");

        assertThat(run.exitCode()).isZero();
        assertThat(run.out().lines())
                .contains(
                        "Acme,,FireRating,,P_SINGLEVALUE,IfcLabel,,,,\"IfcDoor,IfcWall\",,,IFC4,3,4",
                        "Acme,,Width,Across,P_SINGLEVALUE,IfcLengthMeasure,,mm,,,,,,2,",
                        "Acme,,Status,,P_ENUMERATEDVALUE,IfcLabel,,,New | Old,,,Statuses,,2,",
                        "Acme,,Load,,P_SINGLEVALUE,,,,,,,,,3,",
                        "Acme,,Note,,P_SINGLEVALUE or P_LISTVALUE,IfcLabel or any text,,,,,,,,3,",
                        "Qto_Acme,,Area,,Q_AREA,,,,,IfcWall,QTO_TYPEDRIVENOVERRIDE,,,1,1");
        assertThat(run.err().lines())
                .contains(
                        "warning: Acme/Load has conflicting types: IfcReal (2), IfcLabel (1); the library takes any type",
                        "warning: near-duplicate properties: 'Fire Rating' (in Acme), 'FireRating' (in Acme)",
                        "Extracted 3 sets with 14 properties from 1 model");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "ifc", "ttl", "json"})
    void theModelPassesItsLibrary(String extension) throws IOException {
        Path model = Files.writeString(folder.resolve("walls.ifc"), WALLS);
        Path library = folder.resolve("library." + extension);

        Run extracted = Run.of("extract", model, "-o", library);
        Run checked = Run.of("validate", model, "--library", library);

        assertThat(extracted.exitCode()).as(extracted.err()).isEqualTo(extension.equals("json") ? 1 : 0);
        assertThat(violations(
                        Model.read(model), LibraryReader.create().read(library).library()))
                .isEmpty();
        assertThat(checked.out()).doesNotContain("library." + extension + ":");
    }

    @Test
    void anIdsDoesNotDemandOneOfSeveralTypesThatTheModelsUse() {
        String ids = Run.withInput(WALLS, "extract", "-", "--format", "ids").out();

        assertThat(ids).contains(">FireRating<").doesNotContain(">Note<");
    }

    @Test
    void theLibraryFindsWhatAnotherModelDoesOtherwise() {
        PropertyLibrary library = LibraryExtractor.create()
                .add(Fixtures.read(WALLS.getBytes(UTF_8)))
                .extract()
                .library();
        String other = WALLS.replace("(IFCLABEL('New')),#13", "(IFCLABEL('Gone')),$")
                .replace("IFCLENGTHMEASURE(200.)", "IFCLABEL('wide')");

        assertThat(violations(Fixtures.read(other.getBytes(UTF_8)), library))
                .anyMatch(finding -> finding.contains("'Gone' is not allowed"))
                .anyMatch(finding -> finding.contains("takes an IfcLengthMeasure"));
    }

    @Test
    void aModelWithoutSetsLeavesTheOutputAlone() throws IOException {
        Path library = Files.writeString(folder.resolve("library.csv"), "kept");

        Run.withInput(Fixtures.step("IFC4", "#1=IFCWALL(G1,$,$,$,$,$,$,$,$);"), "extract", "-", "-o", library)
                .assertRefused("nothing to extract");
        assertThat(library).hasContent("kept");
    }

    @Test
    @Tag("thorough")
    void realModelsPassTheirLibrariesAloneAndTogether() {
        List<Model> models = Fixtures.files(Fixtures.corpus("models"), ".ifc").stream()
                .map(Model::read)
                .toList();
        List<List<Model>> groups =
                Stream.concat(models.stream().map(List::of), Stream.of(models)).toList();
        for (List<Model> group : groups) {
            LibraryExtractor extractor = LibraryExtractor.create();
            group.forEach(extractor::add);
            ExtractedLibrary extracted = extractor.extract();
            Set<PropertyLibrary> checked = new HashSet<>();
            // An IDS is not read back as a library.
            Set<LibraryFormat> formats = EnumSet.complementOf(EnumSet.of(LibraryFormat.IDS));
            for (LibraryFormat format : extracted.library().sets().isEmpty() ? Set.<LibraryFormat>of() : formats) {
                Path file = folder.resolve("library." + format.label());
                extracted.writerFor(format).write(file, format);
                LoadedLibrary back = LibraryReader.create().read(file);

                assertThat(back.isComplete())
                        .as("%s: %s", format, back.diagnostics())
                        .isTrue();
                if (checked.add(back.library())) {
                    group.forEach(model -> assertThat(violations(model, back.library()))
                            .as("%s, %s", model.source(), format)
                            .isEmpty());
                }
            }
        }
    }
}
