package dev.lintel.rdf.internal.properties;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lintel.model.Instance;
import dev.lintel.model.Model;
import dev.lintel.testing.Fixtures;
import org.junit.jupiter.api.Test;

class EqualPropertiesTest {
    @Test
    void aResultIsSharedOnlyByEqualValuesInOneContext() {
        Model model = Fixtures.model("IFC4", """
                #1=IFCPROPERTYSINGLEVALUE('a',$,IFCREAL(1.),$);
                #2=IFCPROPERTYSINGLEVALUE('a',$,IFCREAL(1.),$);
                #3=IFCPROPERTYSINGLEVALUE('a',$,IFCLENGTHMEASURE(1.),$);
                #4=IFCPROPERTYSINGLEVALUE('a','b',IFCREAL(1.),$);
                #5=IFCQUANTITYLENGTH('a',$,$,1.,$);
                #6=IFCQUANTITYAREA('a',$,$,1.,$);
                """);
        EqualProperties<String, Long> equal = new EqualProperties<>(model);

        assertThat(model.instances().stream().map(equal.in("one", Instance::id)))
                .containsExactly(1L, 1L, 3L, 4L, 5L, 6L);
        assertThat(equal.in("other", Instance::id).apply(model.instances().get(1)))
                .isEqualTo(2);
    }
}
