package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.library.ApplicableEntity;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.Omission;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.SetType;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.Unit;
import dev.lintel.model.schema.Schema;
import dev.lintel.rdf.RdfFormat;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model against a library: directly, and through the library's shapes in Jena and in TopBraid. */
class LibraryTest {
    private static final PropertyLibrary LIBRARY = PropertyLibrary.builder()
            .add(set("Pset_Boiler", SetType.PSET_TYPEDRIVENOVERRIDE, "IfcBoiler/STEAM, IfcWall")
                    .add(property("Fuel", TemplateType.P_ENUMERATEDVALUE, "IfcLabel")
                            .enumeration(PropertyEnumeration.of("Fuels", "Gas", "Oil \"light\"", "a  . } \\"))
                            .build())
                    .add(property("Height", TemplateType.P_BOUNDEDVALUE, "IfcLengthMeasure")
                            .unit(Unit.parse("m"))
                            .maximum(Limit.inclusive(BigDecimal.TEN))
                            .build())
                    .add(property("Stages", TemplateType.P_SINGLEVALUE, "IfcInteger")
                            .minimum(Limit.exclusive(BigDecimal.ZERO))
                            .build())
                    .add(property("Code", TemplateType.P_LISTVALUE, "IfcLabel")
                            .pattern("[A-Z]\\d+")
                            .build())
                    .add(property("Tilt", TemplateType.P_SINGLEVALUE, "IfcPlaneAngleMeasure")
                            .unit(Unit.parse("degree"))
                            .maximum(Limit.inclusive(BigDecimal.valueOf(90)))
                            .build())
                    .add(property("Width", TemplateType.P_ENUMERATEDVALUE, "IfcLengthMeasure")
                            .enumeration(PropertyEnumeration.of("Widths", "600", "800"))
                            .unit(Unit.parse("mm"))
                            .build())
                    .add(PropertyTemplate.builder("Flue")
                            .type(TemplateType.P_COMPLEX)
                            .add(property("Lined", TemplateType.P_SINGLEVALUE, "IfcBoolean")
                                    .build())
                            .build())
                    .build())
            .add(set("Tagged", SetType.PSET_TYPEDRIVENOVERRIDE, "IfcWall")
                    .add(property("Tag", TemplateType.P_SINGLEVALUE, "IfcLabel")
                            .required(true)
                            .build())
                    .add(property("Note", TemplateType.P_SINGLEVALUE, "IfcLabel")
                            .build())
                    .build())
            .add(set("OnTypes", SetType.PSET_TYPEDRIVENONLY, "IfcWall")
                    .add(PropertyTemplate.builder("Note").build())
                    .build())
            .add(set("History", SetType.PSET_PERFORMANCEDRIVEN, "IfcBoiler")
                    .add(PropertyTemplate.builder("Note").build())
                    .build())
            .add(set("Timber", SetType.PSET_MATERIALDRIVEN, "IfcMaterial/Wood")
                    .add(PropertyTemplate.builder("Note").build())
                    .build())
            .build();
    private static final Validator VALIDATOR = Validator.create().withLibrary(LIBRARY);
    private static final OtherEngine TOP_BRAID = OtherEngine.topBraid(ShapesExport.of(LIBRARY, Schema.of("IFC4")));

    private static final String WALL = "IFCWALL(G1,$,$,$,$,$,$,$,$)";
    private static final String NOTE = "IFCPROPERTYSINGLEVALUE('Note',$,IFCLABEL('n'),$)";

    private static SetTemplate.Builder set(String name, SetType type, String entities) {
        return SetTemplate.builder(name).type(type).applicableEntity(ApplicableEntity.parse(entities));
    }

    private static PropertyTemplate.Builder property(String name, TemplateType type, String measure) {
        return PropertyTemplate.builder(name).type(type).measureType(measure);
    }

    /** #1 holds the set #3, whose one property is #2. */
    private static String data(String holder, String set, String property) {
        return "#1=%s; #2=%s; #3=IFCPROPERTYSET(G3,$,'%s',$,(#2)); #4=IFCRELDEFINESBYPROPERTIES(G4,$,$,$,(#1),#3);"
                .formatted(holder, property, set);
    }

    private static List<Finding> check(String data) {
        return Findings.violations(VALIDATOR, Fixtures.model("IFC4", data));
    }

