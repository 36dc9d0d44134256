package dev.lintel.model.library;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApplicableEntityTest {
    private static final Model MODEL = Fixtures.model("IFC4", """
            #1=IFCBOILER(G1,$,$,$,$,$,$,$,$);
            #2=IFCBOILERTYPE(G2,$,$,$,$,$,$,$,$,.STEAM.);
            #3=IFCRELDEFINESBYTYPE(G3,$,$,$,(#1),#2);
            #4=IFCWALLSTANDARDCASE(G4,$,$,$,'Gabion',$,$,$,.USERDEFINED.);
            #5=IFCPERFORMANCEHISTORY(G5,$,$,$,$,$,'Operation',$);
            #6=IFCRELASSIGNSTOCONTROL(G6,$,$,$,(#1),$,#5);
            #7=IFCWALLTYPE(G7,$,$,$,$,$,$,$,$,.SHEAR.);
            #8=IFCMATERIAL('Oak',$,'Wood');
            #9=IFCMATERIAL('S235',$,'Steel');
            """);

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            NOTDEFINED;              IfcBoilerType;                            1 2
            NOTDEFINED;              'IfcWall, IfcWallStandardCase, IfcWallType'; 4 7
            NOTDEFINED;              IfcBoilerType[PerformanceHistory];        5
            NOTDEFINED;              IfcBoilerType/STEAM[PerformanceHistory];  5
            NOTDEFINED;              IfcBoilerType/WATER[PerformanceHistory];  ''
            PSET_TYPEDRIVENONLY;     IfcBoilerType/STEAM;                      2
            PSET_TYPEDRIVENONLY;     IfcBoilerType/WATER;                      ''
            PSET_TYPEDRIVENONLY;     IfcWall;                                  7
            PSET_TYPEDRIVENONLY;     '';                                       2 7 8 9
            PSET_TYPEDRIVENOVERRIDE; ifcwall;                                  4 7
            PSET_TYPEDRIVENOVERRIDE; IfcProduct;                               1 2 4 7
            PSET_TYPEDRIVENOVERRIDE; IfcMaterial/Wood;                         8
            PSET_OCCURRENCEDRIVEN;   IfcBoiler/steam;                          1
            PSET_OCCURRENCEDRIVEN;   IfcWall/Gabion;                           4
            PSET_OCCURRENCEDRIVEN;   IFCSHAREDBLDGELEMENTS/IfcWall;            4
            PSET_PERFORMANCEDRIVEN;  IfcBoiler;                                5
            PSET_PERFORMANCEDRIVEN;  IfcWall;                                  ''
            PSET_MATERIALDRIVEN;     '';                                       8 9
            """)
    void aSetAppliesByItsTypeAndEntities(SetType type, String entities, String expected) {
        SetTemplate set =
                SetTemplate.builder("Set").type(type).applicableEntity(entities).build();

        assertThat(MODEL.instances().stream()
                        .filter(each -> !each.isA("IfcRelationship") && set.appliesTo(each))
                        .map(each -> "" + each.id())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void readsTheWholeSyntax() {
        ApplicableEntity parsed = ApplicableEntity.parse(" IfcWal ,,IfcBoilerType/STEAM [performancehistory], IfcWal");

        assertThat(parsed).hasToString("IfcWal,IfcBoilerType/STEAM[PerformanceHistory]");
        assertThat(parsed.unknownIn(MODEL.schema()))
                .map(ApplicableEntity.Target::entity)
                .containsExactly("IfcWal");
    }

    @Test
    void typeClassesComeFromTheSchema() {
        assertThat(ApplicableEntity.parse("IfcDoor/GATE,IfcBuilding").withTypeClasses(MODEL.schema()))
                .hasToString("IfcDoor/GATE,IfcBuilding,IfcDoorType/GATE,IfcDoorStyle/GATE");
    }
}
