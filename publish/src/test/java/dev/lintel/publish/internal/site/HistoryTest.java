package dev.lintel.publish.internal.site;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.library.PropertyLibrary;
import dev.lintel.model.library.PropertyTemplate;
import dev.lintel.model.library.SetTemplate;
import dev.lintel.model.library.TypeFamily;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static PropertyLibrary library(String name, String loadType, TypeFamily family) {
        return PropertyLibrary.builder()
                .add(SetTemplate.builder("S")
                        .add(PropertyTemplate.builder(name).build())
                        .add(PropertyTemplate.builder("Load")
                                .measureType(loadType)
                                .typeFamily(family)
                                .build())
                        .build())
                .build();
    }

    @Test
    void whatIsOnlyReadBetterSinceTheFirstReleaseIsNotAChange() {
        PropertyLibrary released = library("Fire%20class", "IfcReal", null);
        PropertyLibrary now = library("Fire class", "IfcPressureMeasure", TypeFamily.NUMBER);

        assertThat(History.changes(released, now, true)).isEmpty();
        assertThat(History.changes(released, now, false)).hasSize(4);
        assertThat(History.changes(released, library("Fire grade", "IfcLabel", null), true))
                .hasSize(3);
    }
}
