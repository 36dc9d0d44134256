package dev.lintel.shacl.linked;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.model.library.ClassDefinition;
import dev.lintel.model.library.ClassProperty;
import dev.lintel.model.library.Limit;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TemplateType;
import dev.lintel.model.property.Unit;
import dev.lintel.rdf.LinkedLibrary;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rdf.RdfView;
import dev.lintel.rdf.ViewChoice;
import dev.lintel.shacl.LinkedShapesExport;
import dev.lintel.shacl.engines.StockEngine;
import dev.lintel.testing.Fixtures;
import java.math.BigDecimal;
import java.util.List;
import org.apache.jena.graph.Graph;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each stock engine judges a model from its linked export and the shapes alone. */
class LinkedShapesTest {
    private static PropertyTemplate.Builder measure(String name, String type, String unit, int least, int most) {
        return PropertyTemplate.builder(name)
                .type(TemplateType.P_SINGLEVALUE)
                .measureType(type)
                .unit(Unit.parse(unit))
                .minimum(Limit.inclusive(BigDecimal.valueOf(least)))
                .maximum(Limit.inclusive(BigDecimal.valueOf(most)));
    }

    /** The last two digits of the GlobalIds of the elements with a result, each with its message. */
    private static List<String> faults(StockEngine engine, PropertyLibrary library, Model model) {
        List<LinkedLibrary> linked = List.of(LinkedLibrary.of(library, "https://example.org/p/"));
        Graph data = RdfExport.of(model)
                .withViews(ViewChoice.of(RdfView.LINKED).withLibraries(linked))
                .graph();
        return engine.validate(LinkedShapesExport.of(linked).graph(), data).stream()
                .filter(hit -> !hit.messages().toString().contains("does not fit"))
                .map(hit -> hit.focus().getURI().replaceFirst(".*(..)", "$1 ")
                        + hit.messages().get(0))
                .distinct()
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"JENA", "RDF4J", "SHACL_ENGINE"})
    void feetAndFahrenheitAreJudgedInMillimetresAndCelsius(StockEngine engine) {
        PropertyLibrary library = PropertyLibrary.builder()
                .add(SetTemplate.builder("Example_Door")
                        .applicableEntity("IfcDoor")
                        .add(measure("ClearWidth", "IfcLengthMeasure", "mm", 600, 2500)
                                .build())
                        .build())
                .add(SetTemplate.builder("Example_Pump")
                        .applicableEntity("IfcPump")
                        .add(measure("FluidTemperature", "IfcThermodynamicTemperatureMeasure", "°C", -20, 140)
                                .type(TemplateType.P_BOUNDEDVALUE)
                                .build())
                        .build())
                .build();

        // The other pump's 284 °F is exactly on the limit.
        assertThat(faults(engine, library, Model.read(Fixtures.example("imperial.ifc"))))
                .containsExactlyInAnyOrder(
                        "30 ClearWidth must be a number from 600 to 2500 mm.",
                        "50 FluidTemperature must be a range whose bounds are each a number from -20 to 140 °C.");
    }

    @ParameterizedTest
    @EnumSource(names = {"JENA", "RDF4J", "SHACL_ENGINE"})
    void aClassifiedElementMeetsItsClassesOwnRequirements(StockEngine engine) {
        PropertyLibrary library = PropertyLibrary.builder()
                .title("Doors")
                .add(SetTemplate.builder("Size")
                        .add(measure("Width", "IfcLengthMeasure", "mm", 1, 5000).build())
                        .build())
                .add(ClassDefinition.builder("Hatch")
                        .applicableEntity("IfcDoor")
                        .add(ClassProperty.of(
                                "Size",
                                measure("Width", "IfcLengthMeasure", "cm", 30, 90)
                                        .required(true)
                                        .build()))
                        .build())
                .build();
        Model model = Fixtures.model("IFC4", """
                #1=IFCDOOR(G1,$,'Too wide',$,$,$,$,$,$,$,$,$,$);
                #2=IFCDOOR(G2,$,'Not a hatch',$,$,$,$,$,$,$,$,$,$);
                #3=IFCDOOR(G3,$,'Without a width',$,$,$,$,$,$,$,$,$,$);
                #4=IFCWALL(G4,$,'Not a door',$,$,$,$,$,$);
                #5=IFCDOORTYPE(G5,$,'Leaves the width to its door',$,$,$,$,$,$,.DOOR.,.NOTDEFINED.,$,$);
                #6=IFCDOOR(G6,$,'Sound',$,$,$,$,$,$,$,$,$,$);
                #7=IFCRELDEFINESBYTYPE('t',$,$,$,(#6),#5);
                #10=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                #11=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(3.),#10);
                #12=IFCPROPERTYSET('a',$,'Size',$,(#11));
                #13=IFCRELDEFINESBYPROPERTIES('b',$,$,$,(#1,#2),#12);
                #14=IFCPROPERTYSINGLEVALUE('Width',$,IFCLENGTHMEASURE(0.9),#10);
                #15=IFCPROPERTYSET('c',$,'Size',$,(#14));
                #16=IFCRELDEFINESBYPROPERTIES('d',$,$,$,(#4,#6),#15);
                #20=IFCCLASSIFICATION($,$,$,'Doors',$,$,$);
                #21=IFCCLASSIFICATIONREFERENCE($,'Hatch',$,#20,$,$);
                #22=IFCRELASSOCIATESCLASSIFICATION('e',$,$,$,(#1,#3,#4,#5),#21);
                """);

        assertThat(faults(engine, library, model))
                .containsExactlyInAnyOrder(
                        "01 Width is required, and must be a number from 300 to 900 mm.",
                        "03 Width is required, and must be a number from 300 to 900 mm.",
                        "04 The class Hatch is only for IfcDoor.");
    }
}
