package dev.lintel.model.property;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Diagnostic;
import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.property.internal.element.Ambiguities;
import dev.lintel.model.property.internal.element.Classified;
import dev.lintel.model.property.internal.element.ElementFacts;
import dev.lintel.model.property.internal.element.Relationship;
import dev.lintel.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ElementFactsTest {
    private static final String CONTEXTS = """
            #1=IFCPROJECT('p',$,'P',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3,#9));
            #3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
            #9=IFCSIUNIT(*,.MASSUNIT.,.KILO.,.GRAM.);
            #4=IFCPROJECTLIBRARY('l',$,'Lib',$,$,$,$,$,#5);
            #5=IFCUNITASSIGNMENT((#6));
            #6=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
            #7=IFCRELDECLARES('a',$,$,$,#1,(#4));
            #8=IFCRELDECLARES('b',$,$,$,#4,(#10));
            #10=IFCWALLTYPE('t',$,'In the library',$,$,(#11),$,$,$,.SOLIDWALL.);
            #11=IFCPROPERTYSET('s',$,'S',$,(#12));
            #12=IFCPROPERTYSINGLEVALUE('Thickness',$,IFCLENGTHMEASURE(240.),$);
            #13=IFCMATERIAL('Brick',$,$);
            #14=IFCRELASSOCIATESMATERIAL('m',$,$,$,(#10),#13);
            #20=IFCWALL('w',$,'W',$,$,$,$,$,$);
            #21=IFCRELDEFINESBYTYPE('c',$,$,$,(#20),#10);
            #30=IFCPROJECTLIBRARY('n',$,'Nested, without units',$,$,$,$,$,$);
            #31=IFCRELNESTS('d',$,$,$,#4,(#30));
            #32=IFCRELDECLARES('e',$,$,$,#30,(#33));
            #33=IFCSLABTYPE('u',$,'T',$,$,$,$,$,$,.FLOOR.);
            """;

    private static Instance at(Model model, long id) {
        return model.instance(id).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({"10,mm", "11,mm", "12,mm", "13,mm", "33,mm", "20,m", "1,m"})
    void aValueHasTheUnitsOfTheContextThatDeclaresItsOwner(long owner, String length) {
        ProjectUnits units = ProjectUnits.around(at(Fixtures.model("IFC4", CONTEXTS), owner));

        assertThat(units.unitFor("IfcLengthMeasure")).contains(Unit.parse(length));
        assertThat(units.unitFor("IfcMassMeasure")).contains(Unit.parse("kg"));
    }

    @Test
    void aLibrarysExampleKeepsTheUnitsOfItsContext() {
        assertThat(PropertyLibrary.from(Fixtures.model("IFC4", CONTEXTS))
                        .examples()
                        .get(0)
                        .properties())
                .extracting(property ->
                        ((SingleValue) property).unit().orElseThrow().symbol())
                .containsExactly("mm");
    }

    @Test
    void eachProjectHasItsOwnUnitsAndWhatIsInNeitherHasNone() {
        Model model = Fixtures.model("IFC2X3", """
                #1=IFCPROJECT('p',$,'P',$,$,$,$,$,#2);
                #2=IFCUNITASSIGNMENT((#3));
                #3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                #4=IFCPROJECT('q',$,'Q',$,$,$,$,$,#5);
                #5=IFCUNITASSIGNMENT((#6));
                #6=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
                #7=IFCBUILDING('b',$,$,$,$,$,$,$,.ELEMENT.,$,$,$);
                #8=IFCRELAGGREGATES('a',$,$,$,#4,(#7));
                #9=IFCWALL('w',$,$,$,$,$,$,$);
                #10=IFCRELCONTAINEDINSPATIALSTRUCTURE('c',$,$,$,(#9),#7);
                #11=IFCWALL('x',$,$,$,$,$,$,$);
                """);

        assertThat(ProjectUnits.around(at(model, 9)).unitFor("IfcLengthMeasure"))
                .contains(Unit.parse("mm"));
        assertThat(ProjectUnits.around(at(model, 11)).unitFor("IfcLengthMeasure"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "$,.SHEAR.,$,.NOTDEFINED.,SHEAR",
        "$,.SHEAR.,$,.PARAPET.,SHEAR",
        "$,$,$,.PARAPET.,PARAPET",
        "'''Own''',.USERDEFINED.,'''Of type''',.USERDEFINED.,Own",
        "$,$,'''Of type''',.USERDEFINED.,Of type",
        "$,.USERDEFINED.,$,.NOTDEFINED.,USERDEFINED",
        "'''Family name''',$,$,.NOTDEFINED.,"
    })
    void thePredefinedTypeIsTheObjectsOrElseItsTypes(
            String word, String item, String typeWord, String typeItem, String expected) {
        Model model = Fixtures.model("IFC4", """
                #1=IFCWALL('w',$,$,$,%s,$,$,$,%s);
                #2=IFCWALLTYPE('t',$,'T',$,$,$,$,$,%s,%s);
                #3=IFCRELDEFINESBYTYPE('r',$,$,$,(#1),#2);
                """.formatted(word, item, typeWord, typeItem));

        assertThat(ElementFacts.of(model).predefinedType(at(model, 1)).label().orElse(null))
                .isEqualTo(expected);
    }

    @Test
    void aTypesClassificationHoldsExceptInASystemThatTheOccurrenceUses() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCWALL('w',$,$,$,$,$,$,$,$);
                #2=IFCWALLTYPE('t',$,'T',$,$,$,$,$,$,.SHEAR.);
                #3=IFCRELDEFINESBYTYPE('r',$,$,$,(#1),#2);
                #10=IFCCLASSIFICATION($,$,$,'Alpha',$,$,$);
                #11=IFCCLASSIFICATIONREFERENCE($,'21',$,#10,$,$);
                #12=IFCCLASSIFICATIONREFERENCE($,'21.1',$,#11,$,$);
                #13=IFCRELASSOCIATESCLASSIFICATION('a',$,$,$,(#2),#12);
                #20=IFCCLASSIFICATION($,$,$,'Beta',$,$,$);
                #21=IFCCLASSIFICATIONREFERENCE($,'B1',$,#20,$,$);
                #22=IFCCLASSIFICATIONREFERENCE($,'B2',$,#20,$,$);
                #23=IFCRELASSOCIATESCLASSIFICATION('b',$,$,$,(#2),#21);
                #24=IFCRELASSOCIATESCLASSIFICATION('c',$,$,$,(#1),#22);
                """);

        assertThat(ElementFacts.of(model).classifications(at(model, 1)))
                .extracting(Classified::codes)
                .containsExactly(List.of("B2"), List.of("21.1", "21"));
    }

    @Test
    void wholesAreFollowedToAContainerAndACycleEnds() {
        Model model = Fixtures.model("IFC4X3_ADD2", """
                #1=IFCROADPART('p',$,'Lane',$,$,$,$,$,$,.LONGITUDINAL.,$);
                #2=IFCPAVEMENT('a',$,$,$,$,$,$,$,$);
                #3=IFCRELCONTAINEDINSPATIALSTRUCTURE('c',$,$,$,(#2),#1);
                #4=IFCSURFACEFEATURE('f',$,$,$,$,$,$,$,.LINEMARKING.);
                #5=IFCRELADHERESTOELEMENT('h',$,$,$,#2,(#4));
                #6=IFCMEMBER('m',$,$,$,$,$,$,$,$);
                #7=IFCMEMBER('n',$,$,$,$,$,$,$,$);
                #8=IFCRELAGGREGATES('x',$,$,$,#6,(#7));
                #9=IFCRELNESTS('y',$,$,$,#7,(#6));
                """);
        ElementFacts elements = ElementFacts.of(model);

        assertThat(elements.container(at(model, 4))).contains(at(model, 1));
        assertThat(elements.container(at(model, 6))).isEmpty();
        assertThat(elements.ancestors(at(model, 6), Relationship.WHOLES)).containsExactly(at(model, 7));
    }

    @Test
    void eachGuessIsToldOnce() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCPROJECT('p',$,$,$,$,$,$,$,#2);
                #2=IFCUNITASSIGNMENT((#3,#4));
                #3=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);
                #4=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
                #5=IFCWALL('a',$,$,$,$,$,$,$,.SHEAR.);
                #6=IFCWALL('b',$,$,$,$,$,$,$,$);
                #7=IFCWALLTYPE('c',$,'T',$,$,$,$,$,$,.PARAPET.);
                #8=IFCWALLTYPE('d',$,'U',$,$,$,$,$,$,.PARAPET.);
                #9=IFCRELDEFINESBYTYPE('e',$,$,$,(#5,#6),#7);
                #10=IFCRELDEFINESBYTYPE('f',$,$,$,(#5,#6),#8);
                """);

        assertThat(ProjectUnits.of(model).unitFor("IfcLengthMeasure")).isEmpty();
        assertThat(Ambiguities.all(model))
                .map(Diagnostic::message)
                .containsExactly(
                        "it assigns several units to LENGTHUNIT: m and mm. Values that depend on this have no unit and no SI value",
                        "it has 2 types, and the first is taken: #7; likewise for 1 more");
    }
}
