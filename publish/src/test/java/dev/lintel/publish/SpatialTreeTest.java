package dev.lintel.publish;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lintel.testing.Fixtures;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class SpatialTreeTest {
    private static JsonNode get(Server server, String request, String value) throws IOException {
        return new ObjectMapper()
                .readTree(server.uri()
                        .resolve(request + URLEncoder.encode(value, StandardCharsets.UTF_8))
                        .toURL()
                        .openStream());
    }

    @Test
    void everyObjectHasAPlaceEvenInACycleAndLongListsComeInPages() throws IOException {
        NamedGraphs odd = Houses.graphs("odd.ifc", Fixtures.step("IFC4", """
                #1=IFCWALLTYPE(G1,$,'Brick',$,$,$,$,$,$,.STANDARD.);
                #2=IFCELEMENTASSEMBLY(G2,$,'Hen',$,$,$,$,$,$,$);
                #3=IFCELEMENTASSEMBLY(G3,$,'Egg',$,$,$,$,$,$,$);
                #4=IFCRELAGGREGATES(G4,$,$,$,#2,(#3));
                #5=IFCRELAGGREGATES(G5,$,$,$,#3,(#2));
                #6=IFCPROPERTYSETTEMPLATE(G6,$,'Sizes',$,$,$,(#7));
                #7=IFCSIMPLEPROPERTYTEMPLATE(G7,$,'Width',$,.P_SINGLEVALUE.,'IfcLabel',$,$,$,$,$,$);
                """));
        NamedGraphs walls = Houses.graphs("walls.ifc", Houses.walls("IFC4", 250));
        try (Server server = Server.builder().port(0).add(odd).add(walls).start()) {
            JsonNode top = get(server, "/_/tree?parent=", "");
            assertThat(top.findValuesAsText("name"))
                    .containsExactly("Outside the spatial structure", "Types", "Parts without a whole");
            assertThat(top.findValuesAsText("size")).containsExactly("250", "1", "2");
            assertThat(get(
                                    server,
                                    "/_/tree?offset=200&parent=",
                                    top.findValue("id").asText())
                            .findValuesAsText("name"))
                    .hasSize(50)
                    .startsWith("Wall 201");
            assertThat(get(server, "/_/path?iri=", walls.base() + "IfcWall_210").findValuesAsText("position"))
                    .containsExactly("0", "209");
        }
    }
}
