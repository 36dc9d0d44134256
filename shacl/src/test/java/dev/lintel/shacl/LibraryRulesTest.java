package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyEnumeration;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.Unit;
import dev.lintel.rdf.RdfExport;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.jena.graph.Graph;
import org.apache.jena.system.G;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each rule about a property, for each kind of property in each place, against verdicts that follow from the standard's
 * text: bounds are inclusive, a missing bound is open, and a property whose values are unset has none assigned yet.
 * Every set has one required property, P, and each engine must give exactly these findings.
 */
class LibraryRulesTest {
    /** The set, the rule that is broken, and the property. {@code ~} opens IFC4's last attribute, and #1 is a label. */
    private static final String CASES = """
            Text     -                  IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('A1'),$)
            Text     RequiredProperty   IFCPROPERTYSINGLEVALUE('P',$,$,$)
            Text     MeasureType        IFCPROPERTYSINGLEVALUE('P',$,IFCTEXT('A1'),$)
            Text     ValuePattern       IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('A1x'),$)
            Text     PropertyKind       IFCPROPERTYLISTVALUE('P',$,(IFCLABEL('A1')),$)
            Length   -                  IFCPROPERTYSINGLEVALUE('P',$,IFCPOSITIVELENGTHMEASURE(10.),$)
            Length   ValueRange         IFCPROPERTYSINGLEVALUE('P',$,IFCLENGTHMEASURE(10.5),$)
            Choice   -                  IFCPROPERTYENUMERATEDVALUE('P',$,(IFCLABEL('a'),IFCLABEL('b')),$)
            Choice   RequiredProperty   IFCPROPERTYENUMERATEDVALUE('P',$,$,$)
            Choice   RequiredProperty   IFCPROPERTYENUMERATEDVALUE('P',$,(),$)
            Choice   AllowedValue       IFCPROPERTYENUMERATEDVALUE('P',$,(IFCLABEL('a'),IFCLABEL('c')),$)
            Choice   MeasureType        IFCPROPERTYENUMERATEDVALUE('P',$,(IFCINTEGER(1)),$)
            Choice   PropertyKind       IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('a'),$)
            List     -                  IFCPROPERTYLISTVALUE('P',$,(IFCLENGTHMEASURE(1.),IFCLENGTHMEASURE(10.)),$)
            List     RequiredProperty   IFCPROPERTYLISTVALUE('P',$,$,$)
            List     ValueRange         IFCPROPERTYLISTVALUE('P',$,(IFCLENGTHMEASURE(1.),IFCLENGTHMEASURE(11.)),$)
            List     MeasureType        IFCPROPERTYLISTVALUE('P',$,(IFCAREAMEASURE(1.)),$)
            Bounds   -                  IFCPROPERTYBOUNDEDVALUE('P',$,IFCLENGTHMEASURE(10.),IFCLENGTHMEASURE(1.),$~,$)
            Bounds   -                  IFCPROPERTYBOUNDEDVALUE('P',$,$,IFCLENGTHMEASURE(2.),$~,$)
            Bounds   RequiredProperty   IFCPROPERTYBOUNDEDVALUE('P',$,$,$,$~,$)
            Bounds   ValueRange         IFCPROPERTYBOUNDEDVALUE('P',$,IFCLENGTHMEASURE(11.),$,$~,$)
            Bounds   ValueRange         IFCPROPERTYBOUNDEDVALUE('P',$,$,IFCLENGTHMEASURE(0.5),$~,$)
            Bounds   MeasureType        IFCPROPERTYBOUNDEDVALUE('P',$,IFCREAL(5.),$,$~,$)
            Table    -                  IFCPROPERTYTABLEVALUE('P',$,(IFCLENGTHMEASURE(1.)),(IFCREAL(99.)),$,$,$~,$)
            Table    RequiredProperty   IFCPROPERTYTABLEVALUE('P',$,$,$,$,$,$~,$)
            Table    ValueRange         IFCPROPERTYTABLEVALUE('P',$,(IFCLENGTHMEASURE(11.)),(IFCREAL(1.)),$,$,$~,$)
            Table    MeasureType        IFCPROPERTYTABLEVALUE('P',$,(IFCLENGTHMEASURE(1.)),(IFCLABEL('x')),$,$,$~,$)
            Link     -                  IFCPROPERTYREFERENCEVALUE('P',$,$,#3)
            Link     RequiredProperty   IFCPROPERTYREFERENCEVALUE('P',$,$,$)
            Link     MeasureType        IFCPROPERTYREFERENCEVALUE('P',$,$,#4)
            Complex  -                  IFCCOMPLEXPROPERTY('P',$,'u',(#1))
            Complex  RequiredProperty   IFCCOMPLEXPROPERTY('P',$,'u',(#2))
            Complex  PropertyKind       IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('a'),$)
            Quantity -                  IFCQUANTITYLENGTH('P',$,$,1.~,$)
            Quantity ValueRange         IFCQUANTITYLENGTH('P',$,$,11.~,$)
            Quantity PropertyKind       IFCQUANTITYAREA('P',$,$,1.~,$)
            Optional UndeclaredProperty IFCPROPERTYSINGLEVALUE('Q',$,IFCLABEL('a'),$)
            Optional -                  IFCPROPERTYSINGLEVALUE('P',$,$,$)
            """;

