package dev.lintel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class OntologyCommandTest {
    @Test
    void writesTheSameOntologyEveryTime() {
        Run run = Run.of("ontology", "ifc4x3");
        assertThat(run.out()).contains("<https://w3id.org/ifc/IFC4X3_ADD2#>", "\nifc:IfcBridge\n");
        assertThat(run.equals(Run.of("ontology", "IFC4X3_ADD2"))).isTrue();
        assertThat(run.exitCode()).isZero();
    }

    @Test
    void refusesAnUnknownSchema() {
        Run.of("ontology", "IFC9").assertRefused("IFC9", "IFC4X3_ADD2");
    }
}