    private static void assertGives(String data, @Nullable String rule, @Nullable String words) {
        List<Finding> findings = check(data);
        List<String> expected = rule == null ? List.of() : List.of("Lintel." + rule);
        assertThat(Findings.rules(findings)).isEqualTo(expected);
        assertThat(TOP_BRAID.violations(List.of(Fixtures.model("IFC4", data))))
                .extracting(OtherEngine.Hit::rule)
                .isEqualTo(expected);
        findings.forEach(finding -> assertThat(finding.message()).contains(words));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCPROPERTYENUMERATEDVALUE('Fuel',$,(IFCLABEL('Oil "light"')),$) | |
            IFCPROPERTYENUMERATEDVALUE('Fuel',$,(IFCLABEL('Gas'),IFCLABEL('gas')),$) | AllowedValue | did you mean 'Gas'?
            IFCPROPERTYENUMERATEDVALUE('Fuel',$,(IFCLABEL('a  . } \\\\')),$) | |
            IFCPROPERTYENUMERATEDVALUE('Fuel',$,(IFCREAL(1.)),$) | MeasureType | takes an IfcLabel, but is IfcReal(1.)
            IFCPROPERTYSINGLEVALUE('Fuel',$,IFCLABEL('Coal'),$) | PropertyKind | must be an IfcPropertyEnumeratedValue
            IFCPROPERTYSINGLEVALUE('Fule',$,$,$) | UndeclaredProperty | Pset_Boiler declares no such property
            IFCPROPERTYSINGLEVALUE('Stage',$,$,$) | UndeclaredProperty | did you mean 'Stages'?
            IFCPROPERTYSINGLEVALUE('Stages',$,$,$) | |
            IFCPROPERTYSINGLEVALUE('Stages',$,IFCINTEGER(0),$) | ValueRange | must be above 0, but is 0
            IFCPROPERTYBOUNDEDVALUE('Height',$,IFCPOSITIVELENGTHMEASURE(10.),$,$,$) | |
            IFCPROPERTYBOUNDEDVALUE('Height',$,IFCLENGTHMEASURE(11.),$,$,$) | ValueRange | at most 10 m, but is 11. m
            IFCPROPERTYLISTVALUE('Code',$,(IFCLABEL('A1'),IFCLABEL('xB2')),$) | ValuePattern | but is 'xB2'
            IFCPROPERTYLISTVALUE('Code',$,(IFCLABEL('A1\\X\\0A')),$) | ValuePattern | must match
            IFCPROPERTYENUMERATEDVALUE('Width',$,(IFCLENGTHMEASURE(6.E2)),$) | |
            IFCPROPERTYENUMERATEDVALUE('Width',$,(IFCLENGTHMEASURE(700.)),$) | AllowedValue | 700. mm is not allowed
            IFCCOMPLEXPROPERTY('Flue',$,'u',(#5)); #5=IFCPROPERTYSINGLEVALUE('Line',$,$,$) | UndeclaredProperty | in 'Flue'; did you mean 'Lined'?
            IFCCOMPLEXPROPERTY('Flue',$,'u',(#5)); #5=IFCPROPERTYSINGLEVALUE('Lined',$,IFCBOOLEAN(.T.),$) | |
            IFCCOMPLEXPROPERTY('Flue',$,'u',(#5)); #5=IFCPROPERTYSINGLEVALUE('Lined',$,IFCLABEL('yes'),$) | MeasureType | 'Lined'
            """)
    void properties(String property, @Nullable String rule, @Nullable String words) {
        assertGives(data(WALL, "Pset_Boiler", property), rule, words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCBOILER(G1,$,$,$,$,$,$,$,.STEAM.) | |
            IFCBOILER(G1,$,$,$,'steam',$,$,$,.USERDEFINED.) | |
            IFCBOILER(G1,$,$,$,$,$,$,$,$); #5=IFCBOILERTYPE(G5,$,'t',$,$,$,$,$,$,.STEAM.); #6=IFCRELDEFINESBYTYPE(G6,$,$,$,(#1),#5) | |
            IFCBOILER(G1,$,$,$,$,$,$,$,.WATER.) | NotApplicable | does not apply to an IfcBoiler/WATER
            IFCSLAB(G1,$,$,$,$,$,$,$,$) | NotApplicable | it is for IfcBoiler/STEAM, IfcWall
            """)
    void holders(String holder, @Nullable String rule, @Nullable String words) {
        assertGives(data(holder, "Pset_Boiler", "IFCPROPERTYSINGLEVALUE('Stages',$,$,$)"), rule, words);
    }

    @Test
    void namesAndLevels() {
        assertGives(data(WALL, "Mine", NOTE), null, null);
        assertGives(data(WALL, "Qto_Mine", NOTE), null, null);
        assertGives(data(WALL, "Pset_Boyler", NOTE), "UnknownPropertySet", "did you mean 'Pset_Boiler'?");
        assertGives(data(WALL, "OnTypes", NOTE), "TypeOrOccurrence", "for types only");
        assertGives(
                data(WALL, "Mine", NOTE) + "#5=IFCSIMPLEPROPERTYTEMPLATE(G5,$,'Note',$,$,$,$,$,$,$,$,$);"
                        + "#6=IFCPROPERTYSETTEMPLATE(G6,$,'OnTypes',$,$,$,(#5)); #7=IFCRELDEFINESBYTEMPLATE(G7,$,$,$,(#3),#6);",
                "TypeOrOccurrence",
                "OnTypes");
    }

    @Test
    void historiesAndMaterials() {
        String history = data("IFCPERFORMANCEHISTORY(G1,$,$,$,$,$,'use',$)", "History", NOTE)
                + "#6=IFCRELASSIGNSTOCONTROL(G6,$,$,$,(#5),$,#1);";
        assertGives(history + "#5=IFCBOILER(G5,$,$,$,$,$,$,$,$);", null, null);
        assertGives(history + "#5=IFCSLAB(G5,$,$,$,$,$,$,$,$);", "NotApplicable", "IfcBoiler[PerformanceHistory]");
        String material = "#2=" + NOTE + "; #3=IFCMATERIALPROPERTIES('Timber',$,(#2),#1);";
        assertGives(material + "#1=IFCMATERIAL('oak',$,'wood');", null, null);
        assertGives(material + "#1=IFCMATERIAL('S235',$,'steel');", "NotApplicable", "IfcMaterial/Wood");
    }

    @Test
    void aRequiredPropertyMayComeFromTheType() {
        String own = data(WALL, "Tagged", NOTE);
        assertGives(own, "RequiredProperty", "requires a value for 'Tag'");
        assertGives(
                own + "#5=IFCPROPERTYSINGLEVALUE('Tag',$,IFCLABEL('t'),$); #6=IFCPROPERTYSET(G6,$,'Tagged',$,(#5));"
                        + "#7=IFCWALLTYPE(G7,$,'t',$,$,(#6),$,$,$,.SHEAR.); #8=IFCRELDEFINESBYTYPE(G8,$,$,$,(#1),#7);",
                null,
                null);
    }

    @Test
    void limitsAreComparedInTheTemplatesUnit() {
        String height = data(WALL, "Pset_Boiler", "IFCPROPERTYBOUNDEDVALUE('Height',$,IFCLENGTHMEASURE(%s),$,$,$)")
                + "#5=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.); #6=IFCUNITASSIGNMENT((#5)); #7=IFCPROJECT(G7,$,'p',$,$,$,$,$,#6);";
        assertGives(height.formatted("9000."), null, null);
        assertThat(check(height.formatted("10001.")))
                .singleElement()
                .extracting(Finding::message)
                .asString()
                .endsWith("at most 10 m, but is 10001. mm");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            IFCPROPERTYENUMERATEDVALUE('Width',$,(IFCLENGTHMEASURE(0.6)),$) | true
            IFCPROPERTYENUMERATEDVALUE('Width',$,(IFCLENGTHMEASURE(600.)),$) | false
            IFCPROPERTYSINGLEVALUE('Tilt',$,IFCPLANEANGLEMEASURE(1.5707963267949),#8) | true
            IFCPROPERTYSINGLEVALUE('Tilt',$,IFCPLANEANGLEMEASURE(1.5708),#8) | false
            IFCPROPERTYSINGLEVALUE('Tilt',$,IFCPLANEANGLEMEASURE(90.),#11) | true
            """)
    void conversionRaisesNoFalseAlarm(String property, boolean valid) {
        String units = """
                #5=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.); #6=IFCUNITASSIGNMENT((#5)); #7=IFCPROJECT(G7,$,'p',$,$,$,$,$,#6);
                #8=IFCSIUNIT(*,.PLANEANGLEUNIT.,$,.RADIAN.); #9=IFCMEASUREWITHUNIT(IFCRATIOMEASURE(0.0174533),#8);
                #10=IFCDIMENSIONALEXPONENTS(0,0,0,0,0,0,0); #11=IFCCONVERSIONBASEDUNIT(#10,.PLANEANGLEUNIT.,'DEGREE',#9);""";
        assertThat(check(data(WALL, "Pset_Boiler", property) + units)).hasSize(valid ? 0 : 1);
    }

    @Test
    void aLibraryWrittenAsIfcIsValidEvenIfTwoEnumerationsShareAName() {
        PropertyLibrary library = PropertyLibrary.builder()
                .add(SetTemplate.builder("Colours")
                        .add(property("Inside", TemplateType.P_ENUMERATEDVALUE, "IfcLabel")
                                .enumeration(PropertyEnumeration.of("Colour", "White"))
                                .build())
                        .add(property("Outside", TemplateType.P_ENUMERATEDVALUE, "IfcLabel")
                                .enumeration(PropertyEnumeration.of("Colour", "Red"))
                                .build())
                        .build())
                .build();
        List<Omission> omissions = new ArrayList<>();
        assertThat(Findings.violations(Validator.create(), library.toModel(omissions::add)))
                .isEmpty();
        assertThat(omissions)
                .singleElement()
                .extracting(Omission::what)
                .asString()
                .contains("numbered");
    }

    @Test
    void theShapesSayWhatIsAtFaultWhenRunAsAUsersOwn(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("shapes.ttl");
        try (OutputStream out = Files.newOutputStream(file)) {
            ShapesExport.of(LIBRARY, Schema.of("IFC4")).write(out, RdfFormat.TURTLE);
        }
        Model model = Fixtures.model("IFC4", data(WALL, "Pset_Boiler", NOTE));
        assertThat(Validator.create().withShapes(file).validate(model).findings())
                .singleElement()
                .asString()
                .contains("#2: 'Note'", "is not declared in Pset_Boiler");
    }

    @Test
    void theExamplesFitEachOther() {
        Validator validator =
                Validator.create().withLibrary(PropertyLibrary.from(Model.read(Fixtures.example("library.ifc"))));
        assertThat(Findings.of(validator, Model.read(Fixtures.example("house.ifc"))))
                .isEmpty();
    }
}