    private static final PropertyLibrary LIBRARY = PropertyLibrary.builder()
            .add(set("Text", label(TemplateType.P_SINGLEVALUE).pattern("[A-Z]\\d")))
            .add(set("Length", length(TemplateType.P_SINGLEVALUE)))
            .add(set(
                    "Choice", label(TemplateType.P_ENUMERATEDVALUE).enumeration(PropertyEnumeration.of("E", "a", "b"))))
            .add(set("List", length(TemplateType.P_LISTVALUE)))
            .add(set("Bounds", length(TemplateType.P_BOUNDEDVALUE)))
            .add(set("Table", length(TemplateType.P_TABLEVALUE).secondaryMeasureType("IfcReal")))
            .add(set("Link", label(TemplateType.P_REFERENCEVALUE).measureType("IfcOrganization")))
            .add(set(
                    "Complex",
                    label(TemplateType.P_COMPLEX)
                            .measureType(null)
                            .add(label(TemplateType.P_SINGLEVALUE).build())))
            .add(set("Quantity", length(TemplateType.Q_LENGTH)))
            .add(set("Optional", label(TemplateType.P_SINGLEVALUE).required(false)))
            .build();

    private enum Place {
        OCCURRENCE,
        TYPE,
        /** The type's set has no value, and the occurrence's has the property in question. */
        OVER_TYPE,
        /** IFC2X3's IfcRelOverridesProperties, on a set without a value. */
        OVER_SET
    }

    private static PropertyTemplate.Builder label(TemplateType kind) {
        return PropertyTemplate.builder("P").type(kind).measureType("IfcLabel").required(true);
    }

    private static PropertyTemplate.Builder length(TemplateType kind) {
        return label(kind)
                .measureType("IfcLengthMeasure")
                .unit(Unit.parse("m"))
                .minimum(Limit.inclusive(BigDecimal.ONE))
                .maximum(Limit.inclusive(BigDecimal.TEN));
    }

    private static SetTemplate set(String name, PropertyTemplate.Builder property) {
        return SetTemplate.builder(name)
                .applicableEntity("IfcWall")
                .add(property.build())
                .add(PropertyTemplate.builder("Other").build())
                .build();
    }

