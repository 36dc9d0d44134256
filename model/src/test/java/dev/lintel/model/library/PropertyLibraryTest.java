package dev.lintel.model.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Model;
import dev.lintel.model.library.internal.GlobalIds;
import dev.lintel.model.property.Unit;
import dev.lintel.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PropertyLibraryTest {
    private static final String TEMPLATES = """
            #1=IFCPROPERTYSETTEMPLATE(G1,$,'Acme_Door','',.PSET_TYPEDRIVENOVERRIDE.,'IfcDoor',(#2,#4));
            #2=IFCSIMPLEPROPERTYTEMPLATE(G2,$,'Width',$,.P_ENUMERATEDVALUE.,'IfcLengthMeasure ','',#3,#9,$,$,.READONLY.);
            #3=IFCPROPERTYENUMERATION('Widths',(IFCLENGTHMEASURE(900.),IFCLENGTHMEASURE(1.05E3)),$);
            #4=IFCCOMPLEXPROPERTYTEMPLATE(G4,$,'Leaf',$,'leaf',$,(#2));
            #5=IFCLIBRARYREFERENCE($,$,'Breite',$,'de-de',$);
            #6=IFCRELASSOCIATESLIBRARY(G6,$,$,$,(#2),#5);
            #7=IFCLIBRARYREFERENCE($,'900',$,'schmal','de',$);
            #8=IFCRELASSOCIATESLIBRARY(G8,$,$,$,(#2),#7);
            #9=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #10=IFCPROPERTYSET(G3,$,'Acme_Door',$,(#11));
            #11=IFCPROPERTYBOUNDEDVALUE('Span',$,IFCREAL(2.),IFCREAL(1.),$,$);
            #12=IFCAPPLIEDVALUE('Sum',$,$,$,$,$,$,$,.ADD.,(#13));
            #13=IFCAPPLIEDVALUE('Part',$,IFCREAL(2.),$,$,$,$,$,$,$);
            """;

    @Test
    void readsTemplatesTranslationsAndValues() {
        PropertyLibrary library = PropertyLibrary.from(Fixtures.model("IFC4", TEMPLATES));

        SetTemplate set = library.set("Acme_Door").orElseThrow();
        PropertyTemplate width = set.property("Width").orElseThrow();
        assertThat(set.description()).isEmpty();
        assertThat(set.property("Leaf").orElseThrow().properties()).containsExactly(width);
        assertThat(width.measureType()).contains("IfcLengthMeasure");
        assertThat(width.unit()).contains(Unit.parse("mm"));
        assertThat(width.translations()).isEqualTo(Map.of("de-DE", Translation.of("Breite", null)));
        assertThat(width.enumeration().orElseThrow().values())
                .containsExactly(
                        AllowedValue.builder("900")
                                .translation("de", null, "schmal")
                                .build(),
                        AllowedValue.of("1.05E3"));
        assertThat(library.examples())
                .singleElement()
                .matches(example -> example.property("Span").isPresent());
        assertThat(library.appliedValues())
                .singleElement()
                .matches(sum -> sum.components().size() == 1);
    }

    @Test
    void comesBackFromItsModel() {
        PropertyLibrary library = PropertyLibrary.from(Fixtures.model("IFC4", TEMPLATES)).toBuilder()
                .title("Doors")
                .code("doors")
                .description("All doors")
                .publisher("Acme")
                .licence("CC0-1.0")
                .version("1.2")
                .language("en")
                .iri("https://example.org/doors")
                .build();
        List<Omission> omissions = new ArrayList<>();

        Model model = library.toModel(omissions::add);

        assertThat(omissions).isEmpty();
        assertThat(model.diagnostics()).isEmpty();
        assertThat(PropertyLibrary.from(model)).isEqualTo(library);
        assertThat(model.instances("IfcPropertySetTemplate")
                        .get(0)
                        .instances("HasContext")
                        .get(0)
                        .instance("RelatingContext"))
                .get()
                .matches(context -> context.isA("IfcProjectLibrary"));
    }

    @Test
    void globalIdsAreDistinctAndDoNotDependOnOtherTerms() {
        PropertyTemplate width =
                PropertyTemplate.builder("Width").required(true).pattern("\\d+").build();
        SetTemplate doors = SetTemplate.builder("Doors").add(width).add(width).build();
        List<Omission> omissions = new ArrayList<>();

        List<String> alone =
                globalIds(PropertyLibrary.builder().add(doors).build().toModel(omissions::add));
        List<String> among = globalIds(PropertyLibrary.builder()
                .add(doors.toBuilder().name("Gates").build())
                .add(doors)
                .build()
                .toModel());

        assertThat(among).doesNotHaveDuplicates().containsAll(alone).allMatch(GlobalIds::isValid);
        assertThat(omissions)
                .containsOnly(new Omission("required marks", "Doors/Width"), new Omission("patterns", "Doors/Width"));
    }

    @Test
    void aTemplateThatContainsItselfIsReported() {
        List<Diagnostic> found = new ArrayList<>();

        PropertyLibrary library = PropertyLibrary.from(
                Fixtures.model("IFC4", "#1=IFCCOMPLEXPROPERTYTEMPLATE(G1,$,'Loop',$,$,$,(#1));"), found::add);

        assertThat(library.sets().get(0).allProperties())
                .map(PropertyTemplate::name)
                .containsExactly("Loop");
        assertThat(found)
                .filteredOn(Diagnostic::lost)
                .singleElement()
                .matches(each -> each.message().contains("contains itself"));
    }

    @Test
    void aLinkedTemplateGoesBeforeTheName() {
        Model model = Fixtures.model("IFC4", TEMPLATES + """
                #20=IFCPROPERTYSET(G5,$,'Renamed',$,(#11));
                #21=IFCRELDEFINESBYTEMPLATE(G7,$,$,$,(#20),#1);
                #22=IFCPROPERTYSET(G9,$,'Renamed',$,(#11));
                """);
        PropertyLibrary library = PropertyLibrary.from(model);

        assertThat(model.instances("IfcPropertySet"))
                .map(set -> library.templateOf(set).isPresent())
                .containsExactly(true, true, false);
    }

    private static List<String> globalIds(Model model) {
        return model.instances("IfcRoot").stream()
                .map(each -> each.text("GlobalId").orElseThrow())
                .toList();
    }
}
