package dev.lintel.shacl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.FindingKind;
import dev.lintel.model.Model;
import dev.lintel.ontology.internal.IfcOwl;
import dev.lintel.rdf.RdfExport;
import dev.lintel.rules.internal.schema.Constraint;
import dev.lintel.shacl.internal.proposition.PropositionShapes;
import dev.lintel.shacl.internal.shapes.ShapeGraph;
import dev.lintel.testing.Fixtures;
import dev.lintel.testing.PropertyModels;
import java.util.List;
import java.util.Set;
import org.apache.jena.shacl.ShaclValidator;
import org.junit.jupiter.api.Test;

class PropositionShapesTest {
    private static final Set<String> NEED_A_RESULT = Set.of("Lintel.StoredValueContradicted", "Lintel.DivisionByZero");

    private static List<String> byShapes(Model model) {
        ShapeGraph shapes = new ShapeGraph(new IfcOwl(model.schema()), Constraint.namespace(model.schema()));
        PropositionShapes.addTo(shapes);
        return ShaclValidator.get().validate(shapes.graph(), RdfExport.of(model).graph()).getEntries().stream()
                .map(entry -> entry.focusNode().getURI().replaceFirst(".*_", "") + " "
                        + entry.source().getURI().replaceFirst(".*#", ""))
                .toList();
    }

    private static List<String> direct(Model model) {
        return Validator.create().validate(model).findings().stream()
                .filter(finding -> finding.kind() == FindingKind.PROPOSITION && !NEED_A_RESULT.contains(finding.rule()))
                .map(finding -> finding.instance().orElseThrow() + " " + finding.rule())
                .toList();
    }

    @Test
    void shapesAndDirectChecksAgree() {
        Model model = PropertyModels.warnings();
        assertThat(byShapes(model)).hasSizeGreaterThan(20).containsExactlyInAnyOrderElementsOf(direct(model));
    }

    @Test
    void theyAgreeOnTheFormsOfIfc2x3() {
        Model model = Fixtures.model("IFC2X3", """
                #1=IFCCALENDARDATE(1,2,2026); #2=IFCCALENDARDATE(31,1,2026); #3=IFCLOCALTIME(1,$,$,$,$); #4=IFCDATEANDTIME(#2,#3);
                #5=IFCCOSTVALUE('Lintel.ValidityDatesReversed',$,IFCRATIOMEASURE(1.),$,#1,#4,'A',$);
                #6=IFCCOSTVALUE('Lintel.AppliedValueCycle',$,$,$,#2,#1,'B',$);
                #7=IFCAPPLIEDVALUERELATIONSHIP(#6,(#5,#6),.ADD.,$,$);
                #8=IFCMONETARYUNIT(.EUR.);
                #9=IFCPROPERTYSINGLEVALUE('Lintel.UnitMismatch',$,IFCLENGTHMEASURE(1.),#8);
                #10=IFCPROPERTYBOUNDEDVALUE('IfcPropertyBoundedValue.IP1',$,IFCREAL(1.),IFCREAL(2.),$);
                #11=IFCPROPERTYTABLEVALUE('a violation',$,(IFCREAL(1.)),$,$,$,$);
                """);
        assertThat(direct(model))
                .isEqualTo(PropertyModels.expectedWarnings(model))
                .containsExactlyInAnyOrderElementsOf(byShapes(model));
    }
}