    /** Instance n is the property, n+1 its set, n+2 the wall, n+3 the type, and n+4 a set without the property. */
    private static String data(int n, String name, String property, Place place, String lastOfWall) {
        String set =
                name.equals("Quantity") ? "IFCELEMENTQUANTITY($,$,'%s',$,$,(#%d))" : "IFCPROPERTYSET($,$,'%s',$,(#%d))";
        List<String> lines = new ArrayList<>(List.of(
                property,
                place == Place.OVER_SET ? "IFCORGANIZATION($,'o',$,$,$)" : set.formatted(name, n),
                "IFCWALL($,$,$,$,$,$,$,$" + lastOfWall + ")",
                "IFCWALLTYPE($,$,'t',$,$,%s,$,$,$,.SHEAR.)"
                        .formatted(
                                place == Place.TYPE
                                        ? "(#" + (n + 1) + ")"
                                        : place == Place.OVER_TYPE ? "(#" + (n + 4) + ")" : "$"),
                place.name().startsWith("OVER")
                        ? set.formatted(name, name.equals("Quantity") ? 6 : 5)
                        : "IFCORGANIZATION($,'o',$,$,$)",
                "IFCRELDEFINESBYTYPE($,$,$,$,(#%d),#%d)".formatted(n + 2, n + 3)));
        if (place == Place.OVER_SET) {
            lines.add("IFCRELOVERRIDESPROPERTIES($,$,$,$,(#%d),#%d,(#%d))".formatted(n + 2, n + 4, n));
        } else if (place != Place.TYPE) {
            lines.add("IFCRELDEFINESBYPROPERTIES($,$,$,$,(#%d),#%d)".formatted(n + 2, n + 1));
        }
        StringBuilder data = new StringBuilder();
        for (int i = 0; i < lines.size(); i++) {
            data.append("#%d=%s;%n".formatted(n + i, lines.get(i)));
        }
        return data.toString();
    }

    /** A missing value is the fault of each set that lacks it, or of the complex property; the rest are the property's. */
    private static Stream<String> expected(int n, String set, String rule, Place place) {
        List<Integer> blamed = !rule.equals("RequiredProperty") || set.equals("Complex")
                ? List.of(n)
                : place == Place.OVER_SET
                        ? List.of(n + 4)
                        : place == Place.OVER_TYPE ? List.of(n + 1, n + 4) : List.of(n + 1);
        return rule.equals("-") ? Stream.empty() : blamed.stream().map(id -> "#" + id + " Lintel." + rule);
    }

    private record Trial(Model model, List<String> expected) {}

    private static Trial trial(String schema) {

        boolean old = schema.equals("IFC2X3");
        StringBuilder data = new StringBuilder("""
                #1=IFCPROPERTYSINGLEVALUE('P',$,IFCLABEL('a'),$); #2=IFCPROPERTYSINGLEVALUE('P',$,$,$);
                #3=IFCORGANIZATION($,'o',$,$,$); #4=IFCPERSON($,'p',$,$,$,$,$,$);
                #5=IFCPROPERTYSINGLEVALUE('Other',$,$,$); #6=IFCQUANTITYCOUNT('Other',$,$,1.%s);
                """.formatted(old ? "" : ",$"));
        List<String> expected = new ArrayList<>();
        int n = 0;
        for (String line : CASES.lines().toList()) {
            String[] cells = line.split(" +");
            for (Place place : Place.values()) {
                if (place != Place.OVER_SET || (old && !cells[0].equals("Quantity"))) {
                    n += 10;
                    data.append(data(n, cells[0], cells[2].replace("~,$", old ? "" : ",$"), place, old ? "" : ",$"));
                    expected(n, cells[0], cells[1], place).forEach(expected::add);
                }
            }
        }
        return new Trial(Fixtures.model(schema, data.toString()), expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"IFC2X3", "IFC4"})
    void eachKindOfPropertyInEachPlace(String schema) {
        Trial trial = trial(schema);

        assertThat(Findings.of(Validator.create().withLibrary(LIBRARY).only(Set.of(FindingKind.LIBRARY)), trial.model))
                .extracting(finding -> "#" + finding.instance().orElseThrow() + " " + finding.rule())
                .containsExactlyInAnyOrderElementsOf(trial.expected);
    }

    @Tag("thorough")
    @ParameterizedTest
    @CsvSource({"TOP_BRAID,IFC2X3", "RDF4J,IFC2X3", "RDF4J,IFC4"})
    void theExportedShapesGiveTheSameVerdictsInOtherEngines(StockEngine engine, String schema) {
        Trial trial = trial(schema);
        Graph shapes = ShapesExport.of(LIBRARY, trial.model.schema()).graph();

        assertThat(engine.validate(shapes, RdfExport.of(trial.model).graph()))
                .extracting(hit -> String.valueOf(hit.value()).replaceFirst(".*_", "#") + " "
                        + G.getOneSP(shapes, hit.shape(), ShapeGraph.RULE).getLiteralLexicalForm())
                .containsExactlyInAnyOrderElementsOf(trial.expected);
    }
}
